import type { Action, Command, Refusal } from '../commands.ts';
import type { Register } from '../register/register.ts';
import { unenteredState } from '../states.ts';
import type { Registry } from './state.ts';

/** A rejected order's id may be used again. */
export function refuseTakenId(orders: Register, id: string): Refusal | null {
  if (!orders.has(id) && orders.unentered.get(id)?.status !== 'open') return null;
  return { rule: '7.31', message: `The id ${id} is already in use. Each order needs its own.` };
}

export function noSuchSymbol(symbol: string): Refusal {
  return { rule: '7.31', message: `This session has no symbol ${symbol}.` };
}

export function noSuchOrder(orders: Register, id: string): Refusal {
  const status = orders.state(id)?.status;
  const ended = `That order is no longer open: it was ${status === 'open' ? 'cancelled' : status}.`;
  return { rule: '7.36(f)', message: status ? ended : `There is no order with the id ${id}.` };
}

export function keepRejected(orders: Register, action: Action): void {
  if (action.do !== 'order' || refuseTakenId(orders, action.id)) return;
  orders.unentered.set(action.id, unenteredState(action, 'rejected'));
}

export function reportRefusal(exchange: Registry, command: Command, refusal: Refusal): void {
  const action: Action = command;
  keepRejected(exchange.orders, action);
  const id = 'id' in action ? action.id : null;
  const known = id === null ? null : exchange.orders.state(id);
  const symbol = 'symbol' in action ? action.symbol : (known?.symbol ?? '');
  const by = action.do === 'order' ? action.by : action.do === 'accept' ? 'dmm' : (known?.by ?? null);
  const step = command.step ?? null;
  exchange.report({ event: 'refused', at: exchange.now, symbol, action: action.do, step, id, by, ...refusal });
}
