import { posix } from 'node:path';
import { errorAt, InputError, quoted } from '../input-error.ts';
import type { Job } from '../job.ts';
import { LIMITS, tooManyRows } from '../limits.ts';
import { findHeader } from './find-header.ts';
import type { Format, Row, Table } from './table.ts';
import { cellFormats, sharedStrings, type StoredCell, valueOf } from './xlsx-cells.ts';
import { Parts } from './xlsx-parts.ts';

interface Workbook {
  fileName: string;
  parts: Parts;
  /** The visible ones, in the order of their tabs. */
  sheets: { name: string; part: string }[];
  strings: string[];
  formats: (Format | undefined)[];
  uncalculated: boolean;
}

async function openWorkbook(parts: Parts, fileName: string): Promise<Workbook> {
  const targets = new Map<string, string>();
  await parts.visit('xl/_rels/workbook.xml.rels', {
    open: (_, { Id = '', Target = '' }) => targets.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const sheets: Workbook['sheets'] = [];
  let uncalculated = false;
  await parts.visit('xl/workbook.xml', {
    open(tag, { name = '', state = 'visible', fullCalcOnLoad, ...others }) {
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
      if (tag === 'sheet' && state === 'visible') sheets.push({ name, part: targets.get(id) ?? '' });
      if (tag === 'calcPr') uncalculated = fullCalcOnLoad === '1' || fullCalcOnLoad === 'true';
    },
  });
  if (sheets.length === 0) throw errorAt(fileName, null, 'this is no Excel workbook; save it as .xlsx or CSV');
  const strings = await sharedStrings(parts);
  return { fileName, parts, sheets, strings, formats: await cellFormats(parts), uncalculated };
}

function columnIndex(reference: string): number {
  return [...reference.replace(/\d/g, '')].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function place({ fileName, strings, uncalculated }: Workbook, row: Row, index: number, cell: StoredCell): void {
  const value = valueOf(cell, strings, uncalculated);
  if (value === '') return;
  if (index >= LIMITS.columns)
    throw errorAt(`${fileName}, row ${row.number}`, null, `it has over ${LIMITS.columns} columns, the limit`);
  while (row.cells.length < index) row.cells.push('');
  row.cells[index] = value;
  if (cell.format && typeof value === 'number') (row.formats ??= new Array<Format>(index + 1))[index] = cell.format;
}

async function rowsOf(workbook: Workbook, part: string): Promise<Row[]> {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let index = -1;
  let cell: StoredCell = { type: '', text: null, formula: false };
  await workbook.parts.visit(part, {
    open(tag, { r, s = '0', t = 'n' }) {
      if (tag === 'row') [row, index] = [{ number: Number(r ?? row.number + 1), cells: [] }, -1];
      if (tag !== 'c') return;
      index = r ? columnIndex(r) : index + 1;
      cell = { type: t, text: null, formula: false, format: workbook.formats[Number(s)] };
    },
    close(tag, text) {
      if (tag === 'f') cell.formula = true;
      if (tag === 'v' || tag === 't') cell.text = (cell.text ?? '') + text;
      if (tag === 'c') place(workbook, row, index, cell);
      if (tag === 'row' && row.cells.length > 0) rows.push(row);
      if (rows.length > LIMITS.orderRows) throw tooManyRows(workbook.fileName);
    },
  });
  return rows;
}

async function orderSheet(workbook: Workbook): Promise<Table> {
  const found: { name: string; rows: Row[]; fields: number; ofOrders: boolean }[] = [];
  for (const { name, part } of workbook.sheets) {
    const rows = await rowsOf(workbook, part);
    found.push({ name, rows, fields: 0, ofOrders: false, ...findHeader(rows) });
  }
  const { name, rows } =
    found.find(({ ofOrders }) => ofOrders) ??
    found.reduce((best, sheet) => (sheet.fields > best.fields ? sheet : best));
  const notes = found
    .filter((sheet) => sheet.name !== name && sheet.fields > 0)
    .map((sheet) => `Only the sheet ${quoted(name)} is read, not ${quoted(sheet.name)}.`);
  return { source: `Sheet ${quoted(name)}`, separator: null, rows, notes };
}

/** The first visible sheet with a header for orders, or else the one with the fullest header. */
export async function readWorkbook(bytes: Buffer, fileName: string, job: Job): Promise<Table> {
  try {
    return await orderSheet(await openWorkbook(new Parts(bytes, fileName, job), fileName));
  } catch (error) {
    if (error instanceof InputError || job.signal?.aborted) throw error;
    throw errorAt(fileName, null, 'the workbook is damaged or cut short; save or copy it again');
  }
}
