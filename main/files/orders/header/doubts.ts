import { quoted } from '../../input-error.ts';
import { wordFor } from '../cells/words.ts';
import { type FieldName, FIELDS, isBarred, UNPRICED } from '../fields.ts';
import type { Column, Fault } from '../report.ts';
import { IDLE, TELLING } from '../spellings/words.ts';
import { type Row } from '../table.ts';
import { columnFor } from './columns.ts';
import { placeName } from './naming.ts';
import { mentioned, misspelt } from './near-names.ts';
import type { Values } from './values.ts';

/** Any value under such a header may change an order, though we cannot read it. */
const WHATEVER_THE_VALUES = /^(status|tif|zone|stop|contract)$/;

function needsPrices(columns: Column[], { body, isFix }: Values): boolean {
  const type = columnFor(columns, 'type');
  return body.some(({ cells }: Row) => {
    const word = type ? wordFor('type', cells[type.index] ?? '', isFix) : 'limit';
    return word !== undefined && !UNPRICED.has(word);
  });
}

/** The field that a column's name or values suggest, where to leave it out could change the orders. */
function suspected({ index, header }: Column, columns: Column[], values: Values): FieldName | undefined {
  const cells = values.of(index).map(String);
  const isActive = (cell: string): boolean =>
    !IDLE.test(cell) && !/^(live|filled)$/.test(String(wordFor('status', cell)));
  const byName = [...misspelt(header), ...mentioned(header)].filter((field) => {
    if (field === 'price' && !misspelt(header).includes(field) && !needsPrices(columns, values)) return false;
    return WHATEVER_THE_VALUES.test(field) ? cells.some(isActive) : values.fit(index, field) > 0;
  });
  const byValues = FIELDS.filter(
    (field) => cells.some((cell) => TELLING[field]?.test(cell)) && values.fit(index, field) > 0.5,
  );
  return [...byValues, ...byName].find((field) => isBarred(field) || !columnFor(columns, field));
}

/** How a person names a column on the command line. */
function columnOption({ header, index }: Column, field: string): string {
  const name = /^[\w #/().-]{1,40}$/.test(header) ? header : placeName(index);
  return `--column ${/^\w+$/.test(name) ? `${name}=${field}` : `"${name}=${field}"`}`;
}

/** The field that a column may be, and the fault, if it cannot just be left out. */
export function doubtAbout(
  column: Column,
  columns: Column[],
  values: Values,
): ({ field: FieldName } & Omit<Fault, 'row'>) | null {
  const field = column.field || column.isSaid ? undefined : suspected(column, columns, values);
  if (!field) return null;
  const name = field === 'at' ? 'time' : field;
  const message = `no field has this name (did you mean ${quoted(name)}?); say what it means, or have it left out`;
  return { field, column, message, option: `${columnOption(column, name)}, or =ignore` };
}
