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
  private sorted: Cell[] = [];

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
    if (!this.isStale) return this.sorted;
    this.sorted = this.sorted.filter((cell) => (cell.isListed = cell.shares > 0));
    this.sorted.sort((a, b) => b.rank - a.rank);
    let running = 0;
    for (const cell of this.sorted) cell.running = running += cell.shares;
    this.isStale = false;
    return this.sorted;
  }

  /** The shares of this rank or a greater one. */
  from(rank: number): Shares {
    const curve = this.curve();
    let low = 0;
    for (let high = curve.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((curve[middle]?.rank ?? -Infinity) >= rank) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? 0 : (curve[low - 1]?.running ?? 0);
  }
}
