import { createHash } from 'node:crypto';
import type { Snapshot } from '../../engine/states.ts';

/** Piece by piece, because a whole market does not fit in one string. */
export function stateHash({ now, symbols, orders, findings }: Snapshot): string {
  const hash = createHash('sha256').update(String(now));
  for (const list of [symbols, orders, findings]) for (const item of list) hash.update(JSON.stringify(item));
  return hash.digest('hex');
}
