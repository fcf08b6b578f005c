import { HIGHEST_PRICE, MOST_SHARES, type Price, type Shares, type Side } from '../../../engine/price.ts';
import { clock, type Time } from '../../../engine/time.ts';
import { quoted } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import type { BookMessage } from './book-message.ts';

/** In winter a UTC day begins at this Eastern time of the evening before. */
const UTC_MIDNIGHT = clock(19);

/** What is wrong with one packet or row. The reader adds the file and the place. */
export class Damage extends Error {}

export interface ClosingMessage {
  at: Time;
  /** As published, which may be off the tick. */
  reference: Price;
  paired: Shares;
  total: Shares;
  side: Side | null;
  clearing: Price | null;
}

export interface SymbolFeed {
  symbol: string;
  priorClose?: Price;
  roundLot?: Shares;
  closing: ClosingMessage[];
  book: BookMessage[];
}

/** Zero, which feeds use for "none", is null. */
export function feedPrice(units: number): Price | null {
  if (!(units >= 0 && units <= HIGHEST_PRICE)) throw new Damage('a price is out of range');
  return (Math.round(units) as Price) || null;
}

export function feedShares(count: number): Shares {
  if (!Number.isInteger(count) || count < 0 || count > MOST_SHARES) throw new Damage('a share count is out of range');
  return count;
}

/** All that is kept of a market-data file: one day's closing messages and orders, by symbol. */
export class Feed {
  readonly name: string;
  readonly symbols = new Map<string, SymbolFeed>();
  /** The Eastern date, where the file gives it. */
  date: string | null = null;
  /** The scheduled close, where the file gives it. */
  close: Time | null = null;
  /** A capture's packets that are not NYSE's. */
  skippedPackets = 0;
  /** Imbalance messages for opens and reopenings, which are not kept. */
  otherAuctions = 0;
  /** The file opens with a copy of the book, whatever the hour at which that was taken. */
  hasSnapshot = false;
  #messages = 0;
  #isEveningOnly = true;

  constructor(name: string) {
    this.name = name;
  }

  of(symbol: string): SymbolFeed {
    let found = this.symbols.get(symbol);
    if (found) return found;
    if (!/^[ -~]{1,32}$/.test(symbol) || symbol === '*') throw new Damage(`${quoted(symbol)} is no symbol`);
    if (this.symbols.size === LIMITS.symbols) throw new Damage(`there are over ${LIMITS.symbols} symbols, the limit`);
    this.symbols.set(symbol, (found = { symbol, closing: [], book: [] }));
    return found;
  }

  /** Counts a message that is about to be kept. */
  admit(date: string | null, at: Time = 0): void {
    if (++this.#messages > LIMITS.feedMessages)
      throw new Damage(`there are over ${LIMITS.feedMessages.toLocaleString('en-US')} messages, the limit`);
    if (this.#isEveningOnly && date !== this.date) this.#startDay(date);
    this.#isEveningOnly &&= at >= UTC_MIDNIGHT;
    this.date ??= date;
    if (date !== null && date !== this.date)
      throw new Damage(`${date} follows ${this.date}, and a scenario holds one day`);
  }

  /** The evening before bears on nothing, unless a snapshot says that its orders stand. */
  #startDay(date: string | null): void {
    this.date = date;
    for (const entry of this.symbols.values()) {
      entry.closing = [];
      entry.book = this.hasSnapshot ? entry.book.map((message) => ({ ...message, at: 0 })) : [];
    }
  }
}

/** A message with no reference price says nothing that can be rebuilt. An imbalance with no side is damaged. */
export function closingMessage(
  figures: Omit<ClosingMessage, 'reference'> & { reference: Price | null },
): ClosingMessage | null {
  const { reference, total, side } = figures;
  if (reference === null) return null;
  if (total > 0 && side === null) throw new Damage('an imbalance has no side');
  feedShares(feedShares(figures.paired) + feedShares(total));
  return { ...figures, reference, side: total > 0 ? side : null };
}
