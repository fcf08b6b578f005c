import { checkDepthGuideline } from '../duties/depth-guideline.ts';
import type { Price, Shares, Side } from '../price.ts';
import type { Security } from '../security.ts';

/** A trade on any market. */
export function recordConsolidatedTrade(security: Security, price: Price, shares: Shares): void {
  if (shares >= security.roundLot) security.consolidatedLastSale = price;
  security.luld?.noteTrade(price);
  // 7.16(f)(2): a fall of 10% from the prior close starts a Short Sale Period.
  if (
    !security.shortSalePeriod &&
    price * 100 <= security.settings.priorClose * (100 - security.rules.shortSalePercent)
  ) {
    security.shortSalePeriod = true;
    security.emit({ event: 'short-sale-period', rule: '7.16(f)(2)' });
  }
}

/** A trade on the Exchange, in an auction or not. */
export function recordTrade(security: Security, price: Price, shares: Shares): void {
  security.conduct.noteTrade(price);
  if (shares >= security.roundLot) security.lastSale = price;
  recordConsolidatedTrade(security, price, shares);
}

/** A continuous trade. `side` is the taker's. */
export function print(security: Security, price: Price, qty: Shares, side: Side): void {
  const { exchange, symbol } = security;
  exchange.report({ event: 'trade', at: exchange.now, symbol, price, qty, side });
  if (security.settings.depthGuideline) checkDepthGuideline(security, price, qty);
}
