import type { Price, Shares, Side } from '../../../engine/price.ts';
import type { Time } from '../../../engine/time.ts';

/** A displayed order, or some shares of it. No two venues share an id. */
export interface Named {
  id: string;
  side: Side;
  price: Price;
  qty: Shares;
}

type Body =
  /** `modify` gives the new price and size. */
  | (Named & { kind: 'add' | 'modify' })
  /** Takes `qty` off, or all that is left if that is less. */
  | { kind: 'reduce'; id: string; qty: Shares }
  /** The order traded `qty` at `price`, and is that much smaller. `isTaken`: the feed says that another order hit it. */
  | (Named & { kind: 'fill'; isTaken?: boolean })
  /** A trade that names no order. A `print` may be hidden or a cross. No fill accounts for its `hidden` shares. */
  | { kind: 'hidden' | 'print' | 'cross'; price: Price; qty: Shares; hidden: Shares }
  | { kind: 'clear' | 'halt' | 'resume' };

/** One event of an order-by-order feed. */
export type BookMessage = Body & { at: Time; venue: number };
export type Fill = Extract<BookMessage, { kind: 'fill' }>;
export type Trade = Extract<BookMessage, { hidden: Shares }>;

/** In time order, though each venue's messages keep their own order whatever their stamps say. */
export function inTimeOrder(messages: BookMessage[]): BookMessage[] {
  const latest = new Map<number, Time>();
  for (const message of messages) {
    message.at = Math.max(message.at, latest.get(message.venue) ?? 0);
    latest.set(message.venue, message.at);
  }
  return latest.size > 1 ? messages.sort((a, b) => a.at - b.at) : messages;
}
