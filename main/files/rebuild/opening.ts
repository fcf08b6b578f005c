import { roundToTick, type Shares, type Side, SIDES } from '../../../engine/price.ts';
import type { Rulebook } from '../../../engine/rulebook.ts';
import type { Cross } from './crosses.ts';
import type { Resting } from './mirror.ts';
import type { Recorder } from './recorder.ts';
import type { SourceBook } from './source-book.ts';

/** No venue has this number, so a trade on it proves no order gone. */
const NO_VENUE = -1;

/** The shares that each displayed order trades. Where the feed names none, those that cross go first, best first. */
function allot(book: SourceBook, { fills, qty, venue }: Cross, reaching: Resting[]): Map<Resting, Shares> {
  const shares = new Map<Resting, Shares>();
  for (const fill of fills) {
    const order = book.orders.get(fill.id);
    if (order) shares.set(order, Math.min(order.qty, (shares.get(order) ?? 0) + fill.qty));
  }
  const own = reaching.filter((order) => order.venue === venue);
  if (fills.length > 0 || !SIDES.every((side) => own.some((order) => order.side === side))) return shares;
  const left: Record<Side, Shares> = { buy: qty, sell: qty };
  for (const order of own) {
    shares.set(order, Math.min(order.qty, left[order.side]));
    left[order.side] = Math.max(0, left[order.side] - order.qty);
  }
  return shares;
}

/** Only the orders that traded stay for the auction. LOO Orders stand in for the interest that a feed never shows. */
function runCross(book: SourceBook, recorder: Recorder, cross: Cross, byDmm: boolean): void {
  const price = roundToTick(cross.price);
  const reaching = SIDES.flatMap((side) => book.mirror.reaching(side, price));
  const shares = allot(book, cross, reaching);
  const unseen: Record<Side, Shares> = { buy: cross.qty, sell: cross.qty };
  // The Exchange works its own price out, and cancels what is priced through it, so it is given the one price alone.
  for (const order of byDmm ? reaching : book.orders.values()) {
    const stays = byDmm ? (shares.get(order) ?? 0) : 0;
    book.setAside(order, stays);
    unseen[order.side] -= stays;
  }
  for (const side of SIDES) if (unseen[side] > 0) recorder.order(side, unseen[side], price, { type: 'loo' });
  recorder.auction(byDmm ? 'dmm' : 'exchange', byDmm ? price : null);
  for (const order of reaching) book.mirror.takeOff(order, Infinity, { haveTraded: true });
  for (const [order, qty] of shares) book.reduce(order.id, qty);
}

/** Ends a pause as the source did. Whatever of a cross no auction here can trade, trades on the book. */
export function open(book: SourceBook, recorder: Recorder, cross: Cross | null, rules: Rulebook): void {
  const before = recorder.traded;
  const byDmm = rules.dmmRunsAuctions;
  if (book.phase !== 'paused') for (const { id, qty } of cross?.fills ?? []) book.reduce(id, qty);
  else if (cross) runCross(book, recorder, cross, byDmm);
  else {
    for (const order of byDmm ? book.crossing() : book.orders.values()) book.setAside(order);
    recorder.auction(byDmm ? 'dmm' : 'exchange', null);
  }
  if (book.phase === 'paused') book.begin('trading');
  const qty = (cross?.qty ?? 0) - (recorder.traded - before);
  if (cross && qty > 0) book.execute({ id: '', venue: NO_VENUE, side: 'sell', price: roundToTick(cross.price), qty });
}
