import { hasAllTurns, noteTurn } from '../book/matching.ts';
import type { Traded } from '../book/order.ts';
import { Wheel } from '../book/wheel.ts';
import { ALLOCATION_STEPS, type AllocationStep } from '../events.ts';
import type { Shares } from '../price.ts';
import type { AuctionClaim } from './claims.ts';

export type Steps = Record<AllocationStep, AuctionClaim[]>;

export function noSteps(): Steps {
  return {
    'better-priced': [],
    displayed: [],
    reserve: [],
    loc: [],
    'closing-io': [],
    'dmm-liquidity': [],
    yielding: [],
    'yielding-reserve': [],
  };
}

/** In the order of the steps. `flat` would take several times as long over a deep book. */
export function claimsOf(steps: Steps): AuctionClaim[] {
  return ([] as AuctionClaim[]).concat(...Object.values(steps));
}

function unfilled(claims: readonly AuctionClaim[]): Shares {
  return claims.reduce((total, claim) => total + claim.shares, 0);
}

function byTime(a: AuctionClaim, b: AuctionClaim): number {
  return a.time - b.time;
}

function byPriceThenTime(a: AuctionClaim, b: AuctionClaim): number {
  return a.rank === b.rank ? byTime(a, b) : b.rank - a.rank;
}

function fillInTurn(claims: AuctionClaim[], shares: Shares): void {
  let left = shares;
  for (const claim of claims) {
    claim.filled = Math.min(left, claim.shares);
    claim.shares -= claim.filled;
    left -= claim.filled;
  }
}

/**
 * Participants by their earliest working time. Inside the DMM it is price, then time, 7.35B(h)(3)(B).
 * A DMM with no order at the price stands last.
 */
function seatingOrder(claims: AuctionClaim[], atPrice: number): AuctionClaim[] {
  const dmm = claims.filter(({ participant }) => participant === 'dmm').sort(byPriceThenTime);
  const others = claims.filter(({ participant }) => participant !== 'dmm').sort(byTime);
  const dmmTime = dmm.find(({ order, rank }) => order && rank === atPrice)?.time ?? Infinity;
  return [...others.filter(({ time }) => time < dmmTime), ...dmm, ...others.filter(({ time }) => time > dmmTime)];
}

/** 7.37(b)(2), on a fresh wheel. */
function fillOnParity(claims: AuctionClaim[], shares: Shares, roundLot: Shares): void {
  const wheel = new Wheel<AuctionClaim>(roundLot);
  claims.forEach((claim, position) => {
    claim.time = position;
    wheel.add(claim, claim.participant);
  });
  let left = shares;
  const fill = (claim: AuctionClaim, taken: Shares): void => {
    wheel.resize(claim, claim.shares - taken);
    claim.filled += taken;
    left -= taken;
  };
  for (let claim = wheel.front(); claim && left > 0; claim = wheel.front()) {
    const taken = Math.min(left, wheel.most(claim));
    if (wheel.isShared) noteTurn(claim, wheel.turn);
    wheel.took(claim, taken);
    fill(claim, taken);
    if (left > 0 && wheel.maySkip) for (const [each, lots] of wheel.skipRounds(left, hasAllTurns)) fill(each, lots);
  }
}

/** 7.35B(h): fills one side's claims, step by step. `atPrice` is the Auction Price's rank on that side. */
export function allocate({ rules, roundLot }: Traded, steps: Steps, volume: Shares, atPrice: number): void {
  let left = volume;
  for (const step of ALLOCATION_STEPS) {
    const claims = steps[step];
    if (claims.length === 0) continue;
    const claimed = unfilled(claims);
    const shares = Math.min(left, claimed);
    const onParity = rules.allocation === 'parity' && (step === 'displayed' || step === 'reserve');
    if (shares === 0 || shares === claimed) fillInTurn(claims, shares);
    else if (onParity) fillOnParity(seatingOrder(claims, atPrice), shares, roundLot);
    else fillInTurn(claims.sort(step === 'better-priced' ? byPriceThenTime : byTime), shares);
    left -= shares;
  }
}
