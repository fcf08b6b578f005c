import { LIMITS } from '../limits.ts';
import type { FieldName } from './columns.ts';
import { asHeader } from './find-header.ts';
import type { Column, Fault } from './header.ts';
import { fieldOf } from './near-names.ts';
import { isNumber, type Numbers } from './numbers.ts';
import type { Sums } from './sums.ts';
import { BadCell, type Cell, plain, type Row } from './table.ts';
import { unitWanted } from './units.ts';
import { wordFor } from './words.ts';

const TOTAL = '(grand ?|sub[- ]?)?totals?';
/** Enough to tell a total by, on a row with no side. */
const LOOSE_LABEL = new RegExp(`^${TOTAL}\\b|\\s${TOTAL}:?$|^sum(:?$| of )`, 'i');
/** A row with a side needs more, as a desk may be called Total Return. */
const LABEL = new RegExp(`^((\\S+ )?${TOTAL}|${TOTAL} (buy|sell|short|share|order)s?|sum):?$`, 'i');

/** Tells the rows under a header that hold no step. */
export class Asides {
  readonly #columns: Column[];
  readonly #indexes: Partial<Record<FieldName, number>>;
  readonly #numbers: Numbers;
  readonly #sums: Sums;

  constructor(columns: Column[], numbers: Numbers, sums: Sums) {
    this.#columns = columns;
    this.#indexes = Object.fromEntries(columns.map(({ field, index }) => [field, index]));
    this.#numbers = numbers;
    this.#sums = sums;
  }

  /** What the row is instead, or a fault if it can be neither read nor passed over. Null for a step. */
  of(row: Row): string | Fault | null {
    const side = wordFor('side', this.#cell(row, 'side'));
    if (side) return this.#totalOfSide(row, String(side));
    if (wordFor('do', this.#cell(row, 'do'))) return null;
    if (this.#isSameHeader(row)) return 'a header';
    if (this.#isTotal(row)) return this.#total();
    const [first = '', second] = row.cells.filter((cell) => cell !== '').map(String);
    if (/^(#|\/\/)/.test(first) && (second === undefined || /^\S+\s/.test(first))) return 'a comment';
    if (row.cells.some(isNumber) || !asHeader(row)) return null;
    return { row: row.number, message: 'this header differs from the one above; put all the orders under one header' };
  }

  #cell({ cells }: Row, field: FieldName): Cell {
    const index = this.#indexes[field];
    return index === undefined ? '' : (cells[index] ?? '');
  }

  #total(): string {
    this.#sums.endBlock();
    return 'a total';
  }

  #isSameHeader({ cells }: Row): boolean {
    const isSame = ({ index, header, field }: Column): boolean => {
      const cell = String(cells[index] ?? '');
      if (plain(cell) === plain(header)) return true;
      return fieldOf(cell) === field && !(field && unitWanted(field, cell));
    };
    return this.#columns.every(isSame) && !cells.slice(this.#columns.length, LIMITS.columns).some(fieldOf);
  }

  /** SUM is a ticker too. */
  #isTicker({ cells }: Row, index: number): boolean {
    return index === this.#indexes.symbol && /^sum$/i.test(String(cells[index]));
  }

  #addsUp(row: Row, side: string, fewestRows: number): boolean {
    try {
      const qty = Number(this.#numbers.read(this.#cell(row, 'qty'), true));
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
    const isFigure = (cell: Cell, index: number): boolean => {
      const field = this.#columns[index]?.field ?? 'qty';
      return cell === '' || (field === 'qty' && isNumber(cell)) || LABEL.test(String(cell));
    };
    return row.cells.every(isFigure) && this.#addsUp(row, '', 2);
  }

  #totalOfSide(row: Row, side: string): string | Fault | null {
    const index = row.cells.findIndex((cell, at) => LABEL.test(String(cell)) && !this.#isTicker(row, at));
    const column = this.#columns[index];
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
