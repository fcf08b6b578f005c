import { publish } from '../auction/publication.ts';
import { recallRoutes } from '../book/routing.ts';
import { cancel, loosenDropped } from '../book/shares.ts';
import { judgeQuotingTime, watchQuoting } from '../duties/quoting.ts';
import type { AuctionResult } from '../events.ts';
import type { Security } from '../security.ts';
import { liftFreeze } from './freeze.ts';
import { endSolicitation } from './solicitation.ts';

/** The end of Core Trading Hours. */
export function ringBell(security: Security): void {
  if (security.phase === 'closed') return;
  security.phase = 'closing';
  security.halt = null;
  security.conduct.reentries.length = 0;
  recallRoutes(security);
  judgeQuotingTime(security);
  if (security.isUtp) return finishClose(security, null);
  for (const order of security.openOrders()) {
    if (order.isDmmOrder) cancel(order, '7.35B(a)(2)', 'DMM Orders end at the bell');
  }
  publish(security);
}

/** Ends a symbol's day, after its Closing Auction if it had one. */
export function finishClose(security: Security, auction: AuctionResult | null): void {
  endSolicitation(security);
  security.phase = 'closed';
  security.quoted = false;
  security.exchange.unclosed--;
  watchQuoting(security);
  for (const order of security.dropBooks()) {
    loosenDropped(order);
    cancel(order, '7.34(a)', 'it was left when the symbol closed');
  }
  // 1.1(s): an odd lot sets no Official Closing Price.
  const closing = auction && auction.volume >= security.roundLot ? auction.price : null;
  security.officialClose = closing ?? security.consolidatedLastSale;
  security.emit({ event: 'closed', officialClose: security.officialClose });
  liftFreeze(security);
}
