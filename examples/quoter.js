// A DMM that keeps a two-sided quote at the national best bid and offer, as Rule 104(a) asks.
//   bellpost trial keep-a-quote --program examples/quoter.js

/** @type {import('bellpost').Program} */
export default function begin({ listings, positionLimit }) {
  // What a program remembers goes here, so that each run starts afresh.
  let count = 0;

  function quote(symbol, side, market, orders) {
    const away = side === 'buy' ? -1 : 1;
    const best = Number((side === 'buy' ? market.nationalBid : market.nationalAsk) ?? market.lastSale);
    // With half its limit in hand, it stands back on the side that would add to it.
    const isFull = -away * market.position >= (positionLimit ?? 5000) / 2;
    const price = (isFull ? Number(market.lastSale) * (1 + away * 0.005) : best).toFixed(best < 1 ? 4 : 2);
    const lot = listings[symbol].roundLot;

    const [id, own] = Object.entries(orders).find(([, order]) => order.symbol === symbol && order.side === side) ?? [];
    if (own && Number(own.price) === Number(price) && own.displayed >= lot) return [];
    const order = { do: 'order', id: `quote-${++count}`, symbol, side, qty: 3 * lot, price };
    return own ? [{ do: 'cancel', id }, order] : [order];
  }

  return ({ symbols, orders }) =>
    Object.entries(symbols).flatMap(([symbol, market]) => {
      if (market.auction) {
        const [{ price, least }] = market.auction.prices;
        return [{ do: 'auction', symbol, price, ...least }];
      }
      if (market.phase !== 'trading' || !listings[symbol].assigned) return [];
      return ['buy', 'sell'].flatMap((side) => quote(symbol, side, market, orders));
    });
}
