import { sideOf } from '../book/order.ts';
import type { Action } from '../commands.ts';
import { openAfter } from '../entry/change.ts';
import { isQuantity, type Shares, type Side } from '../price.ts';
import type { OrderState } from '../states.ts';
import type { Exposure } from './risk.ts';

/** A seat's open shares in one symbol. Only the orders that have had an event since are counted again. */
export class OpenShares {
  readonly touched: Set<string>;
  private readonly counted = new Map<string, OrderState>();
  private readonly bySide = { buy: 0, sell: 0 };

  constructor(ids: Iterable<string>) {
    this.touched = new Set(ids);
  }

  read(stateOf: (id: string) => OrderState | null): Record<Side, Shares> {
    for (const id of this.touched) {
      const [before, now] = [this.counted.get(id), stateOf(id)];
      if (before) this.bySide[sideOf(before.side)] -= before.open;
      if (now?.status === 'open') this.bySide[sideOf(now.side)] += now.open;
      if (now?.status === 'open') this.counted.set(id, now);
      else this.counted.delete(id);
    }
    this.touched.clear();
    return this.bySide;
  }
}

/** What an order, or a change to `changed`, adds to a seat that has these shares open and this position. */
export function exposureOf(
  action: Extract<Action, { do: 'order' | 'replace' }>,
  changed: OrderState | null,
  resting: Record<Side, Shares>,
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
    resting: resting[side] - had,
  };
}
