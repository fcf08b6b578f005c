import type { Imbalance } from '../events.ts';
import { nextWholeSecond, type Time } from '../time.ts';
import { figures, nextAuction } from './figures.ts';
import type { Security } from './state.ts';

/** 7.35A(e)(1), 7.35B(e)(1). In a UTP symbol the listing market publishes. */
function isPublishing({ isUtp, exchange, rules, day }: Security): boolean {
  if (isUtp || day.phase === 'closed') return false;
  if (exchange.now >= exchange.freezeTime || day.phase === 'halted') return true;
  return day.phase === 'pre-open' && exchange.now >= rules.openingImbalanceFrom;
}

function isSame(a: Imbalance, b: Imbalance): boolean {
  for (const figure in a) if (a[figure as keyof Imbalance] !== b[figure as keyof Imbalance]) return false;
  return true;
}

/** Publishes the figures if one has changed, or if this auction has had none. */
export function publish(security: Security): void {
  security.auctions.publicationPending = false;
  if (!isPublishing(security)) return;
  const imbalance = figures(security, nextAuction(security));
  if (security.auctions.hasPublished && security.auctions.imbalance && isSame(imbalance, security.auctions.imbalance))
    return;
  security.auctions.hasPublished = true;
  security.auctions.imbalance = imbalance;
  if (imbalance.auction === 'close')
    security.auctions.lastClearing = imbalance.clearing ?? security.auctions.lastClearing;
  const { exchange, symbol } = security;
  const { auction, reference, paired, total, side, unpaired, unpairedSide, clearing, closingOnly } = imbalance;
  exchange.report({
    at: exchange.now,
    symbol,
    event: 'imbalance',
    auction,
    reference,
    paired,
    total,
    side,
    unpaired,
    unpairedSide,
    clearing,
    closingOnly,
  });
}

export function publishAt(security: Security, time: Time): void {
  if (!isPublishing(security)) return;
  security.auctions.publicationPending = true;
  security.exchange.timers.add(time, 'publication', publish, security);
}

/** Something has changed, so the figures are worked out again on the next whole second. */
export function schedulePublication(security: Security): void {
  if (security.auctions.publicationPending || !isPublishing(security)) return;
  publishAt(security, nextWholeSecond(security.exchange.now));
}
