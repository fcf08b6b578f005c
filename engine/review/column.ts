/** How many items of a rising list are at most `most`. */
export function countUpTo<Item>(items: ArrayLike<Item>, most: number, valueOf: (item: Item) => number): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (valueOf(items[middle] as Item) <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A growing list of whole numbers, at four bytes each. */
export class Column {
  length = 0;
  private cells = new Uint32Array(16);

  push(value: number): void {
    if (this.length === this.cells.length) {
      const cells = new Uint32Array(Math.ceil(1.5 * this.length));
      cells.set(this.cells);
      this.cells = cells;
    }
    this.cells[this.length++] = value;
  }

  get(index: number): number | undefined {
    return index < this.length ? this.cells[index] : undefined;
  }

  slice(from: number, to: number): number[] {
    return Array.from(this.cells.subarray(Math.max(0, from), Math.min(to, this.length)));
  }

  /** For a column that rises. */
  countUpTo(most: number): number {
    return countUpTo(this.cells.subarray(0, this.length), most, Number);
  }
}
