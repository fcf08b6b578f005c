import { claimsOf } from '../auction/allocation.ts';
import { leastLiquidity, mostLiquidity } from '../auction/bounds.ts';
import { propose } from '../auction/dmm-auction.ts';
import type { Plan } from '../auction/plan.ts';
import { missingIndication } from '../duties/indication.ts';
import { ALLOCATION_STEPS, type AllocationStep } from '../events.ts';
import { moneyOf } from '../format.ts';
import { isOnTick, sign, SIDES, type Price, type Shares, type Side } from '../price.ts';
import type { DeskLimits } from '../scenario.ts';
import type { Security } from '../security.ts';
import { needsPerson } from './post.ts';
import { auctionRisks } from './risk.ts';
import type { AllocationRow, AuctionPreview } from './views.ts';

export interface AuctionTerms {
  symbol: string;
  price?: Price;
  side?: Side;
  qty?: Shares;
}

export function noAllocation(): AllocationRow[] {
  return ALLOCATION_STEPS.map((step) => ({ step, buy: 0, sell: 0 }));
}

export function addToAllocation(rows: AllocationRow[], step: AllocationStep, side: Side, qty: Shares): void {
  const row = rows[ALLOCATION_STEPS.indexOf(step)];
  if (row && side === 'buy') row.buy += qty;
  else if (row) row.sell += qty;
}

function outcomeOf(security: Security, plan: Plan | null): AuctionPreview['outcome'] {
  const { dmmPosition, lastSale } = security.book;
  const allocation = noAllocation();
  let [net, traded] = [0, 0];
  for (const side of SIDES) {
    for (const { step, filled, participant } of plan ? claimsOf(plan[side]) : []) {
      addToAllocation(allocation, step, side, filled);
      if (participant !== 'dmm' || !security.assigned) continue;
      net += sign(side) * filled;
      traded += filled;
    }
  }
  const price = plan?.volume ? plan.price : null;
  const move = price === null ? 0 : price - lastSale;
  return {
    price,
    volume: plan?.volume ?? 0,
    allocation,
    selfTradePrevented: [...(plan?.prevented.values() ?? [])].reduce((total, shares) => total + shares, 0),
    positionBefore: dmmPosition,
    positionAfter: dmmPosition + net,
    capital: moneyOf(BigInt(traded) * BigInt(price ?? 0)),
    move,
    moveBasisPoints: Math.round((100_000 * move) / lastSale) / 10,
  };
}

/** Without `limits` it looks for no risks. */
export function previewAuction(security: Security, terms: AuctionTerms, limits?: DeskLimits): AuctionPreview {
  const { auction, checks, refusal, isLegal, plan } = propose(security, { do: 'auction', by: 'dmm', ...terms });
  const price = terms.price !== undefined && isOnTick(terms.price) ? terms.price : null;
  const breach = auction === 'close' ? null : missingIndication(security, auction, plan?.volume === 0 ? null : price);
  const outcome = isLegal ? outcomeOf(security, plan) : null;
  const liquidity = terms.qty ?? 0;
  return {
    checks,
    refusal,
    warnings: breach ? [{ rule: breach.rule, message: breach.message }] : [],
    risks: outcome && limits ? auctionRisks(limits, security, { ...outcome, kind: auction, liquidity }) : [],
    manualBecause: outcome && needsPerson(security, auction, outcome),
    least: price && leastLiquidity(security, auction, price),
    most: price && mostLiquidity(security, auction, price),
    outcome,
  };
}
