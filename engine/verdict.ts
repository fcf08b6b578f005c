import type { Action, Refusal } from './commands.ts';
import { targetsOf } from './day/steps.ts';
import { warningsFor } from './duties/aggressing.ts';
import { refuseChange, replacement } from './entry/change.ts';
import { refuseAcceptance, refuseOrder, refuseTakenId } from './entry/enter.ts';
import { refuseEarlyClosingD } from './entry/hours.ts';
import type { Exchange } from './exchange.ts';
import { noSuchOrder, noSuchSymbol, openSymbolOf } from './perform.ts';
import type { Verdict } from './seats/views.ts';

function verdict(refusal: Refusal | null, warnings?: () => Refusal[]): Verdict {
  return { refusal, warnings: refusal ? [] : (warnings?.() ?? []) };
}

/** 7.35(a)(7): the Pre-Auction Freeze holds orders and changes, and judges them only when it ends. */
function wouldBeHeld(exchange: Exchange, action: Action): boolean {
  if (!('id' in action) || action.do === 'accept') return false;
  if (action.do === 'order' && refuseTakenId(exchange, action.id)) return false;
  const symbol = action.do === 'order' ? action.symbol : openSymbolOf(exchange, action.id);
  const security = exchange.securities.get(symbol);
  if (!security?.held) return false;
  return action.do !== 'order' || !refuseEarlyClosingD(security, action);
}

/** What an action would meet, were it sent now. It changes nothing. */
export function verdictOn(exchange: Exchange, action: Action): Verdict {
  const { refusal, warnings } = judge(exchange, action);
  if (!refusal || !wouldBeHeld(exchange, action)) return { refusal, warnings };
  const message = `The Pre-Auction Freeze will hold this, but as things stand it would be refused. ${refusal.message}`;
  return { refusal: null, warnings: [{ rule: refusal.rule, message }] };
}

function judge(exchange: Exchange, action: Action): Verdict {
  if (action.do === 'clock') return verdict(null);
  if (action.do === 'order') {
    const security = exchange.securities.get(action.symbol);
    if (!security) return verdict(noSuchSymbol(action.symbol));
    const refusal =
      refuseTakenId(exchange, action.id) ??
      (security.held && refuseEarlyClosingD(security, action)) ??
      refuseOrder(security, action);
    return verdict(refusal, () => warningsFor(security, action));
  }
  if ('symbol' in action) {
    const targets = targetsOf(exchange, action);
    return verdict(Array.isArray(targets) ? null : targets);
  }
  const order = exchange.orders.get(action.id);
  if (!order?.isOpen) {
    const isHeld = action.do !== 'accept' && exchange.unentered.get(action.id)?.status === 'open';
    return verdict(isHeld ? null : noSuchOrder(exchange, action.id));
  }
  if (action.do === 'accept') return verdict(refuseAcceptance(order));
  const warnings = (): Refusal[] =>
    action.do === 'replace' ? warningsFor(order.security, replacement(order, action)) : [];
  return verdict(refuseChange(order, action), warnings);
}
