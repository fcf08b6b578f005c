import { BTree } from '../btree.ts';
import { sign, type Price, type Side } from '../price.ts';

export interface Rung<Self> {
  readonly price: Price;
  better: Self | null;
  worse: Self | null;
}

/** One side's prices in order. Finding one and stepping are O(1); adding and removing one are logarithmic. */
export class Ladder<Entry extends Rung<Entry>> {
  best: Entry | null = null;
  private readonly sign: number;
  private readonly byPrice = new Map<Price, Entry>();
  private sorted: BTree<number, Entry> | null = null;

  constructor(side: Side) {
    this.sign = sign(side);
  }

  at(price: Price): Entry | undefined {
    return this.byPrice.get(price);
  }

  insert(entry: Entry): Entry {
    const sorted = (this.sorted ??= new BTree<number, Entry>(undefined, subtract));
    const key = this.sign * entry.price;
    entry.better = sorted.nextHigherPair(key)?.[1] ?? null;
    entry.worse = entry.better ? entry.better.worse : this.best;
    if (entry.better) entry.better.worse = entry;
    else this.best = entry;
    if (entry.worse) entry.worse.better = entry;
    sorted.set(key, entry);
    this.byPrice.set(entry.price, entry);
    return entry;
  }

  remove(entry: Entry): void {
    if (entry.better) entry.better.worse = entry.worse;
    else this.best = entry.worse;
    if (entry.worse) entry.worse.better = entry.better;
    this.sorted?.delete(this.sign * entry.price);
    this.byPrice.delete(entry.price);
  }

  /** The entries at `price` or better, best first. */
  downTo(price: Price): Entry[] {
    const entries: Entry[] = [];
    for (let entry = this.best; entry && this.sign * (entry.price - price) >= 0; entry = entry.worse) {
      entries.push(entry);
    }
    return entries;
  }
}

function subtract(a: number, b: number): number {
  return a - b;
}
