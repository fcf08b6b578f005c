import type { Order } from '../book/order.ts';
import type { OrderCommand, OrderRequest, Refusal } from '../commands.ts';
import { change, refuseChange } from '../entry/change.ts';
import { acceptOral, enter, refuseAcceptance, refuseOrder } from '../entry/enter.ts';
import { refuseEarlyClosingD } from '../entry/hours.ts';
import { noSuchOrder, refuseTakenId } from '../entry/refusals.ts';
import { unenteredState } from '../states.ts';
import { settle } from './settle.ts';
import type { Security } from './state.ts';

export const FREEZE_RULE = '7.35(a)(7)';

export function hold(security: Security, command: OrderCommand): void {
  const { orders } = security.exchange;
  const { id } = command;
  if (command.do === 'order') orders.unentered.set(id, unenteredState(command, 'open'));
  security.day.held?.push(command);
  security.emit({ event: 'held', id, by: orders.state(id)?.by ?? 'book', action: command.do, rule: FREEZE_RULE });
}

/** The Pre-Auction Freeze holds orders and changes, and judges them only when it ends. */
export function isHeld(security: Security, action: OrderRequest): boolean {
  if (security.day.held === null || action.do === 'accept') return false;
  return (
    action.do !== 'order' ||
    !(refuseTakenId(security.exchange.orders, action.id) ?? refuseEarlyClosingD(security, action))
  );
}

/** Why a request about an order in this symbol may not be carried out as things stand. */
export function refuseRequest(security: Security, action: OrderRequest, order: Order | null): Refusal | null {
  const { orders } = security.exchange;
  if (action.do === 'order') return refuseTakenId(orders, action.id) ?? refuseOrder(security, action);
  if (!order?.isOpen) return noSuchOrder(orders, action.id);
  return action.do === 'accept' ? refuseAcceptance(order) : refuseChange(security, order, action);
}

export function performOnOrder(security: Security, command: OrderCommand): Refusal | null {
  if (isHeld(security, command)) {
    hold(security, command);
    return null;
  }
  const order = command.do === 'order' ? null : security.exchange.orders.get(command.id);
  const refusal = refuseRequest(security, command, order);
  if (refusal) return refusal;
  if (command.do === 'order') enter(security, command);
  else if (order && command.do === 'accept') acceptOral(order);
  else if (order && command.do !== 'accept') change(order, command);
  settle(security);
  return null;
}
