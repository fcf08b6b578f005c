import type { Reentry } from '../events.ts';
import { formatPrice, formatShares, formatTime } from '../format.ts';
import type { Shares } from '../price.ts';
import type { Security } from './conduct.ts';
import { recordFinding } from './findings.ts';

function shown(security: Security, { side, price }: Reentry): Shares {
  return security.book.side(side).dmmDepth.sharesDownTo(price);
}

function discharge({ conduct: { reentries } }: Security, reentry: Reentry): boolean {
  const index = reentries.indexOf(reentry);
  return index >= 0 && reentries.splice(index, 1).length > 0;
}

function runOut({ security, reentry }: { security: Security; reentry: Reentry }): void {
  if (!discharge(security, reentry)) return;
  const { rule, side, qty, price, due } = reentry;
  const owed = `${formatShares(qty)} shares to ${side} at $${formatPrice(price)} or better`;
  recordFinding(security, {
    rule,
    message: `After an Aggressing Transaction the DMM did not show ${owed} by ${formatTime(due)}.`,
    evidence: { owed, shown: formatShares(shown(security, reentry)), due: formatTime(due) },
  });
}

export function oweReentry(security: Security, reentry: Reentry): void {
  security.conduct.reentries.push(reentry);
  // An order at the deadline itself is in time.
  security.exchange.timers.add(reentry.due + 1, 'duty', runOut, { security, reentry });
  security.emit({ event: 'reentry-owed', ...reentry });
}

/** 104(d)(2): re-entry is showing the traded size on the other side, at or before the Price Participation Point. */
export function checkReentries(security: Security): void {
  for (const reentry of security.conduct.reentries.filter((owed) => shown(security, owed) >= owed.qty)) {
    discharge(security, reentry);
    security.emit({ event: 'reentry-met', rule: reentry.rule });
  }
}
