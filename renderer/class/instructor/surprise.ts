import type { HaltReason } from '../../../engine/commands.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { Side } from '../../../engine/price.ts';
import type { Surprise } from '../../../main/class/api.ts';
import { HALT_NAMES, readPrice, readShares, SIDE_NAMES } from '../../parts/words.ts';

export type BlockType = Extract<Surprise, { kind: 'block' }>['type'];

export const BLOCK_TYPES: Record<BlockType, string> = { moc: 'MOC', loc: 'LOC', market: 'Market', limit: 'Limit' };

/** What the form holds, for every kind of surprise. */
export interface Draft {
  symbol: string;
  reason: HaltReason;
  headline: string;
  isUp: boolean;
  percent: string;
  side: Side;
  qty: string;
  type: BlockType;
  price: string;
}

export function isMarketWide(reason: HaltReason): boolean {
  return reason.startsWith('mwcb');
}

export function hasLimit(type: BlockType): boolean {
  return type === 'limit' || type === 'loc';
}

/** The surprise, or a sentence that says what is missing. */
export function readSurprise(kind: Surprise['kind'], draft: Draft): Surprise | string {
  const { symbol, reason, side, type } = draft;
  if (kind === 'halt') return { kind, symbol: isMarketWide(reason) ? '*' : symbol, reason };
  if (kind === 'news') {
    const headline = draft.headline.trim();
    const [, size] = /^(\d{1,3}(?:\.\d+)?|\.\d+) ?%?$/.exec(draft.percent.trim()) ?? [];
    if (headline === '') return 'Write the headline that the trainees will read.';
    if (!size) return 'Give the move in percent, such as 2.5.';
    return { kind, symbol, headline, percent: draft.isUp ? Number(size) : -Number(size) };
  }
  const [qty, price] = [readShares(draft.qty), readPrice(draft.price)];
  if (!qty) return 'Give a whole number of shares.';
  if (!hasLimit(type)) return { kind, symbol, side, qty, type };
  return price ? { kind, symbol, side, qty, type, price } : 'Give the limit, in dollars.';
}

export function surpriseText(surprise: Surprise): string {
  const { symbol } = surprise;
  if (surprise.kind === 'halt') return `${symbol === '*' ? '' : `${symbol}: `}${HALT_NAMES[surprise.reason]}`;
  if (surprise.kind === 'news')
    return `${symbol} ${surprise.percent < 0 ? 'down' : 'up'} ${Math.abs(surprise.percent)}%: ${surprise.headline}`;
  const { side, qty, type, price } = surprise;
  return `${SIDE_NAMES[side]} ${formatShares(qty)} ${symbol}, ${BLOCK_TYPES[type]}${price ? ` at ${formatPrice(price)}` : ''}`;
}
