import { isMispriced, reprice } from '../../book/repricing.ts';
import { recallRoutes } from '../../book/routing.ts';
import { settle } from '../../book/settle.ts';
import type { Exchange } from '../../exchange.ts';
import type { Security } from '../../security.ts';

/** The timers that these flags stand for may have been dropped. */
function forgetTimers(security: Security): void {
  const { luld, conduct, exchange, rules } = security;
  const { quoting } = conduct;
  security.publicationPending = false;
  if (luld) Object.assign(luld, { isWaking: false, limitState: null });
  quoting.isGapWatched = false;
  if ((quoting.gapSince ?? 0) + rules.quotingGrace <= exchange.now) return;
  quoting.gapSince = null;
  quoting.showedNothing = false;
}

function takeOver(security: Security): void {
  if (security.phase === 'closed') return;
  forgetTimers(security);
  recallRoutes(security);
  if (security.phase === 'trading') {
    const [bid, offer] = [security.bids.levels.best, security.offers.levels.best];
    const isCrossed = bid !== null && offer !== null && bid.price >= offer.price;
    const resting = security.openOrders().filter((order) => !order.waitsForAuction && order.routed === 0);
    reprice(isCrossed ? resting : resting.filter(isMispriced), false);
  }
  settle(security);
}

/** From here on the engine's own rules hold. What they change at once is among the next command's events. */
export function handOver({ securities, timers, now }: Exchange): void {
  for (const security of securities.values()) timers.add(now, 'route', takeOver, security);
}
