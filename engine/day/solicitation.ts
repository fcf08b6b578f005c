import { balanceAt } from '../auction/balance.ts';
import { closingReference } from '../auction/bounds.ts';
import { FOR_THE_CLOSE } from '../auction/ranking.ts';
import { sideOf } from '../book/order.ts';
import type { OrderAction, Refusal } from '../commands.ts';
import { checkLateClose } from '../duties/late-close.ts';
import { formatPrice, formatTime } from '../format.ts';
import { isBetter, opposite, type Side } from '../price.ts';
import type { Security, Solicitation } from '../security.ts';

export const SOLICITATION_RULE = '7.35B(j)(2)';
const ENTRY_RULE = '7.35B(j)(2)(A)(iii)';

function sideOfImbalance(security: Security): Side | undefined {
  return balanceAt(security, FOR_THE_CLOSE, closingReference(security)).imbalance?.side;
}

export function refuseSolicitation(security: Security): Refusal | null {
  const { phase, solicitation, exchange, rules } = security;
  const until = exchange.close + rules.solicitationAfterClose;
  if (phase !== 'closing' || exchange.now >= until) {
    const hours = `from ${formatTime(exchange.close)} until the symbol closes, or ${formatTime(until)}`;
    return { rule: SOLICITATION_RULE, message: `A Solicitation Period may run ${hours}.` };
  }
  if (solicitation) return { rule: SOLICITATION_RULE, message: 'The Solicitation Period is already on.' };
  return sideOfImbalance(security)
    ? null
    : { rule: SOLICITATION_RULE, message: 'There is no Imbalance to solicit orders against.' };
}

export function startSolicitation(security: Security): void {
  const { exchange, rules, lastSale: limit } = security;
  const side = opposite(sideOfImbalance(security) ?? 'buy');
  const until = exchange.close + rules.solicitationAfterClose;
  security.solicitation = { side, limit, until };
  exchange.timers.add(until, 'cutOff', runOut, security);
  security.emit({ event: 'solicitation', on: true, side, rule: SOLICITATION_RULE });
}

export function endSolicitation(security: Security): void {
  if (!security.solicitation) return;
  security.emit({ event: 'solicitation', on: false, side: security.solicitation.side, rule: SOLICITATION_RULE });
  security.solicitation = null;
}

function runOut(security: Security): void {
  endSolicitation(security);
  checkLateClose(security);
}

export const NO_CANCELS: Refusal = {
  rule: ENTRY_RULE,
  message: 'No order may be cancelled or changed in a Solicitation Period.',
};

export function refuseUnsolicited(
  security: Security,
  { side, limit }: Solicitation,
  order: OrderAction,
): Refusal | null {
  if (order.by === 'dmm' && security.assigned) {
    return {
      rule: ENTRY_RULE,
      message: 'DMM Orders are rejected in a Solicitation Period. Use DMM Auction Liquidity.',
    };
  }
  const isWanted = order.type === 'limit' && order.tif !== 'ioc' && sideOf(order.side) === side;
  if (isWanted && order.price !== undefined && !isBetter(side, order.price, limit)) return null;
  const prices = `$${formatPrice(limit)} or ${side === 'sell' ? 'higher' : 'lower'}`;
  return { rule: ENTRY_RULE, message: `This Solicitation Period takes only Limit Orders to ${side} at ${prices}.` };
}
