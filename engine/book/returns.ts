import { clamp, reaches, type Shares } from '../price.ts';
import type { Book } from './book.ts';
import type { Order, Security } from './order.ts';
import { ROUTING_RULE } from './routing.ts';
import { cutShort, execute, reportFill } from './shares.ts';
import { recordConsolidatedTrade } from './trades.ts';
import { work } from './working.ts';

type Route = Book<Order>['routes'][number];

/** Fills as far as the away quote now allows, and uses that quote up. */
function fillAway({ order, shares, price }: Route): Shares {
  const market = order.security.book.contra(order.side);
  const { away } = market;
  if (away === null || !reaches(order.side, price, away) || !reaches(order.side, order.limit, away)) return 0;
  const { luld } = order.security.day;
  if (luld && clamp(away, luld.low, luld.high) !== away) return 0;
  const filled = Math.min(shares, market.awayShares);
  market.awayShares -= filled;
  if (market.awayShares === 0) market.away = null;
  execute(order, filled, away);
  reportFill(order, filled, away, 'away', ROUTING_RULE);
  recordConsolidatedTrade(order.security, away, filled);
  return filled;
}

function bringBack(route: Route): void {
  const { order } = route;
  order.routed -= route.shares;
  const unexecuted = route.shares - fillAway(route);
  order.loose += unexecuted;
  if (unexecuted > 0) order.security.emit({ event: 'returned', id: order.id, by: order.by, qty: unexecuted });
  if (order.endedUnder !== null) cutShort(order, unexecuted, order.endedUnder, 'it ended while these shares were away');
  else if (unexecuted > 0) work(order, 'return');
  if (order.modifiers.displaySize !== null) order.security.book.toReplenish.push(order);
}

/** Says whether any shares were due back. */
export function returnNextRoute({ book, exchange }: Security): boolean {
  const next = book.routes[0];
  if (!next || next.due > exchange.now) return false;
  book.routes.shift();
  bringBack(next);
  return true;
}

/** When trading stops, routed shares come back at once, so that an auction can count on every open share. */
export function recallRoutes(security: Security): void {
  for (const route of security.book.routes.splice(0)) bringBack(route);
}
