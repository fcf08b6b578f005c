import type { Order } from '../book/order.ts';
import { orderState } from '../snapshot.ts';
import type { OrderState } from '../states.ts';
import { Archive } from './archive.ts';
import { hashOf, HashSlots } from './hash-slots.ts';

/** Every order of the session that was accepted, by id and by number. */
export class Register {
  private readonly slots = new HashSlots();
  private readonly archive = new Archive();
  /** By number: the order while it has open shares, and afterwards only its id. */
  private readonly entries: (Order | string)[] = [];

  has(id: string): boolean {
    return this.numberOf(id) >= 0;
  }

  /** Null unless the order has open shares. */
  get(id: string): Order | null {
    const number = this.numberOf(id);
    return number < 0 ? null : this.numbered(number);
  }

  numbered(number: number): Order | null {
    const entry = this.entries[number];
    return typeof entry === 'object' ? entry : null;
  }

  add(order: Order): void {
    order.number = this.entries.length;
    this.entries.push(order);
    this.slots.add(hashOf(order.id), order.number);
  }

  end(order: Order): void {
    this.archive.store(order);
    this.entries[order.number] = order.id;
  }

  state(id: string): OrderState | null {
    const number = this.numberOf(id);
    return number < 0 ? null : this.stateOf(this.entries[number] ?? id, number);
  }

  /** In order of entry. */
  states(): OrderState[] {
    return this.entries.map((entry, number) => this.stateOf(entry, number));
  }

  private numberOf(id: string): number {
    const { slots, entries } = this;
    const hash = hashOf(id);
    for (let slot = slots.find(hash, hash); slot >= 0; slot = slots.find(hash, slot + 1)) {
      const number = slots.numberAt(slot);
      const entry = entries[number];
      if ((typeof entry === 'object' ? entry.id : entry) === id) return number;
    }
    return -1;
  }

  private stateOf(entry: Order | string, number: number): OrderState {
    return typeof entry === 'object' ? orderState(entry) : this.archive.state(number, entry);
  }
}
