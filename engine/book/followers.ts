import { noBetterThan, type Price, type Side } from '../price.ts';
import { Ladder, Rung } from './ladder.ts';

/** A price that resting orders depend on. */
export type Leader = 'away' | 'displayed' | 'peg' | 'midpoint' | 'permitted' | 'band';

class AtLimit<Owner> extends Rung {
  readonly orders = new Set<Owner>();
}

/** The orders that follow one leader, by limit, so that a move visits only those that it can reprice. */
export class Followers<Owner extends { limit: Price }> {
  readonly leader: Leader;
  /** The leader cannot be followed for now. */
  hasWaited = false;
  private readonly side: Side;
  private readonly limits: Ladder<AtLimit<Owner>>;
  private last: Price | null = null;
  /** The leader's least aggressive price since the last visit; null if it has not moved. */
  private reach: Price | null = null;
  /** Pegs short of their limits. What held one back may let go of it while pegs wait, so each is visited afterwards. */
  private readonly heldBack = new Set<Owner>();

  constructor(side: Side, leader: Leader) {
    this.leader = leader;
    this.side = side;
    this.limits = new Ladder(side, AtLimit<Owner>);
  }

  get isEmpty(): boolean {
    return this.limits.best === null;
  }

  add(order: Owner, leaderPrice: Price, isHeldBack: boolean): void {
    this.note(leaderPrice);
    this.limits.link(this.limits.rung(order.limit)).orders.add(order);
    if (isHeldBack) this.heldBack.add(order);
  }

  remove(order: Owner): void {
    this.heldBack.delete(order);
    const atLimit = this.limits.at(order.limit);
    if (atLimit?.orders.delete(order) && atLimit.orders.size === 0) this.limits.remove(atLimit);
  }

  /** Adds the orders whose price may have changed since the last call. */
  collectStale(leaderPrice: Price, stale: Owner[]): void {
    this.note(leaderPrice);
    if (this.reach !== null)
      for (const { orders } of this.limits.downTo(this.reach)) for (const order of orders) stale.push(order);
    if (this.hasWaited) for (const order of this.heldBack) stale.push(order);
    this.reach = null;
    this.hasWaited = false;
  }

  private note(price: Price): void {
    if (this.last !== null && price !== this.last) {
      this.reach = noBetterThan(this.side, noBetterThan(this.side, price, this.last), this.reach);
    }
    this.last = price;
  }
}
