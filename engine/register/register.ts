import type { Order } from '../book/order.ts';
import { orderState } from '../snapshot.ts';
import type { OrderState } from '../states.ts';
import { Archive } from './archive.ts';
import { IdIndex } from './id-index.ts';

/** Every order of the session that was accepted, by id and by number. */
export class Register {
  private readonly index = new IdIndex();
  private readonly archive = new Archive();
  /** By number; null once ended. */
  private readonly orders: (Order | null)[] = [];

  has(id: string): boolean {
    return this.index.numberOf(id) >= 0;
  }

  /** Null unless the order has open shares. */
  get(id: string): Order | null {
    const number = this.index.numberOf(id);
    return number < 0 ? null : this.numbered(number);
  }

  numbered(number: number): Order | null {
    return this.orders[number] ?? null;
  }

  add(order: Order): void {
    order.number = this.index.add(order.id);
    this.orders.push(order);
  }

  end(order: Order): void {
    this.archive.store(order);
    this.orders[order.number] = null;
  }

  state(id: string): OrderState | null {
    const number = this.index.numberOf(id);
    return number < 0 ? null : this.stateOf(id, number);
  }

  /** In order of entry. */
  states(): OrderState[] {
    return this.index.ids.map((id, number) => this.stateOf(id, number));
  }

  private stateOf(id: string, number: number): OrderState {
    const order = this.numbered(number);
    return order ? orderState(order) : this.archive.state(number, id);
  }
}
