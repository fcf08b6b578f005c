import { publish } from '../auction/publication.ts';
import { recallRoutes } from '../book/returns.ts';
import { cancel, loosenDropped } from '../book/shares.ts';
import { judgeQuotingTime, watchQuoting } from '../duties/quoting.ts';
import type { AuctionResult } from '../events.ts';
import { liftFreeze } from './freeze.ts';
import { endSolicitation } from './solicitation.ts';
import type { Security } from './state.ts';

/** The end of Core Trading Hours. */
export function ringBell(security: Security): void {
  if (security.day.phase === 'closed') return;
  security.day.phase = 'closing';
  security.day.halt = null;
  security.conduct.excuseReentries();
  recallRoutes(security);
  judgeQuotingTime(security);
  if (security.isUtp) return finishClose(security, null);
  for (const order of security.book.openOrders()) {
    if (order.isDmmOrder) cancel(order, '7.35B(a)(2)', 'DMM Orders end at the bell');
  }
  publish(security);
}

/** Ends a symbol's day, after its Closing Auction if it had one. */
export function finishClose(security: Security, auction: AuctionResult | null): void {
  endSolicitation(security);
  security.day.phase = 'closed';
  security.day.quoted = false;
  security.exchange.unclosed--;
  watchQuoting(security);
  for (const order of security.book.drop()) {
    loosenDropped(order);
    cancel(order, '7.34(a)', 'it was left when the symbol closed');
  }
  // 1.1(s): an odd lot sets no Official Closing Price.
  const closing = auction && auction.volume >= security.roundLot ? auction.price : null;
  security.day.officialClose = closing ?? security.book.consolidatedLastSale;
  security.emit({ event: 'closed', officialClose: security.day.officialClose });
  liftFreeze(security);
}
