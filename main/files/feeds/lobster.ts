import { END_OF_DAY, SECOND, type Time } from '../../../engine/time.ts';
import { quoted } from '../input-error.ts';
import type { BookMessage } from './book-message.ts';
import { count, decimal, type RowReader } from './cells.ts';
import { Damage, type Feed, feedPrice, feedShares } from './feed.ts';

/** By type, from 1. */
const KINDS = ['add', 'reduce', 'delete', 'fill', 'hidden', 'cross', 'status'] as const;
/** A status row's price. Quoting alone, 0, is still a halt, and the first sign of one that began before the file. */
const STATUSES: Record<string, 'halt' | 'resume'> = { '-1': 'halt', 0: 'halt', 1: 'resume' };
/** In LOBSTER's order. */
const COLUMNS = [
  /^(time|sec)/,
  /^(event|(event|message|msg|order)?type)$/,
  /^(order)?(id|ref)/,
  /^(size|qty|quantity|shares|volume)/,
  /^price/,
  /^(trade)?(dir|side)/,
];
/** A row with fewer is a title or a header. */
const LEAST_NUMBERS = 3;
const venue = 0;

function statusMessage(at: Time, cell = ''): BookMessage {
  const kind = STATUSES[cell === '' ? cell : Number(cell)];
  if (kind === undefined) throw new Damage(`a halt's price is ${quoted(cell)}, not -1, 0 or 1`);
  return { at, venue, kind };
}

function messageOf([seconds, type, id = '', size, priceCell, direction]: string[]): BookMessage | null {
  const kind = KINDS[count(type, 'type') - 1];
  if (!kind) throw new Damage(`the type is ${quoted(type)}, not 1 to 7`);
  const at = decimal(seconds, 'time').mul(SECOND).floor().toNumber();
  if (!seconds || at > END_OF_DAY) throw new Damage(`the time is ${quoted(seconds)}, not seconds after midnight`);
  if (kind === 'status') return statusMessage(at, priceCell);
  const qty = feedShares(count(size, 'size'));
  // Nasdaq reports a cross in which nothing traded.
  if (kind === 'cross' && qty === 0) return null;
  if (!size) throw new Damage('the size is blank');
  const price = feedPrice(count(priceCell, 'price'));
  if (!price) throw new Damage('the price is out of range');
  if (kind === 'cross') return { at, venue, kind, price, qty, hidden: 0 };
  if (Math.abs(Number(direction)) !== 1) throw new Damage(`the direction is ${quoted(direction ?? '')}, not 1 or -1`);
  if (kind === 'hidden') return { at, venue, kind, price, qty, hidden: qty };
  // An order may have shrunk beyond the file's levels, so a deletion takes whatever is left.
  if (kind === 'reduce' || kind === 'delete')
    return { at, venue, kind: 'reduce', id, qty: kind === 'delete' ? Infinity : qty };
  return { at, venue, kind, id, side: Number(direction) > 0 ? 'buy' : 'sell', price, qty };
}

/** Where a header puts the columns. One with other words is taken to keep LOBSTER's order. */
function placesIn(header: string[]): number[] | null {
  const names = header.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
  const places = COLUMNS.map((column) => names.findIndex((name) => column.test(name)));
  return places.includes(-1) ? null : places;
}

/** LOBSTER's message file. Only its name tells the symbol and the date. Some copies have a header. */
export function lobsterReader(feed: Feed): RowReader {
  const [, symbol, date = null] = /^([A-Za-z][\w.-]*?)_(\d{4}-\d\d-\d\d)/.exec(feed.name) ?? [];
  let places: number[] | null = null;
  let started = false;
  return (cells) => {
    if (!symbol) throw new Damage("a LOBSTER file's name must start with its symbol and date, as AAPL_2012-06-21 does");
    if (cells.filter((cell) => /^-?\d/.test(cell)).length < LEAST_NUMBERS) {
      const named = placesIn(cells);
      places = named ?? places;
      if (named || !started) return;
    }
    // What pandas writes above columns that have no names.
    if (!started && cells.every((cell, index) => cell === String(index))) return;
    started = true;
    const message = messageOf(places?.map((place) => cells[place] ?? '') ?? cells);
    if (!message) return;
    feed.admit(date);
    feed.of(symbol.toUpperCase()).book.push(message);
  };
}
