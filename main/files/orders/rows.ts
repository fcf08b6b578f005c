import { numberText } from '../fields.ts';
import { quoted } from '../input-error.ts';
import { type FieldName, PRICES, SHARES } from './columns.ts';
import type { Column, Fault } from './header.ts';
import { Numbers } from './numbers.ts';
import { SplitNumbers } from './split-numbers.ts';
import { BadCell, type Cell, type Format, narrow, NO_RESULT, type Row } from './table.ts';
import { readTime } from './times.ts';
import { UNPRICED, wordFor } from './words.ts';

/** A row's cells in the scenario format's words, not yet checked. */
export type Fields = Partial<Record<FieldName, string | boolean>>;

/** What programs write for "nothing"; $- is an accountant's zero. In a symbol or an id it could be the name itself. */
const NOTHING = /^((\$\s*)?[-–—]+(\s*\$)?|n\/?a|null|none|nan)$/i;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?]|#+)$/;
const REMEMBERED_VALUES = 10_000;

/** A blotter repeats an order's terms on the row that cancels it, and some programs fill every cell. */
function dropIdle(fields: Fields): void {
  if (fields.do === 'cancel' || fields.do === 'reduce')
    for (const field of ['side', 'type', 'price', 'by', 'tif'] as const) delete fields[field];
  if (UNPRICED.has(fields.type) && /^(0+\.?0*|mkt|market)$/i.test(String(fields.price))) delete fields.price;
}

/** A blotter with no types has MKT where the limit would be. */
function typeFromPrice(fields: Fields): void {
  if (fields.type || !fields.price || (fields.do ?? 'order') !== 'order') return;
  const type = wordFor('type', String(fields.price));
  if (!UNPRICED.has(type)) return;
  fields.type = type;
  delete fields.price;
}

/** An Action column may hold Cancel among its Buys and Sells. */
function stepFromSide(fields: Fields): void {
  if (fields.do || !fields.side || wordFor('side', String(fields.side))) return;
  const step = wordFor('do', String(fields.side));
  if (!step) return;
  fields.do = step;
  delete fields.side;
}

/** Reads the rows under one header. What it cannot read is added to `faults`. */
export class RowReader {
  readonly numbers: Numbers;
  readonly #columns: Column[];
  readonly #faults: Fault[];
  /** A row with more cells than this has a separator inside a value. */
  readonly #width: number;
  readonly #splitNumbers: SplitNumbers | null;
  readonly #seen: Map<Cell, string | boolean>[] = [];
  readonly #firstDays = new Map<FieldName, string>();

  constructor(columns: Column[], body: Row[], separator: string | null, faults: Fault[]) {
    this.numbers = new Numbers(separator);
    this.#columns = columns;
    this.#faults = faults;
    const narrowest = body.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
    this.#width = separator ? Math.max(columns.length, narrowest) : Infinity;
    this.#splitNumbers = separator === ',' ? new SplitNumbers(columns, body) : null;
    for (const { index, field } of columns)
      if (field && (SHARES.has(field) || PRICES.has(field)))
        for (const { cells } of body) this.numbers.learn(cells[index] ?? '', SHARES.has(field));
  }

  /** Why a row's cells do not line up with the header, if they do not. */
  #misalignment({ number: row, cells }: Row): Fault | null {
    const expected = this.#columns.length;
    if (cells.length > this.#width || (this.#width < Infinity && cells.slice(expected).some(Boolean))) {
      const cause = `it has ${cells.length} cells under a header of ${expected}`;
      return { row, message: `${cause}; put quotation marks around a value that holds the separator` };
    }
    const column = this.#splitNumbers?.find(cells);
    if (!column) return null;
    const number = quoted(cells.slice(column.index, column.index + 2).join(','));
    return {
      row,
      column,
      message: `${number} looks like one number split at its comma; put quotation marks around it`,
    };
  }

  /** Null if the cells do not line up with the header. */
  read(source: Row): Fields | null {
    const { number: row, cells, formats } = source;
    const misalignment = this.#misalignment(source);
    if (misalignment) {
      this.#faults.push(misalignment);
      return null;
    }
    const fields: Fields = {};
    for (const column of this.#columns) {
      const cell = cells[column.index] ?? '';
      try {
        const value =
          column.field && cell !== '' && this.#remembered(column, column.field, cell, formats?.[column.index]);
        if (column.field && value) fields[column.field] = value;
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        this.#faults.push({ row, column, message: error.message });
      }
    }
    stepFromSide(fields);
    typeFromPrice(fields);
    dropIdle(fields);
    return fields;
  }

  /** Most columns repeat a few values, which are then read and stored once. */
  #remembered({ index }: Column, field: FieldName, cell: Cell, format?: Format): string | boolean {
    if (format) return this.#value(field, cell, format);
    const seen = (this.#seen[index] ??= new Map());
    let value = seen.get(cell);
    if (value === undefined) {
      value = this.#value(field, cell);
      if (seen.size < REMEMBERED_VALUES) seen.set(cell, value);
    }
    return value;
  }

  /** False leaves the field out. */
  #value(field: FieldName, cell: Cell, format?: Format): string | boolean {
    const text = typeof cell === 'number' ? numberText(cell) : cell.normalize();
    if (text === NO_RESULT)
      throw new BadCell('this formula has no saved result; recalculate the workbook in a spreadsheet, and save it');
    if (SPREADSHEET_ERROR.test(text)) throw new BadCell(`the spreadsheet has ${text} here, not a value`);
    if (field === 'symbol') return narrow(text).toUpperCase();
    if (field === 'id') return text;
    if (NOTHING.test(text)) return false;
    if (field === 'date') return this.#sameDay(field, text.replace(/[\sT-]\d\d?:.*|(?<=^\d{5})\.\d+$/, ''));
    if (SHARES.has(field) || PRICES.has(field)) return this.numbers.read(cell, SHARES.has(field));
    if (field === 'by' && /^broker\s*:/i.test(text)) return text.replace(/^broker\s*:\s*/i, 'broker:');
    if (field !== 'at') return wordFor(field, text) ?? text;
    const { at, day } = readTime(cell, format);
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
