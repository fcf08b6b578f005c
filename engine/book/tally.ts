import type { Shares } from '../price.ts';

/** The shares at one ranking price. An order holds its cell, so that a fill or a cancel costs one addition. */
export class Cell {
  readonly rank: number;
  shares: Shares = 0;
  /** These shares and all that rank higher. */
  running: Shares = 0;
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

/** Shares by rank, where a greater rank is a better price. Running totals are made only when asked for. */
export class Tally {
  isStale = false;
  private readonly cells = new Map<number, Cell>();
  private readonly sorted: Cell[] = [];
  /** Cells after these have been listed since the last curve. */
  private sortedCount = 0;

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
    const { sorted } = this;
    if (!this.isStale) return sorted;
    if (sorted.length > this.sortedCount) sorted.sort((a, b) => b.rank - a.rank);
    let running = 0;
    this.sortedCount = 0;
    for (const cell of sorted) {
      cell.running = running += cell.shares;
      cell.isListed = cell.shares > 0;
      if (cell.isListed) sorted[this.sortedCount++] = cell;
    }
    if (sorted.length > this.sortedCount) sorted.length = this.sortedCount;
    this.isStale = false;
    return sorted;
  }

  /** The shares of this rank or a greater one. */
  from(rank: number): Shares {
    const curve = this.isStale ? this.curve() : this.sorted;
    let shares = 0;
    for (let low = 0, high = curve.length; low < high;) {
      const middle = (low + high) >> 1;
      const cell = curve[middle] as Cell;
      if (cell.rank < rank) high = middle;
      else {
        low = middle + 1;
        shares = cell.running;
      }
    }
    return shares;
  }
}
