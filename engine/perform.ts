import { settle } from './book/settle.ts';
import type { Action, Command, OrderCommand, Refusal } from './commands.ts';
import { hold } from './day/freeze.ts';
import { performStep } from './day/steps.ts';
import { change, refuseChange } from './entry/change.ts';
import { acceptOral, enter, refuseAcceptance, refuseOrder, refuseTakenId } from './entry/enter.ts';
import { refuseEarlyClosingD } from './entry/hours.ts';
import type { Exchange } from './exchange.ts';
import { unenteredState } from './states.ts';

export function noSuchSymbol(symbol: string): Refusal {
  return { rule: '7.31', message: `This session has no symbol ${symbol}.` };
}

export function noSuchOrder(exchange: Exchange, id: string): Refusal {
  const status = exchange.orderState(id)?.status;
  const ended = `That order is no longer open: it was ${status === 'open' ? 'cancelled' : status}.`;
  return { rule: '7.36(f)', message: status ? ended : `There is no order with the id ${id}.` };
}

function performOrder(exchange: Exchange, command: OrderCommand & { do: 'order' }): Refusal | null {
  const taken = refuseTakenId(exchange, command.id);
  if (taken) return taken;
  const security = exchange.security(command.symbol);
  const refuse = security?.held ? refuseEarlyClosingD : refuseOrder;
  const refusal = security ? refuse(security, command) : noSuchSymbol(command.symbol);
  if (refusal || !security) exchange.unentered.set(command.id, unenteredState(command, 'rejected'));
  else if (security.held) hold(security, command);
  else {
    enter(security, command);
    settle(security);
  }
  return refusal;
}

/** The symbol of an order that is open or held; empty for one that has ended, which no freeze need wait on. */
export function openSymbolOf(exchange: Exchange, id: string): string {
  const state = exchange.orderState(id);
  return state?.status === 'open' ? state.symbol : '';
}

function performChange(exchange: Exchange, command: Exclude<OrderCommand, { do: 'order' }>): Refusal | null {
  const order = exchange.orders.get(command.id);
  const security = order ? order.security : exchange.securities.get(openSymbolOf(exchange, command.id));
  if (security?.held && command.do !== 'accept') {
    hold(security, command);
    return null;
  }
  if (!order?.isOpen) return noSuchOrder(exchange, command.id);
  const refusal = command.do === 'accept' ? refuseAcceptance(order) : refuseChange(order, command);
  if (refusal) return refusal;
  if (command.do === 'accept') acceptOral(order);
  else change(order, command);
  settle(order.security);
  return null;
}

function reportRefusal(exchange: Exchange, command: Command, refusal: Refusal): void {
  const action: Action = command;
  const id = 'id' in action ? action.id : null;
  const known = id === null ? null : exchange.orderState(id);
  const symbol = 'symbol' in action ? action.symbol : (known?.symbol ?? '');
  const by = action.do === 'order' ? action.by : action.do === 'accept' ? 'dmm' : (known?.by ?? null);
  const step = command.step ?? null;
  exchange.report({ event: 'refused', at: exchange.now, symbol, action: action.do, step, id, by, ...refusal });
}

function dispatch(exchange: Exchange, command: Command): Refusal | null {
  switch (command.do) {
    case 'order':
      return performOrder(exchange, command);
    case 'cancel':
    case 'reduce':
    case 'replace':
    case 'accept':
      return performChange(exchange, command);
    case 'clock':
      return null;
    default:
      return performStep(exchange, command);
  }
}

/** Carries a command out, or reports why not. A refusal changes nothing. */
export function perform(exchange: Exchange, command: Command): void {
  const refusal = dispatch(exchange, command);
  if (refusal) reportRefusal(exchange, command, refusal);
}
