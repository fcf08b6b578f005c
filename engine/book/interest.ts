import { SIDES, sign, type Price, type Shares, type Side } from '../price.ts';
import type { Order, Security } from './order.ts';
import { KIND, kindOf, rankOf, shortSaleFloor, type Kinds } from './ranking.ts';
import { Tally, type Cell } from './tally.ts';

export function uncount(order: Order): void {
  order.cell?.change(-order.open);
  order.cell = null;
}

function tallyOf(tallies: Tally[], kind: Kinds): Tally {
  for (const tally of tallies) if (tally.kind === kind) return tally;
  const tally = new Tally(kind);
  // The book's own orders are the most, and so are found first.
  tallies.splice(kind === KIND.book ? 0 : tallies.length, 0, tally);
  return tally;
}

/** Counts an order's open shares where it now ranks. */
export function count(order: Order): Cell | null {
  uncount(order);
  const kind = kindOf(order);
  if (kind === null || order.open === 0) return null;
  const { interest } = order.security.book;
  const tallies = order.side === 'buy' ? interest.buy : order.marking === 'short' ? interest.short : interest.sell;
  order.cell = tallyOf(tallies, kind).cell(rankOf(order));
  order.cell.change(order.open);
  return order.cell;
}

function total(tallies: Tally[], kinds: Kinds, rank: number): Shares {
  let shares = 0;
  for (const tally of tallies) if (tally.kind & kinds) shares += tally.from(rank);
  return shares;
}

function sharesFrom(security: Security, side: Side, kinds: Kinds, rank: number): Shares {
  const { buy, sell, short } = security.book.interest;
  if (side === 'buy') return total(buy, kinds, rank);
  const shortsReach = short.length > 0 && -(shortSaleFloor(security) ?? -Infinity) >= rank;
  return total(sell, kinds, rank) + (shortsReach ? total(short, kinds, rank) : 0);
}

/** Better-priced and at-priced shares. */
export function sharesReaching(security: Security, side: Side, kinds: Kinds, price: Price): Shares {
  return sharesFrom(security, side, kinds, sign(side) * price);
}

export function sharesBetter(security: Security, side: Side, kinds: Kinds, price: Price): Shares {
  return sharesFrom(security, side, kinds, sign(side) * price + 1);
}

export function sharesAt(security: Security, side: Side, kinds: Kinds, price: Price): Shares {
  return sharesReaching(security, side, kinds, price) - sharesBetter(security, side, kinds, price);
}

export function marketShares(security: Security, side: Side, kinds: Kinds): Shares {
  return sharesFrom(security, side, kinds, Infinity);
}

/** Every price at which some of these orders rank. */
export function rankingPrices(security: Security, kinds: Kinds): Set<Price> {
  const floor = shortSaleFloor(security);
  const prices = new Set<Price>(floor === null ? [] : [floor]);
  for (const marking of [...SIDES, 'short'] as const) {
    for (const tally of security.book.interest[marking]) {
      for (const { rank } of tally.kind & kinds ? tally.curve() : []) {
        if (rank !== Infinity) prices.add(Math.abs(rank) as Price);
      }
    }
  }
  return prices;
}
