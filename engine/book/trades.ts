import { sign, type Price, type Shares, type Side } from '../price.ts';
import type { Security } from './order.ts';

/** A trade on any market. */
export function recordConsolidatedTrade(security: Security, price: Price, shares: Shares, isHere = false): void {
  if (shares >= security.roundLot) security.book.consolidatedLastSale = price;
  security.onTrade(price, isHere);
  // 7.16(f)(2): a fall of 10% from the prior close starts a Short Sale Period.
  if (
    !security.book.shortSalePeriod &&
    price * 100 <= security.settings.priorClose * (100 - security.rules.shortSalePercent)
  ) {
    security.book.shortSalePeriod = true;
    security.emit({ event: 'short-sale-period', rule: '7.16(f)(2)' });
  }
}

/** A trade on the Exchange, in an auction or not. */
export function recordTrade(security: Security, price: Price, shares: Shares): void {
  if (shares >= security.roundLot) security.book.lastSale = price;
  recordConsolidatedTrade(security, price, shares, true);
}

/** A continuous trade. `side` is the taker's. */
export function print(security: Security, price: Price, qty: Shares, side: Side): void {
  const { exchange, symbol } = security;
  exchange.report({ event: 'trade', at: exchange.now, symbol, price, qty, side });
  security.onPrint(price, qty);
}

/** Shares that our DMM bought or sold. */
export function movePosition({ book }: Security, side: Side, shares: Shares): void {
  book.dmmPosition += sign(side) * shares;
}

/** 7.16(f)(7): auctions go by the last NBB before them. */
export function noteNbb({ book }: Security): void {
  if (book.shortSalePeriod) book.lastNbb = book.national('buy') ?? book.lastNbb;
}
