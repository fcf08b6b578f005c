import { referencePrice } from '../auction/figures.ts';
import type { AuctionKind } from '../events.ts';
import { formatMoney, formatPrice, formatShares, moneyOf } from '../format.ts';
import { clamp, DOLLAR, sign, type Price, type Shares, type Side } from '../price.ts';
import type { DeskLimits, Market } from '../scenario.ts';
import type { Security } from '../security.ts';

export const DEFAULT_DESK: DeskLimits = {
  positionLimit: 50_000,
  orderShares: 100_000,
  orderValue: 5_000_000,
  pricePercent: 3,
};

export const RISK_CHECKS = ['position', 'size', 'price'] as const;

/** A limit of the desk's own that an action goes past. It is no rule of the Exchange's, so it never refuses. */
export interface Risk {
  check: (typeof RISK_CHECKS)[number];
  /** What was measured and what is allowed, each short enough for a column. */
  figure: string;
  limit: string;
  message: string;
}

export function deskLimits({ desk }: Market): DeskLimits {
  return { ...DEFAULT_DESK, ...desk };
}

export function positionWords(shares: Shares): string {
  return shares === 0 ? 'flat' : `${shares > 0 ? 'long' : 'short'} ${formatShares(Math.abs(shares))}`;
}

function positionRisk({ positionLimit }: DeskLimits, position: Shares, lead: string): Risk[] {
  if (Math.abs(position) <= positionLimit) return [];
  const figure = positionWords(position);
  const limit = formatShares(positionLimit);
  return [{ check: 'position', figure, limit, message: `${lead} ${figure}, past the position limit of ${limit}.` }];
}

function wholeDollars(units: bigint): string {
  return formatMoney(moneyOf(units)).replace(/\.00$/, '');
}

function sizeRisk({ orderShares, orderValue }: DeskLimits, qty: Shares, price: Price): Risk[] {
  const [value, most] = [BigInt(qty) * BigInt(price), BigInt(orderValue) * BigInt(DOLLAR)];
  if (qty <= orderShares && value <= most) return [];
  const [shares, worth] = [`${formatShares(qty)} shares`, wholeDollars(value)];
  const [figure, limit] =
    qty > orderShares ? [formatShares(qty), formatShares(orderShares)] : [worth, wholeDollars(most)];
  const message = `${shares}, worth ${worth}, is past the size limit of ${limit}${qty > orderShares ? ' shares' : ''}.`;
  return [{ check: 'size', figure, limit, message }];
}

/** `market` is every price that stands for it. The distance is from the range that they span. */
function priceRisk({ pricePercent }: DeskLimits, price: Price, market: (Price | null | undefined)[]): Risk[] {
  const prices = market.filter((each) => typeof each === 'number');
  const nearest = clamp(price, Math.min(...prices) as Price, Math.max(...prices) as Price);
  const distance = Math.abs(price - nearest);
  if (100 * distance <= pricePercent * nearest) return [];
  // Rounded up, so that it never reads the same as the limit.
  const figure = `${Math.ceil((1000 * distance) / nearest) / 10}% ${price > nearest ? 'above' : 'below'}`;
  const limit = `${pricePercent}%`;
  const message = `$${formatPrice(price)} is ${figure} the market at $${formatPrice(nearest)}, past the limit of ${limit}.`;
  return [{ check: 'price', figure, limit, message }];
}

/** Public prices only, since every seat is told of them. */
function marketPrices(security: Security): (Price | null | undefined)[] {
  const { book, day, auctions } = security;
  if (day.phase === 'trading') {
    // Not the Exchange's own quote, which a seat's stray order may have set.
    const last = clamp(book.lastSale, book.national('buy'), book.national('sell'));
    return [last, book.side('buy').away, book.side('sell').away];
  }
  const published = auctions.hasPublished ? auctions.imbalance : null;
  return [book.lastSale, published?.reference, published?.clearing, day.indication?.low, day.indication?.high];
}

/** What an order or a change adds. */
export interface Exposure {
  side: Side;
  /** Null where the size does not grow. */
  qty: Shares | null;
  /** What it is valued at. Null for the last sale. */
  limit: Price | null;
  /** The prices that are new. */
  prices: Price[];
  /** Null for a Floor broker, whose fills are its customers'. */
  position: Shares | null;
  /** The seat's other open shares on this side. */
  resting: Shares;
}

export function orderRisks(limits: DeskLimits, security: Security, exposure: Exposure): Risk[] {
  const { side, qty, limit, prices, position, resting } = exposure;
  const market = marketPrices(security);
  const far = prices.flatMap((price) => priceRisk(limits, price, market)).slice(0, 1);
  if (qty === null) return far;
  const filled = position === null ? 0 : position + sign(side) * (resting + qty);
  const lead = resting > 0 ? `Filled with the other open ${side}s, it leaves the desk` : 'Filled, it leaves the desk';
  return [
    // An order that only works a position down is no risk, however large what is left.
    ...(sign(side) * filled > 0 ? positionRisk(limits, filled, lead) : []),
    ...sizeRisk(limits, qty, limit ?? security.book.lastSale),
    ...far,
  ];
}

export function auctionRisks(
  limits: DeskLimits,
  security: Security,
  auction: { kind: AuctionKind; price: Price | null; liquidity: Shares; positionAfter: Shares },
): Risk[] {
  const { kind, price, liquidity, positionAfter } = auction;
  if (price === null) return [];
  const { indication } = security.day;
  const market =
    kind === 'close' ? [security.book.lastSale] : [referencePrice(security, kind), indication?.low, indication?.high];
  return [
    ...positionRisk(limits, positionAfter, 'The auction leaves the desk'),
    ...sizeRisk(limits, liquidity, price),
    ...priceRisk(limits, price, market),
  ];
}
