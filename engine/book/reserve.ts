import { isBetter, noBetterThan, reaches, tickBehind } from '../price.ts';
import type { Order, Security, Slice } from './order.ts';
import { effectiveLimit, pegsMustWait, permittedPrice, protectedPrice, type Prices } from './pricing.ts';
import { isMispriced, reprice, repriceFollowers } from './repricing.ts';
import { assignPrices, hide, show, waitsForRoutedShares } from './resting.ts';
import { mustRouteTo, route } from './routing.ts';
import { grantSetterPriority } from './setter.ts';
import { cancel, loosen } from './shares.ts';

/** 7.31(d)(1)(D)(i): routes from the reserve before anything more is shown. */
function routeFromReserve(order: Order, reserve: Slice): void {
  const price = mustRouteTo(order, effectiveLimit(order));
  if (price === null) return;
  loosen(reserve, Math.min(reserve.shares, order.security.book.contra(order.side).awayShares));
  route(order, price);
}

/** 7.31(d)(1)(B)(ii): a new child of an order that does not route stands back from an away quote that has come to it. */
function childPrices(order: Order, reserve: Slice): Prices {
  const { side, displayPrice: display } = order;
  if (order.isRestrictedShort) {
    const price = noBetterThan(side, reserve.level.price, permittedPrice(order.security));
    return { working: price, display: price };
  }
  const away = order.type === 'non-routable' || order.isAlo ? protectedPrice(order, false) : null;
  const locks = away !== null && display !== null && reaches(side, display, away) && tickBehind(side, away) > 0;
  return locks ? { working: away, display: tickBehind(side, away) } : { working: reserve.level.price, display };
}

/** An ALO may lock a reserve while nothing of it is shown. The order must then trade before it shows again. */
function wouldLockDisplayedOrder(order: Order, reserve: Slice): boolean {
  const { security, side } = order;
  const { display } = childPrices(order, reserve);
  return (
    security.day.phase === 'trading' && display !== null && security.book.contra(side).depth.at(display) !== undefined
  );
}

/** 7.31(d)(1)(A) and (B): once the display is under a round lot, a new child is shown with a new working time. */
export function replenish(order: Order): void {
  const { security, id, by } = order;
  const { displaySize } = order.modifiers;
  if (displaySize === null || !order.reserve || order.displayed >= security.roundLot) return;
  if (waitsForRoutedShares(order)) return;
  if (order.type === 'peg' && pegsMustWait(security)) {
    return cancel(order, '7.31(h)(2)(B)', 'the PBBO was locked or crossed when its display was replenished');
  }
  if (wouldLockDisplayedOrder(order, order.reserve)) return reprice([order]);
  routeFromReserve(order, order.reserve);
  if (!order.reserve || waitsForRoutedShares(order)) return;

  const { reserve } = order;
  const prices = childPrices(order, reserve);
  // 7.31(d)(1)(B)(i): of two odd-lot children, the later rejoins the reserve.
  if (order.laterChild) loosen(order.laterChild, order.laterChild.shares);
  const qty = Math.min(displaySize, reserve.shares + order.loose);
  const reserveMoves = isBetter(order.side, reserve.level.price, prices.working);
  loosen(reserve, reserveMoves ? reserve.shares : qty - order.loose);
  const earner = show(order, qty, prices, security.exchange.newWorkingTime());
  if (reserveMoves) order.time = security.exchange.newWorkingTime();
  hide(order, prices.working);
  assignPrices(order, prices);
  const { exchange, symbol } = security;
  exchange.report({ event: 'replenished', at: exchange.now, symbol, id, by, qty, rule: '7.31(d)(1)(A)' });
  // 7.36(h)(1)(D): a short sale whose odd lot has Setter Priority earns none at a new Permitted Price.
  const isBarred = order.isRestrictedShort && order.hasSetterPriority;
  if (isBarred && isMispriced(order)) reprice([order], false);
  else if (earner && !isBarred) grantSetterPriority(earner, '7.36(h)(1)(D)');
}

/** Brings the book up to date with itself, once an incoming order or any other change is done. */
export function replenishAndReprice(security: Security): void {
  const { book } = security;
  do {
    while (book.toReplenish.length > 0) book.toReplenish.splice(0).forEach(replenish);
  } while (book.followerCount > 0 && repriceFollowers(security));
}
