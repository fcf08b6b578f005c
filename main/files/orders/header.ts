import { quoted } from '../input-error.ts';
import { type FieldName, fieldNamed, misspelt } from './columns.ts';
import { columnLetters, plain, type Row } from './table.ts';
import { wordFor } from './words.ts';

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

const OTHER_UNITS: Partial<Record<FieldName, [inBrackets: RegExp, ours: string]>> = {
  at: [/[([].*\b(UTC|GMT|BST|CES?T|[CMP][SD]?T|Central|Pacific)\b/i, 'Eastern time, or with a date and an offset'],
  qty: [/[([].*\b(lots?|0?00s?|100s|hundreds|thousands|k)\b/i, 'shares'],
  price: [/[([].*(\bcents?\b|\bticks\b|¢)/i, 'dollars'],
};

/** Our unit, where the header's brackets name one that would change every value. A time may carry its own zone. */
function unitWanted({ index, header, field }: Column, body: Row[]): string | null {
  const other = field && OTHER_UNITS[field];
  if (!other?.[0].test(header.slice(0, 100))) return null;
  const isZoned = ({ cells }: Row): boolean => /^$|(Z|UTC|GMT|[+-]\d\d:?\d\d)$/i.test(String(cells[index] ?? ''));
  return field === 'at' && body.every(isZoned) ? null : other[1];
}

export function readHeader({ number: row, cells }: Row, body: Row[], faults: Fault[]): Column[] {
  const columns = cells.map((cell, index): Column => {
    const field = plain(cell) === 'action' ? actionField(index, body) : fieldNamed(cell);
    return { index, header: String(cell), field };
  });
  const isFree = (field: FieldName | null): boolean => !columns.some((other) => other.field === field);
  for (const column of columns) {
    const { header, field } = column;
    const first = columns.find((other) => other.field === field);
    const meant = field ? null : misspelt(header);
    if (field && first && first !== column)
      faults.push({ row, column, message: `${quoted(first.header)} is also "${field}"; rename or remove one of them` });
    const unit = unitWanted(column, body);
    if (unit) faults.push({ row, column, message: `its header names another unit; give these in ${unit}` });
    if (meant && isFree(meant))
      faults.push({ row, column, message: `no field has this name (did you mean "${meant}"?)` });
  }
  const missing = (['side', 'qty'] as const).filter(isFree);
  if (faults.length === 0 && isFree('do') && missing.length > 0)
    faults.push({ row, message: `the header has no column for ${missing.map(quoted).join(' or ')}` });
  return columns;
}
