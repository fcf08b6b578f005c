import { PRICES, SHARES, UNPRICED } from '../fields.ts';
import type { Column } from '../report.ts';
import { isNumber } from './numbers.ts';
import type { Cell, Row } from '../table.ts';
import { wordFor } from './words.ts';

const THOUSANDS = /^[$+-]?[1-9]\d{0,2}$/;
const FEW_THOUSANDS = /^[$+-]?[1-9]\d?$/;
const REMARKS = /note|comment|remark|memo/i;
/** A limit that is this many times its prior close, or as far under it, is hard to believe. */
const FAR = 4;

function isNumeric(column: Column | undefined): boolean {
  return column?.field ? SHARES.has(column.field) || PRICES.has(column.field) : false;
}

function areFarApart(a: Cell | undefined, b: Cell | undefined): boolean {
  const [x, y] = [a, b].map((cell) => Number(String(cell).replace('$', '')));
  return Math.abs(Math.log(Number(x) / Number(y))) > Math.log(FAR);
}

/**
 * Finds a 1,500 that lacks its quotation marks, in a row that is still no wider than its header. 100,250 may as well be
 * a quantity and a price, so something else in the row has to give it away.
 */
export class SplitNumbers {
  readonly #columns: Column[];
  readonly #numeric: Column[];
  readonly #type: number;
  readonly #body: Row[];
  readonly #takesNumbers = new Map<string, boolean>();
  #notesPrices: boolean | undefined;

  constructor(columns: Column[], body: Row[]) {
    this.#columns = columns;
    this.#numeric = columns.filter(isNumeric);
    this.#type = columns.findIndex(({ field }) => field === 'type');
    this.#body = body;
  }

  /** The column that holds the first half. */
  find(cells: Cell[]): Column | undefined {
    for (const column of this.#numeric) {
      const rest = String(cells[column.index + 1]);
      const hasThreeDigits = (rest.length === 3 || rest[3] === '.') && /^\d{3}(\.\d+)?$/.test(rest);
      if (hasThreeDigits && this.#isSplit(cells, column, rest)) return column;
    }
    return undefined;
  }

  #isSplit(cells: Cell[], column: Column, rest: string): boolean {
    const { index } = column;
    if (!THOUSANDS.test(String(cells[index]))) return false;
    const next = this.#columns[index + 1];
    if (rest.startsWith(isNumeric(next) ? '0' : '000')) return true;
    const beforePrice = next?.field === 'price';
    if (beforePrice && !rest.includes('.') && this.#isUnpriced(cells) && !this.#pricesEveryRow(column)) return true;
    if (!this.#isSuspect(cells, column)) return false;
    // The split pushes a number on, into a column where it may not belong.
    const landing = this.#columns[index + (beforePrice ? 2 : 1)];
    if (!landing || !isNumber(cells[landing.index] ?? '')) return false;
    if (landing.field === 'priorClose' && this.#columns[landing.index - 1]?.field === 'price')
      return areFarApart(cells[landing.index - 1], cells[landing.index]);
    return !isNumeric(landing) && !this.#mayHoldNumbers(landing, column);
  }

  #isUnpriced(cells: Cell[]): boolean {
    return UNPRICED.has(wordFor('type', cells[this.#type] ?? ''));
  }

  /** Whether the blotter plainly notes a price beside other orders that have no limit. */
  #pricesEveryRow({ index }: Column): boolean {
    return (this.#notesPrices ??= this.#body.some(({ cells }) => {
      const price = String(cells[index + 1]);
      return this.#isUnpriced(cells) && /^\$?\d*[1-9]\d*\.\d+$/.test(price);
    }));
  }

  #isSuspect(cells: Cell[], { index, field }: Column): boolean {
    const rest = field && SHARES.has(field) ? /^\d{3}$/ : /^\d{3}(\.\d+)?$/;
    return FEW_THOUSANDS.test(String(cells[index])) && rest.test(String(cells[index + 1]));
  }

  /** The column's values on other rows tell; with none, only its header can. */
  #mayHoldNumbers(landing: Column, split: Column): boolean {
    const key = `${landing.index} ${split.index}`;
    let answer = this.#takesNumbers.get(key);
    if (answer === undefined) {
      const sound = this.#body.filter(({ cells }) => !this.#isSuspect(cells, split));
      const values = sound.map(({ cells }) => cells[landing.index] ?? '').filter((cell) => cell !== '');
      answer = values.length > 0 ? values.some(isNumber) : !REMARKS.test(landing.header);
      this.#takesNumbers.set(key, answer);
    }
    return answer;
  }
}
