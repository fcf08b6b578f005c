import type { BlotterFilter, BlotterRows } from '../../../engine/seats/blotter.ts';
import { call } from '../../parts/host.ts';
import { saveFile } from '../../parts/save-file.ts';

/** Saves every row that passes the filter. */
export async function exportBlotter(list: keyof BlotterRows, filter: BlotterFilter): Promise<void> {
  const pieces: string[] = [];
  for (let after: number | null = 0; after !== null;) {
    const { text, next }: { text: string; next: number | null } = await call('exportBlotter', { list, filter, after });
    pieces.push(text);
    after = next;
  }
  saveFile(pieces, `bellpost-${list}.csv`);
}
