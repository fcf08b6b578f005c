import { isMispriced, reprice } from '../../book/repricing.ts';
import { recallRoutes } from '../../book/returns.ts';
import { settle } from '../../day/settle.ts';
import type { Exchange } from '../../exchange.ts';
import type { Followed } from './followed.ts';

/** The timers that these flags stand for may have been dropped. */
function forgetTimers(security: Followed): void {
  const { conduct, exchange, rules } = security;
  const { luld } = security.day;
  const { quoting } = conduct;
  security.auctions.publicationPending = false;
  if (luld) Object.assign(luld, { isWaking: false, limitState: null });
  quoting.isGapWatched = false;
  if ((quoting.gapSince ?? 0) + rules.quotingGrace <= exchange.now) return;
  quoting.gapSince = null;
  quoting.showedNothing = false;
}

function takeOver(security: Followed): void {
  if (security.day.phase === 'closed') return;
  forgetTimers(security);
  recallRoutes(security);
  if (security.day.phase === 'trading') {
    const [bid, offer] = [security.book.bids.levels.best, security.book.offers.levels.best];
    const isCrossed = bid !== null && offer !== null && bid.price >= offer.price;
    const resting = security.book.openOrders((order) => !order.waitsForAuction && order.routed === 0);
    reprice(isCrossed ? resting : resting.filter(isMispriced), false);
  }
  settle(security);
}

/** From here on the engine's own rules hold. What they change at once is among the next command's events. */
export function handOver({ securities, timers, now }: Exchange): void {
  for (const security of securities.values()) timers.add(now, 'route', takeOver, security);
}
