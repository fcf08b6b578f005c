import { opposite, type Price, reaches, type Shares, type Side, SIDES, tickAhead } from '../../../engine/price.ts';
import { Mirror, type Resting } from './mirror.ts';
import type { Recorder } from './recorder.ts';

/**
 * The feed's book, and as much of it in ours as can stand there without trading. A feed's book may cross: it leaves
 * out deletions, or holds several venues. An order in the way is dropped if that proves it gone, or else stands aside.
 */
export class SourceBook {
  readonly orders = new Map<string, Resting>();
  readonly mirror: Mirror;
  /** Before the start nothing is entered, and in a pause the book may cross. */
  phase: 'unstarted' | 'paused' | 'trading' = 'unstarted';
  readonly #recorder: Recorder;
  readonly #isNamedLater: (id: string) => boolean;
  readonly #aside = new Set<Resting>();

  constructor(recorder: Recorder, isNamedLater: (id: string) => boolean) {
    this.#recorder = recorder;
    this.#isNamedLater = isNamedLater;
    this.mirror = new Mirror(recorder);
  }

  /** Enters what is not in our book, in the order of its arrival, so that the later of two that cross prevails. */
  begin(phase: 'paused' | 'trading'): void {
    this.phase = phase;
    for (const order of this.orders.values()) if (this.mirror.shares(order) === 0) this.#enter(order);
  }

  add(order: Resting): void {
    this.reduce(order.id, Infinity);
    if (order.qty === 0) return;
    this.orders.set(order.id, order);
    this.#enter(order);
  }

  #enter(order: Resting): void {
    if (this.phase === 'unstarted') return;
    if (this.phase === 'trading') this.#clear(opposite(order.side), order.price, order.venue);
    this.#aside.delete(order);
    this.mirror.enter(order, order.qty);
  }

  reduce(id: string, qty: Shares, how?: { haveTraded: boolean }): void {
    const order = this.orders.get(id);
    if (!order) return;
    this.mirror.takeOff(order, qty, how);
    if ((order.qty -= qty) > 0) return;
    this.orders.delete(id);
    this.#aside.delete(order);
  }

  /** Trades at the feed's price. If the resting order is not there to be hit, one is made up. */
  execute(fill: Resting): void {
    const { id, venue, side, price, qty } = fill;
    if (this.phase !== 'trading') return this.reduce(id, qty);
    const order = this.orders.get(id);
    const isThere = order?.price === price && order.side === side && this.mirror.shares(order) >= qty;
    if (!isThere) {
      this.reduce(id, qty);
      this.add({ ...fill, id: '' });
    }
    this.#clear(side, tickAhead(side, price), venue);
    this.#recorder.order(opposite(side), qty, price, { tif: 'ioc' });
    this.reduce(isThere ? id : '', qty, { haveTraded: true });
  }

  /** Leaves `qty` of an order in our book. All of it comes back once that is gone. */
  setAside(order: Resting, qty: Shares = 0): void {
    this.mirror.takeOff(order, this.mirror.shares(order) - qty);
    this.#aside.add(order);
  }

  /** The orders that lock or cross the other side. */
  crossing(): Resting[] {
    return SIDES.flatMap((side) => {
      const best = this.mirror.best(opposite(side));
      return best ? this.mirror.reaching(side, best) : [];
    });
  }

  /** Brings back whatever stands aside and is no longer in the way. */
  restore(): void {
    for (const order of this.#aside) {
      const best = this.phase === 'trading' && this.mirror.best(opposite(order.side));
      if (!best || !reaches(order.side, order.price, best)) this.#enter(order);
    }
  }

  #clear(side: Side, price: Price, venue: number): void {
    // There is no tick below the lowest price.
    for (const order of price > 0 ? this.mirror.reaching(side, price) : []) {
      if (order.venue === venue && !this.#isNamedLater(order.id)) this.reduce(order.id, Infinity);
      else this.setAside(order);
    }
  }
}
