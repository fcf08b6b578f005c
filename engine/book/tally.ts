import type { Shares } from '../price.ts';

/** The shares at one ranking price. An order holds its cell, so that a fill or a cancel costs one addition. */
export class Cell {
  readonly rank: number;
  shares: Shares = 0;
  isListed = false;
  private readonly tally: Tally;

  constructor(tally: Tally, rank: number) {
    this.tally = tally;
    this.rank = rank;
  }

  change(by: Shares): void {
    this.shares += by;
    this.tally.isStale = true;
    if (!this.isListed) this.tally.list(this);
  }
}

/** More new cells than this are sorted in, and fewer are slid into place. */
const FEW = 8;

/** One kind's shares by rank, where a greater rank is a better price. Running totals are made only when asked for. */
export class Tally {
  readonly kind: number;
  isStale = false;
  private readonly cells = new Map<number, Cell>();
  private readonly sorted: Cell[] = [];
  /** Cells after these have been listed since the last curve. */
  private sortedCount = 0;
  /** Pairs of a rank and the shares that rank higher, best first, down to one past the last cell. */
  private readonly steps: number[] = [-Infinity, 0];
  /** Where the last question's answer lay. The next is mostly about the same price or its neighbour. */
  private place = 0;

  constructor(kind: number) {
    this.kind = kind;
  }

  cell(rank: number): Cell {
    let cell = this.cells.get(rank);
    if (!cell) this.cells.set(rank, (cell = new Cell(this, rank)));
    return cell;
  }

  /** An empty cell leaves the curve, and comes back here when it has shares again. */
  list(cell: Cell): void {
    cell.isListed = true;
    this.sorted.push(cell);
  }

  /** Best first. */
  curve(): readonly Cell[] {
    const { sorted, steps } = this;
    if (!this.isStale) return sorted;
    this.sort();
    let running = 0;
    let count = 0;
    for (const cell of sorted) {
      cell.isListed = cell.shares > 0;
      if (!cell.isListed) continue;
      steps[2 * count] = cell.rank;
      steps[2 * count + 1] = running;
      running += cell.shares;
      sorted[count++] = cell;
    }
    steps[2 * count] = -Infinity;
    steps[2 * count + 1] = running;
    while (sorted.length > count) sorted.pop();
    this.sortedCount = count;
    this.place = 0;
    this.isStale = false;
    return sorted;
  }

  /** The shares of this rank or a greater one. */
  from(rank: number): Shares {
    if (this.isStale) this.curve();
    const { steps } = this;
    let low = this.place;
    if ((steps[2 * low] as number) >= rank || (low > 0 && (steps[2 * low - 2] as number) < rank)) {
      low = 0;
      for (let high = this.sortedCount; low < high;) {
        const middle = (low + high) >> 1;
        if ((steps[2 * middle] as number) < rank) high = middle;
        else low = middle + 1;
      }
      this.place = low;
    }
    return steps[2 * low + 1] as Shares;
  }

  private sort(): void {
    const { sorted } = this;
    if (sorted.length > this.sortedCount + FEW) return void sorted.sort((a, b) => b.rank - a.rank);
    for (let next = this.sortedCount; next < sorted.length; next++) {
      const cell = sorted[next] as Cell;
      let place = next;
      for (; place > 0 && (sorted[place - 1] as Cell).rank < cell.rank; place--)
        sorted[place] = sorted[place - 1] as Cell;
      sorted[place] = cell;
    }
  }
}
