import { parse } from 'node:path';
import { errorAt, InputError, quoted } from '../input-error.ts';
import type { Job } from '../job.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { loadDocument, type LoadedScenario } from '../load.ts';
import { applyOverrides, checkOverrides, type Overrides } from '../overrides.ts';
import { decodeText } from '../text.ts';
import { readBody } from './body.ts';
import { type OrderFile, UNNAMED } from './collector.ts';
import { findSeparator, readDelimited } from './delimited.ts';
import { findHeader, stepsAbove } from './find-header.ts';
import { type Column, type Fault, faultText, readHeader } from './header.ts';
import { columnLetters, type Row, type Table } from './table.ts';
import { readWorkbook } from './xlsx.ts';
import { isZip } from './xlsx-parts.ts';

export type { OrderFile } from './collector.ts';

const OLD_OFFICE_FILE = 0xd0cf11e0;

/** The name decides where it can; otherwise a header line does. */
export function isOrderFile(bytes: Buffer, fileName: string): boolean {
  if (/\.(ya?ml|json)$/i.test(fileName)) return false;
  if (/\.(csv|tsv|tab|xls[xm]?|ods)$/i.test(fileName) || isZip(bytes)) return true;
  return findSeparator(bytes.toString('latin1', 0, LIMITS.lineBytes).replaceAll('\0', '')) !== null;
}

function readTable(bytes: Buffer, fileName: string, job: Job): Promise<Table> {
  checkSize(fileName, bytes.length, LIMITS.orderFileBytes, 'an order file');
  if (bytes.length >= 4 && bytes.readUInt32BE() === OLD_OFFICE_FILE)
    throw errorAt(fileName, null, 'this is an .xls workbook, or has a password; save it as plain .xlsx or CSV');
  return isZip(bytes) ? readWorkbook(bytes, fileName, job) : readDelimited(decodeText(bytes, fileName), fileName, job);
}

function leftOut(columns: Column[], body: Row[]): string[] {
  const names = columns
    .filter(({ field, index }) => !field && body.some(({ cells }) => (cells[index] ?? '') !== ''))
    .map(({ header, index }) => (header ? quoted(header) : columnLetters(index)));
  return names.length > 0 ? [`Left out, as no field has the name: column ${names.join(', ')}.`] : [];
}

/** Throws only if the file is no table of orders at all. Bad rows are in `faults`. */
export async function readOrders(bytes: Buffer, name: string, job: Job = {}): Promise<OrderFile> {
  const half = (from: number): Job => ({ signal: job.signal, onProgress: (done) => job.onProgress?.(from + done / 2) });
  const { source, separator, rows, notes } = await readTable(bytes, name, half(0));
  if (rows.length === 0) throw errorAt(name, null, 'the file is empty');
  const start = findHeader(rows)?.index ?? rows.length;
  const [header, ...body] = rows.slice(start);
  if (!header) throw errorAt(name, null, 'no row is a header, such as Time, Symbol, ID, Side, Quantity, Type, Price');
  if (header.cells.length > LIMITS.columns)
    throw errorAt(name, null, `it has over ${LIMITS.columns} columns, the limit`);
  const faults: Fault[] = [];
  const columns = readHeader(header, body, faults);
  const file: OrderFile = { name, source, columns, steps: [], checked: [], symbols: new Map(), faults, notes };
  if (faults.length > 0) return file;
  notes.push(...leftOut(columns, body));
  const message = `this order is above the header in row ${header.number}; put all the orders under one header`;
  for (const { number } of stepsAbove(rows.slice(0, start), header)) faults.push({ row: number, message });
  await readBody(file, body, separator, half(0.5));
  if (file.steps.length + faults.length === 0) throw errorAt(name, null, 'there are no orders under its header');
  return file;
}

function faultReport({ name, faults }: OrderFile): InputError {
  const lines = faults.slice(0, LIMITS.listedFaults).map((fault) => `${name}, ${faultText(fault)}`);
  if (faults.length > lines.length) lines.push(`${name}: and ${faults.length - lines.length} more.`);
  return new InputError(lines.join('\n'));
}

/** The whole file as a scenario, or an InputError with a line for each fault. */
export function orderScenario(file: OrderFile, overrides: Overrides): LoadedScenario {
  checkOverrides(overrides);
  if (file.faults.length > 0) throw faultReport(file);
  const named = typeof overrides.priorClose === 'object' ? Object.keys(overrides.priorClose) : [];
  const isUnnamed = file.symbols.has(UNNAMED) && file.steps.every(({ fields }) => !fields.symbol);
  const symbols = [...file.symbols].map(([symbol, fields]) => ({
    symbol: isUnnamed && named.length === 1 ? String(named[0]).toUpperCase() : symbol,
    ...fields,
  }));
  const document = { format: 1, title: parse(file.name).name, symbols, script: file.steps.map(({ fields }) => fields) };
  applyOverrides(document, overrides);
  const lacking = symbols.filter(({ priorClose }) => !priorClose).map(({ symbol }) => symbol);
  if (lacking.length > 0) {
    const list = lacking.slice(0, 10).join(', ') + (lacking.length > 10 ? ` and ${lacking.length - 10} more` : '');
    const cure = `add a priorClose column, or give --prior-close ${lacking[0]}=PRICE`;
    throw errorAt(file.name, null, `there is no prior close for ${list}; ${cure}`);
  }
  if (isUnnamed) for (const step of file.checked) step.symbol = undefined;
  const loaded = loadDocument(document, file.checked);
  if (Array.isArray(loaded)) throw errorAt(file.name, null, loaded[0]?.message ?? 'it makes no scenario');
  return { ...loaded, notes: file.notes };
}
