import { ahead, farthest, reaches, SIDES, type Price, type Side } from '../price.ts';
import { Followers, type Leader } from './followers.ts';
import type { Order, Security } from './order.ts';
import { awayAgainst, bandPrice, midpoint, nearest, pegPrice, pegsMustWait, permittedPrice } from './pricing.ts';

/** A leader that holds nobody back stands beyond every price; one that stops everybody, short of them all. */
function leaderPrice(security: Security, side: Side, leader: Leader): Price {
  const clear = ahead(side, farthest(side), 1);
  switch (leader) {
    case 'away':
      return awayAgainst(security, side) ?? clear;
    case 'displayed': {
      // Beyond the away quote, a displayed order holds no ALO back.
      const { best } = security.book.contra(side).depth;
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
  if (order.security.day.luld && order.workingPrice !== order.limit) leaders.push('band');
  return leaders;
}

export function follow(order: Order): void {
  const { type } = order;
  unfollow(order);
  if (order.displayPrice !== order.price || type === 'peg' || type === 'market' || order.marking === 'short')
    joinLeaders(order);
}

function joinLeaders(order: Order): void {
  const { security, side } = order;
  const { followers } = security.book.side(side);
  security.book.followerCount++;
  order.follows = leadersOf(order).map((leader) => {
    let group = followers.find((each) => each.leader === leader);
    if (!group) followers.push((group = new Followers<Order>(side, leader)));
    group.add(order, leaderPrice(security, side, leader), leader === 'peg' && order.workingPrice !== order.limit);
    return group;
  });
}

export function unfollow(order: Order): void {
  if (order.follows === null) return;
  for (const group of order.follows) group.remove(order);
  order.follows = null;
  order.security.book.followerCount--;
}

/** The orders whose leader has moved within their limits since the last call. */
export function staleFollowers(security: Security): Order[] {
  const stale: Order[] = [];
  for (const side of SIDES) {
    for (const group of security.book.side(side).followers) {
      if (group.isEmpty) continue;
      const { leader } = group;
      if (leader === 'peg' && pegsMustWait(security)) group.hasWaited = true;
      else group.collectStale(leaderPrice(security, side, leader), stale);
    }
  }
  return stale;
}
