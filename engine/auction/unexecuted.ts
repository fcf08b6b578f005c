import type { Order } from '../book/order.ts';
import { auctionRank, WITHOUT_THE_DMM } from '../book/ranking.ts';
import { cancel } from '../book/shares.ts';
import type { AuctionResult } from '../events.ts';
import { better, isBetter, opposite, SIDES, sign, type Price, type Side } from '../price.ts';
import { indicativeMatchPrice } from './exchange-price.ts';
import type { Security } from './state.ts';

/** The quote that these orders would make: the price at which displayed shares, from the top, reach a round lot. */
function quoteOf({ roundLot }: Security, orders: Order[], side: Side): Price | null {
  const shown = orders.filter((order) => order.side === side && !order.isUndisplayed && !order.isOpeningOnly);
  let shares = 0;
  for (const order of shown.sort((a, b) => auctionRank(b) - auctionRank(a))) {
    shares += order.open;
    if (shares >= roundLot) return Math.abs(auctionRank(order)) as Price;
  }
  return null;
}

/** A short sale is beyond a collar only at its Permitted Price. Any other Market Order counts as a quote beyond it. */
function opensBeyond(security: Security, orders: Order[], side: Side, collar: Price): boolean {
  const beyond = orders.filter((order) => order.side === side && auctionRank(order) > sign(side) * collar);
  if (beyond.length === 0) return false;
  if (beyond.some((order) => auctionRank(order) === Infinity)) return true;
  // Odd lots make no quote, but must not be left to trade with each other out there.
  const prices = [
    ...SIDES.map((quoted) => quoteOf(security, orders, quoted)),
    indicativeMatchPrice(security, WITHOUT_THE_DMM, collar),
  ];
  return prices.some((price) => price !== null && isBetter(side, price, collar));
}

/** 7.35C(g)(1) after a trade, and (g)(2) before a quote beyond a collar. Only orders for the close are spared. */
export function cancelBetterPriced(security: Security, { price, collarLow, collarHigh }: AuctionResult): void {
  const [rule, what] = price === null ? ['7.35C(g)(2)', 'Auction Collar'] : ['7.35C(g)(1)', 'Auction Price'];
  const orders = security.book.openOrders((order) => !order.isClosingOnly);
  const boundAt = (side: Side, collar: Price | null): Price | null =>
    price ?? (collar !== null && opensBeyond(security, orders, side, collar) ? collar : null);
  const bounds = { buy: boundAt('buy', collarHigh), sell: boundAt('sell', collarLow) };
  if (bounds.buy === null && bounds.sell === null) return;
  for (const order of orders) {
    const bound = bounds[order.side];
    const isThrough = order.price === null || (bound !== null && isBetter(order.side, order.price, bound));
    if (isThrough) cancel(order, rule, `it was priced through the ${what}`);
  }
}

function cancelMarketable(orders: Order[], rankOf: (order: Order) => number): void {
  const best = { buy: -Infinity, sell: -Infinity };
  const stands = (order: Order): void => void (best[order.side] = Math.max(best[order.side], rankOf(order)));
  orders.filter((order) => !order.isDmmOrder).forEach(stands);
  for (const order of orders.filter(({ isDmmOrder }) => isDmmOrder).sort((a, b) => b.time - a.time)) {
    if (rankOf(order) + best[opposite(order.side)] >= 0)
      cancel(order, '7.35C(g)(3)', 'it was marketable after the auction');
    else stands(order);
  }
}

/** 7.35C(g)(3): DMM Interest gives way to any order that it would meet, and to later DMM Interest. */
export function cancelMarketableDmmInterest(security: Security, orders: Order[]): void {
  cancelMarketable(
    orders.filter(({ type }) => type !== 'mpl'),
    auctionRank,
  );
  // MPL Orders have a price only once the quote is known.
  const left = orders.filter(({ isOpen }) => isOpen);
  if (!left.some(({ type }) => type === 'mpl')) return;
  const [bid, offer] = SIDES.map((side) => better(side, quoteOf(security, left, side), security.book.side(side).away));
  if (!bid || !offer || bid >= offer) return;
  const midpoint = (order: Order): number => Math.floor((sign(order.side) * (bid + offer)) / 2);
  cancelMarketable(left, (order) => Math.min(auctionRank(order), order.type === 'mpl' ? midpoint(order) : Infinity));
}
