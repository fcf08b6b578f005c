import type { Fields } from '../fields.ts';

type Tally = Map<string, { qty: number; rows: number }>;

/** The figures that a total row could show: for all orders, a side or a symbol, from the top or the last total. */
export class Sums {
  readonly #steps: readonly { fields: Fields }[];
  readonly #all: Tally = new Map();
  readonly #block: Tally = new Map();
  #counted = 0;
  #blockStart = 0;

  /** `steps` grows as the file is read. They are added up only when asked for, as most files have no totals. */
  constructor(steps: readonly { fields: Fields }[]) {
    this.#steps = steps;
  }

  /** The block's sums stand until the next step, since one total may follow another. */
  endBlock(): void {
    this.#catchUp();
    this.#blockStart = this.#steps.length;
  }

  /** An empty `side` is either side. */
  has(qty: number, side: string, symbol: string, fewestRows: number): boolean {
    this.#catchUp();
    return ['', symbol, this.#steps.at(-1)?.fields.symbol ?? ''].some((name) =>
      [this.#all, this.#block].some((tally) => {
        const sum = tally.get(`${side} ${name}`);
        return sum?.qty === qty && sum.rows >= fewestRows;
      }),
    );
  }

  #catchUp(): void {
    if (this.#counted === this.#steps.length) return;
    if (this.#counted === this.#blockStart) this.#block.clear();
    for (const { fields } of this.#steps.slice(this.#counted)) if (fields.qty) this.#add(fields);
    this.#counted = this.#steps.length;
  }

  #add({ qty, side = '', symbol = '' }: Fields): void {
    // A total of sales may take in the short ones.
    const sides = new Set(['', side, side === 'buy' ? side : 'sell']);
    const keys = [...sides].flatMap((word) => (symbol ? [`${word} `, `${word} ${symbol}`] : [`${word} `]));
    for (const tally of [this.#all, this.#block])
      for (const key of keys) {
        const sum = tally.get(key);
        tally.set(key, { qty: (sum?.qty ?? 0) + Number(qty), rows: (sum?.rows ?? 0) + 1 });
      }
  }
}
