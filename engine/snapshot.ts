import { closingBand } from './auction/bounds.ts';
import type { Security } from './security.ts';
import type { Quote, SymbolState } from './states.ts';

export function exchangeQuote(security: Security): Quote {
  const bid = security.book.quote('buy');
  const ask = security.book.quote('sell');
  return {
    bid,
    bidQty: security.book.bids.depth.sharesDownTo(bid),
    ask,
    askQty: security.book.offers.depth.sharesDownTo(ask),
  };
}

export function symbolState(security: Security): SymbolState {
  const { symbol } = security;
  const { phase, officialClose } = security.day;
  const { lastSale, dmmPosition } = security.book;
  const { imbalance, regulatory, results: auctions } = security.auctions;
  const band = phase === 'closing' ? closingBand(security) : security.auctions.finalBand;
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
