import type { Band } from '../../events.ts';
import { allocate, type Claim, figuresAt, type Liquidity } from './auction.ts';
import { meets, nearestTick, other, type Side, step, sum, ticksBetween } from './ticks.ts';

const limits = (claims: Claim[]) => claims.flatMap(({ price }) => price ?? []);

/** A tick at a time against the Imbalance, until it is zero or no order lies further on. */
export function walkToClearing(claims: Claim[], reference: number, side?: Side): number | null {
  if (!side) return reference;
  for (let price = reference; price > 0; price = step(side, price)) {
    if (figuresAt(claims, price).imbalance?.side !== side) return price;
    if (!limits(claims).some((limit) => meets(side, limit, price))) break;
  }
  return null;
}

/** Auction Imbalance Information. `counted` are the orders in the Paired, Total and Unpaired figures. */
export function publication(all: Claim[], counted: Claim[], reference: number) {
  const { paired, imbalance, unpaired } = figuresAt(counted, reference);
  return {
    reference,
    paired,
    total: imbalance?.qty ?? 0,
    side: imbalance?.side ?? null,
    unpaired: unpaired?.qty ?? 0,
    unpairedSide: unpaired?.side ?? null,
    clearing: walkToClearing(all, reference, figuresAt(all, reference).imbalance?.side),
  };
}

export function closingPublication(all: Claim[], reference: number, countsClosingD: boolean) {
  const closingOnly = all.filter(({ type }) => ['moc', 'loc', 'closing-io'].includes(type));
  const closingD = all.filter(({ type }) => countsClosingD && type === 'closing-d');
  const figures = publication(all, [...closingOnly, ...closingD], reference);
  return { ...figures, closingOnly: walkToClearing(closingOnly, reference, figures.side ?? undefined) };
}

/** 7.35B(g)(2). */
export function band(claims: Claim[], reference: number, lastClearing: number | null) {
  const side = figuresAt(claims, reference).imbalance?.side;
  if (!side || (lastClearing !== null && !meets(side, lastClearing, reference))) {
    return { low: reference, high: reference } as Band;
  }
  return (side === 'buy' ? { low: reference, high: lastClearing } : { low: lastClearing, high: reference }) as Band;
}

/** The fewest shares that leave no better-priced order unfilled, found by halving. */
export function leastDmmMust(auction: 'open' | 'close', claims: Claim[], price: number): Liquidity | null {
  // Who gets the shares does not matter here, and one vast lot spares the turns.
  const unfilled = (dmm?: Liquidity) => allocate(auction, claims, price, Infinity, dmm).unfilled[0];
  const heavy = unfilled()?.side;
  if (!heavy) return null;
  const side = other(heavy);
  let [tooFew, enough] = [0, sum(claims)];
  while (enough - tooFew > 1) {
    const qty = Math.floor((tooFew + enough) / 2);
    if (unfilled({ side, qty })?.side === heavy) tooFew = qty;
    else enough = qty;
  }
  return { side, qty: enough };
}

/** The Indicative Match Price before the collar, by trying every tick. Null where nothing trades. */
export function matchPrice(claims: Claim[], reference: number): number | null {
  const prices = [...limits(claims), nearestTick(reference)];
  const ticks = ticksBetween(Math.max(1, step('sell', Math.min(...prices))), step('buy', Math.max(...prices)));
  const volumes = ticks.map((price) => figuresAt(claims, price).paired);
  const most = Math.max(...volumes);
  if (most === 0) return null;
  const passesOverNoLimit = (price: number) =>
    allocate('close', claims, price, Infinity).unfilled.every((claim) => claim.price === null);
  const nearestFirst = ticks
    .filter((_, index) => volumes[index] === most)
    .sort((a, b) => Math.abs(a - reference) - Math.abs(b - reference) || b - a);
  return nearestFirst.find(passesOverNoLimit)!;
}

/** 7.35C(b)(3)(A). */
export function collars(reference: number, percent: number) {
  const width = Math.max(1500 * 100, reference * percent);
  return {
    collarLow: nearestTick((reference * 100 - width) / 100),
    collarHigh: nearestTick((reference * 100 + width) / 100),
  };
}
