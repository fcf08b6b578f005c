import { quoted } from '../../input-error.ts';
import { columnFor } from '../header/columns.ts';
import type { Report } from '../report.ts';
import type { Entry } from './entry.ts';
import { without } from './terms.ts';

/** A reference that different orders share is a tag for their basket, and no id. Nor is a 0 that they share. */
export function dropTags(entries: Entry[], report: Report): void {
  const doubtful = entries.filter(
    ({ fields: { id }, layout }) => id && (id === '0' || columnFor(layout.columns, 'id')?.isGuess),
  );
  const firsts = new Map<unknown, Entry>();
  const isShared = doubtful.some((entry) => {
    const { fields, facts, isOrder } = entry;
    const first = firsts.get(fields.id)?.fields;
    if (isOrder && !first) firsts.set(fields.id, entry);
    // With a status, the same order again is a report on it.
    return isOrder && first && (!facts.status || first.symbol !== fields.symbol || first.side !== fields.side);
  });
  if (!isShared) return;
  for (const entry of doubtful) {
    const header = columnFor(entry.layout.columns, 'id')?.header;
    report.note(`Orders share a value of ${quoted(header)}, so it is left out, and they are numbered`);
    entry.fields = without(entry.fields, ['id']);
  }
}

/** A report may list an order, its trades, and the lots that they closed. Only the first of those that it has is run. */
export function keepOneLevel(entries: Entry[]): void {
  const level = entries.some(({ facts }) => facts.detail === 'order') ? 'order' : 'execution';
  for (const entry of entries)
    if (entry.facts.detail && entry.facts.detail !== level)
      entry.leftOut = 'Passed over as a summary or a detail of other rows';
}

/** thinkorswim gives an order's stop price, and a spread's other legs, on rows of their own. `entries` are in the file's order. */
export function leaveOutContinuations(entries: Entry[]): void {
  let head: Entry | undefined;
  for (const entry of entries) {
    const isBroken = entry.faults?.some(({ column }) => column?.field === 'at');
    const continues = entry.faults && entry.at === null && !isBroken && !entry.facts.status && !entry.fields.id;
    if (!continues) head = entry;
    else if (head?.leftOut && head.at !== null) entry.leftOut = 'Left out with the row above';
  }
}
