import { reaches, type Price, type Shares } from '../price.ts';
import type { Security } from '../security.ts';
import type { Time } from '../time.ts';
import type { Order } from './order.ts';
import { awayAgainst } from './pricing.ts';
import { settle } from './settle.ts';
import { cutShort, execute, reportFill } from './shares.ts';
import { recordConsolidatedTrade } from './trades.ts';
import { work } from './working.ts';

export interface Route {
  order: Order;
  shares: Shares;
  price: Price;
  due: Time;
}

const RULE = '7.37(c)';

/** The away price that the order must route to before it trades or shows at `limit`. */
export function mustRouteTo(order: Order, limit: Price): Price | null {
  const away = awayAgainst(order.security, order.side);
  const mayRoute = away !== null && order.isRoutable && order.security.phase === 'trading';
  return mayRoute && reaches(order.side, limit, away) ? away : null;
}

/** Sends loose shares to the away market, up to its displayed size. */
export function route(order: Order, price: Price): void {
  const { security, id, by } = order;
  const shares = Math.min(order.loose, security.contra(order.side).awayShares);
  if (shares === 0) return;
  const due = security.exchange.now + security.rules.routingDelay;
  order.loose -= shares;
  order.routed += shares;
  security.routes.push({ order, shares, price, due });
  security.exchange.timers.add(due, 'route', returnNextRoute, security);
  security.emit({ event: 'routed', id, by, qty: shares, price, to: 'away', rule: RULE });
}

/** Fills as far as the away quote now allows, and uses that quote up. */
function fillAway({ order, shares, price }: Route): Shares {
  const market = order.security.contra(order.side);
  const { away } = market;
  if (away === null || !reaches(order.side, price, away) || !reaches(order.side, order.limit, away)) return 0;
  if (order.security.luld?.holds(away) === false) return 0;
  const filled = Math.min(shares, market.awayShares);
  market.awayShares -= filled;
  if (market.awayShares === 0) market.away = null;
  execute(order, filled, away);
  reportFill(order, filled, away, 'away', RULE);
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
  if (order.modifiers.displaySize !== null) order.security.toReplenish.push(order);
}

function returnNextRoute(security: Security): void {
  const [next] = security.routes;
  if (!next || next.due > security.exchange.now) return;
  security.routes.shift();
  bringBack(next);
  settle(security);
}

/** When trading stops, routed shares come back at once, so that an auction can count on every open share. */
export function recallRoutes(security: Security): void {
  for (const route of security.routes.splice(0)) bringBack(route);
}
