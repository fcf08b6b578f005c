import { END_OF_DAY, SECOND, type Time } from '../../../engine/time.ts';
import { quoted } from '../input-error.ts';
import type { BookMessage } from './book-message.ts';
import { count, decimal, type RowReader } from './cells.ts';
import { Damage, type Feed, feedPrice, feedShares } from './feed.ts';

/** By type, from 1. */
const KINDS = ['add', 'reduce', 'delete', 'fill', 'hidden', 'cross', 'status'] as const;
/** A status row's price. Quoting again, 0, changes nothing here: a halted book takes orders throughout. */
const STATUSES: Record<string, 'halt' | 'resume' | null> = { '-1': 'halt', 0: null, 1: 'resume' };
const venue = 0;

function statusMessage(at: Time, cell = ''): BookMessage | null {
  const kind = STATUSES[cell === '' ? cell : Number(cell)];
  if (kind === undefined) throw new Damage(`a halt's price is ${quoted(cell)}, not -1, 0 or 1`);
  return kind && { at, venue, kind };
}

function messageOf([seconds, type, id = '', size, priceCell, direction]: string[]): BookMessage | null {
  const kind = KINDS[count(type, 'type') - 1];
  if (!kind) throw new Damage(`the type is ${quoted(type)}, not 1 to 7`);
  const at = decimal(seconds, 'time').mul(SECOND).floor().toNumber();
  if (at > END_OF_DAY) throw new Damage('the time is out of range');
  if (kind === 'status') return statusMessage(at, priceCell);
  const qty = feedShares(count(size, 'size'));
  // Nasdaq reports a cross in which nothing traded.
  if (kind === 'cross' && qty === 0) return null;
  const price = feedPrice(count(priceCell, 'price'));
  if (!price) throw new Damage('the price is out of range');
  if (kind === 'cross') return { at, venue, kind, price, qty, hidden: 0 };
  if (Math.abs(Number(direction)) !== 1) throw new Damage('the direction is not 1 or -1');
  if (kind === 'hidden') return { at, venue, kind, price, qty, hidden: qty };
  // An order may have shrunk beyond the file's levels, so a deletion takes whatever is left.
  if (kind === 'reduce' || kind === 'delete')
    return { at, venue, kind: 'reduce', id, qty: kind === 'delete' ? Infinity : qty };
  return { at, venue, kind, id, side: Number(direction) > 0 ? 'buy' : 'sell', price, qty };
}

/** LOBSTER's message file. Only its name tells the symbol and the date. */
export function lobsterReader(feed: Feed): RowReader {
  const [, symbol, date = null] = /^([A-Za-z][\w.-]*?)_(\d{4}-\d\d-\d\d)/.exec(feed.name) ?? [];
  let started = false;
  return (cells) => {
    if (!symbol) throw new Damage("a LOBSTER file's name must start with its symbol and date, as AAPL_2012-06-21 does");
    // Some copies have a header.
    started ||= /^\d/.test(cells[0] ?? '');
    const message = started && messageOf(cells);
    if (!message) return;
    feed.admit(date);
    feed.of(symbol.toUpperCase()).book.push(message);
  };
}
