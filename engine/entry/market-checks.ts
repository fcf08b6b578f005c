import { isAuctionOnly, sideOf } from '../book/order.ts';
import { margin, pegPrice, pegsMustWait } from '../book/pricing.ts';
import type { OrderAction, Refusal } from '../commands.ts';
import { formatPrice } from '../format.ts';
import { isBetter, opposite, sign } from '../price.ts';
import type { Security } from './state.ts';

/** 7.31(a)(2)(B): Limit Order Price Protection. */
export function refuseFarPrice(security: Security, { side: marking, type, price }: OrderAction): Refusal | null {
  const side = sideOf(marking);
  const best = security.day.phase === 'trading' ? security.book.national(opposite(side)) : null;
  if (price === undefined || best === null || !isBetter(side, price, best)) return null;
  const barred = margin(security, best);
  if (sign(side) * (price - best) < barred || isAuctionOnly(type)) return null;
  const quote = `${side === 'buy' ? 'offer' : 'bid'} of $${formatPrice(best)}`;
  const most = formatPrice(barred as typeof best);
  return { rule: '7.31(a)(2)(B)', message: `A limit must be less than $${most} through the best ${quote}.` };
}

export function refusePeg(security: Security, { side }: OrderAction): Refusal | null {
  if (pegPrice(security, sideOf(side)) === null) {
    return { rule: '7.31(h)(2)', message: `There is no protected ${side === 'buy' ? 'bid' : 'offer'} to peg to.` };
  }
  const message = 'A Primary Pegged Order is taken only while the PBBO is neither locked nor crossed.';
  return pegsMustWait(security) ? { rule: '7.31(h)(2)(B)', message } : null;
}

/** What the state of the market has against an arriving order. */
export function refuseForMarket(security: Security, order: OrderAction): Refusal | null {
  if (order.type === 'peg') return refusePeg(security, order) ?? refuseFarPrice(security, order);
  if (order.type !== 'market') return refuseFarPrice(security, order);
  if (security.day.phase !== 'trading' || security.book.national(opposite(sideOf(order.side))) !== null) return null;
  const message = `A Market Order needs a national best ${order.side === 'buy' ? 'offer' : 'bid'}. Use a Limit Order.`;
  return { rule: '7.31(a)(1)', message };
}
