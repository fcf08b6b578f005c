import { ahead, farthest, noBetterThan, reaches, type Price, type Side } from '../price.ts';
import type { Security } from '../security.ts';
import { Ladder, Rung } from './ladder.ts';
import type { Order } from './order.ts';
import { awayAgainst, bandPrice, midpoint, nearest, pegPrice, pegsMustWait, permittedPrice } from './pricing.ts';

/** A price that resting orders depend on. */
export type Leader = 'away' | 'displayed' | 'peg' | 'midpoint' | 'permitted' | 'band';

class AtLimit extends Rung {
  readonly orders = new Set<Order>();
}

/** A leader that holds nobody back stands beyond every price; one that stops everybody, short of them all. */
function leaderPrice(security: Security, side: Side, leader: Leader): Price {
  const clear = ahead(side, farthest(side), 1);
  switch (leader) {
    case 'away':
      return awayAgainst(security, side) ?? clear;
    case 'displayed': {
      // Beyond the away quote, a displayed order holds no ALO back.
      const { best } = security.contra(side).depth;
      return best && reaches(side, awayAgainst(security, side) ?? clear, best.price) ? best.price : clear;
    }
    case 'peg':
      return pegPrice(security, side) ?? nearest(side);
    case 'midpoint':
      return midpoint(security, side) ?? nearest(side);
    case 'permitted':
      return permittedPrice(security) ?? clear;
    case 'band':
      return bandPrice(security, side) ?? clear;
  }
}

/** The orders that follow one leader, by limit, so that a move visits only those that it can reprice. */
export class Followers {
  private readonly side: Side;
  private readonly leader: Leader;
  private readonly limits: Ladder<AtLimit>;
  private last: Price | null = null;
  /** The leader's least aggressive price since the last visit; null if it has not moved. */
  private reach: Price | null = null;
  /** Pegs short of their limits. What held one back may let go of it while pegs wait, so each is visited afterwards. */
  private readonly heldBack = new Set<Order>();
  private hasWaited = false;

  constructor(side: Side, leader: Leader) {
    this.side = side;
    this.leader = leader;
    this.limits = new Ladder(side, AtLimit);
  }

  add(order: Order): void {
    this.note(order.security);
    this.limits.link(this.limits.rung(order.limit)).orders.add(order);
    if (this.leader === 'peg' && order.workingPrice !== order.limit) this.heldBack.add(order);
  }

  remove(order: Order): void {
    this.heldBack.delete(order);
    const atLimit = this.limits.at(order.limit);
    if (atLimit?.orders.delete(order) && atLimit.orders.size === 0) this.limits.remove(atLimit);
  }

  /** The orders whose price may have changed since the last call. */
  stale(security: Security): Order[] {
    if (!this.limits.best) return [];
    if (this.leader === 'peg' && pegsMustWait(security)) {
      this.hasWaited = true;
      return [];
    }
    this.note(security);
    const { reach, hasWaited } = this;
    this.reach = null;
    this.hasWaited = false;
    const reached = reach === null ? [] : this.limits.downTo(reach).flatMap(({ orders }) => [...orders]);
    return hasWaited ? [...reached, ...this.heldBack] : reached;
  }

  private note(security: Security): void {
    const price = leaderPrice(security, this.side, this.leader);
    if (this.last !== null && price !== this.last) {
      this.reach = noBetterThan(this.side, noBetterThan(this.side, price, this.last), this.reach);
    }
    this.last = price;
  }
}

function leadersOf(order: Order): Leader[] {
  const { type } = order;
  const isHeldBack = order.displayPrice !== order.limit;
  const leaders: Leader[] = [];
  // A Non-Routable Limit Order that has reached its limit stays there for good.
  if (type === 'hidden' || (isHeldBack && (type === 'non-routable' || type === 'iso' || order.isAlo)))
    leaders.push('away');
  if (isHeldBack && order.isAlo) leaders.push('displayed');
  if (type === 'peg') leaders.push('peg');
  if (type === 'mpl') leaders.push('midpoint');
  if (order.marking === 'short') leaders.push('permitted');
  if (order.security.luld && order.workingPrice !== order.limit) leaders.push('band');
  return leaders;
}

export function follow(order: Order): void {
  unfollow(order);
  if (
    order.displayPrice === order.price &&
    order.type !== 'peg' &&
    order.type !== 'market' &&
    order.marking !== 'short'
  )
    return;
  const { followers } = order.security.book(order.side);
  order.security.followerCount++;
  order.follows = leadersOf(order).map((leader) => {
    const group = followers.get(leader) ?? new Followers(order.side, leader);
    followers.set(leader, group);
    group.add(order);
    return group;
  });
}

export function unfollow(order: Order): void {
  if (order.follows === null) return;
  for (const group of order.follows) group.remove(order);
  order.follows = null;
  order.security.followerCount--;
}
