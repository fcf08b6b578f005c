import type { Order } from '../book/order.ts';
import type { AuctionKind, SidedShares } from '../events.ts';
import { opposite, sign, SIDES, type Price, type Shares, type Side } from '../price.ts';
import type { Security } from '../security.ts';
import { allocate, noSteps, unfilled, type Steps } from './allocation.ts';
import { balanceAt } from './balance.ts';
import { atPricedClaims, newClaim } from './claims.ts';
import { auctionRank, KIND, kindOf, type Counted } from './ranking.ts';

/** An auction, worked out but not yet run. The preview shows this, and the execution carries it out. */
export interface Plan extends Record<Side, Steps> {
  price: Price;
  volume: Shares;
  /** The DMM's Closing D shares that self-trade prevention cancels. */
  prevented: Map<Order, Shares>;
}

export interface Terms {
  auction: AuctionKind;
  counted: Counted;
  price: Price;
  liquidity: SidedShares | null;
}

/** 7.35B(h)(3)(A): decrement and cancel, best price first, then oldest. */
function preventSelfTrades(closingD: readonly Order[], { side, qty }: SidedShares): Map<Order, Shares> {
  const own = closingD.filter((order) => order.side === opposite(side));
  const prevented = new Map<Order, Shares>();
  let left = qty;
  for (const order of own.sort((a, b) => auctionRank(b) - auctionRank(a) || a.time - b.time)) {
    if (left > 0) prevented.set(order, Math.min(left, order.open));
    left -= order.open;
  }
  return prevented;
}

function takesPart(order: Order, { counted, price }: Terms, heavy: Side | null): boolean {
  const atPrice = sign(order.side) * price;
  // Its cell rules most of a deep book out at once.
  const kind = order.cell && order.cell.rank >= atPrice ? kindOf(order) : null;
  if (kind === null || auctionRank(order) < atPrice) return false;
  if (counted.kinds.includes(kind)) return true;
  // 7.35B(h)(2)(D): Closing IO Orders take part only opposite an Unpaired Quantity.
  return counted.offsetting.includes(kind) && (kind !== KIND.closingIo || heavy === opposite(order.side));
}

function addClaims(steps: Steps, order: Order, shares: Shares, { auction, price }: Terms): void {
  const rank = auctionRank(order);
  // 7.35(b)(1)(D): DMM Orders rank at the Auction Price. Closing IO Orders are never better-priced.
  const isBetterPriced = rank > sign(order.side) * price && !order.isDmmOrder && order.type !== 'closing-io';
  if (isBetterPriced) steps['better-priced'].push(newClaim(order, 'better-priced', rank, shares, order.time));
  else for (const claim of atPricedClaims(order, shares, rank, auction)) steps[claim.step].push(claim);
}

export function planAuction(security: Security, terms: Terms): Plan {
  const { auction, counted, price, liquidity } = terms;
  const { heavy } = balanceAt(security, counted, price);
  const closingD = security.closingD.filter((order) => order.participant === 'dmm' && takesPart(order, terms, heavy));
  const prevented = liquidity ? preventSelfTrades(closingD, liquidity) : new Map<Order, Shares>();
  const steps = { buy: noSteps(), sell: noSteps() };

  security.forEachOpenOrder((order) => {
    if (!takesPart(order, terms, heavy)) return;
    const shares = order.open - (order.type === 'closing-d' ? (prevented.get(order) ?? 0) : 0);
    if (shares > 0) addClaims(order.side === 'buy' ? steps.buy : steps.sell, order, shares, terms);
  });

  const supplied = [...prevented.values()].reduce((left, shares) => left - shares, liquidity?.qty ?? 0);
  if (liquidity && supplied > 0) {
    // 7.35(a)(9)(A): at an open or reopening it ranks with displayed orders.
    const claim = newClaim(null, 'dmm-liquidity', sign(liquidity.side) * price, supplied, Infinity);
    steps[liquidity.side][auction === 'close' ? 'dmm-liquidity' : 'displayed'].push(claim);
  }

  const totalOf = (side: Side): Shares => Object.values(steps[side]).reduce((sum, step) => sum + unfilled(step), 0);
  const volume = Math.min(totalOf('buy'), totalOf('sell'));
  for (const side of SIDES) allocate(security, steps[side], volume, sign(side) * price);
  return { ...steps, price, volume, prevented };
}
