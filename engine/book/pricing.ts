import {
  ahead,
  farthest,
  isBetter,
  noBetterThan,
  opposite,
  reaches,
  sign,
  tickAbove,
  tickBehind,
  type Price,
  type Side,
} from '../price.ts';
import type { Order, Security } from './order.ts';

export interface Prices {
  working: Price;
  display: Price | null;
}

function marginPercent({ rules }: Security, price: Price): number {
  if (price <= rules.marginLowPrice) return rules.marginLowPercent;
  return price <= rules.marginMiddlePrice ? rules.marginMiddlePercent : rules.marginHighPercent;
}

/** The least distance from a price that price protection and the Trading Collar bar. It need not be a whole tick. */
export function margin(security: Security, price: Price): number {
  return Math.max(security.rules.marginMinimum, Math.ceil((marginPercent(security, price) * price) / 100));
}

/** 7.31(a)(1)(B): the last price short of the Trading Collar. */
export function insideCollar(security: Security, side: Side): Price {
  const last = security.book.consolidatedLastSale;
  return noBetterThan(side, ahead(side, last, margin(security, last) - 1), farthest(side));
}

/** 7.16(f)(5): one tick above the NBB. */
export function permittedPrice(security: Security): Price | null {
  const bid = security.book.shortSalePeriod && security.day.phase === 'trading' ? security.book.national('buy') : null;
  return bid === null ? null : tickAbove(bid);
}

export function bandPrice(security: Security, side: Side): Price | null {
  const { luld, phase } = security.day;
  return luld === null || phase !== 'trading' ? null : side === 'buy' ? luld.high : luld.low;
}

/** The away quote that `side` trades against. One that lies through the far LULD band cannot trade, and protects nothing. */
export function awayAgainst(security: Security, side: Side): Price | null {
  const { away } = security.book.contra(side);
  const band = away === null ? null : bandPrice(security, opposite(side));
  return away !== null && band !== null && isBetter(side, band, away) ? null : away;
}

/** The PBB or PBO that would stand without pegged orders. */
export function pegPrice(security: Security, side: Side): Price | null {
  const { depth, away } = security.book.side(side);
  return security.day.quoted ? depth.unpeggedQuoteOr(away) : away;
}

export function pegsMustWait(security: Security): boolean {
  const bid = pegPrice(security, 'buy');
  const offer = pegPrice(security, 'sell');
  return bid !== null && offer !== null && bid >= offer;
}

/** Null while the PBBO is locked, crossed or one-sided. Half of $0.0001 is rounded against the order. */
export function midpoint(security: Security, side: Side): Price | null {
  const bid = security.book.national('buy');
  const offer = security.book.national('sell');
  if (bid === null || offer === null || bid >= offer || security.day.phase !== 'trading') return null;
  return (side === 'buy' ? Math.floor : Math.ceil)((bid + offer) / 2) as Price;
}

/** Reg SHO 201(b)(1)(iii)(A): what a short sale showed above the NBB keeps its price when the NBB rises to it. */
export function keepsItsPrice(order: Order): boolean {
  const { security, child } = order;
  const permitted = order.marking === 'short' && !order.wasShownAtBid ? permittedPrice(security) : null;
  if (permitted === null || child === null) return false;
  const { level, displayPrice } = order.laterChild ?? child;
  if (level.price !== displayPrice || level.price >= permitted) return false;
  return order.type !== 'peg' || pegsMustWait(security);
}

/** The order's limit, held back by the Trading Collar, the LULD band and a Short Sale Period. */
export function effectiveLimit(order: Order): Price {
  const { security, side } = order;
  const limit = noBetterThan(
    side,
    order.price ?? order.collar ?? insideCollar(security, side),
    bandPrice(security, side),
  );
  return order.marking === 'short' ? noBetterThan(side, limit, permittedPrice(security)) : limit;
}

/** The away price that an order may neither trade through nor lock. A sweep ignores it on arrival. */
export function protectedPrice(order: Order, isArriving: boolean): Price | null {
  const sweeps = isArriving && (order.type === 'iso' || order.type === 'iso-alo');
  return sweeps || order.security.day.phase !== 'trading' ? null : awayAgainst(order.security, order.side);
}

/** 7.31E(e)(2)(B)(ii), (e)(3)(D)(i). */
export function locksDisplayedOrder(order: Order, limit: Price, away: Price | null): boolean {
  const { security, side } = order;
  if (!order.isAlo || security.day.phase !== 'trading' || (away !== null && isBetter(side, limit, away))) return false;
  return security.book.contra(side).depth.at(limit) !== undefined;
}

/** 7.31(e)(1)(A), and for an ALO 7.31E(e)(2)(B) and (C). */
function nonRoutablePrices(order: Order, limit: Price, away: Price | null): Prices {
  const { side, displayPrice: shown } = order;
  if (shown !== null && away !== null && reaches(side, shown, away) && reaches(side, limit, shown)) {
    return { working: shown, display: shown };
  }
  if (locksDisplayedOrder(order, limit, away) && order.security.rules.aloLockingDisplayed === 'reprice') {
    return { working: tickBehind(side, limit), display: tickBehind(side, limit) };
  }
  if (away !== null && reaches(side, limit, away)) return { working: away, display: tickBehind(side, away) };
  return { working: limit, display: limit };
}

/** Where the order would rest now. Null where it has no price: an MPL Order that waits, or a peg with no quote. */
export function restingPrices(order: Order, isArriving: boolean): Prices | null {
  const { security, side } = order;
  const limit = effectiveLimit(order);
  switch (order.type) {
    case 'non-routable':
    case 'alo':
    case 'iso':
    case 'iso-alo':
      return nonRoutablePrices(order, limit, protectedPrice(order, isArriving));
    case 'hidden':
      return { working: noBetterThan(side, limit, protectedPrice(order, isArriving)), display: null };
    case 'mpl': {
      const middle = midpoint(security, side);
      return middle === null ? null : { working: noBetterThan(side, limit, middle), display: null };
    }
    case 'peg': {
      // 7.31(h)(2)(B): it keeps its working price while the PBBO is locked or crossed.
      const peg = (pegsMustWait(security) ? order.workingPrice : null) ?? pegPrice(security, side);
      return peg === null ? null : { working: noBetterThan(side, limit, peg), display: noBetterThan(side, limit, peg) };
    }
    case 'market':
      // Only a short sale that the Permitted Price holds back rests as a Market Order.
      return order.isRestrictedShort && limit === permittedPrice(security) ? { working: limit, display: null } : null;
    default:
      return { working: limit, display: limit };
  }
}

/** A price that every limit on this side goes beyond, so that no real price is mistaken for it. */
export function nearest(side: Side): Price {
  return (farthest(opposite(side)) - sign(side)) as Price;
}
