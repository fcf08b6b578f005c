import type { Order } from '../book/order.ts';
import type { OrderState } from '../states.ts';
import { Archive } from './archive.ts';
import { orderState } from './order-state.ts';
import { OrderTable } from './order-table.ts';

/** As numbers count: the longer, or else the later in the alphabet. */
function comesAfter(id: string, other: string): boolean {
  return id.length === other.length ? id > other : id.length > other.length;
}

/** Every order of the session. */
export class Register {
  /** Orders that never reached a book: rejected, or held by a Pre-Auction Freeze. */
  readonly unentered = new Map<string, OrderState>();
  /** The open orders, and those that ended after the bell. */
  protected readonly current = new OrderTable();
  protected entered = 0;
  private readonly archive = new Archive();
  /** No id in use comes after this one. Ids mostly count upward, so most are known to be new without a search. */
  private highest = '';
  /** An order is often checked before it is sent, and then again. */
  private lastNew: string | null = null;

  has(id: string): boolean {
    if (id === this.lastNew) return false;
    if (comesAfter(id, this.highest)) this.highest = id;
    else if (this.current.get(id) !== null || this.endedState(id) !== null) return true;
    this.lastNew = id;
    return false;
  }

  /** Null unless the order has open shares. */
  get(id: string): Order | null {
    const order = this.current.get(id);
    return order !== null && order.open > 0 ? order : null;
  }

  /** For an id that `has` has just found to be new. */
  add(order: Order): void {
    order.number = this.entered++;
    this.current.add(order);
    this.lastNew = null;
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
