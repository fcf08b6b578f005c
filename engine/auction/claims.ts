import type { Order } from '../book/order.ts';
import type { Place } from '../book/place.ts';
import type { Member } from '../commands.ts';
import type { AllocationStep, AuctionKind } from '../events.ts';
import type { Shares } from '../price.ts';

/** Shares that stand in one step of an auction's allocation. DMM Auction Liquidity has no order. */
export interface AuctionClaim {
  readonly order: Order | null;
  readonly step: AllocationStep;
  readonly rank: number;
  readonly participant: Member;
  time: number;
  /** Not yet filled. */
  shares: Shares;
  filled: Shares;
  turns: number[] | null;
  place: Place<AuctionClaim> | null;
  previous: AuctionClaim | null;
  next: AuctionClaim | null;
}

export function newClaim(
  order: Order | null,
  step: AllocationStep,
  rank: number,
  shares: Shares,
  time: number,
): AuctionClaim {
  const participant = order?.participant ?? 'dmm';
  return {
    order,
    step,
    rank,
    participant,
    time,
    shares,
    filled: 0,
    turns: null,
    place: null,
    previous: null,
    next: null,
  };
}

/** 7.35B(h)(2) and 7.35A(h)(2): the steps in which an at-priced order stands. */
export function atPricedClaims(order: Order, shares: Shares, rank: number, auction: AuctionKind): AuctionClaim[] {
  const { type, time, child, laterChild, modifiers } = order;
  if (type === 'closing-io') return [newClaim(order, 'closing-io', rank, shares, time)];
  if (auction === 'close' && (type === 'loc' || type === 'moc')) return [newClaim(order, 'loc', rank, shares, time)];
  const shown = modifiers.yielding ? 'yielding' : 'displayed';
  if (modifiers.displaySize === null) return [newClaim(order, shown, rank, shares, child?.time ?? time)];

  // A solicited order has never reached the book, so it has no child.
  const children = child ? [child, laterChild] : [{ shares: modifiers.displaySize, time }];
  const claims: AuctionClaim[] = [];
  let left = shares;
  for (const slice of children) {
    if (slice && left > 0) claims.push(newClaim(order, shown, rank, Math.min(left, slice.shares), slice.time));
    left -= slice?.shares ?? 0;
  }
  if (left > 0) claims.push(newClaim(order, modifiers.yielding ? 'yielding-reserve' : 'reserve', rank, left, time));
  return claims;
}
