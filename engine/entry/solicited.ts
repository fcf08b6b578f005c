import { sideOf } from '../book/order.ts';
import type { OrderAction, Refusal } from '../commands.ts';
import { formatPrice } from '../format.ts';
import type { Solicitation } from '../listing.ts';
import { isBetter } from '../price.ts';
import type { Security } from './state.ts';

const RULE = '7.35B(j)(2)(A)(iii)';

export const NO_CANCELS: Refusal = {
  rule: RULE,
  message: 'No order may be cancelled or changed in a Solicitation Period.',
};

export function refuseUnsolicited(
  security: Security,
  { side, limit }: Solicitation,
  order: OrderAction,
): Refusal | null {
  if (order.by === 'dmm' && security.assigned) {
    return {
      rule: RULE,
      message: 'DMM Orders are rejected in a Solicitation Period. Use DMM Auction Liquidity.',
    };
  }
  const isWanted = order.type === 'limit' && order.tif !== 'ioc' && sideOf(order.side) === side;
  if (isWanted && order.price !== undefined && !isBetter(side, order.price, limit)) return null;
  const prices = `$${formatPrice(limit)} or ${side === 'sell' ? 'higher' : 'lower'}`;
  return { rule: RULE, message: `This Solicitation Period takes only Limit Orders to ${side} at ${prices}.` };
}
