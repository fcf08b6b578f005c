import type { Price, Shares, Side } from '../../../engine/price.ts';
import type { Time } from '../../../engine/time.ts';
import { quoted } from '../input-error.ts';
import type { BookMessage, Named, Trade } from './book-message.ts';
import { Damage, feedShares } from './feed.ts';

export const DATABENTO_SIDES: Record<string, Side> = { B: 'buy', A: 'sell' };
/** The record is a venue's best bid or offer, which takes the place of the last. */
const TOP_OF_BOOK_FLAG = 64;

export interface Mbo {
  action: string;
  side: string;
  price: Price | null;
  size: Shares;
  orderId: string;
  flags: number;
}

/** One symbol on one venue. Databento tells of an execution three times: a trade, a fill, and a cancel or modify. */
export class Venue {
  readonly #venue: number;
  readonly #orders = new Map<string, Named>();
  /** By order: the filled shares whose cancel is still to come. */
  readonly #owed = new Map<string, Shares>();
  /** The trade whose fills are arriving, and their shares so far. */
  #match: ({ trade: Trade } & Record<Side, Shares>) | null = null;

  constructor(publisher: number) {
    this.#venue = publisher;
  }

  messageOf({ action, side: letter, price, size, orderId, flags }: Mbo, at: Time): BookMessage | null {
    const [venue, side, qty] = [this.#venue, DATABENTO_SIDES[letter], feedShares(size)];
    const isQuote = (flags & TOP_OF_BOOK_FLAG) !== 0;
    const id = `${venue}:${isQuote ? letter : orderId}`;
    switch (action) {
      case 'R':
        this.#owed.clear();
        return { at, venue, kind: 'clear' };
      case 'T': {
        const trade: Trade | null = price && { at, venue, kind: side ? 'hidden' : 'print', price, qty, hidden: qty };
        this.#match = trade && { trade, buy: 0, sell: 0 };
        return trade;
      }
      case 'F': {
        const known = this.#orders.get(id);
        const paid = price ?? this.#match?.trade.price ?? known?.price;
        if (!paid) throw new Damage('a fill has no price');
        return this.#fill(at, { id, side: side ?? known?.side ?? 'sell', price: paid, qty });
      }
      case 'C':
        return this.#cancel(at, id, qty);
      case 'A':
      case 'M': {
        if (isQuote && !price) return { at, venue, kind: 'reduce', id, qty: Infinity };
        if (!side || !price) throw new Damage('an order has no side or no price');
        if (!this.#owed.delete(id)) this.#match = null;
        const order = { at, venue, kind: action === 'A' ? 'add' : 'modify', id, side, price, qty } as const;
        this.#orders.set(id, order);
        return order;
      }
      default:
        throw new Damage(`the action is ${quoted(action)}, not A, C, F, M, N, R or T`);
    }
  }

  #cancel(at: Time, id: string, qty: Shares): BookMessage | null {
    const owed = this.#owed.get(id) ?? 0;
    if (owed > qty) this.#owed.set(id, owed - qty);
    else this.#owed.delete(id);
    if (qty === this.#orders.get(id)?.qty) this.#orders.delete(id);
    return qty > owed ? { at, venue: this.#venue, kind: 'reduce', id, qty: qty - owed } : null;
  }

  #fill(at: Time, fill: Named): BookMessage {
    const [{ id, side, qty }, venue, match] = [fill, this.#venue, this.#match];
    this.#owed.set(id, (this.#owed.get(id) ?? 0) + qty);
    if (match?.trade.price !== fill.price) return { at, venue, kind: 'fill', ...fill };
    const counted = Math.max(match.buy, match.sell);
    match[side] += qty;
    match.trade.hidden = Math.max(0, match.trade.qty - Math.max(counted, match[side]));
    const isTaken = match.trade.kind === 'hidden';
    // Some venues fill the aggressor too, which repeats shares that have been counted.
    if (isTaken && match[side] <= counted) return { at, venue, kind: 'reduce', id, qty };
    return { at, venue, kind: 'fill', ...fill, isTaken };
  }
}
