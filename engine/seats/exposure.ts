import { sideOf } from '../book/order.ts';
import type { Action } from '../commands.ts';
import { openAfter } from '../entry/change.ts';
import { isQuantity, type Shares } from '../price.ts';
import type { OrderState } from '../states.ts';
import type { Exposure } from './risk.ts';

/** What an order, or a change to `changed`, adds to a seat that has these open orders and this position. */
export function exposureOf(
  action: Extract<Action, { do: 'order' | 'replace' }>,
  changed: OrderState | null,
  open: OrderState[],
  position: Shares | null,
): Exposure | null {
  const order = action.do === 'order' ? action : changed;
  if (!order) return null;
  const side = sideOf(order.side);
  const had = changed?.open ?? 0;
  const qty = action.do === 'order' ? action.qty : openAfter({ open: had, filled: changed?.filled ?? 0 }, action);
  if (!isQuantity(qty)) return null;
  return {
    side,
    qty: qty > had ? qty : null,
    limit: action.price ?? order.price ?? null,
    prices: (['price', 'discretion'] as const).flatMap((field) =>
      action[field] === changed?.[field] ? [] : (action[field] ?? []),
    ),
    position,
    resting: open.reduce((total, each) => total + (sideOf(each.side) === side ? each.open : 0), -had),
  };
}
