import type { Imbalance } from '../events.ts';
import type { Security } from '../security.ts';
import { nextWholeSecond, type Time } from '../time.ts';
import { figures, nextAuction } from './figures.ts';

/** 7.35A(e)(1), 7.35B(e)(1). In a UTP symbol the listing market publishes. */
function isPublishing({ phase, isUtp, exchange, rules }: Security): boolean {
  if (isUtp || phase === 'closed') return false;
  if (exchange.now >= exchange.freezeTime || phase === 'halted') return true;
  return phase === 'pre-open' && exchange.now >= rules.openingImbalanceFrom;
}

function isSame(a: Imbalance, b: Imbalance): boolean {
  return (Object.keys(a) as (keyof Imbalance)[]).every((figure) => a[figure] === b[figure]);
}

/** Publishes the figures if one has changed, or if this auction has had none. */
export function publish(security: Security): void {
  security.publicationPending = false;
  if (!isPublishing(security)) return;
  const imbalance = figures(security, nextAuction(security));
  if (security.hasPublished && security.imbalance && isSame(imbalance, security.imbalance)) return;
  security.hasPublished = true;
  security.imbalance = imbalance;
  if (imbalance.auction === 'close') security.lastClearing = imbalance.clearing ?? security.lastClearing;
  security.emit({ event: 'imbalance', ...imbalance });
}

export function publishAt(security: Security, time: Time): void {
  if (!isPublishing(security)) return;
  security.publicationPending = true;
  security.exchange.timers.add(time, 'publication', publish, security);
}

/** Something has changed, so the figures are worked out again on the next whole second. */
export function schedulePublication(security: Security): void {
  if (security.publicationPending || !isPublishing(security)) return;
  publishAt(security, nextWholeSecond(security.exchange.now));
}
