import { closingBand } from './auction/bounds.ts';
import type { Order } from './book/order.ts';
import type { Security } from './security.ts';
import type { OrderState, Quote, SymbolState } from './states.ts';

export function exchangeQuote(security: Security): Quote {
  const bid = security.quote('buy');
  const ask = security.quote('sell');
  return { bid, bidQty: security.bids.depth.sharesDownTo(bid), ask, askQty: security.offers.depth.sharesDownTo(ask) };
}

export function symbolState(security: Security): SymbolState {
  const { symbol, phase, lastSale, imbalance, regulatory, auctions, officialClose, dmmPosition } = security;
  const band = phase === 'closing' ? closingBand(security) : security.finalBand;
  const quote = exchangeQuote(security);
  return {
    symbol,
    phase,
    ...quote,
    lastSale,
    imbalance,
    regulatory,
    band,
    auctions: [...auctions],
    officialClose,
    dmmPosition,
  };
}

export function orderState(order: Order): OrderState {
  const { id, by, type, price, status, filled, open, displayed, workingPrice, displayPrice } = order;
  return {
    id,
    symbol: order.security.symbol,
    by,
    side: order.marking,
    type,
    price,
    discretion: order.modifiers.discretion,
    status,
    filled,
    open,
    displayed,
    workingPrice,
    displayPrice,
    setter: order.hasSetterPriority,
  };
}
