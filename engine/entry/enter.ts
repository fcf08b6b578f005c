import { count } from '../book/interest.ts';
import { hasModifiers } from '../book/modifiers.ts';
import { Order } from '../book/order.ts';
import { sendToListingMarket } from '../book/shares.ts';
import { work } from '../book/working.ts';
import type { OrderAction, Refusal } from '../commands.ts';
import { refuseEntryNow } from './hours.ts';
import { refuseFarPrice, refuseForMarket } from './market-checks.ts';
import type { Security } from './state.ts';
import { refuseOddLot, refuseOffTick, refuseQuantity, refuseTerms } from './terms.ts';

export function refuseOrder(security: Security, action: OrderAction): Refusal | null {
  // Most orders. No other rule below can speak of one.
  if (
    security.day.phase === 'trading' &&
    action.type === 'limit' &&
    action.price !== undefined &&
    !hasModifiers(action)
  ) {
    return refuseQuantity(action.qty) ?? refuseOffTick(action.price) ?? refuseFarPrice(security, action);
  }
  // In a Solicitation Period its own paragraph speaks first: it rejects all other orders.
  return (
    (security.day.solicitation && refuseEntryNow(security, action)) ??
    refuseTerms(security, action) ??
    refuseOddLot(security, action) ??
    refuseEntryNow(security, action) ??
    refuseForMarket(security, action)
  );
}

/** 7.31(c)(2)(C)(iv). */
export function routeClosingD(order: Order): void {
  if (order.type === 'closing-d') sendToListingMarket(order, order.modifiers.routeAs ?? 'loc', '7.31(c)(2)(C)(iv)');
}

/** 7.31(c): in a UTP security, auction-only orders go to the listing market. */
function routeIfForAuction(order: Order): void {
  const { type, security } = order;
  if (type === 'moc' || type === 'loc') sendToListingMarket(order, type, '7.34');
  else if (order.isOpeningOnly) sendToListingMarket(order, 'away', '7.34');
  else if (security.exchange.now >= security.exchange.freezeTime) routeClosingD(order);
}

/** Makes an order that nothing refuses, registers it and says so. All its shares are loose. */
export function admit(security: Security, action: OrderAction): Order {
  const { exchange, symbol } = security;
  const order = new Order(security, action, exchange.newWorkingTime());
  const { id, by, marking: side, open: qty, type, price } = order;
  exchange.orders.add(order);
  exchange.report({ event: 'accepted', at: exchange.now, symbol, id, by, side, qty, type, price });
  return order;
}

export function enter(security: Security, action: OrderAction): void {
  const order = admit(security, action);
  if (order.type !== 'oral' && !order.ioc) count(order);
  // What comes after the bell counts for the auction, but stays out of the quote.
  if (!order.waitsForAuction && !security.day.isPastBell) work(order, 'arrival');
  if (security.isUtp) routeIfForAuction(order);
  if (order.open > 0) security.book.remember(order);
}

export function refuseAcceptance(order: Order): Refusal | null {
  if (order.type === 'oral' && !order.cell) return null;
  return { rule: '7.35B(a)(1)', message: 'Only oral Floor Broker Interest that is still waiting can be accepted.' };
}

export function acceptOral(order: Order): void {
  count(order);
  order.security.emit({ event: 'oral-accepted', id: order.id, by: order.by, rule: '7.35B(a)(1)' });
}
