import type { Order } from '../book/order.ts';
import { Register } from '../register/register.ts';
import { orderState } from '../snapshot.ts';
import type { OrderState } from '../states.ts';

type Ended = Map<string, { number: number; state: OrderState }>;

/** A register that costs only its open orders to copy. Orders end alike in every copy, so those are shared. */
export class OpenRegister extends Register {
  private readonly byId = new Map<string, Order>();
  private readonly byNumber = new Map<number, Order>();
  private entered = 0;
  /** A function, because copies share functions. */
  private ended = OpenRegister.newEnded();

  private static newEnded(): () => Ended {
    const ended: Ended = new Map();
    return () => ended;
  }

  get openCount(): number {
    return this.byId.size;
  }

  /** For a copy that is about to leave the record. It forgets the orders that have ended. */
  diverge(): void {
    this.ended = OpenRegister.newEnded();
  }

  override has(id: string): boolean {
    return this.byId.has(id) || this.endedState(id) !== null;
  }

  override get(id: string): Order | null {
    return this.byId.get(id) ?? null;
  }

  override numbered(number: number): Order | null {
    return this.byNumber.get(number) ?? null;
  }

  override add(order: Order): void {
    order.number = this.entered++;
    this.byId.set(order.id, order);
    this.byNumber.set(order.number, order);
  }

  override end(order: Order): void {
    const { id, number } = order;
    this.byId.delete(id);
    this.byNumber.delete(number);
    const ended = this.ended();
    if (ended.has(id)) return;
    const gone = { open: 0, displayed: 0, workingPrice: null, displayPrice: null, setter: false };
    ended.set(id, { number, state: Object.assign(orderState(order), gone) });
  }

  override state(id: string): OrderState | null {
    const order = this.byId.get(id);
    return order ? orderState(order) : this.endedState(id);
  }

  override states(): OrderState[] {
    return [...new Set([...this.ended().keys(), ...this.byId.keys()])].flatMap((id) => this.state(id) ?? []);
  }

  private endedState(id: string): OrderState | null {
    const ended = this.ended().get(id);
    return ended && ended.number < this.entered ? ended.state : null;
  }
}
