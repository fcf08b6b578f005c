import { farthest, noBetterThan, type Price, type Side } from '../price.ts';
import type { Security } from '../security.ts';
import { Ladder, Rung } from './ladder.ts';
import type { Order } from './order.ts';
import { bandPrice, midpoint, nearest, pegPrice, pegsMustWait, permittedPrice } from './pricing.ts';

/** A price that resting orders depend on. */
export type Leader = 'away' | 'displayed' | 'peg' | 'midpoint' | 'permitted' | 'band';

class AtLimit extends Rung {
  readonly orders = new Set<Order>();
}

/** A leader that holds nobody back stands at the farthest price; one that stops everybody, at the nearest. */
function leaderPrice(security: Security, side: Side, leader: Leader): Price {
  switch (leader) {
    case 'away':
      return security.contra(side).away ?? farthest(side);
    case 'displayed':
      return security.contra(side).depth.best?.price ?? farthest(side);
    case 'peg':
      return pegPrice(security, side) ?? nearest(side);
    case 'midpoint':
      return midpoint(security, side) ?? nearest(side);
    case 'permitted':
      return permittedPrice(security) ?? farthest(side);
    case 'band':
      return bandPrice(security, side) ?? farthest(side);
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

  constructor(side: Side, leader: Leader) {
    this.side = side;
    this.leader = leader;
    this.limits = new Ladder(side, AtLimit);
  }

  add(order: Order): void {
    this.note(order.security);
    this.limits.link(this.limits.rung(order.limit)).orders.add(order);
  }

  remove(order: Order): void {
    const atLimit = this.limits.at(order.limit);
    if (atLimit?.orders.delete(order) && atLimit.orders.size === 0) this.limits.remove(atLimit);
  }

  /** The orders whose price may have changed since the last call. */
  stale(security: Security): Order[] {
    if (!this.limits.best) return [];
    if (this.leader === 'peg' && pegsMustWait(security)) {
      // A band or the Permitted Price may let go of a peg meanwhile, so all are looked at when the wait is over.
      this.reach = nearest(this.side);
      return [];
    }
    this.note(security);
    const reach = this.reach;
    this.reach = null;
    return reach === null ? [] : this.limits.downTo(reach).flatMap(({ orders }) => [...orders]);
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
