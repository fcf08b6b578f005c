import type { Price, Shares } from '../price.ts';
import { follow } from './following.ts';
import { count } from './interest.ts';
import type { Order, Slice } from './order.ts';
import type { Prices } from './pricing.ts';
import { earnsSetterPriority, seatSetter } from './setter.ts';

/** A short sale is tested as it is shown, whether or not a Short Sale Period has begun. */
export function testShortSale(order: Order, display: Price | null): void {
  if (order.marking === 'short') order.wasShownAtBid = (display ?? 0) <= (order.security.book.national('buy') ?? 0);
}

/** Shows loose shares as a child. Returns it if it earns Setter Priority. */
export function show(order: Order, shares: Shares, { working, display }: Prices, time: number): Slice | null {
  const book = order.security.book.side(order.side);
  const bboBefore = book.depth.quote();
  let slice = order.modifiers.displaySize === null ? order.child : null;
  order.loose -= shares;
  testShortSale(order, display);
  if (slice) book.resize(slice, slice.shares + shares);
  else {
    slice = book.add(order, shares, working, display, time);
    if (order.child) order.laterChild = slice;
    else order.child = slice;
  }
  return earnsSetterPriority(slice, bboBefore) ? slice : null;
}

/** Rests all loose shares undisplayed. 7.31(d)(1)(D)(ii): they join the reserve's working time if there is one. */
export function hide(order: Order, working: Price): void {
  if (order.loose === 0) return;
  const book = order.security.book.side(order.side);
  if (order.reserve) book.resize(order.reserve, order.reserve.shares + order.loose);
  else order.reserve = book.add(order, order.loose, working, null, order.time);
  order.loose = 0;
}

/** 7.31(d)(1)(D)(i): with under a round lot left to show, a Reserve Order waits for its routed shares. */
export function waitsForRoutedShares(order: Order): boolean {
  return order.routed > 0 && order.open - order.routed < order.security.roundLot;
}

function firstDisplay(order: Order): Shares {
  const { displaySize } = order.modifiers;
  if (displaySize === null) return order.isUndisplayed ? 0 : order.loose;
  if (waitsForRoutedShares(order)) return 0;
  // 7.31(d)(1)(B): a display that an auction left under a round lot is replenished as any other, with a new time.
  if (order.lifted && order.lifted.shown < order.security.roundLot) order.security.book.toReplenish.push(order);
  return Math.min(order.loose, order.lifted?.shown ?? displaySize);
}

export function assignPrices(order: Order, prices: Prices | null): void {
  const hasMoved = order.workingPrice !== (prices?.working ?? null);
  order.workingPrice = prices?.working ?? null;
  order.displayPrice = prices?.display ?? null;
  follow(order);
  if (hasMoved && order.type === 'peg') count(order);
}

/** Rests an order that has nothing on the book. Returns its child if that earns Setter Priority. */
export function rest(order: Order, prices: Prices): Slice | null {
  const { lifted } = order;
  const isNewTime = lifted !== null && lifted.workingPrice !== null && lifted.workingPrice !== prices.working;
  if (isNewTime) order.time = order.security.exchange.newWorkingTime();
  const kept = isNewTime ? null : lifted;
  let shares = firstDisplay(order);
  // 7.31(d)(1)(B): at the same price, each of two children keeps its own working time.
  if (kept !== null && kept.earlier > 0 && kept.earlier < shares) {
    show(order, kept.earlier, prices, kept.earlierTime);
    shares -= kept.earlier;
  }
  const earner = shares > 0 ? show(order, shares, prices, kept?.shownTime ?? order.time) : null;
  hide(order, prices.working);
  assignPrices(order, prices);
  order.lifted = null;
  if (!lifted || lifted.displayPrice !== prices.display) return earner;
  // 7.36(h)(3)(B): only a new display price costs Setter Priority, or earns it.
  if (lifted.setter && order.child) seatSetter(order.child);
  return null;
}
