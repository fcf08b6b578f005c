import { errorAt, quoted } from '../input-error.ts';
import type { Job } from '../job.ts';
import { checkSize, LIMITS } from '../limits.ts';
import type { Step } from '../step-schema.ts';
import { decodeText, utf16Kind } from '../text.ts';
import type { Fields, Said } from './fields.ts';
import { readFixLog } from './fix-log/fix-log.ts';
import { firstMessageAt } from './fix-log/lines.ts';
import { chooseLayouts } from './header/choose.ts';
import { headerKey, placeName, readMeanings } from './header/naming.ts';
import { type Column, type Fault, Report, type Unit } from './report.ts';
import { readBody } from './rows/body.ts';
import type { Collector, SymbolFields } from './rows/collector.ts';
import { findSeparator, hasOrderHeader, readDelimited } from './tables/delimited.ts';
import { readWorkbook } from './tables/xlsx.ts';
import { isZip } from './tables/xlsx-parts.ts';

/** What was understood of an order file. Each row runs as its author meant, or the file has faults and does not run. */
export interface OrderFile {
  name: string;
  /** To read it again when a person has said what a column means. */
  bytes: Uint8Array;
  source: string;
  unit: Unit;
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

/** Whatever its name. A table of orders may have a message in a column, and a scenario in a remark. */
export function isFixLog(bytes: Buffer, fileName: string, said?: Said): boolean {
  if (/\.ya?ml$/i.test(fileName) || isZip(bytes)) return false;
  const wide = utf16Kind(bytes);
  if (!wide && !bytes.includes('8=FIX') && !bytes.includes('35=')) return false;
  const text = new TextDecoder(wide ?? 'utf-8').decode(bytes);
  const at = firstMessageAt(text);
  if (at < 0 || /^symbols\s*:|"symbols"\s*:\s*\[\s*\{/m.test(text)) return false;
  const above = text.slice(0, Math.min(text.lastIndexOf('\n', at) + 1, LIMITS.lineBytes));
  return !hasOrderHeader(above, readMeanings(said));
}

type Reading = Pick<OrderFile, 'source' | 'columns'> & { collector: Collector; report: Report; firstRow: number };

async function readLog(bytes: Buffer, name: string, halves: [Job, Job]): Promise<Reading> {
  const report = new Report('line');
  const collector = await readFixLog(decodeText(bytes, name), name, report, halves);
  return {
    source: 'A FIX log, with its times turned from UTC to Eastern',
    columns: [],
    collector,
    report,
    firstRow: 1,
  };
}

async function readTable(bytes: Buffer, name: string, [first, second]: [Job, Job], said?: Said): Promise<Reading> {
  const meanings = readMeanings(said);
  const table = await (isZip(bytes)
    ? readWorkbook(bytes, name, meanings, first)
    : readDelimited(decodeText(bytes, name), name, meanings, first));
  if (table.rows.length === 0) throw errorAt(name, null, 'the file is empty');
  const report = new Report('row');
  for (const note of table.notes) report.note(note);
  const layouts = chooseLayouts(table.rows, meanings, name, report);
  const collector = await readBody(layouts, table, name, report, second);
  const columns = layouts.flatMap(({ columns: own, values }) =>
    own.map((column) => ({
      ...column,
      example: String(values.of(column.index)[0] ?? ''),
      isTwin: own.some((other) => other !== column && headerKey(other.header) === headerKey(column.header)),
    })),
  );
  return { source: table.source, columns, collector, report, firstRow: layouts[0]?.header.number ?? 1 };
}

/** Throws only if the file is no table or log of orders at all. */
export async function readOrders(bytes: Buffer, name: string, job: Job = {}, said?: Said): Promise<OrderFile> {
  checkSize(name, bytes.length, LIMITS.orderFileBytes, 'an order file');
  const half = (from: number): Job => ({ signal: job.signal, onProgress: (done) => job.onProgress?.(from + done / 2) });
  const read = isFixLog(bytes, name, said) ? readLog : readTable;
  const { source, columns, collector, report, firstRow } = await read(bytes, name, [half(0), half(0.5)], said);
  const { steps, checked, symbols } = collector;
  const { faults, notes, unit } = report;
  if (steps.length + faults.length === 0) {
    const leftOut = notes
      .filter((note) => note.startsWith('Left out as'))
      .join(' ')
      .slice(0, -1);
    const none = `there are no orders ${unit === 'row' ? 'under its header' : 'among its messages'}`;
    faults.push({ row: firstRow, message: leftOut ? `no order is left to run. ${leftOut}` : none });
  }
  faults.sort((a, b) => a.row - b.row || (a.column?.index ?? 0) - (b.column?.index ?? 0));
  return { name, bytes, source, unit, columns, steps, checked, symbols, faults, notes };
}

/** A header that a person spoke of, and the file lacks, was probably mistyped. */
export function checkSaid({ name, unit, columns }: OrderFile, said: Said = {}): void {
  const keys = columns.flatMap(({ header, index }) => [header, placeName(index)].map(headerKey));
  const absent = Object.keys(said).filter((header) => !keys.includes(headerKey(header)));
  if (absent.length === 0) return;
  if (unit === 'line') throw errorAt(name, null, 'this is a FIX log, which has no columns');
  const headers = columns.flatMap(({ header }) => (header ? quoted(header) : [])).join(', ');
  throw errorAt(name, null, `it has no column ${absent.map(quoted).join(' or ')}; its columns are ${headers}`);
}
