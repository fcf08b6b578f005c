import { formatTime } from '../../../../engine/format.ts';
import { clock } from '../../../../engine/time.ts';
import { numberText } from '../../fields.ts';
import { quoted } from '../../input-error.ts';
import { isSameDay, readDay } from '../cells/dates.ts';
import { negated, Numbers } from '../cells/numbers.ts';
import { SplitNumbers } from '../cells/split-numbers.ts';
import { hasClock, isEarly, readTime, readZone, type Setting } from '../cells/times.ts';
import { figureOf, wordFor } from '../cells/words.ts';
import { type FieldName, isBarred, isOfStep, PRICES, SHARES } from '../fields.ts';
import type { Layout } from '../header/layout.ts';
import { nameOf } from '../header/naming.ts';
import type { Column, Fault } from '../report.ts';
import { IDLE_UNDER, NOT_A_SHARE, NOTHING, US_LISTING } from '../spellings/words.ts';
import { BadCell, type Cell, narrow, NO_RESULT, type Row } from '../table.ts';
import { barredCause, ONLY_SHARES } from './barred.ts';
import { Entry } from './entry.ts';

type Value = string | boolean | null;

/** A column that is read. Most repeat a few values, which are then read and stored once. */
interface Source {
  column: Column;
  field: FieldName;
  isOfStep: boolean;
  seen: Map<Cell, Value>;
}

const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?]|#+)$/;
const REMEMBERED_VALUES = 10_000;
/** These are read last, in this order, since they lean on the row's date and zone. */
const TIMES: FieldName[] = ['at', 'until'];
const BELL = clock(16);

function textOf(cell: Cell): string {
  const text = typeof cell === 'number' ? numberText(cell) : cell.normalize();
  if (text === NO_RESULT)
    throw new BadCell('this formula has no saved result; recalculate the workbook in a spreadsheet, and save it');
  if (SPREADSHEET_ERROR.test(text)) throw new BadCell(`the spreadsheet has ${text} here, not a value`);
  return text;
}

export function readSymbol(text: string): string {
  const ticker = narrow(text).toUpperCase().replace(US_LISTING, '');
  if (NOT_A_SHARE.test(ticker)) throw new BadCell(`${quoted(text)} is not an American share, ${ONLY_SHARES}`);
  if (/[.,;]$/.test(ticker))
    throw new BadCell(`${quoted(text)} has a stray mark at its end, which would make it another symbol`);
  return ticker;
}

/** Reads the cells of the rows under one header. */
export class RowReader {
  readonly numbers: Numbers;
  readonly #layout: Layout;
  readonly #sources: Source[];
  /** A row with more cells than this has a separator inside a value. */
  readonly #width: number;
  readonly #splitNumbers: SplitNumbers | null;

  constructor(layout: Layout, separator: string | null) {
    const { columns, body, unsettled } = layout;
    this.numbers = new Numbers(separator);
    this.#layout = layout;
    this.#sources = columns
      .flatMap((column) => {
        const { field } = column;
        return field && !unsettled.has(field) ? { column, field, isOfStep: isOfStep(field), seen: new Map() } : [];
      })
      .sort((a, b) => TIMES.indexOf(a.field) - TIMES.indexOf(b.field));
    const narrowest = body.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
    this.#width = separator ? Math.max(columns.length, narrowest) : Infinity;
    this.#splitNumbers = separator === ',' ? new SplitNumbers(columns, body) : null;
    for (const { column, field } of this.#sources.filter(({ field }) => SHARES.has(field) || PRICES.has(field)))
      for (const cell of new Set(body.map(({ cells }) => cells[column.index] ?? '')))
        this.numbers.learn(figureOf(field, cell), SHARES.has(field));
  }

  /** Why a row's cells do not line up with the header, if they do not. */
  misalignment({ number: row, cells, runOn }: Row): Fault | null {
    const { columns } = this.#layout;
    if (runOn !== undefined) {
      const message = 'a quotation mark here takes in the row below; if it is a ditto mark, write the value out';
      return { row, column: columns[runOn], message };
    }
    if (
      cells.length > columns.length &&
      this.#width < Infinity &&
      (cells.length > this.#width || cells.slice(columns.length).some(Boolean))
    ) {
      const cause = `it has ${cells.length} cells under a header of ${columns.length}`;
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

  read(row: Row): Entry {
    const entry = new Entry(row.number, this.#layout);
    for (const source of this.#sources) {
      const { column, field } = source;
      const cell = row.cells[column.index] ?? '';
      if (cell === '') continue;
      try {
        if (field === 'at' || field === 'until') this.#readTime(entry, column, row);
        else {
          const value = this.#remembered(source, cell);
          if (value) (source.isOfStep ? entry.fields : entry.facts)[field] = value;
        }
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        entry.complain(column, error.message);
      }
    }
    if (entry.facts.date) entry.day ??= readDay(String(entry.facts.date));
    return entry;
  }

  #remembered({ column, field, seen }: Source, cell: Cell): Value {
    if (field === 'id') return this.#value(field, cell, column);
    let value = seen.get(cell);
    if (value === undefined) {
      value = this.#value(field, cell, column);
      if (seen.size < REMEMBERED_VALUES) seen.set(cell, value);
    }
    return value;
  }

  #value(field: FieldName, cell: Cell, { header }: Column): Value {
    const text = textOf(cell);
    // A symbol or an id could be called NA.
    if (field === 'symbol') return readSymbol(text);
    if (field === 'id') return text;
    if (NOTHING.test(text)) return null;
    if (isBarred(field)) {
      const cause = barredCause(field, nameOf(header), text);
      if (cause) throw new BadCell(cause);
      return null;
    }
    if (field === 'date') return text.replace(/[\sT;,-]+(\d\d?:.*|\d{6})$|(?<=^\d{5})\.\d+$/, '');
    if (field === 'zone') return readZone(text) && text;
    if (field === 'display' && IDLE_UNDER.get(nameOf(header))?.test(text)) return null;
    const figure = figureOf(field, cell);
    const size = field === 'qty' || field === 'filled' ? negated(figure) : null;
    if (size !== null) return `-${this.numbers.read(size, true)}`;
    if (SHARES.has(field) || PRICES.has(field)) return this.numbers.read(figure, SHARES.has(field));
    if (field === 'by' && /^broker\s*:/i.test(text)) return text.replace(/^broker\s*:\s*/i, 'broker:');
    return wordFor(field, text, this.#layout.values.isFix) ?? text;
  }

  #readTime(entry: Entry, { index, field }: Column, { cells, formats }: Row): void {
    const [cell = '', format] = [cells[index], formats?.[index]];
    if (NOTHING.test(textOf(cell)) || (field === 'until' && !hasClock(cell, format))) return;
    const { date, zone } = entry.facts;
    let setting: Setting = this.#layout.clock;
    if (date) setting = { ...setting, day: readDay(String(date)) };
    if (zone) setting = { ...setting, zone: readZone(String(zone)) };
    const { at, day } = readTime(cell, format, setting);
    if (field === 'until') {
      const isToday = !day || !entry.day || isSameDay(day, entry.day);
      if (isToday && at < BELL)
        throw new BadCell('an order here lasts the day; empty this cell, and add a row that cancels it');
      return;
    }
    entry.at = at;
    entry.day = day;
    entry.fields.at = formatTime(at);
    // Some spreadsheets add the AM themselves when 3:40 is typed.
    if (format?.amPm && isEarly(Number(cell))) entry.note('Read as early morning, since the cell shows AM');
  }
}
