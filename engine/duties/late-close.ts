import { formatTime } from '../format.ts';
import type { Security } from '../security.ts';
import { recordFinding } from './findings.ts';

/** 7.35B(a): the DMM closes as soon after the bell as it can. A Solicitation Period excuses the wait. */
export function checkLateClose(security: Security): void {
  const { phase, solicitation, assigned, conduct, exchange, rules, symbol } = security;
  if (phase !== 'closing' || solicitation || conduct.isLate || !assigned || !rules.dmmRunsAuctions) return;
  conduct.isLate = true;
  recordFinding(security, {
    rule: '7.35B(a)',
    message: `${symbol} had still not closed at ${formatTime(exchange.now)}.`,
    evidence: { bell: formatTime(exchange.close), 'still open at': formatTime(exchange.now) },
  });
}
