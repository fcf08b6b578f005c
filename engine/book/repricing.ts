import { ahead, farthest, SIDES } from '../price.ts';
import { staleFollowers } from './following.ts';
import type { Order, Security, Slice } from './order.ts';
import { bandPrice, keepsItsPrice, restingPrices, type Prices } from './pricing.ts';
import { grantSetterPriority, standsAlone } from './setter.ts';
import { lift, loosen } from './shares.ts';
import { workReserve, workUngranted } from './working.ts';

const RULES: Partial<Record<Order['type'], string>> = {
  'non-routable': '7.31(e)(1)(A)',
  alo: '7.31E(e)(2)(C)',
  'iso-alo': '7.31E(e)(3)(D)',
  hidden: '7.31(d)(2)',
  mpl: '7.31(d)(3)',
  peg: '7.31(h)(2)',
};

/** Orders that set prices go back before those that follow them. */
export function reentryRank(order: Order): number {
  if (order.type === 'mpl') return 4;
  if (order.type === 'hidden') return 3;
  if (order.type === 'peg') return 2;
  return order.isRestrictedShort ? 1 : 0;
}

function isAt(order: Order, prices: Prices | null): boolean {
  return (prices?.working ?? null) === order.workingPrice && (prices?.display ?? null) === order.displayPrice;
}

/** A short sale's display may stay where it is while its reserve follows the Permitted Price. */
function displayStands(order: Order): boolean {
  const { child, security } = order;
  if (!order.isRestrictedShort || child === null || security.day.phase !== 'trading') return false;
  if (child.level.price < (bandPrice(security, 'sell') ?? 0)) return false;
  return keepsItsPrice(order) || isAt(order, restingPrices(order, false));
}

export function isMispriced(order: Order): boolean {
  const prices = restingPrices(order, false);
  const { reserve } = order;
  if (order.isRestrictedShort && reserve !== null && reserve.level.price !== prices?.working) return true;
  return !isAt(order, prices) && !displayStands(order);
}

function reportPrices(order: Order): void {
  const { security, id, by, workingPrice, displayPrice } = order;
  const rule = order.isRestrictedShort ? '7.16(f)(5)' : (RULES[order.type] ?? '7.11(a)(5)');
  const { exchange, symbol } = security;
  exchange.report({ event: 'repriced', at: exchange.now, symbol, id, by, workingPrice, displayPrice, rule });
}

/** All leave the book before any comes back, so that none trades with another's stale price. */
export function reprice(orders: Order[], mayEarnSetterPriority = true): void {
  const earners: Slice[] = [];
  const standing = orders.some(displayStands) ? new Set(orders.filter(displayStands)) : null;
  if (orders.length > 1) orders.sort((a, b) => reentryRank(a) - reentryRank(b) || a.time - b.time);
  for (const order of orders) {
    if (!standing?.has(order)) lift(order);
    else if (order.reserve) loosen(order.reserve, order.reserve.shares);
  }
  for (const order of orders) {
    if (standing?.has(order)) {
      workReserve(order);
      continue;
    }
    const { workingPrice, displayPrice } = order;
    const earner = workUngranted(order, 'reprice');
    if (earner && mayEarnSetterPriority) earners.push(earner);
    if (order.open > 0 && (order.workingPrice !== workingPrice || order.displayPrice !== displayPrice))
      reportPrices(order);
  }
  for (const earner of earners) {
    const isEligible = earner.shares > 0 && !earner.level.shown?.setter && (orders.length === 1 || standsAlone(earner));
    if (isEligible) grantSetterPriority(earner, '7.36(h)(1)(C)');
  }
}

/** Reprices the orders whose leader has moved. Says whether there were any. */
export function repriceFollowers(security: Security): boolean {
  const stale = staleFollowers(security);
  const mispriced = stale.length > 0 ? stale.filter(isMispriced) : stale;
  if (mispriced.length > 0) reprice(mispriced.length > 1 ? [...new Set(mispriced)] : mispriced);
  return mispriced.length > 0;
}

/** 7.11(a)(5): no order works beyond its band. */
export function repriceBeyondBands(security: Security): void {
  const beyond = new Set<Order>();
  for (const side of SIDES) {
    const band = bandPrice(security, side) ?? farthest(side);
    for (const level of security.book.side(side).levels.downTo(ahead(side, band, 1))) {
      for (const { order } of level.slices()) beyond.add(order);
    }
  }
  if (beyond.size > 0) reprice([...beyond]);
}
