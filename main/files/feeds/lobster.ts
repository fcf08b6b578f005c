import { END_OF_DAY, SECOND } from '../../../engine/time.ts';
import { count, decimal, type RowReader } from './cells.ts';
import { Damage, type Feed, feedPrice, feedShares } from './feed.ts';

const TYPES = { add: 1, fill: 4, hiddenFill: 5, cross: 6, halt: 7 };

/** LOBSTER's message file. Only its name tells the symbol and the date. */
export function lobsterReader(feed: Feed): RowReader {
  const [, symbol, date = null] = /^([A-Za-z][\w.-]*?)_(\d{4}-\d\d-\d\d)/.exec(feed.name) ?? [];
  let started = false;
  return ([seconds, typeCell, id = '', size, priceCell, direction]) => {
    if (!symbol) throw new Damage("a LOBSTER file's name must start with its symbol and date, as AAPL_2012-06-21 does");
    // Some copies have a header.
    started ||= /^\d/.test(seconds ?? '');
    if (!started) return;
    const type = count(typeCell, 'type');
    if (type < TYPES.add || type > TYPES.halt) throw new Damage(`the type is ${type}, not 1 to 7`);
    if (type >= TYPES.cross) return;
    if (direction !== '1' && direction !== '-1') throw new Damage('the direction is not 1 or -1');
    const at = decimal(seconds, 'time').mul(SECOND).floor().toNumber();
    const [price, qty] = [feedPrice(count(priceCell, 'price')), feedShares(count(size, 'size'))];
    if (at > END_OF_DAY || !price) throw new Damage('the time or the price is out of range');
    const entry = feed.of(symbol.toUpperCase());
    feed.admit(date);
    if (type >= TYPES.fill) entry.priorClose ??= price;
    if (type === TYPES.fill) entry.book.push({ at, kind: 'fill', id, qty });
    if (type === TYPES.add)
      entry.book.push({ at, kind: 'add', id, side: direction === '1' ? 'buy' : 'sell', price, qty });
    else if (type !== TYPES.hiddenFill) entry.book.push({ at, kind: 'reduce', id, qty });
  };
}
