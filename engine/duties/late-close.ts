import { formatTime } from '../format.ts';
import type { Security } from './conduct.ts';
import { recordFinding } from './findings.ts';

/** 7.35B(a): the DMM closes as soon after the bell as it can. A Solicitation Period excuses the wait. */
export function checkLateClose(security: Security): void {
  const { assigned, conduct, exchange, rules, symbol } = security;
  const { phase, solicitation } = security.day;
  if (phase !== 'closing' || solicitation || conduct.isLate || !assigned || !rules.dmmRunsAuctions) return;
  conduct.isLate = true;
  recordFinding(security, {
    rule: '7.35B(a)',
    message: `${symbol} had still not closed at ${formatTime(exchange.now)}.`,
    evidence: { bell: formatTime(exchange.close), 'still open at': formatTime(exchange.now) },
  });
}
