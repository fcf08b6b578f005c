import { nextAuction } from '../auction/figures.ts';
import { closingImbalance } from '../auction/regulatory.ts';
import type { AwayAction, IndicateAction, Refusal } from '../commands.ts';
import { refuseOffTick } from '../entry/terms.ts';
import { formatTime } from '../format.ts';
import type { Security } from './state.ts';

export const INDICATION_RULE = '7.35A(d)';
export const MANUAL_IMBALANCE_RULE = '7.35B(d)(2)';

export function refuseAway({ bid, ask }: AwayAction): Refusal | null {
  return refuseOffTick(bid) ?? refuseOffTick(ask);
}

export function refuseIndication(security: Security, { low, high }: IndicateAction): Refusal | null {
  const rule = INDICATION_RULE;
  if (nextAuction(security) === 'close') return { rule, message: 'An indication comes before an open or a reopening.' };
  if (low > high) return { rule, message: "An indication's low price may not be above its high price." };
  return refuseOffTick(low) ?? refuseOffTick(high);
}

export function indicate(security: Security, { low, high }: IndicateAction): void {
  security.day.indication = { low, high, at: security.exchange.now };
  security.emit({ event: 'indication', low, high, rule: INDICATION_RULE });
}

export function refuseManualImbalance(security: Security): Refusal | null {
  const { now, close, freezeTime } = security.exchange;
  const from = close - security.rules.manualImbalanceBeforeClose;
  const rule = MANUAL_IMBALANCE_RULE;
  if (now < from || now >= freezeTime) {
    const hours = `from ${formatTime(from)} until ${formatTime(freezeTime)}`;
    return { rule, message: `A Manual Closing Imbalance may be published ${hours}.` };
  }
  return closingImbalance(security) ? null : { rule, message: 'MOC and LOC Orders show no Imbalance to publish.' };
}
