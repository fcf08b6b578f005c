import { quoted } from '../input-error.ts';
import { type FieldName, fieldNamed, PRICES, SHARES } from './columns.ts';
import { fieldMeant, mentioned, misspelt } from './near-names.ts';
import { isNumber } from './numbers.ts';
import { type Cell, columnLetters, type Format, plain, type Row } from './table.ts';
import { hasClock, hasZone } from './times.ts';
import { unitWanted } from './units.ts';
import { hasVocabulary, UNPRICED, wordFor } from './words.ts';

export interface Column {
  index: number;
  header: string;
  /** Null for a column that is left out. */
  field: FieldName | null;
}

/** What is wrong in one row, and in which of its columns if that is known. */
export interface Fault {
  row: number;
  column?: Column;
  message: string;
}

export function faultText({ row, column, message }: Fault): string {
  const header = column?.header ? ` (${column.header.replace(/\p{Cc}+/gu, ' ').slice(0, 40)})` : '';
  return `row ${row}${column ? `, column ${columnLetters(column.index)}${header}` : ''}: ${message}.`;
}

/** Brokers head the side "Action"; others mean the kind of step by it. The values tell. */
function actionField(index: number, body: Row[]): FieldName {
  return body.some(({ cells }) => wordFor('side', cells[index] ?? '')) ? 'side' : 'do';
}

function fits(field: FieldName, cell: Cell, format?: Format): boolean {
  if (field === 'at') return hasClock(cell, format);
  if (field === 'date') return format?.date ?? /\d[-/.]\w+[-/.]\d|\b20\d\d/.test(String(cell).slice(0, 64));
  if (field === 'price' && UNPRICED.has(wordFor('type', cell))) return true;
  if (SHARES.has(field) || PRICES.has(field)) return isNumber(cell);
  return hasVocabulary(field) && field !== 'reason' ? wordFor(field, cell) !== undefined : cell !== '';
}

/** Whether any of a column's values could be the field's. */
function holds(field: FieldName, { index }: Column, body: Row[]): boolean {
  return body.some(({ cells, formats }) => fits(field, cells[index] ?? '', formats?.[index]));
}

/** A time may carry its own zone, whatever its header says. */
function unitLacking({ index, header }: Column, field: FieldName, body: Row[]): string | null {
  const unit = unitWanted(field, header);
  const isZoned = ({ cells }: Row): boolean => (cells[index] ?? '') === '' || hasZone(cells[index] ?? '');
  return unit && field === 'at' && body.every(isZoned) ? null : unit;
}

function columnsOf({ cells }: Row, body: Row[]): Column[] {
  const columns = cells.map((cell, index): Column => {
    const field = plain(cell) === 'action' ? actionField(index, body) : fieldNamed(cell);
    return { index, header: String(cell), field };
  });
  // A looser name yields to an exact one, and one in another unit to one in ours: "Time UTC" beside "Time ET".
  for (const inOurUnit of [true, false]) {
    const taken = new Set(columns.map(({ field }) => field));
    for (const column of columns) {
      const field = column.field ? null : fieldMeant(column.header);
      if (!field || taken.has(field) || inOurUnit === Boolean(unitWanted(field, column.header))) continue;
      if (field === 'at' || holds(field, column, body)) column.field = field;
    }
  }
  const date = columns.find(({ field }) => field === 'date');
  if (date && !columns.some(({ field }) => field === 'at') && holds('at', date, body)) date.field = 'at';
  return columns;
}

/** The missing field that a column's name and values both suggest. To leave it out would quietly change the orders. */
function nearMiss(column: Column, columns: Column[], body: Row[]): FieldName | undefined {
  const type = columns.find(({ field }) => field === 'type');
  const needsPrice = ({ cells }: Row): boolean => {
    const word = type ? wordFor('type', cells[type.index] ?? '') : 'limit';
    return word !== undefined && !UNPRICED.has(word);
  };
  const spokenOf = mentioned(column.header).filter((field) => field !== 'price' || body.some(needsPrice));
  return [...misspelt(column.header), ...spokenOf].find(
    (field) => !columns.some((other) => other.field === field) && holds(field, column, body),
  );
}

export function readHeader(headerRow: Row, body: Row[], faults: Fault[]): Column[] {
  const row = headerRow.number;
  const columns = columnsOf(headerRow, body);
  const isFree = (field: FieldName): boolean => !columns.some((other) => other.field === field);
  for (const column of columns) {
    const { field } = column;
    const first = columns.find((other) => other.field === field);
    if (field && first && first !== column)
      faults.push({ row, column, message: `${quoted(first.header)} is also "${field}"; rename or remove one of them` });
    const unit = field && unitLacking(column, field, body);
    if (unit) faults.push({ row, column, message: `its header names another unit; give these in ${unit}` });
    const meant = field ? undefined : nearMiss(column, columns, body);
    if (meant) {
      const name = meant === 'at' ? 'time' : meant;
      faults.push({ row, column, message: `no field has this name (did you mean "${name}"?)` });
    }
  }
  const missing = (['side', 'qty'] as const).filter(isFree);
  if (faults.length === 0 && isFree('do') && missing.length > 0)
    faults.push({ row, message: `the header has no column for ${missing.map(quoted).join(' or ')}` });
  return columns;
}
