import { formatTime } from '../format.ts';
import type { Price, Side } from '../price.ts';
import { SECOND } from '../time.ts';
import type { Security } from './conduct.ts';
import { recordFinding } from './findings.ts';

export function hasQuotingDuty({ assigned, settings }: Security): boolean {
  return assigned && settings.quotingDuty !== false;
}

export function requiredInsidePercent({ rules, settings }: Security): number {
  if (settings.etp) return rules.insideEtpPercent;
  return settings.lessActive ? rules.insideLessActivePercent : rules.insidePercent;
}

/** The share of trading time at the NBBO so far, as the mean of both sides. */
export function insidePercent({ conduct: { quoting }, exchange }: Security): number | null {
  const uncounted = quoting.isTrading ? exchange.now - quoting.countedTo : 0;
  const time = quoting.tradingTime + uncounted;
  return time === 0 ? null : (50 * (quoting.insideTime + uncounted * quoting.sidesInside)) / time;
}

function widestPercent({ rules, settings }: Security): number {
  return settings.tier === 1 ? rules.quotingTier1Percent : rules.quotingTier2Percent;
}

function isNearEnough(security: Security, side: Side, own: Price | null): boolean {
  if (own === null) return false;
  const best = security.book.national(side) ?? own;
  return 100 * Math.abs(best - own) <= widestPercent(security) * best;
}

function isInside(security: Security, side: Side, own: Price | null): number {
  return own !== null && own === security.book.national(side) ? 1 : 0;
}

function watchGap(security: Security): void {
  const { quoting } = security.conduct;
  if (quoting.gapSince === null || quoting.isGapWatched) return;
  quoting.isGapWatched = true;
  security.exchange.timers.add(quoting.gapSince + security.rules.quotingGrace, 'duty', judgeGap, security);
}

function judgeGap(security: Security): void {
  const { conduct, rules, exchange } = security;
  const since = conduct.quoting.gapSince;
  conduct.quoting.isGapWatched = false;
  if (since === null || since + rules.quotingGrace > exchange.now) return watchGap(security);
  const quote = `a round lot on both sides within ${widestPercent(security)}% of the NBBO`;
  recordFinding(security, {
    rule: '104(a)(1)(B)',
    message: `For ${rules.quotingGrace / SECOND} s the DMM did not show ${quote}.`,
    evidence: { since: formatTime(since) },
  });
}

/** 104(a)(1): counts the DMM's time at the NBBO, and notes when its two-sided quote lapses. */
export function watchQuoting(security: Security): void {
  const { quoting } = security.conduct;
  const isTrading = security.day.phase === 'trading';
  const showsNothing = security.book.bids.dmmDepth.best === null && security.book.offers.dmmDepth.best === null;
  if (showsNothing && isTrading && quoting.showedNothing) return;
  quoting.showedNothing = showsNothing && isTrading;
  countQuote(security, isTrading);
}

function countQuote(security: Security, isTrading: boolean): void {
  const { quoting } = security.conduct;
  const { now } = security.exchange;
  const bid = isTrading ? security.book.bids.dmmDepth.quote() : null;
  const offer = isTrading ? security.book.offers.dmmDepth.quote() : null;
  if (quoting.isTrading) {
    quoting.tradingTime += now - quoting.countedTo;
    quoting.insideTime += (now - quoting.countedTo) * quoting.sidesInside;
  }
  quoting.countedTo = now;
  quoting.isTrading = isTrading;
  quoting.sidesInside = isInside(security, 'buy', bid) + isInside(security, 'sell', offer);
  quoting.hasQuoted ||= bid !== null || offer !== null;

  if (!isTrading || (isNearEnough(security, 'buy', bid) && isNearEnough(security, 'sell', offer)))
    quoting.gapSince = null;
  else if (quoting.gapSince === null && hasQuotingDuty(security)) {
    quoting.gapSince = now;
    watchGap(security);
  }
}

/** 104(a)(1)(A). A DMM that never quoted already has its finding for the gap. */
export function judgeQuotingTime(security: Security): void {
  const percent = insidePercent(security);
  const required = requiredInsidePercent(security);
  if (!hasQuotingDuty(security) || !security.conduct.quoting.hasQuoted || percent === null || percent >= required)
    return;
  const measured = `${(Math.floor(10 * percent) / 10).toFixed(1)}%`;
  recordFinding(security, {
    rule: '104(a)(1)(A)',
    message: `The DMM was at the NBBO for ${measured} of the time, against ${required}%. The real test is monthly.`,
    evidence: { measured, required: `${required}%` },
  });
}
