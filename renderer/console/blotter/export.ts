import type { BlotterFilter, BlotterRows } from '../../../engine/seats/blotter.ts';
import { call } from '../../parts/host.ts';

/** Long enough for the browser to have begun the download. */
const KEPT_MS = 60_000;

/** Saves every row that passes the filter. The file is put together here, since a seat can reach no disk but its own. */
export async function exportBlotter(list: keyof BlotterRows, filter: BlotterFilter): Promise<void> {
  const pieces: string[] = [];
  for (let after: number | null = 0; after !== null;) {
    const { text, next }: { text: string; next: number | null } = await call('exportBlotter', { list, filter, after });
    pieces.push(text);
    after = next;
  }
  const href = URL.createObjectURL(new Blob(pieces, { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: `bellpost-${list}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
