import { errorAt, InputError, quoted } from '../../input-error.ts';
import type { Job } from '../../job.ts';
import { LIMITS, tooManyRows } from '../../limits.ts';
import { otherZip } from '../../other-kinds.ts';
import type { Meanings } from '../header/naming.ts';
import { fieldsNamed, headsOrders, sectionsOf } from '../header/sections.ts';
import type { Format, Row, Table } from '../table.ts';
import { cellFormats, sharedStrings, type StoredCell, valueOf } from './xlsx-cells.ts';
import { type Link, Parts } from './xlsx-parts.ts';

interface Workbook {
  fileName: string;
  parts: Parts;
  /** The visible ones, in the order of their tabs. */
  sheets: { name: string; part: string }[];
  strings: string[];
  formats: (Format | undefined)[];
  uncalculated: boolean;
  /** Old Macs count days from 1904. */
  from1904: boolean;
}

const TRUE = /^(1|true)$/;
const DAYS_TO_1904 = 1462;

/** Each part is found by the package's relationships, or failing those, where Excel keeps it. */
async function openWorkbook(parts: Parts, fileName: string): Promise<Workbook> {
  const find = (links: Link[], kind: string, usual: string): string =>
    links.find((link) => link.kind === kind)?.part ?? usual;
  const main = find(await parts.linksOf(''), 'officeDocument', 'xl/workbook.xml');
  const links = await parts.linksOf(main);
  const sheets: Workbook['sheets'] = [];
  let [uncalculated, from1904] = [false, false];
  await parts.visit(main.endsWith('.bin') ? '' : main, {
    open(tag, { name = '', state = 'visible', fullCalcOnLoad = '', date1904 = '', ...others }) {
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1];
      const part = links.find((link) => link.id === id)?.part ?? '';
      if (tag === 'sheet' && state === 'visible') sheets.push({ name, part });
      if (tag === 'calcPr') uncalculated = TRUE.test(fullCalcOnLoad);
      if (tag === 'workbookPr') from1904 = TRUE.test(date1904);
    },
  });
  if (sheets.length === 0) throw errorAt(fileName, null, otherZip(parts.names));
  if (sheets.some(({ part }) => !parts.names.includes(part))) throw new Error('A sheet is missing.');
  const strings = await sharedStrings(parts, find(links, 'sharedStrings', 'xl/sharedstrings.xml'));
  const formats = await cellFormats(parts, find(links, 'styles', 'xl/styles.xml'));
  return { fileName, parts, sheets, strings, formats, uncalculated, from1904 };
}

function columnIndex(reference: string): number {
  return [...reference.replace(/\d/g, '')].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function place(
  { fileName, strings, uncalculated, from1904 }: Workbook,
  row: Row,
  index: number,
  cell: StoredCell,
): void {
  const value = valueOf(cell, strings, uncalculated);
  if (value === '') return;
  if (index >= LIMITS.columns)
    throw errorAt(`${fileName}, row ${row.number}`, null, `it has over ${LIMITS.columns} columns, the limit`);
  while (row.cells.length < index) row.cells.push('');
  const isDate = cell.format?.date && typeof value === 'number' && value >= 1;
  row.cells[index] = from1904 && isDate ? value + DAYS_TO_1904 : value;
  if (cell.format && typeof value === 'number') (row.formats ??= new Array<Format>(index + 1))[index] = cell.format;
}

async function rowsOf(workbook: Workbook, part: string): Promise<Row[]> {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let index = -1;
  let cell: StoredCell = { type: '', value: null, runs: null, formula: false };
  await workbook.parts.visit(part, {
    open(tag, { r, s = '0', t = 'n' }) {
      if (tag === 'row') [row, index] = [{ number: Number(r ?? row.number + 1), cells: [] }, -1];
      if (tag !== 'c') return;
      index = r ? columnIndex(r) : index + 1;
      cell = { type: t, value: null, runs: null, formula: false, format: workbook.formats[Number(s)] };
    },
    close(tag, text) {
      if (tag === 'f') cell.formula = true;
      if (tag === 'v') cell.value = text;
      if (tag === 't') (cell.runs ??= []).push(text);
      if (tag === 'rPh') cell.runs?.pop();
      if (tag === 'c') place(workbook, row, index, cell);
      if (tag === 'row' && row.cells.length > 0) rows.push(row);
      if (rows.length > LIMITS.orderRows) throw tooManyRows(workbook.fileName);
    },
  });
  return rows;
}

async function orderSheet(workbook: Workbook, meanings: Meanings): Promise<Table> {
  const found: { name: string; rows: Row[]; fields: number; ofOrders: boolean }[] = [];
  for (const { name, part } of workbook.sheets) {
    const rows = await rowsOf(workbook, part);
    const headers = sectionsOf(rows, meanings).sections.map(({ header }) => header);
    const fields = headers.reduce((most, header) => Math.max(most, fieldsNamed(header, meanings).size), 0);
    found.push({ name, rows, fields, ofOrders: headers.some((header) => headsOrders(header, meanings)) });
  }
  const { name, rows } =
    found.find(({ ofOrders }) => ofOrders) ??
    found.reduce((best, sheet) => (sheet.fields > best.fields ? sheet : best));
  const notes = found
    .filter((sheet) => sheet.name !== name && sheet.fields > 1)
    .map((sheet) => `Only the sheet ${quoted(name)} is read, not ${quoted(sheet.name)}`);
  return { source: `Sheet ${quoted(name)}`, separator: null, rows, notes };
}

/** The first visible sheet with a header for orders, or else the one with the fullest header. */
export async function readWorkbook(bytes: Buffer, fileName: string, meanings: Meanings, job: Job): Promise<Table> {
  try {
    return await orderSheet(await openWorkbook(new Parts(bytes, fileName, job), fileName), meanings);
  } catch (error) {
    if (error instanceof InputError || job.signal?.aborted) throw error;
    throw errorAt(fileName, null, 'the workbook is damaged or cut short; save or copy it again');
  }
}
