import type { Order } from '../book/order.ts';
import { orderState } from '../register/order-state.ts';
import { Register } from '../register/register.ts';
import type { OrderState } from '../states.ts';

/** A register that is cheap to copy: of the orders that have ended it keeps only the DMM's, which its seat shows. */
export class OpenRegister extends Register {
  private ended = new Map<string, OrderState>();

  get openCount(): number {
    return this.current.size;
  }

  keepOnly(ids: string[]): void {
    const kept = new Set(ids);
    this.ended = new Map([...this.ended].filter(([id]) => kept.has(id)));
  }

  protected override keep(order: Order): void {
    if (order.by !== 'dmm') return;
    const gone = { open: 0, displayed: 0, workingPrice: null, displayPrice: null, setter: false };
    this.ended.set(order.id, Object.assign(orderState(order), gone));
  }

  protected override endedState(id: string): OrderState | null {
    return this.ended.get(id) ?? null;
  }
}
