import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | null;

/** A spreadsheet may run such a cell as a formula, whatever space comes first. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

function defuse(cell: Cell): Cell {
  return typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell;
}

/** Rows of CSV in which text stays text. */
export function csvText(rows: Cell[][]): string {
  const defused = rows.map((row) => row.map(defuse));
  return stringify(defused, { record_delimiter: 'windows', quoted_match: /[\r\n;\t]/ });
}
