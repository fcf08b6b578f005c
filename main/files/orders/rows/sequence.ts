import { quoted } from '../../input-error.ts';
import { isSameDay } from '../cells/dates.ts';
import { columnFor } from '../header/columns.ts';
import type { Report } from '../report.ts';
import type { Entry } from './entry.ts';

/** The rows in time order. One with no time goes with the row above it, and those of one instant keep their turn. */
export function inTimeOrder(entries: Entry[], report: Report): Entry[] {
  const runs: { at: number; entries: Entry[] }[] = [];
  const times = entries.map(({ at }) => at).filter((at) => at !== null);
  if (times.every((at, index) => index === 0 || at >= (times[index - 1] ?? 0))) return entries;
  for (const entry of entries) {
    const last = runs.at(-1);
    if (last && entry.at === null) last.entries.push(entry);
    else runs.push({ at: entry.at ?? -1, entries: [entry] });
  }
  const isNewestFirst = times.every((at, index) => index === 0 || at <= (times[index - 1] ?? 0));
  report.note(
    isNewestFirst ? 'The newest row is first, so the file is read from the bottom' : 'The rows are put in time order',
  );
  return (isNewestFirst ? runs.reverse() : runs).sort((a, b) => a.at - b.at).flatMap((run) => run.entries);
}

/** A session is one day. Each other day is told once, at its first row. */
export function checkOneDay(entries: Entry[]): void {
  const dated = entries.filter(({ day, leftOut }) => day && !leftOut);
  const first = dated[0]?.day;
  const told = new Set<string>();
  for (const entry of dated) {
    const { day, layout, facts } = entry;
    if (!day || !first || isSameDay(day, first) || told.has(day.text)) continue;
    told.add(day.text);
    const column = columnFor(layout.columns, facts.date ? 'date' : 'at');
    entry.complain(
      column,
      `${quoted(day.text)} is not the day of the first row, and a file holds one day; keep one day's rows`,
    );
  }
}
