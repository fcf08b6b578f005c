import type { AwayAction } from '../commands.ts';
import { reaches, type Price, type Shares } from '../price.ts';
import type { BookSide } from './book-side.ts';
import type { Order, Security } from './order.ts';
import { awayAgainst } from './pricing.ts';
import { recordConsolidatedTrade } from './trades.ts';

export const ROUTING_RULE = '7.37(c)';
const AWAY_SHARES: Shares = 1000;

/** The away price that the order must route to before it trades or shows at `limit`. */
export function mustRouteTo(order: Order, limit: Price): Price | null {
  const away = awayAgainst(order.security, order.side);
  const mayRoute = away !== null && order.isRoutable && order.security.day.phase === 'trading';
  return mayRoute && reaches(order.side, limit, away) ? away : null;
}

/** Sends loose shares to the away market, up to its displayed size. */
export function route(order: Order, price: Price): void {
  const { security, id, by } = order;
  const shares = Math.min(order.loose, security.book.contra(order.side).awayShares);
  if (shares === 0) return;
  const due = security.exchange.now + security.rules.routingDelay;
  order.loose -= shares;
  order.routed += shares;
  security.book.routes.push({ order, shares, price, due });
  security.onRoute(due);
  security.emit({ event: 'routed', id, by, qty: shares, price, to: 'away', rule: ROUTING_RULE });
}

function quoteAway(book: BookSide<Order>, price: Price | undefined, shares = AWAY_SHARES): void {
  book.away = shares > 0 ? (price ?? null) : null;
  book.awayShares = book.away === null ? 0 : shares;
}

export function moveAwayMarket(security: Security, { bid, ask, bidQty, askQty, last }: AwayAction): void {
  quoteAway(security.book.bids, bid, bidQty);
  quoteAway(security.book.offers, ask, askQty);
  if (last !== undefined && security.day.phase !== 'closed') recordConsolidatedTrade(security, last, security.roundLot);
}
