import { marketShares, sharesBetter, sharesReaching } from '../book/interest.ts';
import { FOR_THE_CLOSE, FOR_THE_OPEN, WITHOUT_THE_DMM } from '../book/ranking.ts';
import type { AuctionAction } from '../commands.ts';
import type { AuctionKind, Band, SidedShares } from '../events.ts';
import { formatPrice, formatShares } from '../format.ts';
import { isOnTick, opposite, roundToTick, SIDES, type Price, type Shares } from '../price.ts';
import { balanceAt, offsettingAt } from './balance.ts';
import { closingBand, closingReference, isInBand, leastLiquidity, mostDmmMaySupply } from './bounds.ts';
import { indicativeMatchPrice } from './exchange-price.ts';
import type { Security } from './state.ts';

export interface Check {
  rule: string;
  label: string;
  passed: boolean;
  /** What would pass. */
  message: string | null;
}

export function check(rule: string, label: string, message: string | null): Check {
  return { rule, label, passed: message === null, message };
}

export function liquidityOf({ side, qty }: AuctionAction): SidedShares | null {
  return side && qty ? { side, qty } : null;
}

export function describeBand({ low, high }: Band): string {
  if (low === null) return high === null ? 'at any price' : `at $${formatPrice(high)} or lower`;
  if (high === null) return `at $${formatPrice(low)} or higher`;
  return low === high ? `at $${formatPrice(low)}` : `from $${formatPrice(low)} to $${formatPrice(high)}`;
}

function malformed({ price, side, qty }: AuctionAction): string | null {
  if (price !== undefined && !isOnTick(price)) {
    return `$${formatPrice(price)} is off the tick. The nearest price on it is $${formatPrice(roundToTick(price))}.`;
  }
  if (!qty) return null;
  if (!Number.isSafeInteger(qty) || qty < 0) return 'DMM Auction Liquidity is a whole number of shares.';
  return side && price !== undefined ? null : 'DMM Auction Liquidity needs a side and an Auction Price.';
}

function needsPrice(security: Security, auction: AuctionKind): string | null {
  if (auction === 'close') {
    const { paired, imbalance } = balanceAt(security, FOR_THE_CLOSE, closingReference(security));
    return paired > 0 || imbalance ? `There are orders to fill: close ${describeBand(closingBand(security))}.` : null;
  }
  const hasMarketOrders = SIDES.some((side) => marketShares(security, side, WITHOUT_THE_DMM.kinds) > 0);
  const trades = hasMarketOrders || indicativeMatchPrice(security, WITHOUT_THE_DMM, security.book.lastSale) !== null;
  return trades ? 'There are orders to fill, so it cannot open on a quote. Choose an Auction Price.' : null;
}

function outsideBand(security: Security, price: Price): string | null {
  const band = closingBand(security);
  return isInBand(band, price) ? null : `$${formatPrice(price)} is outside the band. Close ${describeBand(band)}.`;
}

function tooMuch(security: Security, price: Price, liquidity: SidedShares | null): string | null {
  if (!liquidity) return null;
  const most = mostDmmMaySupply(security, liquidity.side, price);
  if (liquidity.qty <= most) return null;
  const allowed =
    most === 0 ? `may not ${liquidity.side}` : `may ${liquidity.side} at most ${formatShares(most)} shares`;
  return `At $${formatPrice(price)} the DMM ${allowed}: its liquidity may only offset the Unpaired Quantity.`;
}

/** At an open, liquidity shrinks the DMM's own orders on the other side, which better-priced orders may need. */
function usesUpOwnOrders(security: Security, price: Price, { side, qty }: SidedShares): string | null {
  const others = sharesReaching(security, opposite(side), FOR_THE_OPEN.kinds, price);
  const needed = sharesBetter(security, side, FOR_THE_OPEN.kinds, price) - others;
  const spare = offsettingAt(security, FOR_THE_OPEN, opposite(side), price) - needed;
  if (needed <= 0 || qty <= spare) return null;
  const allowed = `At $${formatPrice(price)} the DMM may ${side} at most ${formatShares(spare)} shares`;
  return `${allowed}: more would cancel its own orders, which better-priced orders need.`;
}

function tooLittle(
  security: Security,
  auction: AuctionKind,
  price: Price,
  liquidity: SidedShares | null,
): string | null {
  const least = leastLiquidity(security, auction, price);
  if (!least) return auction !== 'close' && liquidity ? usesUpOwnOrders(security, price, liquidity) : null;
  if (liquidity?.side === least.side && liquidity.qty >= least.qty) return null;
  const shares = `${least.side} at least ${formatShares(least.qty)} shares`;
  return `At $${formatPrice(price)} the DMM must ${shares}, so that every better-priced order is filled.`;
}

/** The checks of the price and the DMM Auction Liquidity, in the order that they are made. */
export function checkTerms(security: Security, auction: AuctionKind, action: AuctionAction): Check[] {
  const { price } = action;
  const liquidity = liquidityOf(action);
  const form = check('7.6', 'On the tick', malformed(action));
  const filledRule = auction === 'close' ? '7.35B(g)(1)' : '7.35A(g)';
  if (!form.passed) return [form];
  if (price === undefined) return [check(filledRule, 'Nothing to trade', needsPrice(security, auction))];
  const filled = check(filledRule, 'Better-priced orders filled', tooLittle(security, auction, price, liquidity));
  if (auction !== 'close') return [form, filled];
  return [
    form,
    check('7.35B(g)(2)', 'Inside the band', outsideBand(security, price)),
    check('7.35B(a)(2)', 'Offsets only the Unpaired Quantity', tooMuch(security, price, liquidity)),
    filled,
  ];
}

/** 7.35A(c), 7.35B(c): why the DMM's algorithm must leave this auction to a person, if so. */
export function whyManual(
  security: Security,
  auction: AuctionKind,
  price: Price | null,
  volume: Shares,
): string | null {
  const { electronicPercent } = security.rules;
  const { maxElectronicQty = Infinity } = security.settings;
  const last = auction === 'close' ? security.book.lastSale : security.book.consolidatedLastSale;
  if (price !== null && 100 * Math.abs(price - last) > electronicPercent * last) {
    return `$${formatPrice(price)} is over ${electronicPercent}% from the last sale, so it takes a person.`;
  }
  if (volume <= maxElectronicQty) return null;
  return `${formatShares(volume)} shares is over the electronic limit of ${formatShares(maxElectronicQty)}, so it takes a person.`;
}
