import { cancelMarketableDmmInterest } from '../auction/unexecuted.ts';
import { count } from '../book/interest.ts';
import type { Order } from '../book/order.ts';
import { reentryRank } from '../book/repricing.ts';
import { earnsSetterPriority, grantSetterPriority } from '../book/setter.ts';
import { cancel, lift } from '../book/shares.ts';
import { work, workUngranted } from '../book/working.ts';
import type { AuctionResult } from '../events.ts';
import { sign } from '../price.ts';
import { liftFreeze } from './freeze.ts';
import { settle } from './settle.ts';
import type { Security } from './state.ts';

/** Orders that set prices go first, best price first, so that only the best bid and offer can be setters. */
function inReentryOrder(a: Order, b: Order): number {
  const rank = reentryRank(a);
  const byPrice = rank === 0 ? sign(b.side) * b.limit - sign(a.side) * a.limit : 0;
  return rank - reentryRank(b) || byPrice || a.time - b.time;
}

function reenter(order: Order, isCoreOpen: boolean): void {
  const bboBefore = order.security.book.quote(order.side);
  // Nothing was quoted meanwhile, so no order may stand its ground against the away quote.
  order.displayPrice = null;
  workUngranted(order, 'reprice');
  if (isCoreOpen && order.child && earnsSetterPriority(order.child, bboBefore)) {
    grantSetterPriority(order.child, '7.36(h)(1)(B)');
  }
}

/** 7.35(a)(9)(C): from here on it is an ordinary DMM Order. */
function enterAfterAuction(security: Security, order: Order): void {
  order.modifiers = { ...order.modifiers, afterAuction: false };
  order.time = security.exchange.newWorkingTime();
  count(order);
  work(order, 'arrival');
  settle(security);
}

/** 7.35A(i): what an open or reopening leaves becomes the continuous book. */
export function resumeTrading(security: Security, { kind, by }: AuctionResult): void {
  for (const order of security.book.openOrders()) {
    if (order.isOpeningOnly) cancel(order, '7.31(c)(1)', 'it was for the opening auction only');
  }
  const orders = security.book.openOrders((order) => !order.waitsForAuction);
  const waiting = security.book.openOrders((order) => order.modifiers.afterAuction);
  // After its own auction, the DMM's After-Auction Orders are there to trade.
  cancelMarketableDmmInterest(security, by === 'exchange' ? [...orders, ...waiting] : orders);
  const remaining = orders.filter((order) => order.open > 0).sort(inReentryOrder);
  remaining.forEach(lift);

  security.day.phase = 'trading';
  security.day.opened = security.day.quoted = true;
  security.day.halt = security.day.indication = null;
  security.day.luld?.restart(security.book.consolidatedLastSale);
  security.conduct.startRun(security.book.lastSale);
  for (const order of remaining) if (order.open > 0) reenter(order, kind === 'open');
  settle(security);
  for (const order of waiting) if (order.open > 0) enterAfterAuction(security, order);
  liftFreeze(security);
}
