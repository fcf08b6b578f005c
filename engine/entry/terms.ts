import { sideOf } from '../book/order.ts';
import type { OrderAction, Refusal } from '../commands.ts';
import { formatPrice, formatShares } from '../format.ts';
import { isOnTick, isQuantity, MOST_SHARES, reaches, roundToTick, type Price, type Shares } from '../price.ts';
import type { Security } from './state.ts';
import { plural, refuseField, refuseType, TYPES } from './types.ts';

export function refuseOffTick(price: Price | undefined): Refusal | null {
  if (price === undefined || isOnTick(price)) return null;
  const nearest = formatPrice(roundToTick(price));
  return { rule: '7.6', message: `$${formatPrice(price)} is off the tick. The nearest price on it is $${nearest}.` };
}

export function refuseQuantity(qty: Shares): Refusal | null {
  if (isQuantity(qty)) return null;
  return { rule: '7.32', message: `A quantity is a whole number of shares, from 1 to ${formatShares(MOST_SHARES)}.` };
}

function refuseLimit(security: Security, { type, by, price }: OrderAction): Refusal | null {
  const isUnpriced = type === 'market' || type === 'moo' || type === 'moc';
  if (price !== undefined) return isUnpriced ? refuseField(security, by, type, 'price') : refuseOffTick(price);
  return isUnpriced ? null : { rule: TYPES[type].rule, message: `${plural(type)} need a limit price.` };
}

function refuseDiscretion(security: Security, { type, by, side, price, discretion }: OrderAction): Refusal | null {
  if (type !== 'closing-d' && type !== 'opening-d') {
    return discretion === undefined ? null : refuseField(security, by, type, 'discretion');
  }
  if (discretion !== undefined && price !== undefined && reaches(sideOf(side), discretion, price)) {
    return refuseOffTick(discretion);
  }
  const where = side === 'buy' ? 'at or above' : 'at or below';
  return { rule: TYPES[type].rule, message: `${plural(type)} need a discretionary price ${where} their limit price.` };
}

function refuseReserve(security: Security, { type, by, display, tif }: OrderAction): Refusal | null {
  const { roundLot } = security;
  if (display === undefined) return null;
  if (tif === 'ioc') return { rule: '7.31(d)(1)(C)', message: 'A Reserve Order must be a Day order.' };
  const message = `A Reserve Order's display quantity is in round lots of ${formatShares(roundLot)} shares.`;
  const inLots = display > 0 && display % roundLot === 0;
  return refuseField(security, by, type, 'display') ?? (inLots ? null : { rule: '7.31(d)(1)(A)', message });
}

function refuseModifiers(security: Security, order: OrderAction): Refusal | null {
  const { type, by } = order;
  return (
    (order.tif === 'ioc' ? refuseField(security, by, type, 'tif') : null) ??
    (order.yielding ? refuseField(security, by, type, 'yielding') : null) ??
    (order.ndRemove ? refuseField(security, by, type, 'ndRemove') : null) ??
    (order.afterAuction ? refuseField(security, by, type, 'afterAuction') : null) ??
    (order.routeAs ? refuseField(security, by, type, 'routeAs') : null)
  );
}

/** 7.31(h)(2)(A), 7.31E(e)(2) and (e)(3)(D). */
export function refuseOddLot({ roundLot, rules }: Security, { type, qty }: OrderAction): Refusal | null {
  const needsLot = type === 'peg' || ((type === 'alo' || type === 'iso-alo') && rules.aloSizes === 'round-lot');
  if (qty >= roundLot || !needsLot) return null;
  const message = `${plural(type)} must display at least a round lot of ${formatShares(roundLot)} shares.`;
  return { rule: type === 'peg' ? '7.31(h)(2)(A)' : TYPES[type].rule, message };
}

/** What is wrong with an order in itself, whatever the time or the market. */
export function refuseTerms(security: Security, order: OrderAction): Refusal | null {
  return (
    refuseType(security.rules, order.by, order.type) ??
    refuseQuantity(order.qty) ??
    refuseLimit(security, order) ??
    refuseDiscretion(security, order) ??
    refuseReserve(security, order) ??
    refuseModifiers(security, order)
  );
}
