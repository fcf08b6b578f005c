import type { Order } from '../book/order.ts';
import type { OrderState } from '../states.ts';
import { Archive } from './archive.ts';
import { orderState } from './order-state.ts';
import { OrderTable } from './order-table.ts';

/** Every order of the session. */
export class Register {
  /** Orders that never reached a book: rejected, or held by a Pre-Auction Freeze. */
  readonly unentered = new Map<string, OrderState>();
  /** The open orders, and those that ended after the bell. */
  protected readonly current = new OrderTable();
  protected entered = 0;
  private readonly archive = new Archive();

  has(id: string): boolean {
    return this.current.get(id) !== null || this.endedState(id) !== null;
  }

  /** Null unless the order has open shares. */
  get(id: string): Order | null {
    const order = this.current.get(id);
    return order !== null && order.open > 0 ? order : null;
  }

  /** For a new id. */
  add(order: Order): void {
    order.number = this.entered++;
    this.current.add(order);
    if (this.unentered.size > 0) this.unentered.delete(order.id);
  }

  end(order: Order): void {
    // A whole book ends at the close, and moving it would take longer than the auction.
    if (order.security.day.isPastBell) return;
    this.current.delete(order);
    this.keep(order);
  }

  state(id: string): OrderState | null {
    const order = this.current.get(id);
    return order ? orderState(order) : (this.endedState(id) ?? this.unentered.get(id) ?? null);
  }

  /** In order of entry. */
  states(): OrderState[] {
    const states = new Array<OrderState>(this.entered);
    this.archive.fill(states);
    for (const order of this.current.all()) states[order.number] = orderState(order);
    return states;
  }

  protected keep(order: Order): void {
    this.archive.store(order);
  }

  protected endedState(id: string): OrderState | null {
    return this.archive.state(id);
  }
}
