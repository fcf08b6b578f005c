import type { Order } from '../book/order.ts';
import { Register } from '../register/register.ts';
import { orderState } from '../snapshot.ts';
import type { OrderState } from '../states.ts';

type Ended = Map<string, { number: number; state: OrderState }>;

/** A register that costs only its open orders to copy. Orders end alike in every copy, so those are shared. */
export class OpenRegister extends Register {
  /** A function, because copies share functions. */
  private ended = OpenRegister.newEnded();

  private static newEnded(): () => Ended {
    const ended: Ended = new Map();
    return () => ended;
  }

  get openCount(): number {
    return this.current.size;
  }

  /** For a copy that is about to leave the record. It forgets the orders that have ended. */
  diverge(): void {
    this.ended = OpenRegister.newEnded();
  }

  override states(): OrderState[] {
    const current = this.current.all().sort((a, b) => a.number - b.number);
    return [...new Set([...this.ended().keys(), ...current.map(({ id }) => id)])].flatMap((id) => this.state(id) ?? []);
  }

  protected override keep(order: Order): void {
    const { id, number } = order;
    const ended = this.ended();
    if (ended.has(id)) return;
    const gone = { open: 0, displayed: 0, workingPrice: null, displayPrice: null, setter: false };
    ended.set(id, { number, state: Object.assign(orderState(order), gone) });
  }

  protected override endedState(id: string): OrderState | null {
    const ended = this.ended().get(id);
    return ended && ended.number < this.entered ? ended.state : null;
  }
}
