import { numberText } from '../fields.ts';
import { quoted } from '../input-error.ts';
import { type FieldName, fieldNamed } from './columns.ts';
import type { Column, Fault } from './header.ts';
import { Numbers } from './numbers.ts';
import { BadCell, type Cell, narrow, type Row } from './table.ts';
import { readTime } from './times.ts';
import { wordFor } from './words.ts';

/** A row's cells in the scenario format's words, not yet checked. */
export type Fields = Partial<Record<FieldName, string | boolean>>;

const SHARES = new Set<FieldName>(['qty', 'display', 'bidQty', 'askQty', 'roundLot']);
const PRICES = new Set<FieldName>([
  'price',
  'discretion',
  'bid',
  'ask',
  'last',
  'low',
  'high',
  'priorClose',
  'lastSale',
]);
/** What programs write for "nothing". In a symbol or an id it could be the name itself. */
const NOTHING = /^([-–—]+|n\/?a|null|none|nan)$/i;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?]|#+)$/;
const REMEMBERED_VALUES = 10_000;
const UNPRICED = new Set<unknown>(['market', 'moo', 'moc']);

/** A blotter repeats an order's terms on the row that cancels it, and some programs fill every cell. */
function dropIdle(fields: Fields): void {
  if (fields.do === 'cancel' || fields.do === 'reduce')
    for (const field of ['side', 'type', 'price', 'by', 'tif'] as const) delete fields[field];
  if (UNPRICED.has(fields.type) && /^(0+\.?0*|mkt|market)$/i.test(String(fields.price))) delete fields.price;
}

/** Reads the rows under one header. What it cannot read is added to `faults`. */
export class RowReader {
  readonly numbers: Numbers;
  readonly #columns: Column[];
  readonly #faults: Fault[];
  /** A row with more cells than this has a separator inside a value. */
  readonly #width: number;
  readonly #seen: Map<Cell, string | boolean>[] = [];
  readonly #firstDays = new Map<FieldName, string>();

  constructor(columns: Column[], body: Row[], separator: string | null, faults: Fault[]) {
    this.numbers = new Numbers(separator);
    this.#columns = columns;
    this.#faults = faults;
    const narrowest = body.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
    this.#width = separator ? Math.max(columns.length, narrowest) : Infinity;
    for (const { index, field } of columns)
      if (field && (SHARES.has(field) || PRICES.has(field)))
        for (const { cells } of body) this.numbers.learn(cells[index] ?? '', SHARES.has(field));
  }

  /** Why a row holds no step, if it plainly does not. */
  aside({ cells }: Row): string | null {
    if (this.#columns.every(({ index, field }) => !field || field === fieldNamed(cells[index] ?? '')))
      return 'a header';
    const isStep = this.#columns.some(
      ({ index, field }) => (field === 'side' || field === 'do') && wordFor(field, cells[index] ?? ''),
    );
    if (isStep) return null;
    const filled = cells.filter((cell) => cell !== '').map(String);
    if (/^(grand |sub)?totals?\b/i.test(filled[0] ?? '')) return 'a total';
    return /^(#|\/\/)/.test(filled[0] ?? '') && (filled.length === 1 || /^\S+\s/.test(filled[0] ?? ''))
      ? 'a comment'
      : null;
  }

  /** Null if the cells do not line up with the header. */
  read({ number: row, cells }: Row): Fields | null {
    const expected = this.#columns.length;
    if (cells.length > this.#width || (this.#width < Infinity && cells.slice(expected).some(Boolean))) {
      const cause = `it has ${cells.length} cells under a header of ${expected}`;
      this.#faults.push({ row, message: `${cause}; put quotation marks around a value that holds the separator` });
      return null;
    }
    const fields: Fields = {};
    for (const column of this.#columns) {
      const cell = cells[column.index] ?? '';
      try {
        const value = column.field && cell !== '' && this.#remembered(column, column.field, cell);
        if (column.field && value) fields[column.field] = value;
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        this.#faults.push({ row, column, message: error.message });
      }
    }
    dropIdle(fields);
    return fields;
  }

  /** Most columns repeat a few values, which are then read and stored once. */
  #remembered({ index }: Column, field: FieldName, cell: Cell): string | boolean {
    const seen = (this.#seen[index] ??= new Map());
    let value = seen.get(cell);
    if (value === undefined) {
      value = this.#value(field, cell);
      if (seen.size < REMEMBERED_VALUES) seen.set(cell, value);
    }
    return value;
  }

  /** False leaves the field out. */
  #value(field: FieldName, cell: Cell): string | boolean {
    const text = typeof cell === 'number' ? numberText(cell) : cell.normalize();
    if (SPREADSHEET_ERROR.test(text)) throw new BadCell(`the spreadsheet has ${text} here, not a value`);
    if (field === 'symbol') return narrow(text).toUpperCase();
    if (field === 'id') return text;
    if (NOTHING.test(text)) return false;
    if (field === 'date') return this.#sameDay(field, text.replace(/[\sT]\d\d?:.*/, ''));
    if (SHARES.has(field) || PRICES.has(field)) return this.numbers.read(cell, SHARES.has(field));
    if (field === 'by' && /^broker\s*:/i.test(text)) return text.replace(/^broker\s*:\s*/i, 'broker:');
    if (field !== 'at') return wordFor(field, text) ?? text;
    const { at, day } = readTime(cell);
    if (day) this.#sameDay(field, day);
    return at;
  }

  #sameDay(field: FieldName, day: string): false {
    const first = this.#firstDays.get(field) ?? day;
    this.#firstDays.set(field, first);
    if (day !== first) throw new BadCell(`${quoted(day)} is not the day of the first row, and a file holds one day`);
    return false;
  }
}
