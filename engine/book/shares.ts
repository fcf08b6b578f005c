import type { AuctionKind, EventOf, FillReason, OrderStatus } from '../events.ts';
import { invariant } from '../invariant.ts';
import { reaches, type Price, type Shares } from '../price.ts';
import { unfollow } from './following.ts';
import type { Order, Slice } from './order.ts';
import { movePosition } from './trades.ts';

/** Every open share leaves an order through here. The caller has already taken it from where it stood. */
function retire(order: Order, shares: Shares, as: OrderStatus): void {
  invariant(shares <= order.open, 'an order gave up more shares than it had');
  order.open -= shares;
  order.cell?.change(-shares);
  if (order.open > 0) return;
  order.status = as;
  order.cell = order.lifted = order.workingPrice = order.displayPrice = null;
  unfollow(order);
  order.security.onEnd(order);
}

/** Counts shares as traded, without an event. */
export function execute(order: Order, shares: Shares, price: Price): void {
  const limit = order.modifiers.discretion ?? order.limit;
  invariant(reaches(order.side, limit, price), 'a fill went beyond its limit');
  order.filled += shares;
  if (order.by === 'dmm') movePosition(order.security, order.side, shares);
  retire(order, shares, order.isCutShort ? 'cancelled' : 'filled');
}

export function reportFill(
  order: Order,
  qty: Shares,
  price: Price,
  reason: FillReason,
  rule: string,
  auction: AuctionKind | null = null,
): EventOf<'fill'> {
  const { id, by, side } = order;
  const { exchange, symbol } = order.security;
  const fill: EventOf<'fill'> = {
    event: 'fill',
    at: exchange.now,
    symbol,
    id,
    by,
    side,
    qty,
    price,
    reason,
    turns: null,
    auction,
    rule,
  };
  exchange.report(fill);
  return fill;
}

export function shrink(slice: Slice, shares: Shares): void {
  slice.order.security.book.side(slice.order.side).resize(slice, slice.shares - shares);
}

/** 7.31(d)(1)(E): reserve goes before what is displayed, and the later child before the earlier. */
function withdraw(order: Order, shares: Shares): void {
  const loose = Math.min(shares, order.loose);
  order.loose -= loose;
  for (let left = shares - loose; left > 0;) {
    const slice = order.reserve ?? order.laterChild ?? order.child;
    invariant(slice !== null, 'an order lost track of its shares');
    const taken = Math.min(left, slice.shares);
    shrink(slice, taken);
    left -= taken;
  }
}

export function reduce(order: Order, qty: Shares, rule: string, cause: string): void {
  if (qty === 0) return;
  withdraw(order, qty);
  retire(order, qty, 'cancelled');
  const { id, by, open, security } = order;
  const { exchange, symbol } = security;
  exchange.report({ event: 'cancelled', at: exchange.now, symbol, id, by, qty, open, rule, cause });
}

/** Unlike a reduction, it leaves an order that can no longer be filled whole. */
export function cutShort(order: Order, qty: Shares, rule: string, cause: string): void {
  if (qty > 0) order.isCutShort = true;
  reduce(order, qty, rule, cause);
}

export function cancel(order: Order, rule: string, cause: string): void {
  if (order.routed > 0) {
    order.endedUnder = rule;
    unfollow(order);
  }
  cutShort(order, order.open - order.routed, rule, cause);
}

/** 7.31(c)(2)(C)(iv), 7.34: in a UTP symbol the listing market runs the auction. */
export function sendToListingMarket(order: Order, to: 'moc' | 'loc' | 'away', rule: string): void {
  const qty = order.open - order.routed;
  const price = to === 'moc' ? null : (order.modifiers.discretion ?? order.price);
  if (qty === 0) return;
  withdraw(order, qty);
  retire(order, qty, 'routed');
  order.security.emit({ event: 'routed', id: order.id, by: order.by, qty, price, to, rule });
}

/** For an order whose whole book has been dropped, which is far cheaper than taking it apart order by order. */
export function loosenDropped(order: Order): void {
  order.child = order.laterChild = order.reserve = order.follows = order.cell = null;
  order.loose = order.open;
}

/** Takes shares off the book, and leaves them with their order. */
export function loosen(slice: Slice, shares: Shares): void {
  shrink(slice, shares);
  slice.order.loose += shares;
}

/** Takes an order off the book, to enter it again at another price. */
export function lift(order: Order): void {
  const { child, laterChild, workingPrice, displayPrice, displayed: shown, hasSetterPriority: setter } = order;
  const shownTime = (laterChild ?? child)?.time ?? order.time;
  const first = laterChild && child;
  order.lifted ??= {
    shown,
    shownTime,
    earlier: first?.shares ?? 0,
    earlierTime: first?.time ?? 0,
    workingPrice,
    displayPrice,
    setter,
  };
  withdraw(order, order.open - order.routed);
  order.loose = order.open - order.routed;
  unfollow(order);
}
