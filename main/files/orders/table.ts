/** Only a workbook has numbers; a text file's cells are all text. */
export type Cell = string | number;

/** What a cell's number format shows of a moment. */
export interface Format {
  date: boolean;
  amPm: boolean;
}

/** `number` is the one that a spreadsheet or an editor shows. */
export interface Row {
  number: number;
  cells: Cell[];
  /** By column, for a workbook's cells that show a date or AM and PM. */
  formats?: Format[];
  /** The column whose stray quotation mark has run on over the rows below. */
  runOn?: number;
}

/** The rows of a sheet or a text file, without the empty ones. */
export interface Table {
  /** How it was read, in words. */
  source: string;
  /** Null for a workbook. */
  separator: string | null;
  rows: Row[];
  notes: string[];
}

/** What is wrong with one cell. The message follows the column's name. */
export class BadCell extends Error {}

/** Stands for a formula that the program which wrote the workbook never worked out. */
export const NO_RESULT = '#UNCALCULATED!';

/** Without the spaces, seen and unseen, that copying and pasting leave behind. */
export function tidy(text: string): string {
  return text.replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '').trim();
}

/** East Asian keyboards type letters and digits at full width. */
export function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
}

/** Lower-case letters and digits alone, so that "Order ID" is "order_id". */
export function plain(cell: Cell): string {
  return narrow(String(cell))
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Lower case, with one space between words. "LmtPx" is two. */
export function wordsOf(text: string): string {
  return narrow(text.slice(0, 200))
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replaceAll('¢', ' cents ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
