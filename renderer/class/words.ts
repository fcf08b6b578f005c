import { formatPrice, formatShares } from '../../engine/format.ts';
import type { ClassView, Format, GridRow, InstructorView, OfficialRequest } from '../../main/class/api.ts';
import { MODE_NAMES } from '../drills/state.ts';
import { counted } from '../parts/words.ts';

export const FORMAT_NAMES: Record<Format, string> = { posts: 'Posts', floor: 'Floor' };

export const FORMAT_NOTES: Record<Format, string> = {
  posts: 'Everyone plays the same drill and seed, each in a market of their own, on one clock.',
  floor: 'One market. The symbols are dealt among DMMs, the rest are Floor brokers, and the model fills empty seats.',
};

export const ROLE_NAMES: Record<GridRow['role'], string> = {
  dmm: 'DMM',
  broker: 'Floor broker',
  book: 'Off the Floor',
};

const MOST_SYMBOLS_NAMED = 3;

export function seatText({ role, symbols }: Pick<GridRow, 'role' | 'symbols'>): string {
  if (role !== 'dmm' || symbols.length === 0) return ROLE_NAMES[role];
  return `DMM in ${symbols.length > MOST_SYMBOLS_NAMED ? counted(symbols.length, 'symbol') : symbols.join(', ')}`;
}

export function roundText({ format, mode, round }: ClassView): string {
  return [FORMAT_NAMES[format], MODE_NAMES[mode], `Round ${round}`].join(' · ');
}

/** The instructor's screen may be on the wall, and with the seed anyone could play the exam's market first. */
export function shownSeed({ seed, mode, stage }: InstructorView): number | null {
  return mode === 'exam' && stage !== 'over' ? null : seed;
}

export function peopleText(count: number): string {
  return count === 1 ? '1 person' : `${formatShares(count)} people`;
}

export function requestText({ action }: OfficialRequest): string {
  if (action.do === 'indicate')
    return `Indication of ${formatPrice(action.low)} to ${formatPrice(action.high)} in ${action.symbol}`;
  return `${action.do === 'publish' ? 'Manual Imbalance' : 'Solicitation'} in ${action.symbol}`;
}
