import type { Order } from '../book/order.ts';
import type { OrderState } from '../states.ts';

export function orderState(order: Order): OrderState {
  const { id, by, type, price, status, filled, open, displayed, workingPrice, displayPrice } = order;
  return {
    id,
    symbol: order.security.symbol,
    by,
    side: order.marking,
    type,
    price,
    discretion: order.modifiers.discretion,
    status,
    filled,
    open,
    displayed,
    workingPrice,
    displayPrice,
    setter: order.hasSetterPriority,
  };
}
