import { isMarketWideHalt } from '../auction/exchange-price.ts';
import type { Order } from '../book/order.ts';
import { isMispriced, reprice } from '../book/repricing.ts';
import { recallRoutes } from '../book/returns.ts';
import { cancel } from '../book/shares.ts';
import type { HaltReason, Refusal } from '../commands.ts';
import { formatTime } from '../format.ts';
import type { Time } from '../time.ts';
import type { Security } from './state.ts';

const RULES: Record<HaltReason, string> = {
  news: '7.18',
  luld: '7.11(b)',
  mwcb1: '7.12(b)',
  mwcb2: '7.12(b)',
  mwcb3: '7.12(b)',
};

export function refuseHalt(security: Security, reason: HaltReason): Refusal | null {
  const { symbol, exchange, rules } = security;
  const { phase, halt } = security.day;
  const rule = RULES[reason];
  const latest = exchange.close - rules.mwcbLatestBeforeClose;
  if (security.day.isPastBell) return { rule, message: `Trading in ${symbol} has ended for the day.` };
  if (halt?.reason === reason) return { rule, message: `${symbol} is already halted for that reason.` };
  if (reason === 'luld' && phase !== 'trading')
    return { rule, message: `${symbol} is not trading, so it cannot pause.` };
  if ((reason !== 'mwcb1' && reason !== 'mwcb2') || exchange.now < latest) return null;
  return { rule, message: `A Level 1 or Level 2 halt does not start from ${formatTime(latest)}.` };
}

function endOf({ exchange, rules }: Security, reason: HaltReason): Time | null {
  if (reason === 'luld') return exchange.now + rules.luldPause;
  return reason === 'mwcb1' || reason === 'mwcb2' ? exchange.now + rules.mwcbHalt : null;
}

function haltOrder(order: Order): void {
  const { exchange, isUtp } = order.security;
  // 7.36(h)(3)(A).
  for (const slice of [order.child, order.laterChild])
    if (slice) order.security.book.side(order.side).unseatSetter(slice);
  if (order.type === 'hidden' || order.type === 'mpl') cancel(order, '7.18', 'the symbol was halted');
  if (order.type === 'closing-d' && order.by === 'dmm' && !isUtp && exchange.now < exchange.freezeTime) {
    cancel(order, '7.31(c)(2)(C)(ii)', 'the symbol was halted');
  }
}

export function haltTrading(security: Security, reason: HaltReason): void {
  const until = endOf(security, reason) ?? security.day.halt?.until ?? null;
  const pause = reason === 'luld' ? (security.day.luld?.pause() ?? null) : null;
  // A symbol stays in a market-wide halt until its own auction, whatever news comes.
  if (reason !== 'news' || !isMarketWideHalt(security)) security.day.halt = { reason, until, pause };
  security.day.phase = 'halted';
  security.day.quoted = false;
  security.conduct.excuseReentries();
  security.emit({ event: 'halted', reason, until, rule: RULES[reason] });
  recallRoutes(security);
  // The symbol is about to close.
  if (reason === 'mwcb3') return;
  security.book.openOrders().forEach(haltOrder);
  reprice(security.book.openOrders((order) => !order.waitsForAuction && isMispriced(order)));
}
