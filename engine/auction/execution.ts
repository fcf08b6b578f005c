import { execute, lift, reduce, reportFill } from '../book/shares.ts';
import { movePosition, recordTrade } from '../book/trades.ts';
import { DMM_LIQUIDITY, type AllocationStep, type AuctionKind, type AuctionResult } from '../events.ts';
import { invariant } from '../invariant.ts';
import { SIDES, type Price, type Shares, type Side } from '../price.ts';
import { claimsOf } from './allocation.ts';
import { closingBand } from './bounds.ts';
import type { AuctionClaim } from './claims.ts';
import type { Plan } from './plan.ts';
import type { Security } from './state.ts';

const CLOSING_RULES: Record<AllocationStep, string> = {
  'better-priced': '7.35B(h)(1)',
  displayed: '7.35B(h)(2)(A)',
  reserve: '7.35B(h)(2)(B)',
  loc: '7.35B(h)(2)(C)',
  'closing-io': '7.35B(h)(2)(D)',
  'dmm-liquidity': '7.35B(h)(2)(E)',
  yielding: '7.35B(h)(2)(F)',
  'yielding-reserve': '7.35B(h)(2)(G)',
};

export function allocationRule(auction: AuctionKind, step: AllocationStep): string {
  if (auction === 'close') return CLOSING_RULES[step];
  return step === 'better-priced' ? '7.35A(h)(1)' : '7.35A(h)(2)';
}

function fill(security: Security, claim: AuctionClaim, side: Side, price: Price, auction: AuctionKind): void {
  const { order, filled: qty, step: reason, turns } = claim;
  const rule = allocationRule(auction, reason);
  if (!order) {
    // In a symbol that is not ours, the liquidity is another DMM's.
    const by = security.assigned ? 'dmm' : 'book';
    if (security.assigned) movePosition(security, side, qty);
    security.emit({ event: 'fill', id: DMM_LIQUIDITY, by, side, qty, price, reason, turns, auction, rule });
    return;
  }
  lift(order);
  const { lifted } = order;
  if (lifted && reason !== 'reserve') {
    lifted.shown = Math.max(0, lifted.shown - qty);
    lifted.earlier = Math.max(0, lifted.earlier - qty);
  }
  order.loose -= qty;
  execute(order, qty, price);
  reportFill(order, qty, price, reason, rule, auction).turns = turns;
}

export type Conducted = Pick<AuctionResult, 'kind' | 'by' | 'electronic' | 'reference' | 'collarLow' | 'collarHigh'>;

/** Trades the plan, if there is one, and reports the auction. */
export function executePlan(security: Security, plan: Plan | null, conducted: Conducted): AuctionResult {
  const { kind, by } = conducted;
  if (kind === 'close') security.auctions.finalBand = closingBand(security);
  else security.auctions.hasPublished = false;
  const supplied: Record<Side, Shares> = { buy: 0, sell: 0 };
  if (plan) {
    const rule = kind === 'close' ? '7.35B(h)(3)(A)' : '7.35A(h)(3)';
    for (const [order, shares] of plan.prevented) reduce(order, shares, rule, 'self-trade prevention');
    for (const side of SIDES) {
      let traded = 0;
      for (const claim of claimsOf(plan[side])) {
        const mayBeLeft = claim.step !== 'better-priced' || by === 'exchange';
        invariant(mayBeLeft || claim.shares === 0, 'a better-priced order was left unfilled');
        if (claim.filled > 0) fill(security, claim, side, plan.price, kind);
        if (!claim.order) supplied[side] += claim.filled;
        traded += claim.filled;
      }
      invariant(traded === plan.volume, 'the shares bought and sold in an auction differ');
    }
  }

  const volume = plan?.volume ?? 0;
  const price = plan && volume > 0 ? plan.price : null;
  const result: AuctionResult = { ...conducted, price, volume, dmmBought: supplied.buy, dmmSold: supplied.sell };
  security.auctions.results.push(result);
  security.emit({
    event: 'auction',
    ...result,
    rule: by === 'exchange' ? '7.35C' : kind === 'close' ? '7.35B' : '7.35A',
  });
  if (price !== null) recordTrade(security, price, volume);
  return result;
}
