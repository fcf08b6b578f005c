import { errorAt, quoted } from '../input-error.ts';
import type { Job } from '../job.ts';
import { checkSize, LIMITS } from '../limits.ts';
import type { Step } from '../step-schema.ts';
import { decodeText } from '../text.ts';
import type { Fields, Said } from './fields.ts';
import { chooseLayouts } from './header/choose.ts';
import { headerKey, type Meanings, placeName, readMeanings } from './header/naming.ts';
import { type Column, type Fault, Report } from './report.ts';
import { readBody } from './rows/body.ts';
import type { SymbolFields } from './rows/collector.ts';
import { type Table } from './table.ts';
import { findSeparator, readDelimited } from './tables/delimited.ts';
import { readWorkbook } from './tables/xlsx.ts';
import { isZip } from './tables/xlsx-parts.ts';

/** What was understood of an order file. Each row runs as its author meant, or the file has faults and does not run. */
export interface OrderFile {
  name: string;
  /** To read it again when a person has said what a column means. */
  bytes: Uint8Array;
  source: string;
  /** Those of each header, with the first value under them. A twin has the header of another beside it. */
  columns: (Column & { example: string; isTwin: boolean })[];
  /** In time order. */
  steps: { row: number; fields: Fields }[];
  /** The steps that are sound, in the engine's units. */
  checked: Step[];
  symbols: Map<string, SymbolFields>;
  faults: Fault[];
  /** What was left out, or not taken as it stood. */
  notes: string[];
}

/** The name decides where it can; otherwise a header line does. */
export function isOrderFile(bytes: Buffer, fileName: string, said?: Said): boolean {
  if (/\.(ya?ml|json)$/i.test(fileName)) return false;
  if (/\.(csv|tsv|tab|xl[st][xm]?)$/i.test(fileName) || isZip(bytes)) return true;
  return findSeparator(bytes.toString('latin1', 0, LIMITS.lineBytes).replaceAll('\0', ''), readMeanings(said)) !== null;
}

function readTable(bytes: Buffer, fileName: string, meanings: Meanings, job: Job): Promise<Table> {
  checkSize(fileName, bytes.length, LIMITS.orderFileBytes, 'an order file');
  if (isZip(bytes)) return readWorkbook(bytes, fileName, meanings, job);
  return readDelimited(decodeText(bytes, fileName), fileName, meanings, job);
}

/** Throws only if the file is no table of orders at all. */
export async function readOrders(bytes: Buffer, name: string, job: Job = {}, said?: Said): Promise<OrderFile> {
  const half = (from: number): Job => ({ signal: job.signal, onProgress: (done) => job.onProgress?.(from + done / 2) });
  const meanings = readMeanings(said);
  const table = await readTable(bytes, name, meanings, half(0));
  if (table.rows.length === 0) throw errorAt(name, null, 'the file is empty');
  const report = new Report();
  for (const note of table.notes) report.note(note);
  const layouts = chooseLayouts(table.rows, meanings, name, report);
  const { steps, checked, symbols } = await readBody(layouts, table, name, report, half(0.5));
  const { faults, notes } = report;
  if (steps.length + faults.length === 0) {
    const leftOut = notes
      .filter((note) => note.startsWith('Left out as'))
      .join(' ')
      .slice(0, -1);
    const message = leftOut ? `no order is left to run. ${leftOut}` : 'there are no orders under its header';
    faults.push({ row: layouts[0]?.header.number ?? 1, message });
  }
  faults.sort((a, b) => a.row - b.row || (a.column?.index ?? 0) - (b.column?.index ?? 0));
  const columns = layouts.flatMap(({ columns: own, values }) =>
    own.map((column) => ({
      ...column,
      example: String(values.of(column.index)[0] ?? ''),
      isTwin: own.some((other) => other !== column && headerKey(other.header) === headerKey(column.header)),
    })),
  );
  return { name, bytes, source: table.source, columns, steps, checked, symbols, faults, notes };
}

/** A header that a person spoke of, and the file lacks, was probably mistyped. */
export function checkSaid({ name, columns }: OrderFile, said: Said = {}): void {
  const keys = columns.flatMap(({ header, index }) => [header, placeName(index)].map(headerKey));
  const absent = Object.keys(said).filter((header) => !keys.includes(headerKey(header)));
  if (absent.length === 0) return;
  const headers = columns.flatMap(({ header }) => (header ? quoted(header) : [])).join(', ');
  throw errorAt(name, null, `it has no column ${absent.map(quoted).join(' or ')}; its columns are ${headers}`);
}
