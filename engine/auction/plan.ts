import type { Order, Traded } from '../book/order.ts';
import { auctionRank, KIND, kindOf, type Counted } from '../book/ranking.ts';
import type { AuctionKind, SidedShares } from '../events.ts';
import { opposite, SIDES, sign, type Price, type Shares, type Side } from '../price.ts';
import { allocate, noSteps, type Steps } from './allocation.ts';
import { balanceAt } from './balance.ts';
import { atPricedClaims, newClaim } from './claims.ts';

/** An auction, worked out but not yet run. The preview shows this, and the execution carries it out. */
export interface Plan extends Record<Side, Steps> {
  price: Price;
  volume: Shares;
  /** The DMM's shares that self-trade prevention cancels. */
  prevented: Map<Order, Shares>;
}

export interface Terms {
  auction: AuctionKind;
  counted: Counted;
  price: Price;
  liquidity: SidedShares | null;
}

function sharesOf(orders: Order[]): Shares {
  return orders.reduce((total, order) => total + order.open, 0);
}

/**
 * 7.35B(h)(3)(A): the DMM's buys and sells shrink each other, best price first, then oldest, and its liquidity last.
 * At the close only the liquidity does this to its Closing D Orders. Returns what is left of the liquidity.
 */
function preventSelfTrades(own: Order[], { auction, liquidity }: Terms, prevented: Plan['prevented']): Shares {
  own.sort((a, b) => auctionRank(b) - auctionRank(a) || a.time - b.time);
  const ordersOn = (side: Side): Order[] =>
    auction === 'close' && side !== (liquidity && opposite(liquidity.side))
      ? []
      : own.filter((order) => order.side === side);
  const met = Math.min(
    ...SIDES.map((side) => sharesOf(ordersOn(side)) + (liquidity?.side === side ? liquidity.qty : 0)),
  );
  for (const side of SIDES) {
    let left = met;
    for (const order of ordersOn(side)) {
      if (left > 0) prevented.set(order, Math.min(left, order.open));
      left -= order.open;
    }
  }
  return liquidity ? liquidity.qty - Math.max(0, met - sharesOf(ordersOn(liquidity.side))) : 0;
}

function takesPart(order: Order, { counted, price }: Terms, heavy: Side | null): boolean {
  const atPrice = sign(order.side) * price;
  // Its cell rules most of a deep book out at once.
  const kind = order.cell && order.cell.rank >= atPrice ? kindOf(order) : null;
  if (kind === null || auctionRank(order) < atPrice) return false;
  if (counted.kinds & kind) return true;
  // 7.35B(h)(2)(D): Closing IO Orders take part only opposite an Unpaired Quantity.
  return (counted.offsetting & kind) !== 0 && (kind !== KIND.closingIo || heavy === opposite(order.side));
}

function addClaims(steps: Steps, order: Order, shares: Shares, { auction, price }: Terms): void {
  const rank = auctionRank(order);
  // 7.35(b)(1)(D): DMM Orders rank at the Auction Price. Closing IO Orders are never better-priced.
  const isBetterPriced = rank > sign(order.side) * price && !order.isDmmOrder && order.type !== 'closing-io';
  if (isBetterPriced) steps['better-priced'].push(newClaim(order, 'better-priced', rank, shares, order.time));
  else for (const claim of atPricedClaims(order, shares, rank, auction)) steps[claim.step].push(claim);
}

export function planAuction(security: Traded, terms: Terms): Plan {
  const { auction, counted, price, liquidity } = terms;
  const { heavy } = balanceAt(security, counted, price);
  const steps = { buy: noSteps(), sell: noSteps() };
  const { entered, enteredByDmm } = security.book;

  const prevented = new Map<Order, Shares>();
  const own = enteredByDmm.open().filter((order) => takesPart(order, terms, heavy));
  const supplied = preventSelfTrades(own, terms, prevented);
  const claimed = { buy: 0, sell: 0 };
  for (const order of entered.orders) {
    if (order.open === 0 || !takesPart(order, terms, heavy)) continue;
    const shares = order.open - (order.participant === 'dmm' ? (prevented.get(order) ?? 0) : 0);
    if (shares > 0) addClaims(order.side === 'buy' ? steps.buy : steps.sell, order, shares, terms);
    if (order.side === 'buy') claimed.buy += shares;
    else claimed.sell += shares;
  }
  if (liquidity && supplied > 0) {
    // 7.35(a)(9)(A): at an open or reopening it ranks with displayed orders.
    const claim = newClaim(null, 'dmm-liquidity', sign(liquidity.side) * price, supplied, Infinity);
    steps[liquidity.side][auction === 'close' ? 'dmm-liquidity' : 'displayed'].push(claim);
    claimed[liquidity.side] += supplied;
  }

  const volume = Math.min(claimed.buy, claimed.sell);
  for (const side of SIDES) allocate(security, steps[side], volume, sign(side) * price);
  return { buy: steps.buy, sell: steps.sell, price, volume, prevented };
}
