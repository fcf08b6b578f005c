import { sideOf, type Order } from '../book/order.ts';
import type { OrderAction, Refusal } from '../commands.ts';
import { formatTime } from '../format.ts';
import { opposite } from '../price.ts';
import { NO_CANCELS, refuseUnsolicited } from './solicited.ts';
import type { Security } from './state.ts';
import { plural, TYPES } from './types.ts';

const RULE = '7.35B(f)';

function refuseAfterBell({ symbol, exchange, day }: Security): Refusal {
  const ended = `Order entry and cancellation ended at ${formatTime(exchange.close)}.`;
  return { rule: RULE, message: day.phase === 'closed' ? `${symbol} has closed.` : ended };
}

function refuseLateClosingD({ exchange, rules, isUtp }: Security, isChange: boolean): Refusal | null {
  const { closingDEntryBeforeClose: entry, closingDChangeBeforeClose: change } = rules;
  const from = exchange.close - (isChange ? (change ?? entry) : entry);
  if (exchange.now < from || isUtp) return null;
  const barred = change === null ? 'entered, changed or cancelled' : isChange ? 'changed or cancelled' : 'entered';
  return { rule: RULE, message: `From ${formatTime(from)} Closing D Orders may not be ${barred}.` };
}

function refuseLateOnClose({ exchange, rules, isUtp, auctions }: Security, { side }: OrderAction): Refusal | null {
  if (exchange.now < exchange.freezeTime || isUtp || auctions.regulatory?.side === opposite(sideOf(side))) return null;
  const name = rules.imbalanceTest === 'regulatory' ? 'Regulatory' : 'Significant';
  const allowed = auctions.regulatory
    ? `only to ${opposite(auctions.regulatory.side)}, against the`
    : 'only against a published';
  const from = formatTime(exchange.freezeTime);
  return { rule: RULE, message: `From ${from} MOC and LOC Orders are taken ${allowed} ${name} Imbalance.` };
}

/** 7.31(c)(2)(C)(ii) goes by when the order is sent, so a Pre-Auction Freeze does not hold it. */
export function refuseEarlyClosingD({ exchange, isUtp, day }: Security, { type, by }: OrderAction): Refusal | null {
  if (type !== 'closing-d' || by !== 'dmm' || isUtp) return null;
  if (day.phase === 'trading' || exchange.now >= exchange.freezeTime) return null;
  const when = `once the symbol is trading, or from ${formatTime(exchange.freezeTime)}`;
  return { rule: '7.31(c)(2)(C)(ii)', message: `A DMM's Closing D Order is taken ${when}.` };
}

function refuseWhileNotTrading(security: Security, order: OrderAction): Refusal | null {
  const { type, tif } = order;
  if (tif === 'ioc') return { rule: '7.18', message: 'An IOC order is taken only while the symbol is trading.' };
  if (security.day.phase === 'halted' && (type === 'hidden' || type === 'mpl')) {
    return { rule: '7.18', message: `${plural(type)} are not taken during a halt.` };
  }
  return refuseEarlyClosingD(security, order);
}

function refuseByType(security: Security, order: OrderAction): Refusal | null {
  switch (order.type) {
    case 'moc':
    case 'loc':
      return refuseLateOnClose(security, order);
    case 'closing-d':
      return refuseLateClosingD(security, false);
    case 'closing-io':
    case 'opening-d':
      return security.isUtp
        ? { rule: '7.34', message: `${plural(order.type)} are not taken in UTP securities.` }
        : null;
    case 'oral':
      return {
        rule: TYPES.oral.rule,
        message: `Oral interest is keyed in from ${formatTime(security.exchange.close)}.`,
      };
    default:
      return null;
  }
}

/** Whether this order may be entered at this point of the day. */
export function refuseEntryNow(security: Security, order: OrderAction): Refusal | null {
  const { phase, solicitation } = security.day;
  if (solicitation) return refuseUnsolicited(security, solicitation, order);
  if (security.day.isPastBell) return phase === 'closing' && order.type === 'oral' ? null : refuseAfterBell(security);
  if (phase !== 'trading') return refuseWhileNotTrading(security, order) ?? refuseByType(security, order);
  if (!order.afterAuction) return refuseByType(security, order);
  return { rule: '7.35(a)(9)(C)', message: 'An After-Auction Order is entered before an open or a reopening.' };
}

/** What is asked of an order: to end it, to make it smaller, or anything else. */
export type Change = 'cancel' | 'reduce' | 'amend';

function refuseOralChange(change: Change, isError: boolean): Refusal | null {
  if (change === 'cancel' && isError) return null;
  const message = 'Once keyed in, oral interest may only be cancelled whole, and only for a Legitimate Error.';
  return { rule: '7.35B(a)(1)(C)', message };
}

/** Whether this order may be cancelled or changed at this point of the day. */
export function refuseChangeNow(security: Security, order: Order, change: Change, isError: boolean): Refusal | null {
  const { type } = order;
  const { exchange, rules } = security;
  if (security.day.solicitation) return NO_CANCELS;
  if (security.day.isPastBell) return type === 'oral' ? refuseOralChange(change, isError) : refuseAfterBell(security);
  if (type === 'closing-d') return refuseLateClosingD(security, true);
  if (exchange.now < exchange.freezeTime || !order.isClosingOnly) return null;
  const until = exchange.close - rules.errorCancelsBeforeClose;
  if (exchange.now >= until) {
    return { rule: RULE, message: `From ${formatTime(until)} ${plural(type)} may not be cancelled or changed at all.` };
  }
  if (isError && change !== 'amend') return null;
  const allowed = 'may only be cancelled or reduced, and only for a Legitimate Error';
  return { rule: RULE, message: `From ${formatTime(exchange.freezeTime)} ${plural(type)} ${allowed}.` };
}
