import { isNumber, type Numbers } from '../cells/numbers.ts';
import { wordFor } from '../cells/words.ts';
import type { FieldName } from '../fields.ts';
import type { Layout } from '../header/layout.ts';
import type { Fault } from '../report.ts';
import { HOUSEKEEPING } from '../spellings/fix.ts';
import { FRAMES } from '../spellings/words.ts';
import { BadCell, type Cell, type Row } from '../table.ts';
import type { Sums } from './sums.ts';

const TOTAL = '(grand ?|sub[- ]?)?totals?';
/** Enough to tell a total by, on a row with no side. */
const LOOSE_LABEL = new RegExp(`^${TOTAL}\\b|\\s${TOTAL}:?$|^sum(:?$| of )`, 'i');
/** A row with a side needs more, as a desk may be called Total Return. */
const LABEL = new RegExp(`^((\\S+ )?${TOTAL}|${TOTAL} (buy|sell|short|share|order)s?|sum):?$`, 'i');
const NINE = '9'.charCodeAt(0);
const TICKER = /^[A-Z]{1,5}([./-][A-Z]{1,2})?$/;

/** It is asked of every cell of every order. Most are too short for a label, or end in a digit. */
function isLabel(cell: Cell): boolean {
  if (typeof cell !== 'string' || cell.charCodeAt(cell.length - 1) <= NINE) return false;
  return (cell.length >= 'total'.length || cell[2] === 'm' || cell[2] === 'M') && LABEL.test(cell);
}

/** An order that was typed into one cell, or with another separator, has a side and a number among few other words. */
function readsAsOrder(text: string): boolean {
  const words = text.split(/[\s,;|]+/);
  const isTerm = (word: string): boolean => /\d/.test(word) || Boolean(wordFor('side', word) ?? wordFor('type', word));
  return (
    words.some((word) => wordFor('side', word)) &&
    words.some(isNumber) &&
    words.filter((word) => !isTerm(word)).length <= 5
  );
}

/** Tells the rows under a header that hold no step. */
export class Asides {
  readonly #layout: Layout;
  readonly #indexes: Partial<Record<FieldName, number>>;
  readonly #numbers: Numbers;
  readonly #sums: Sums;

  constructor(layout: Layout, numbers: Numbers, sums: Sums) {
    this.#layout = layout;
    this.#indexes = Object.fromEntries(layout.columns.map(({ field, index }) => [field, index]));
    this.#numbers = numbers;
    this.#sums = sums;
  }

  /** What the row is instead, or a fault if it can be neither read nor passed over. Null for a step. */
  of(row: Row): string | Fault | null {
    const { isFix } = this.#layout.values;
    const side = wordFor('side', this.#cell(row, 'side'), isFix);
    if (side) return this.#totalOfSide(row, String(side));
    if (wordFor('do', this.#cell(row, 'do'), isFix) ?? wordFor('do', this.#cell(row, 'side'))) return null;
    if (isFix && HOUSEKEEPING.test(String(this.#cell(row, 'do')))) return "FIX's own housekeeping";
    if (this.#isTotal(row)) return this.#total();
    if (row.cells.every((cell) => /^(:?[-=_]{3,}:?)?$/.test(String(cell)))) return 'a ruled line';
    const [first = '', second] = row.cells.filter((cell) => cell !== '').map(String);
    if (/^(#|\/\/)/.test(first) && (second === undefined || /^\S+\s/.test(first))) return 'a comment';
    return this.#isProse(row, first) ? 'a remark' : null;
  }

  #cell({ cells }: Row, field: FieldName): Cell {
    const index = this.#indexes[field];
    return index === undefined ? '' : (cells[index] ?? '');
  }

  /** A title or a footer opens with words, and has too little in the right columns to be an order that lost its side. */
  #isProse(row: Row, first: string): boolean {
    const filled = row.cells.filter((cell) => cell !== '');
    const [at = '', symbol = '', qty = '', price = '', type = ''] = (
      ['at', 'symbol', 'qty', 'price', 'type'] as const
    ).map((field) => String(this.#cell(row, field)));
    const terms = [/^\d/.test(at), TICKER.test(symbol), isNumber(qty), isNumber(price), wordFor('type', type)];
    const count = terms.filter(Boolean).length;
    if (FRAMES.test(first) && symbol !== first) return true;
    if (readsAsOrder(filled.join(' ').slice(0, 1000))) return false;
    if (filled.length === 1) return count === 0;
    const isWordy = /\p{L}.*(\s|:$)/u.test(first.slice(0, 200)) && !/^(?!20\d\d \p{L})\d/u.test(first);
    return isWordy && (count === 0 || (count === 1 && row.cells.length < this.#layout.columns.length));
  }

  #total(): string {
    this.#sums.endBlock();
    return 'a total';
  }

  /** SUM is a ticker too. */
  #isTicker({ cells }: Row, index: number): boolean {
    return index === this.#indexes.symbol && /^sum$/i.test(String(cells[index]));
  }

  #addsUp(row: Row, side: string, fewestRows: number): boolean {
    try {
      const qty = Math.abs(Number(this.#numbers.read(this.#cell(row, 'qty'), true)));
      return this.#sums.has(qty, side, String(this.#cell(row, 'symbol')).toUpperCase(), fewestRows);
    } catch (error) {
      if (error instanceof BadCell) return false;
      throw error;
    }
  }

  /** With no label to go by, it must hold only figures, and its quantity must be the sum. */
  #isTotal(row: Row): boolean {
    const first = row.cells.findIndex((cell) => cell !== '');
    if (LOOSE_LABEL.test(String(row.cells[first]))) return !this.#isTicker(row, first) || this.#addsUp(row, '', 2);
    // A statement's rows start with the name of their section.
    if (/^header$/i.test(String(this.#layout.header.cells[1]))) return LABEL.test(String(row.cells[1]));
    const isFigure = (cell: Cell, index: number): boolean => {
      const field = this.#layout.columns[index]?.field ?? 'qty';
      return cell === '' || ((field === 'qty' || field === 'filled') && isNumber(cell)) || LABEL.test(String(cell));
    };
    return row.cells.every(isFigure) && this.#addsUp(row, '', 2);
  }

  #totalOfSide(row: Row, side: string): string | Fault | null {
    const index = row.cells.findIndex((cell, at) => isLabel(cell) && !this.#isTicker(row, at));
    const column = index < 0 ? undefined : this.#layout.columns[index];
    if (!column) return null;
    const inPlaceOfValue = column.field !== null && column.field !== 'firm';
    // Elsewhere the word may be a client's name or a remark. A row with a time or an id of its own is then an order.
    if (!inPlaceOfValue && (this.#cell(row, 'at') !== '' || this.#cell(row, 'id') !== '')) return null;
    const leads = inPlaceOfValue || row.cells.slice(0, index).every((cell) => cell === '');
    if (this.#addsUp(row, side, leads ? 1 : 2)) return this.#total();
    const message = 'this looks like a total, but is not the sum of the orders above; remove the row or the label';
    return leads ? { row: row.number, column, message } : null;
  }
}
