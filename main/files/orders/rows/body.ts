import { breathe, type Job } from '../../job.ts';
import type { Layout } from '../header/layout.ts';
import type { Report } from '../report.ts';
import type { Table } from '../table.ts';
import { Asides } from './asides.ts';
import { Collector } from './collector.ts';
import type { Entry } from './entry.ts';
import { followOrders } from './history.ts';
import { dropTags, keepOneLevel, leaveOutContinuations } from './listing.ts';
import { RowReader } from './reader.ts';
import { checkOneDay, inTimeOrder } from './sequence.ts';
import { Sums } from './sums.ts';
import { settleTerms } from './terms.ts';

const ROWS_A_BREATH = 5000;

/** Each row under a header becomes an entry, a fault or a note. */
async function readEntries(
  layout: Layout,
  table: Table,
  report: Report,
  onRow: () => Promise<void> | false,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const reader = new RowReader(layout, table.separator);
  const asides = new Asides(layout, reader.numbers, new Sums(entries));
  if (reader.numbers.decimalComma && !table.source.endsWith('commas')) table.source += ', with decimal commas';
  if (layout.reportOf === 'trades')
    report.note('This is a report of trades: each runs as an order, and a limit is the price that it traded at');
  if (layout.isSigned)
    report.note('With no column of sides, a negative quantity is read as a sale and any other as a purchase');
  for (const row of layout.body) {
    const aside = (row.runOn === undefined ? asides.of(row) : null) ?? reader.misalignment(row);
    if (typeof aside === 'string') report.note(`Passed over as ${aside}`, row.number);
    else if (aside) report.faults.push(aside);
    else {
      const entry = reader.read(row);
      settleTerms(entry);
      entries.push(entry);
    }
    const pause = onRow();
    if (pause) await pause;
  }
  return entries;
}

/** Reads the rows of a file's tables as one script. */
export async function readBody(
  layouts: Layout[],
  table: Table,
  fileName: string,
  report: Report,
  job: Job,
): Promise<Collector> {
  // Each row is gone through twice: to read it, and to check it.
  let done = 0;
  const onRow = (): Promise<void> | false => ++done % ROWS_A_BREATH === 0 && breathe(job, done / 2 / table.rows.length);
  let read: Entry[] = [];
  for (const layout of layouts) read = read.concat(await readEntries(layout, table, report, onRow));
  if (layouts.length > 1) read.sort((a, b) => a.row - b.row);
  dropTags(read, report);
  const entries = inTimeOrder(read, report);
  keepOneLevel(entries);
  followOrders(entries);
  leaveOutContinuations(read);
  checkOneDay(read);

  const collector = new Collector();
  for (const entry of entries) {
    if (!entry.leftOut) collector.add(entry);
    const pause = onRow();
    if (pause) await pause;
  }
  for (const entry of entries) if (entry.leftOut) collector.addFigures(entry);
  collector.finish(fileName);
  for (const entry of read) entry.tell(report);
  return collector;
}
