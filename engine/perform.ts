import type { Action, Command, OrderRequest, Refusal, Verdict } from './commands.ts';
import { isHeld, performOnOrder, refuseRequest } from './day/orders.ts';
import { performStep, targetsOf } from './day/steps.ts';
import { warningsFor } from './duties/aggressing.ts';
import { replacement } from './entry/change.ts';
import { noSuchOrder, noSuchSymbol, refuseTakenId, reportRefusal } from './entry/refusals.ts';
import type { Exchange } from './exchange.ts';
import { Security } from './security.ts';

/** The symbol that a request is about, or why there is none. */
function securityFor(exchange: Exchange, action: OrderRequest): Security | Refusal {
  if (action.do !== 'order') return exchange.securityOf(action.id) ?? noSuchOrder(exchange.orders, action.id);
  return (
    exchange.securities.get(action.symbol) ?? refuseTakenId(exchange.orders, action.id) ?? noSuchSymbol(action.symbol)
  );
}

/** Carries a command out, or returns why not and changes nothing. */
export function dispatch(exchange: Exchange, command: Command): Refusal | null {
  if (command.do === 'clock') return null;
  if (!('id' in command)) return performStep(exchange, command);
  const security = securityFor(exchange, command);
  return security instanceof Security ? performOnOrder(security, command) : security;
}

export function perform(exchange: Exchange, command: Command): void {
  const refusal = dispatch(exchange, command);
  if (refusal) reportRefusal(exchange, command, refusal);
}

function warningsOf(security: Security, action: OrderRequest): Refusal[] {
  if (action.do === 'order') return warningsFor(security, action);
  const order = security.exchange.orders.get(action.id);
  return order && action.do === 'replace' ? warningsFor(security, replacement(order, action)) : [];
}

/** What an action would meet, were it sent now. It changes nothing. */
export function verdictOn(exchange: Exchange, action: Action): Verdict {
  if (action.do === 'clock') return { refusal: null, warnings: [] };
  if (!('id' in action)) {
    const targets = targetsOf(exchange, action);
    return { refusal: Array.isArray(targets) ? null : targets, warnings: [] };
  }
  const security = securityFor(exchange, action);
  if (!(security instanceof Security)) return { refusal: security, warnings: [] };
  const refusal = refuseRequest(security, action, exchange.orders.get(action.id));
  if (!refusal) return { refusal, warnings: warningsOf(security, action) };
  if (!isHeld(security, action)) return { refusal, warnings: [] };
  // An order that is itself held cannot be judged yet.
  if (action.do !== 'order' && !exchange.orders.get(action.id)) return { refusal: null, warnings: [] };
  const message = `The Pre-Auction Freeze will hold this, but as things stand it would be refused. ${refusal.message}`;
  return { refusal: null, warnings: [{ rule: refusal.rule, message }] };
}
