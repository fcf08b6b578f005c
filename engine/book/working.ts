import { noBetterThan, opposite, reaches, sign, type Price } from '../price.ts';
import { meetRemovers, take, type Taker } from './matching.ts';
import type { Order, Slice } from './order.ts';
import {
  effectiveLimit,
  insideCollar,
  locksDisplayedOrder,
  protectedPrice,
  restingPrices,
  type Prices,
} from './pricing.ts';
import { assignPrices, hide, rest, show } from './resting.ts';
import { mustRouteTo, route } from './routing.ts';
import { grantSetterPriority } from './setter.ts';
import { cancel, cutShort, lift } from './shares.ts';

/** Why an order's loose shares are being worked. */
export type Occasion = 'arrival' | 'return' | 'reprice';

/** The furthest price at which the order may take liquidity here before routing; null for none. */
export function takingLimit(order: Order, isArriving: boolean): Price | null {
  if (order.type === 'mpl' || order.type === 'peg') return restingPrices(order, isArriving)?.working ?? null;
  const limit = effectiveLimit(order);
  // 7.31E(e)(2)(B)(ii): an ALO takes only what its limit crosses.
  const reach = order.isAlo ? ((limit - sign(order.side)) as Price) : limit;
  const takes = noBetterThan(order.side, reach, protectedPrice(order, isArriving));
  // An order that is shown through the away quote, and cannot route to it, still trades up to its display price.
  const shown = order.isAlo || order.isRoutable ? null : order.displayPrice;
  return shown !== null && reaches(order.side, limit, shown) && reaches(order.side, shown, takes) ? shown : takes;
}

/** Whether its limit reaches anything, here or away. Whatever else holds it back, it goes no further. */
function isMarketable({ security, side, limit }: Order): boolean {
  const { levels, away } = security.book.contra(side);
  return (
    (levels.best !== null && reaches(side, limit, levels.best.price)) || (away !== null && reaches(side, limit, away))
  );
}

function tradeAndRoute(order: Order, isArriving: boolean): void {
  const { security, side } = order;
  const limit = takingLimit(order, isArriving);
  if (limit === null) return;
  const fullLimit = order.isRoutable ? effectiveLimit(order) : limit;
  const routeTo = mustRouteTo(order, fullLimit);
  const best = security.book.contra(side).levels.best;
  if (routeTo === null && !(best && reaches(side, limit, best.price))) return;

  const taker: Taker = { order, bbo: security.book.quote(opposite(side)), isOddLot: order.open < security.roundLot };
  const afterTaking = order.participant === 'dmm' ? security.onDmmTaking(side) : null;
  take(taker, limit);
  if (routeTo !== null) {
    route(order, routeTo);
    take(taker, fullLimit);
  }
  afterTaking?.();
}

/** An order's own trades can move the price that it follows. It must not rest against what that brings in reach. */
function nowReachesMore(order: Order, isArriving: boolean): boolean {
  const follows = order.type === 'mpl' || order.type === 'peg' || order.isRestrictedShort;
  if (!follows || order.loose === 0 || order.ioc || restingPrices(order, isArriving) === null) return false;
  const limit = takingLimit(order, isArriving);
  const best = order.security.book.contra(order.side).levels.best;
  return limit !== null && best !== null && reaches(order.side, limit, best.price);
}

/** 7.31E(e)(2)(B)(ii) and (iii), (e)(3)(D): what an ALO does at the price that it locks. */
function meetLockedOrders(order: Order, isArriving: boolean): void {
  const limit = effectiveLimit(order);
  const away = protectedPrice(order, isArriving);
  if (!locksDisplayedOrder(order, limit, away)) {
    if (noBetterThan(order.side, limit, away) === limit) meetRemovers(order, limit);
  } else if (order.security.rules.aloLockingDisplayed === 'cancel') {
    cancel(order, order.type === 'alo' ? '7.31E(e)(2)(B)(ii)' : '7.31E(e)(3)(D)(i)', 'it would lock a displayed order');
  }
}

/** An order with no price to rest at waits, or ends. */
function goWithoutPrice(order: Order): void {
  if (order.type === 'peg') cancel(order, '7.31(h)(2)', 'there is no quote to peg to');
  else if (order.type === 'market' && order.security.day.phase === 'trading') {
    cutShort(order, order.loose, '7.31(a)(1)', 'nothing is left to trade with inside the Trading Collar');
  } else {
    assignPrices(order, null);
    order.lifted = null;
    if (order.type === 'mpl') order.time = order.security.exchange.newWorkingTime();
  }
}

function restsNowhereBut(order: Order, price: Price): boolean {
  const slice = order.child ?? order.reserve;
  return slice === null || slice.level.price === price;
}

/** Returned shares join those that rest. A Reserve Order's go to its reserve, 7.31(d)(1)(D)(ii). */
function rejoin(order: Order, prices: Prices): Slice | null {
  const isReserveOrder = order.modifiers.displaySize !== null;
  if (!(isReserveOrder ? order.reserve : (order.child ?? order.reserve)))
    order.time = order.security.exchange.newWorkingTime();
  const earner = isReserveOrder || order.isUndisplayed ? null : show(order, order.loose, prices, order.time);
  hide(order, prices.working);
  assignPrices(order, prices);
  return earner;
}

/** The order's own trades must not move its collar. A halt lets go of it. */
function fixCollar(order: Order, isArriving: boolean): void {
  const { security, side } = order;
  if (security.day.phase !== 'trading') order.collar = null;
  else if (isArriving || order.collar === null) order.collar = insideCollar(security, side);
}

/** Trades, routes and rests an order's loose shares. Returns the child that earns Setter Priority, if one does. */
export function workUngranted(order: Order, occasion: Occasion): Slice | null {
  const isArriving = occasion === 'arrival';
  if (order.type === 'market') fixCollar(order, isArriving);
  if (order.security.day.phase === 'trading') {
    if (isMarketable(order)) {
      do tradeAndRoute(order, isArriving);
      while (nowReachesMore(order, isArriving));
    }
    if (order.isAlo && order.loose > 0) meetLockedOrders(order, isArriving);
    if (order.ioc) cancel(order, '7.31(b)(2)', 'it was Immediate or Cancel');
  }
  if (order.loose === 0) {
    order.lifted = null;
    // All that is left of it is away, so it has no price here.
    if (order.routed > 0 && order.routed === order.open) order.workingPrice = order.displayPrice = null;
    return null;
  }
  const prices = restingPrices(order, isArriving);
  if (prices?.display === 0) cancel(order, '7.31(e)(1)', 'there is no lower price at which to show it');
  else if (prices === null) goWithoutPrice(order);
  else if (occasion !== 'return') return rest(order, prices);
  else if (restsNowhereBut(order, prices.working)) return rejoin(order, prices);
  else {
    lift(order);
    return workUngranted(order, 'reprice');
  }
  return null;
}

export function work(order: Order, occasion: Occasion): void {
  const earner = workUngranted(order, occasion);
  if (earner) grantSetterPriority(earner, occasion === 'reprice' ? '7.36(h)(1)(C)' : '7.36(h)(1)(A)');
}

/** 7.36(h)(1)(D): the loose reserve of a short sale whose display keeps its price. It is tested afresh. */
export function workReserve(order: Order): void {
  do tradeAndRoute(order, false);
  while (nowReachesMore(order, false));
  order.time = order.security.exchange.newWorkingTime();
  hide(order, restingPrices(order, false)?.working ?? effectiveLimit(order));
}
