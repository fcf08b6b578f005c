import type { AuctionAction, Refusal } from '../commands.ts';
import { finishClose } from '../day/close.ts';
import { resumeTrading } from '../day/open.ts';
import { recordFinding } from '../duties/findings.ts';
import { missingIndication } from '../duties/indication.ts';
import type { AuctionKind } from '../events.ts';
import type { Security } from '../security.ts';
import { closingBand, closingReference } from './bounds.ts';
import { check, checkTerms, liquidityOf, whyManual, type Check } from './dmm-checks.ts';
import { executePlan } from './execution.ts';
import { eligibleFor, nextAuction, referencePrice } from './figures.ts';
import { planAuction, type Plan } from './plan.ts';
import { whyNotNow } from './timing.ts';

/** The DMM's auction, checked and worked out. The console's preview and the execution both start here. */
export interface Proposal {
  auction: AuctionKind;
  checks: Check[];
  refusal: Refusal | null;
  /** The price and liquidity are legal, though the time may not be. */
  isLegal: boolean;
  plan: Plan | null;
}

export function propose(security: Security, action: AuctionAction): Proposal {
  const { price, electronic } = action;
  const auction = nextAuction(security);
  const early = whyNotNow(security, 'dmm');
  const terms = checkTerms(security, auction, action);
  const isLegal = security.phase !== 'closed' && terms.every(({ passed }) => passed);
  const liquidity = liquidityOf(action);
  const plan =
    isLegal && price ? planAuction(security, { auction, counted: eligibleFor(auction), price, liquidity }) : null;

  const rule = auction === 'close' ? '7.35B' : '7.35A';
  const checks = [check(early?.rule ?? `${rule}(a)`, 'The auction is due', early?.message ?? null), ...terms];
  if (electronic) {
    const manual = whyManual(security, auction, price ?? null, plan?.volume ?? 0);
    checks.push(check(`${rule}(c)`, 'Within the electronic limits', manual));
  }
  const failed = checks.find(({ passed }) => !passed);
  return {
    auction,
    checks,
    refusal: failed ? { rule: failed.rule, message: failed.message ?? '' } : null,
    isLegal,
    plan,
  };
}

export function runDmmAuction(security: Security, action: AuctionAction): Refusal | null {
  const { auction: kind, refusal, plan } = propose(security, action);
  if (refusal) return refusal;
  const reference = kind === 'close' ? closingReference(security) : referencePrice(security, kind);
  const breach = kind === 'close' ? null : missingIndication(security, kind, plan?.volume ? plan.price : null);
  if (kind === 'close') security.finalBand = closingBand(security);
  const electronic = action.electronic ?? false;
  const result = executePlan(security, plan, {
    kind,
    by: 'dmm',
    electronic,
    reference,
    collarLow: null,
    collarHigh: null,
  });
  if (breach) recordFinding(security, breach);
  if (kind === 'close') finishClose(security, result);
  else resumeTrading(security, result);
  return null;
}
