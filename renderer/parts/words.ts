import type { HaltReason, OrderSide, OrderType } from '../../engine/commands.ts';
import type { AuctionKind, Band, Phase, SidedShares } from '../../engine/events.ts';
import { formatPrice, formatShares, formatTime, parsePrice } from '../../engine/format.ts';
import type { Price, Shares, Side } from '../../engine/price.ts';
import type { Time } from '../../engine/time.ts';

export const NONE = '–';

export const SIDE_NAMES: Record<OrderSide, string> = {
  buy: 'Buy',
  sell: 'Sell',
  short: 'Short',
  'short-exempt': 'Short exempt',
};

export const AUCTION_WORDS: Record<AuctionKind, { verb: string; past: string; name: string }> = {
  open: { verb: 'Open', past: 'opened', name: 'Opening Auction' },
  reopen: { verb: 'Reopen', past: 'reopened', name: 'Reopening Auction' },
  close: { verb: 'Close', past: 'closed', name: 'Closing Auction' },
};

export const PHASE_NAMES: Record<Phase, string> = {
  'pre-open': 'Pre-open',
  trading: 'Trading',
  halted: 'Halted',
  closing: 'After the bell',
  closed: 'Closed',
};

export const HALT_NAMES: Record<HaltReason, string> = {
  news: 'Halted for news',
  luld: 'LULD pause',
  mwcb1: 'Market-wide halt, Level 1',
  mwcb2: 'Market-wide halt, Level 2',
  mwcb3: 'Market-wide halt, Level 3',
};

export const ORDER_TYPE_NOTES: Record<OrderType, string> = {
  limit: 'Shown at its limit. Routes to better prices away.',
  market: 'Trades at the best prices, as far as the Trading Collar.',
  'non-routable': 'Never routes. Repriced rather than lock another market.',
  alo: 'Adds liquidity only, unless taking improves on its limit.',
  iso: 'Intermarket Sweep: never routes, and ignores other markets.',
  'iso-alo': 'An ALO Order that ignores other markets on arrival.',
  hidden: 'Never shown, never routed, and in no auction.',
  mpl: 'Hidden at the midpoint of the best quote, up to its limit.',
  peg: 'Follows the best price on its own side, up to its limit.',
  moo: 'Market-on-Open: for the next open or reopening only.',
  loo: 'Limit-on-Open: for the next open or reopening only.',
  'opening-d': 'For the next open or reopening, ranked at its discretion.',
  moc: 'Market-on-Close: for the close only, at any price.',
  loc: 'Limit-on-Close: for the close only, up to its limit.',
  'closing-io': 'For the close only, and only against the Unpaired Quantity.',
  'closing-d': 'Rests at its limit, then joins the close at its discretion.',
  oral: 'Keyed in after the bell. The DMM must accept it.',
};

export function sideOf(side: OrderSide): Side {
  return side === 'buy' ? 'buy' : 'sell';
}

export function priceText(price: Price | null | undefined): string {
  return price === null || price === undefined ? NONE : formatPrice(price);
}

export function sharesText(shares: Shares | undefined): string {
  return shares ? formatShares(shares) : NONE;
}

export function sided(side: Side | null, qty: Shares): SidedShares | null {
  return side && qty > 0 ? { side, qty } : null;
}

export function sidedText(value: SidedShares | null): string {
  return value ? `${value.side} ${formatShares(value.qty)}` : 'none';
}

export function positionText(shares: Shares): string {
  return shares === 0 ? 'flat' : `${shares > 0 ? 'long' : 'short'} ${formatShares(Math.abs(shares))}`;
}

export function moveText(move: number): string {
  return `${move < 0 ? '−' : move > 0 ? '+' : ''}${formatPrice(Math.abs(move) as Price)}`;
}

export function rangeText({ low, high }: Band): string {
  if (low === null) return high === null ? 'any price' : `${formatPrice(high)} or lower`;
  if (high === null) return `${formatPrice(low)} or higher`;
  return low === high ? `${formatPrice(low)} only` : `${formatPrice(low)} to ${formatPrice(high)}`;
}

export function clockText(time: Time): string {
  return formatTime(time).slice(0, 8);
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** A date and time, in the reader's own zone. */
export function whenText(iso: string, unreadable = iso): string {
  return Number.isNaN(Date.parse(iso)) ? unreadable : WHEN.format(new Date(iso));
}

/** A time left, as M:SS, or H:MM:SS from an hour up. */
export function countdownText(left: number): string {
  return formatTime(Math.max(0, Math.ceil(left / 1000)) * 1000).replace(/^(00:)?0?/, '');
}

export function counted(count: number, noun: string): string {
  return `${formatShares(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A whole number of shares, with or without thousands commas. */
export function readShares(text: string): Shares | null {
  const digits = text.trim();
  return /^(\d{1,12}|\d{1,3}(,\d{3}){1,3})$/.test(digits) ? Number(digits.replaceAll(',', '')) : null;
}

export function readPrice(text: string): Price | null {
  return parsePrice(text.trim().replace(/^\$/, ''));
}

/** A file manager copies a path in quotation marks. */
export function readPath(text: string): string {
  return text.trim().replace(/^"(.*)"$/, '$1');
}
