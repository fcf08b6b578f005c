import { quoted } from '../../input-error.ts';
import { wordFor } from '../cells/words.ts';
import { type FieldName, FIELDS, isBarred, NOT_OF_ORDERS, UNPRICED } from '../fields.ts';
import type { Column, Fault } from '../report.ts';
import { SWITCHES } from '../spellings/names.ts';
import { IDLE, SUGGESTIVE, TELLING } from '../spellings/words.ts';
import { type Row } from '../table.ts';
import { columnFor, hasOtherSteps } from './columns.ts';
import { nameOf, placeName } from './naming.ts';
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

/** A column of Yes and No that switches rows off, or is headed by a term, as IOC and Short Exempt are. */
function flagged({ index, header }: Column, values: Values): FieldName[] {
  const flags = values.of(index).map((cell) => wordFor('yielding', cell));
  if (flags.includes(undefined)) return [];
  if (SWITCHES.test(nameOf(header))) return flags.includes(false) ? ['status'] : [];
  const isTerm = (['side', 'type', 'tif'] as const).some((field) => wordFor(field, header));
  return isTerm && flags.includes(true) ? ['condition'] : [];
}

/** Whether a column gives the field on some row whose own type or time in force does not already say as much. */
function tells(field: FieldName, { index }: Column, columns: Column[], values: Values): boolean {
  const telling = new Set(values.of(index).filter((cell) => TELLING[field]?.test(String(cell))));
  if (telling.size === 0 || (field === 'filled' && !columnFor(columns, 'status'))) return false;
  if (field !== 'type' && field !== 'tif') return true;
  const terms = columns.filter((column) => column.field === 'type' || column.field === 'tif');
  return values.body.some(({ cells }) => {
    const cell = cells[index] ?? '';
    const isRepeatOf = ({ field: term, index: at }: Column): boolean => {
      const word = term && wordFor(term, cell);
      return Boolean(term && word && word === wordFor(term, cells[at] ?? '', values.isFix));
    };
    return telling.has(cell) && !terms.some(isRepeatOf);
  });
}

/** The field that a column's name or values suggest, where to leave it out could change the orders. */
function suspected(column: Column, columns: Column[], values: Values): FieldName | undefined {
  const { index, header } = column;
  const cells = values.of(index).map(String);
  const isActive = (cell: string): boolean =>
    !IDLE.test(cell) && !/^(live|filled)$/.test(String(wordFor('status', cell)));
  const byName = [...misspelt(header), ...mentioned(header)].filter((field) => {
    // Beside orders, a quote or a last sale changes nothing.
    if (NOT_OF_ORDERS.includes(field) && !hasOtherSteps(columns, values)) return false;
    if (field === 'price' && !misspelt(header).includes(field) && !needsPrices(columns, values)) return false;
    return WHATEVER_THE_VALUES.test(field) ? cells.some(isActive) : values.fit(index, field) > 0;
  });
  const byValues = FIELDS.filter(
    (field) => cells.some((cell) => SUGGESTIVE[field]?.test(cell)) && values.fit(index, field) >= 0.5,
  );
  const told = FIELDS.filter((field) => tells(field, column, columns, values));
  const isOpen = (field: FieldName): boolean => isBarred(field) || !columnFor(columns, field);
  const open = [...told, ...byValues, ...byName, ...flagged(column, values)].find(isOpen);
  // With both a type and a time in force, a third column may still say otherwise.
  return open ?? told.find((field) => field === 'type' || field === 'tif');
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
