import { isNumber } from '../cells/numbers.ts';
import { hasClock } from '../cells/times.ts';
import { figureOf, hasVocabulary, wordFor } from '../cells/words.ts';
import { zoneIn } from '../cells/zones.ts';
import { type FieldName, PRICES, SHARES, UNPRICED } from '../fields.ts';
import { CONDITIONS, NOTHING } from '../spellings/words.ts';
import type { Cell, Format, Row } from '../table.ts';

/** Enough different values to tell what a column holds. */
const SAMPLED = 1000;

/** What the columns under one header hold. */
export class Values {
  readonly body: Row[];
  readonly isFix: boolean;
  readonly #samples: Map<Cell, Format | undefined>[] = [];

  constructor(body: Row[], isFix: boolean) {
    this.body = body;
    this.isFix = isFix;
  }

  /** A column's different values, but those that stand for nothing. */
  of(index: number): Cell[] {
    return [...this.#sample(index).keys()];
  }

  /** The share of a column's different values that could be the field's. */
  fit(index: number, field: FieldName): number {
    const sample = [...this.#sample(index)];
    return sample.filter(([cell, format]) => this.#fits(field, cell, format)).length / (sample.length || 1);
  }

  #sample(index: number): Map<Cell, Format | undefined> {
    const known = this.#samples[index];
    if (known) return known;
    const sample = new Map<Cell, Format | undefined>();
    this.body.some(({ cells, formats }) => sample.set(cells[index] ?? '', formats?.[index]).size === SAMPLED);
    for (const cell of sample.keys()) if (cell === '' || NOTHING.test(String(cell))) sample.delete(cell);
    return (this.#samples[index] = sample);
  }

  #fits(field: FieldName, cell: Cell, format?: Format): boolean {
    if (field === 'at') return hasClock(cell, format);
    if (field === 'date') return format?.date ?? /\d[-/.]\w+[-/.]\d|\b20\d\d/.test(String(cell).slice(0, 64));
    if (field === 'zone') return zoneIn(String(cell)) !== null;
    if (field === 'condition') return CONDITIONS.test(String(cell));
    if (field === 'price' && UNPRICED.has(wordFor('type', cell))) return true;
    const figure = figureOf(field, cell);
    // Cents and a dollar sign show an amount of money.
    if (SHARES.has(field)) return isNumber(figure) && !/\$|[.,]\d\d$/.test(String(figure));
    if (PRICES.has(field)) return isNumber(figure);
    return hasVocabulary(field) && field !== 'reason' ? wordFor(field, cell, this.isFix) !== undefined : true;
  }
}
