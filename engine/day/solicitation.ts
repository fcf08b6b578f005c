import { balanceAt } from '../auction/balance.ts';
import { closingReference } from '../auction/bounds.ts';
import { FOR_THE_CLOSE } from '../book/ranking.ts';
import type { Refusal } from '../commands.ts';
import { checkLateClose } from '../duties/late-close.ts';
import { formatTime } from '../format.ts';
import { opposite, type Side } from '../price.ts';
import type { Security } from './state.ts';

export const SOLICITATION_RULE = '7.35B(j)(2)';

function sideOfImbalance(security: Security): Side | undefined {
  return balanceAt(security, FOR_THE_CLOSE, closingReference(security)).imbalance?.side;
}

export function refuseSolicitation(security: Security): Refusal | null {
  const { exchange, rules } = security;
  const { phase, solicitation } = security.day;
  const until = exchange.close + rules.solicitationAfterClose;
  if (phase !== 'closing' || exchange.now >= until) {
    const hours = `from ${formatTime(exchange.close)} until the symbol closes, or ${formatTime(until)}`;
    return { rule: SOLICITATION_RULE, message: `A Solicitation Period may run ${hours}.` };
  }
  if (solicitation) return { rule: SOLICITATION_RULE, message: 'The Solicitation Period is already on.' };
  return sideOfImbalance(security)
    ? null
    : { rule: SOLICITATION_RULE, message: 'There is no Imbalance to solicit orders against.' };
}

export function startSolicitation(security: Security): void {
  const { exchange, rules } = security;
  const { lastSale: limit } = security.book;
  const side = opposite(sideOfImbalance(security) ?? 'buy');
  const until = exchange.close + rules.solicitationAfterClose;
  security.day.solicitation = { side, limit, until };
  exchange.timers.add(until, 'cutOff', runOut, security);
  security.emit({ event: 'solicitation', on: true, side, rule: SOLICITATION_RULE });
}

export function endSolicitation(security: Security): void {
  if (!security.day.solicitation) return;
  security.emit({ event: 'solicitation', on: false, side: security.day.solicitation.side, rule: SOLICITATION_RULE });
  security.day.solicitation = null;
}

function runOut(security: Security): void {
  endSolicitation(security);
  checkLateClose(security);
}
