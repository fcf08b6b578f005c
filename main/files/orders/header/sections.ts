import { LIMITS } from '../../limits.ts';
import { isNumber } from '../cells/numbers.ts';
import { wordFor } from '../cells/words.ts';
import type { FieldName } from '../fields.ts';
import type { Cell, Row } from '../table.ts';
import { type Meanings, taggedName } from './naming.ts';
import { claimsOf, misspelt } from './near-names.ts';

/** A header, and the rows from it to the next. */
export interface Section {
  header: Row;
  body: Row[];
}

/** A header that has figures among its names, or none that we know, is looked for in this many rows from the top. */
export const HEADER_WITHIN = 50;

const FIGURE = /^[-+$@]?\d[\d.,:/ -]*$/;

function isFigure(cell: Cell): boolean {
  return typeof cell === 'number' || FIGURE.test(cell);
}

/** The fields that a row would name as a header. Bare numbers are tags only beside those of a side and a quantity. */
export function fieldsNamed({ cells }: Row, meanings: Meanings): Set<FieldName> {
  const headers = cells.slice(0, LIMITS.columns);
  const tags = headers.map(taggedName);
  const isTagged =
    tags.includes('side') &&
    tags.includes('orderqty') &&
    headers.every((cell) => /^\d*$|^(tag|fix)/i.test(String(cell)));
  const names = isTagged ? headers : headers.filter((cell) => !isFigure(cell));
  return new Set(names.flatMap((cell) => claimsOf(cell, meanings)[0]?.field ?? []));
}

/** Whether a header has a quantity and a side, if perhaps misspelt. */
export function headsOrders(row: Row, meanings: Meanings): boolean {
  const words = row.cells.slice(0, LIMITS.columns).filter((cell) => !isFigure(cell));
  const fields = new Set([...fieldsNamed(row, meanings), ...words.flatMap(misspelt)]);
  return fields.has('qty') && (fields.has('side') || fields.has('do'));
}

function namesStep(cell: Cell): boolean {
  return wordFor('side', cell) !== undefined || (wordFor('do', cell) ?? 'order') !== 'order';
}

/** Whether a row under no header of orders would be an order or another step, if it were under one. */
export function looksLikeStep({ cells }: Row): boolean {
  return cells.some(namesStep) && cells.some(isNumber);
}

/** Values such as Limit, Day and Stock are names too, so a row that has a figure or a side must do more to be a header. */
function isHeader(row: Row, isEarly: boolean, meanings: Meanings): boolean {
  const { cells } = row;
  const hasFigure = cells.some(isFigure);
  if (hasFigure && !isEarly) return false;
  // Interactive Brokers says so.
  if (!hasFigure && cells.slice(0, 2).some((cell) => /^header$/i.test(String(cell)))) return true;
  const fields = fieldsNamed(row, meanings);
  if (fields.has('qty') && (fields.has('side') || fields.has('do'))) return true;
  return fields.size >= 2 && !hasFigure && !cells.some(namesStep);
}

/** Where no name is known, the first of the widest rows of words is offered as the header, for a person to explain. */
function likeliestHeader(rows: Row[]): Row | undefined {
  const width = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;
  const worded = rows
    .slice(0, Math.min(HEADER_WITHIN, rows.length - 1))
    .filter((row) => width(row) > 1 && !row.cells.some(isFigure));
  return worded.sort((a, b) => width(b) - width(a))[0];
}

/** Cuts a table at its headers. `above` is what stands before the first. */
export function sectionsOf(rows: Row[], meanings: Meanings): { above: Row[]; sections: Section[] } {
  const starts: number[] = [];
  rows.forEach((row, index) => isHeader(row, index < HEADER_WITHIN, meanings) && starts.push(index));
  const likeliest = starts.length === 0 && likeliestHeader(rows);
  if (likeliest) starts.push(rows.indexOf(likeliest));
  const sections = starts.map((start, at) => ({
    header: rows[start] as Row,
    body: rows.slice(start + 1, starts[at + 1]),
  }));
  return { above: rows.slice(0, starts[0]), sections };
}
