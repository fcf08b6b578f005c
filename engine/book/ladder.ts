import { BTree } from '../btree.ts';
import { sign, tickAhead, type Price, type Side } from '../price.ts';

export class Rung {
  readonly price: Price;
  better: this | null = null;
  worse: this | null = null;
  isLinked = false;
  isSignpost = false;

  constructor(price: Price) {
    this.price = price;
  }
}

/** How many rungs are walked before a signpost is looked for, and between one signpost and the next. */
const STRIDE = 16;
/** How many of the next better ticks are tried as the start of that walk. */
const NEARBY = 6;

/**
 * One side's prices in order, as a linked list. Prices near the top come and go all day, so a rung that leaves the
 * list is kept for its return. A tree of signposts keeps the walk to a far price short.
 */
export class Ladder<Entry extends Rung> {
  best: Entry | null = null;
  protected readonly side: Side;
  private readonly sign: number;
  private readonly Entry: new (price: Price) => Entry;
  private readonly byPrice = new Map<Price, Entry>();
  private signposts: BTree<number, Entry> | null = null;
  private made = 0;

  constructor(side: Side, Entry: new (price: Price) => Entry) {
    this.side = side;
    this.sign = sign(side);
    this.Entry = Entry;
  }

  at(price: Price): Entry | undefined {
    const entry = this.byPrice.get(price);
    return entry?.isLinked ? entry : undefined;
  }

  /** The rung for a price, whether or not it is in the list. */
  rung(price: Price): Entry {
    let entry = this.byPrice.get(price);
    if (entry === undefined) this.byPrice.set(price, (entry = new this.Entry(price)));
    return entry;
  }

  link(entry: Entry): Entry {
    if (!entry.isLinked) this.insert(entry);
    return entry;
  }

  remove(entry: Entry): void {
    if (entry.better === null) this.best = entry.worse;
    else entry.better.worse = entry.worse;
    if (entry.worse !== null) entry.worse.better = entry.better;
    if (entry.isSignpost) this.signposts?.delete(this.sign * entry.price);
    entry.isLinked = entry.isSignpost = false;
  }

  /** The entries at `price` or better, best first. */
  downTo(price: Price): Entry[] {
    const entries: Entry[] = [];
    for (let entry = this.best; entry && this.sign * (entry.price - price) >= 0; entry = entry.worse) {
      entries.push(entry);
    }
    return entries;
  }

  private insert(entry: Entry): void {
    const before = this.lastBetterThan(entry.price);
    entry.better = before;
    entry.worse = before === null ? this.best : before.worse;
    if (before === null) this.best = entry;
    else before.worse = entry;
    if (entry.worse !== null) entry.worse.better = entry;
    entry.isLinked = true;
    // Prices that only ever improve are never walked past, and need signposts too.
    if (this.byPrice.size >= this.made + STRIDE) {
      this.made = this.byPrice.size;
      this.addSignpost(entry);
    }
  }

  private lastBetterThan(price: Price): Entry | null {
    if (this.best === null || this.sign * (this.best.price - price) <= 0) return null;
    let last: Entry | null = null;
    for (
      let next: Entry | null = this.justAhead(price) ?? this.best, steps = 1;
      next !== null;
      next = last.worse, steps++
    ) {
      if (this.sign * (next.price - price) <= 0) break;
      last = next;
      if (steps === STRIDE) last = this.signpostAfter(next, price);
      else if (steps % STRIDE === 0) this.addSignpost(next);
    }
    return last;
  }

  private justAhead(price: Price): Entry | undefined {
    let entry: Entry | undefined;
    for (let tries = 0, tick = price; !entry && tries < NEARBY; tries++)
      entry = this.at((tick = tickAhead(this.side, tick)));
    return entry;
  }

  private signpostAfter(entry: Entry, price: Price): Entry {
    const signpost = this.signposts?.nextHigherPair(this.sign * price)?.[1];
    return signpost && this.sign * (entry.price - signpost.price) > 0 ? signpost : entry;
  }

  private addSignpost(entry: Entry): void {
    entry.isSignpost = true;
    (this.signposts ??= new BTree<number, Entry>(undefined, subtract)).set(this.sign * entry.price, entry);
  }
}

function subtract(a: number, b: number): number {
  return a - b;
}
