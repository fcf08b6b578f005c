import { LIMITS } from '../limits.ts';
import type { FieldName } from './columns.ts';
import { fieldOf, misspelt } from './near-names.ts';
import type { Row } from './table.ts';
import { wordFor } from './words.ts';

/** Rows above the header, such as a title, are passed over up to here. */
export const HEADER_WITHIN = 50;

export interface FoundHeader {
  index: number;
  fields: number;
  /** It has a side and a quantity, if perhaps misspelt. */
  ofOrders: boolean;
}

/** Each column's field, if the row could be a header. It takes two fields to make one. */
export function asHeader({ cells }: Row): (FieldName | null)[] | null {
  const fields = cells.slice(0, LIMITS.columns).map((cell) => (/\p{L}/u.test(String(cell)) ? fieldOf(cell) : null));
  return countOf(fields) >= 2 ? fields : null;
}

function countOf(fields: (FieldName | null)[]): number {
  return new Set(fields.filter(Boolean)).size;
}

/** The first of the early rows that names the most fields. */
export function findHeader(rows: Row[]): FoundHeader | null {
  const counts = rows.slice(0, HEADER_WITHIN).map((row) => countOf(asHeader(row) ?? []));
  const fields = Math.max(1, ...counts);
  const index = counts.indexOf(fields);
  const cells = rows[index]?.cells.slice(0, LIMITS.columns);
  if (!cells) return null;
  const named = new Set(cells.flatMap((cell) => fieldOf(cell) ?? misspelt(cell)));
  return { index, fields, ofOrders: named.has('qty') && (named.has('side') || named.has('do')) };
}

function isStepUnder(fields: (FieldName | null)[], { cells }: Row): boolean {
  const hasQuantity = /\d/.test(String(cells[fields.indexOf('qty')] ?? ''));
  return fields.some((field, index) => {
    const cell = cells[index] ?? '';
    if (field !== 'side' && field !== 'do') return false;
    return wordFor('side', cell) ? hasQuantity : field === 'do' && wordFor('do', cell) !== undefined;
  });
}

/** The rows above a header that are no titles: steps, under an earlier header or laid out as under this one. */
export function stepsAbove(above: Row[], header: Row): Row[] {
  const layouts = [...above, header].map(asHeader).filter((fields) => fields !== null);
  return above.filter((row) => layouts.some((fields) => isStepUnder(fields, row)));
}
