import { numberText } from '../../fields.ts';
import { quoted } from '../../input-error.ts';
import { BadCell, type Cell, narrow } from '../table.ts';

export type Mark = '.' | ',';

/** One mark with three digits after it: a thousand and more, or a fraction. */
const EITHER = /^[1-9]\d{0,2}([.,])\d{3}$/;
const WRITTEN_WITH: Record<Mark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?$/,
  ',': /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/,
};
const MARKS: Mark[] = ['.', ','];

/** Without an @, a dollar sign, a plus, or the spaces and apostrophes that can only group digits. */
function bare(text: string): string {
  return narrow(text)
    .replace(/^@\s*/, '')
    .replace(/^\+?(US)?\$\s*|^USD\s*|^\+|\s?(\$|USD)$/gi, '')
    .replace(/(?<=\d)[\s'’_](?=\d{3}(?!\d))/g, '');
}

/** The size of a negative number, which is how many blotters write a sale. Null for any other cell. */
export function negated(cell: Cell): Cell | null {
  if (typeof cell === 'number') return cell < 0 ? -cell : null;
  return /^[-−]\s?(\d.*)$|^\((\d.*)\)$/.exec(cell)?.slice(1).join('') ?? null;
}

/** Whether a cell is a number, whichever its sign and decimal mark. */
export function isNumber(cell: Cell): boolean {
  return (
    typeof cell === 'number' || (cell.length <= 64 && /^[.,]?\d[\d.,]*$/.test(bare(String(negated(cell) ?? cell))))
  );
}

/** The decimal mark that a number can only have been written with. Shares are whole, which settles 1.500. */
function markShown(text: string, whole: boolean): Mark | null {
  const mark = EITHER.exec(text)?.[1];
  if (mark) return whole && !text.endsWith('000') ? (mark === '.' ? ',' : '.') : null;
  const possible = MARKS.filter((candidate) => WRITTEN_WITH[candidate].test(text));
  return possible.length === 1 ? (possible[0] ?? null) : null;
}

/** Reads one file's numbers. Those that show their decimal mark decide for those that do not. */
export class Numbers {
  readonly #shown = new Set<Mark>();
  readonly #separator: string | null;

  constructor(separator: string | null) {
    this.#separator = separator;
  }

  get decimalComma(): boolean {
    return this.#shown.has(',');
  }

  learn(cell: Cell, whole: boolean): void {
    const mark = typeof cell === 'string' && /[.,]/.test(cell) && markShown(bare(String(negated(cell) ?? cell)), whole);
    if (mark) this.#shown.add(mark);
  }

  /** Plain digits and a point. What is no number is left for the schema to refuse. */
  read(cell: Cell, whole: boolean): string {
    if (typeof cell === 'number') return numberText(cell);
    if (/^\d+$/.test(cell)) return cell;
    const text = bare(cell);
    if (/^\d([.,]\d+)?e[+-]?\d\d?$/i.test(text)) return numberText(Number(text.replace(',', '.')));
    const mark = markShown(text, whole) ?? (EITHER.test(text) ? this.#settle(text, whole, cell.startsWith('$')) : '.');
    if (!/\d/.test(text) || !WRITTEN_WITH[mark].test(text)) return cell;
    const digits = text.replaceAll(mark === '.' ? ',' : '.', '').replace(',', '.');
    return whole ? digits.replace(/\.0*$/, '') : digits;
  }

  #settle(text: string, whole: boolean, inDollars: boolean): Mark {
    const [only] = this.#shown;
    if (only && this.#shown.size === 1) return only;
    // With nothing to go by, American habits stand where they are natural: 1,000 shares, $1,230, 10.005 in a CSV.
    const natural = whole
      ? text.includes(',') && this.#separator !== ';'
      : text.includes('.') && this.#separator === ',';
    if (!only && (natural || inDollars)) return '.';
    const [large, small] = [text.replace(/[.,]/, ''), Number(text.replace(',', '.'))];
    throw new BadCell(
      `${quoted(text)} could be ${large} or ${small}; write ${large} or ${small.toFixed(whole ? 0 : 4)}`,
    );
  }
}
