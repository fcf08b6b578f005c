import { errorAt } from '../../input-error.ts';
import { breathe, type Job } from '../../job.ts';
import { LIMITS, tooManyRows } from '../../limits.ts';
import { wordFor } from '../cells/words.ts';
import type { Meanings } from '../header/naming.ts';
import { fieldsNamed, HEADER_WITHIN } from '../header/sections.ts';
import { type Row, type Table, tidy } from '../table.ts';
import { OpenQuote, Records } from './records.ts';

const NAMES = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar' };
type Separator = keyof typeof NAMES;
const SEPARATORS = Object.keys(NAMES) as Separator[];

const ROWS_A_BREATH = 5000;
const MOST_SHARED = 20_000;
/** A cell without these stands as it is. */
const UNTIDY = /^[\s="']|\s$|[^ -~]/;

/** Excel writes ="007" or '007 to keep a cell as text. */
function cellText(raw: string): string {
  if (!UNTIDY.test(raw)) return raw;
  const text = tidy(raw);
  return /^[="']/.test(text) ? tidy(text.replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')) : text;
}

/** Most columns repeat a few values. Each is then tidied once, and kept once. */
function columnReader(): (raw: string) => string {
  const seen = new Map<string, string>();
  return (raw) => {
    if (seen.size === MOST_SHARED) return cellText(raw);
    let cell = seen.get(raw);
    if (cell === undefined) seen.set(raw, (cell = cellText(raw)));
    return cell;
  };
}

/** The separator under which an early line scores highest, if any scores more than one. */
function bestSeparator(text: string, score: (cells: string[]) => number): Separator | null {
  const lines = text
    .slice(0, LIMITS.lineBytes)
    .replaceAll('"', '')
    .split(/[\r\n]+/, HEADER_WITHIN);
  const scores = SEPARATORS.map((separator) => Math.max(...lines.map((line) => score(line.split(separator)))));
  const best = Math.max(...scores);
  return best > 1 ? (SEPARATORS[scores.indexOf(best)] ?? null) : null;
}

/** Null if no early line names two fields. */
export function findSeparator(text: string, meanings: Meanings): Separator | null {
  return bestSeparator(text, (cells) => fieldsNamed({ number: 0, cells: cells.map(cellText) }, meanings).size);
}

/** Whether an early line names both of the fields that every order needs. */
export function hasOrderHeader(text: string, meanings: Meanings): boolean {
  const needed = (cells: string[]): number => {
    const named = fieldsNamed({ number: 0, cells: cells.map(cellText) }, meanings);
    return Number(named.has('side')) + Number(named.has('qty'));
  };
  return bestSeparator(text, needed) !== null;
}

/** Whether a quoted cell of several lines is other rows' cells, caught between two stray quotation marks. */
function holdsRow(raw: string, separator: Separator, width: number): boolean {
  if (!raw.includes(separator) || !/[\r\n]/.test(raw)) return false;
  const pieces = raw.split(/\r\n?|\n/).flatMap((line) => line.split(separator).map(tidy));
  // Each mark stood alone in its cell, as a ditto does.
  if (pieces[0] === '' && pieces.at(-1) === '' && pieces.length > width) return true;
  const isStep = pieces.some((piece) => wordFor('side', piece) ?? wordFor('do', piece));
  return isStep && (pieces[0] === '' || pieces.some((piece) => /^\d+$/.test(piece)));
}

export async function readDelimited(text: string, fileName: string, meanings: Meanings, job: Job): Promise<Table> {
  const separator = findSeparator(text, meanings) ?? bestSeparator(text, ({ length }) => length) ?? ',';
  const records = new Records(text, separator);
  const rows: Row[] = [];
  const readers = Array.from({ length: LIMITS.columns }, columnReader);
  const unclosed = (row: number, what: string): Error =>
    errorAt(`${fileName}, row ${row}`, null, `${what} is never closed`);
  for (let number = 1; ; number++) {
    const start = records.offset;
    let cells: string[] | null;
    try {
      cells = records.next();
    } catch (error) {
      throw error instanceof OpenQuote ? unclosed(number, 'a quotation mark') : error;
    }
    if (!cells) return { source: `${NAMES[separator]}-separated text`, separator, rows, notes: [] };
    if (records.offset - start > LIMITS.lineBytes) throw unclosed(number, 'the row is too long, or a quotation mark');
    const runOn = records.wasQuoted ? cells.findIndex((raw, _, { length }) => holdsRow(raw, separator, length)) : -1;
    for (let index = 0; index < cells.length; index++) cells[index] = (readers[index] ?? cellText)(cells[index] ?? '');
    if (cells.some(Boolean)) rows.push(runOn < 0 ? { number, cells } : { number, cells, runOn });
    if (rows.length > LIMITS.orderRows) throw tooManyRows(fileName);
    if (number % ROWS_A_BREATH === 0) await breathe(job, start / text.length);
  }
}
