import { propose } from '../auction/dmm-auction.ts';
import { publishManualImbalance } from '../auction/regulatory.ts';
import { whyNotNow } from '../auction/timing.ts';
import { moveAwayMarket } from '../book/routing.ts';
import { ALL_SYMBOLS, type Action, type OrderAction, type Refusal } from '../commands.ts';
import { noSuchSymbol } from '../entry/refusals.ts';
import {
  indicate,
  INDICATION_RULE,
  MANUAL_IMBALANCE_RULE,
  refuseAway,
  refuseIndication,
  refuseManualImbalance,
} from './announcements.ts';
import { allDueAuctions, runDmmAuction, runExchangeAuction } from './auctions.ts';
import { finishClose } from './close.ts';
import { liftFreeze, refuseFreeze, startFreeze } from './freeze.ts';
import { haltTrading, refuseHalt } from './halts.ts';
import { settle } from './settle.ts';
import { refuseSolicitation, SOLICITATION_RULE, startSolicitation } from './solicitation.ts';
import type { Floor, Security } from './state.ts';

/** An action on a whole symbol, not on one order. */
export type Step = Exclude<Extract<Action, { symbol: string }>, OrderAction>;

const APPROVALS = { indicate: INDICATION_RULE, publish: MANUAL_IMBALANCE_RULE, solicit: SOLICITATION_RULE };

function refuseFor(security: Security, step: Step): Refusal | null {
  switch (step.do) {
    case 'away':
      return refuseAway(step);
    case 'halt':
      return refuseHalt(security, step.reason);
    case 'news':
      return null;
    case 'indicate':
      return refuseIndication(security, step);
    case 'publish':
      return refuseManualImbalance(security);
    case 'solicit':
      return refuseSolicitation(security);
    case 'freeze':
      return refuseFreeze(security, step);
    case 'auction':
      return step.by === 'dmm' ? propose(security, step).refusal : whyNotNow(security, 'exchange');
  }
}

function carryOut(security: Security, step: Step): void {
  if (step.do === 'indicate' || step.do === 'publish' || step.do === 'solicit') {
    const { reason, official } = step;
    security.emit({
      event: 'approval',
      action: step.do,
      reason,
      ...(official && { official }),
      rule: APPROVALS[step.do],
    });
  }
  switch (step.do) {
    case 'away':
      return moveAwayMarket(security, step);
    case 'halt':
      haltTrading(security, step.reason);
      return step.reason === 'mwcb3' ? finishClose(security, null) : undefined;
    case 'news':
      return security.emit({ event: 'news', headline: step.headline });
    case 'indicate':
      return indicate(security, step);
    case 'publish':
      return publishManualImbalance(security);
    case 'solicit':
      return startSolicitation(security);
    case 'freeze':
      return step.lift ? liftFreeze(security) : startFreeze(security);
    case 'auction':
      return runExchangeAuction(security);
  }
}

/** The symbols in which the step may be taken, or why there is none. */
export function targetsOf(exchange: Floor, step: Step): Security[] | Refusal {
  if (step.symbol !== ALL_SYMBOLS) {
    const security = exchange.securities.get(step.symbol);
    return security ? (refuseFor(security, step) ?? [security]) : noSuchSymbol(step.symbol);
  }
  if (step.do === 'auction' && step.by === 'exchange') return allDueAuctions(exchange);
  if (step.do !== 'halt')
    return { rule: '7.35C(a)', message: "Only a halt or the Exchange's auction takes all symbols." };
  const all = [...exchange.securities.values()];
  const allowed = all.filter((security) => !refuseFor(security, step));
  return allowed.length > 0 || !all[0] ? allowed : (refuseFor(all[0], step) ?? []);
}

export function performStep(exchange: Floor, step: Step): Refusal | null {
  // The DMM's auction is worked out once, by the function that also checks it.
  const own = step.do === 'auction' && step.by === 'dmm' ? exchange.securities.get(step.symbol) : undefined;
  if (own && step.do === 'auction') return runDmmAuction(own, step);
  const targets = targetsOf(exchange, step);
  if (!Array.isArray(targets)) return targets;
  for (const security of targets) {
    carryOut(security, step);
    settle(security);
  }
  return null;
}
