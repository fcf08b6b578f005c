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
    if (meant && isFree(meant))
      faults.push({ row, column, message: `no field has this name (did you mean "${meant}"?)` });
  }
  const missing = (['side', 'qty'] as const).filter(isFree);
  if (faults.length === 0 && isFree('do') && missing.length > 0)
    faults.push({ row, message: `the header has no column for ${missing.map(quoted).join(' or ')}` });
  return columns;
}
