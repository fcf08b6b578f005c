import type { Price, Shares } from '../../../engine/price.ts';
import type { Time } from '../../../engine/time.ts';
import { DATABENTO_SIDES, type Mbo, Venue } from './databento-mbo.ts';
import { eastern } from './eastern.ts';
import { closingMessage, type Feed } from './feed.ts';

export const NANODOLLARS_A_UNIT = 100_000;
const SNAPSHOT_FLAG = 32;

export interface Header {
  symbol: string;
  publisher: number;
  /** Milliseconds since 1970. */
  instant: number;
}

interface Imbalance extends Header {
  side: string;
  reference: Price | null;
  clearing: Price | null;
  paired: Shares;
  total: Shares;
}

/** A snapshot's orders carry the times of their entry, perhaps days before, so it is dated by its receipt. */
export function isSnapshot(flags: number): boolean {
  return (flags & SNAPSHOT_FLAG) !== 0;
}

export function otherSchema(name: string): string {
  return `this is Databento's ${name} schema; download the mbo schema for a day's orders, or imbalance for its close`;
}

/** Takes Databento's records, from DBN or from CSV. */
export class Databento {
  readonly feed: Feed;
  readonly #venues = new Map<string, Venue>();

  constructor(feed: Feed) {
    this.feed = feed;
  }

  #admit(instant: number): Time {
    const { date, at } = eastern(instant);
    this.feed.admit(date, at);
    return at;
  }

  /** Only a closing auction's record is read. */
  imbalance(auctionType: string, read: () => Imbalance): void {
    if (auctionType !== 'C') return void this.feed.otherAuctions++;
    const { symbol, instant, side, reference, clearing, paired, total } = read();
    const at = this.#admit(instant);
    const message = closingMessage({ at, reference, paired, total, side: DATABENTO_SIDES[side] ?? null, clearing });
    if (message) this.feed.of(symbol).closing.push(message);
  }

  mbo(record: Header & Mbo): void {
    if (record.action === 'N') return;
    const key = `${record.publisher} ${record.symbol}`;
    let venue = this.#venues.get(key);
    if (!venue) this.#venues.set(key, (venue = new Venue(record.publisher)));
    const message = venue.messageOf(record, this.#admit(record.instant));
    this.feed.hasSnapshot ||= isSnapshot(record.flags);
    if (message) this.feed.of(record.symbol).book.push(message);
  }

  status({ symbol, publisher, instant }: Header, kind: 'halt' | 'resume'): void {
    const at = this.#admit(instant);
    this.feed.of(symbol).book.push({ at, venue: publisher, kind });
  }
}
