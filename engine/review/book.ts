import type { Order } from '../book/order.ts';
import { auctionRank } from '../book/ranking.ts';
import type { Price, Side } from '../price.ts';
import { orderState } from '../register/order-state.ts';
import type { Security } from '../security.ts';
import type { BookOrder, Slice } from './views.ts';

export const PAGE_ROWS = 500;

export function sliceOf<Item, Row>(items: Item[], page: number, rowOf: (item: Item) => Row): Slice<Row> {
  const from = page * PAGE_ROWS;
  return { rows: items.slice(from, from + PAGE_ROWS).map(rowOf), from, total: items.length };
}

export function rankingPrice(order: Order): Price | null {
  const rank = auctionRank(order);
  return rank === Infinity ? null : (Math.abs(rank) as Price);
}

export function bookOrder(order: Order): BookOrder {
  return { ...orderState(order), rank: rankingPrice(order) };
}

/** One side's open orders, by ranking price and then working time. */
export function rankedOrders(security: Security, side: Side): Order[] {
  return security.book
    .openOrders()
    .filter((order) => order.side === side)
    .map((order) => ({ order, rank: auctionRank(order) }))
    .sort((a, b) => (a.rank === b.rank ? a.order.time - b.order.time : b.rank - a.rank))
    .map(({ order }) => order);
}

export function wholeBook(security: Security, page: number): Record<Side, Slice<BookOrder>> {
  const half = (side: Side): Slice<BookOrder> => sliceOf(rankedOrders(security, side), page, bookOrder);
  return { buy: half('buy'), sell: half('sell') };
}
