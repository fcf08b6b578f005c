import type { FieldName } from './fields.ts';
import { columnLetters } from './table.ts';

export interface Column {
  index: number;
  header: string;
  /** Null for a column that is left out. */
  field: FieldName | null;
  /** A person said what it means. */
  isSaid: boolean;
  /** Its header has other meanings too, and its values chose this one. */
  isGuess: boolean;
}

/** What is wrong in one row, and in which of its columns if that is known. */
export interface Fault {
  row: number;
  column?: Column;
  message: string;
  /** What would mend it on the command line. */
  option?: string;
}

/** What a file is counted in: a table in rows, and a log in lines. */
export type Unit = 'row' | 'line';

const ROWS_NAMED = 10;

export function faultText({ row, column, message, option }: Fault, unit: Unit): string {
  const header = column?.header ? ` (${column.header.replace(/\p{Cc}+/gu, ' ').slice(0, 40)})` : '';
  return `${unit} ${row}${column ? `, column ${columnLetters(column.index)}${header}` : ''}: ${message}${option ? ` (${option})` : ''}.`;
}

/** All that a person is told of a file: the faults that refuse it, and notes of what was not taken as it stood. */
export class Report {
  readonly faults: Fault[] = [];
  readonly #notes = new Map<string, number[]>();
  readonly unit: Unit;

  constructor(unit: Unit) {
    this.unit = unit;
  }

  /** One note serves all the rows that it is made of. */
  note(text: string, row?: number): void {
    const rows = this.#notes.get(text) ?? [];
    this.#notes.set(text, rows);
    if (row !== undefined) rows.push(row);
  }

  get notes(): string[] {
    return [...this.#notes].map(([text, rows]) => {
      if (rows.length === 0) return `${text}.`;
      const named = rows.sort((a, b) => a - b).slice(0, ROWS_NAMED);
      const count = `${rows.length.toLocaleString('en-US')} ${this.unit}${rows.length === 1 ? '' : 's'}`;
      return `${text}: ${count} (${named.join(', ')}${rows.length > ROWS_NAMED ? ', …' : ''}).`;
    });
  }
}
