import type { AuctionAction, Refusal } from '../commands.ts';
import type { AuctionKind } from '../events.ts';
import { check, checkTerms, liquidityOf, whyManual, type Check } from './dmm-checks.ts';
import { eligibleFor, nextAuction } from './figures.ts';
import { planAuction, type Plan } from './plan.ts';
import type { Security } from './state.ts';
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
  const isLegal = security.day.phase !== 'closed' && terms.every(({ passed }) => passed);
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
