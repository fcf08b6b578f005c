import { breathe, type Job } from '../job.ts';
import { Asides } from './asides.ts';
import { Collector, type OrderFile } from './collector.ts';
import type { Column, Fault } from './header.ts';
import { RowReader } from './rows.ts';
import { Sums } from './sums.ts';
import type { Row } from './table.ts';
import { isEarly } from './times.ts';

const ROWS_A_BREATH = 2000;

function runOnFault({ number, runOn }: Row, columns: Column[]): Fault | null {
  if (runOn === undefined) return null;
  const message = 'a quotation mark here takes in the row below; if it is a ditto mark, write the value out';
  return { row: number, column: columns[runOn], message };
}

/** Some spreadsheets add the AM themselves when 3:40 is typed. */
function showsEarlyMorning({ cells, formats }: Row, index: number): boolean {
  return formats?.[index]?.amPm === true && isEarly(Number(cells[index]));
}

/** Adds the rows under the header to `file`, each as a step, a fault or a note. */
export async function readBody(file: OrderFile, body: Row[], separator: string | null, job: Job): Promise<void> {
  const { columns, steps, faults, notes } = file;
  const reader = new RowReader(columns, body, separator, faults);
  const asides = new Asides(columns, reader.numbers, new Sums(steps));
  const collector = new Collector(file);
  const time = columns.findIndex(({ field }) => field === 'at');
  const noted = new Map<string, number[]>();
  const note = (text: string, { number }: Row): void => {
    if (!noted.get(text)?.push(number)) noted.set(text, [number]);
  };
  for (const [index, row] of body.entries()) {
    const aside = runOnFault(row, columns) ?? asides.of(row);
    if (typeof aside === 'string') note(`Passed over as ${aside}`, row);
    else if (aside) faults.push(aside);
    const fields = aside ? null : reader.read(row);
    if (fields) collector.add(row.number, fields);
    if (fields && showsEarlyMorning(row, time)) note('Read as early morning, since the cell shows AM', row);
    if (index % ROWS_A_BREATH === 0) await breathe(job, index / body.length);
  }
  collector.finish();
  for (const [text, numbers] of noted)
    notes.push(`${text}: row ${numbers.slice(0, 10).join(', ')}${numbers.length > 10 ? ', …' : ''}.`);
  if (reader.numbers.decimalComma) file.source += ', with decimal commas';
}
