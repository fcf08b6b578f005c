import { formatShares } from '../../../engine/format.ts';
import type { GridRow } from '../../../main/class/api.ts';
import { send } from '../../parts/host.ts';
import { counted, positionText } from '../../parts/words.ts';

export const PRESENCE_NAMES: Record<GridRow['presence'], string> = {
  here: 'Here',
  idle: 'Idle',
  gone: 'Gone',
  model: 'Model',
  gateway: 'FIX',
  instructor: 'You',
};

/** Whom the instructor may want to single out. */
export const FILTERS = {
  All: () => true,
  Due: ({ due }) => due.length > 0,
  Mistakes: ({ refusals, findings }) => refusals + findings > 0,
  'Idle or gone': ({ presence, finished }) => presence === 'gone' || (presence === 'idle' && !finished),
  Finished: ({ finished }) => finished,
} satisfies Record<string, (row: GridRow) => boolean>;

export function rowKey({ id, seat }: Pick<GridRow, 'id' | 'seat'>): string {
  return `${id ?? seat}`;
}

export function watch({ id, seat }: Pick<GridRow, 'id' | 'seat'>): void {
  send('watch', id === null ? { seat: seat ?? undefined } : { id });
}

export function canWatch({ seat, catchingUp }: GridRow): boolean {
  return seat !== null && !catchingUp;
}

export function grossOf({ positions }: GridRow): number {
  return positions.reduce((sum, { shares }) => sum + Math.abs(shares), 0);
}

export function holdingText(row: GridRow): string {
  const { positions, role } = row;
  if (positions.length > 1) return `${formatShares(grossOf(row))} in ${counted(positions.length, 'symbol')}`;
  return positions[0] || role === 'dmm' ? positionText(positions[0]?.shares ?? 0) : '';
}

export function dueText({ due, catchingUp }: GridRow): string {
  if (catchingUp) return 'Catching up';
  return due.length > 1 ? `${due[0]} +${due.length - 1}` : (due[0] ?? '');
}

export function slipsText({ refusals, findings }: GridRow): string {
  return [refusals > 0 && `${refusals} refused`, findings > 0 && counted(findings, 'finding')]
    .filter(Boolean)
    .join(', ');
}
