import type { Price, Shares, Side } from '../price.ts';
import type { DepthLevel } from '../states.ts';
import { Ladder } from './ladder.ts';

interface Shown {
  readonly price: Price;
  shares: Shares;
  pegged: Shares;
  better: Shown | null;
  worse: Shown | null;
}

/** Displayed shares by display price. */
export class Depth extends Ladder<Shown> {
  private readonly roundLot: Shares;

  constructor(side: Side, roundLot: Shares) {
    super(side);
    this.roundLot = roundLot;
  }

  change(price: Price, by: Shares, isPegged: boolean): void {
    const shown = this.at(price) ?? this.insert({ price, shares: 0, pegged: 0, better: null, worse: null });
    shown.shares += by;
    if (isPegged) shown.pegged += by;
    if (shown.shares === 0) this.remove(shown);
  }

  /** The best price at which the shares, added up from the top, reach a round lot. */
  quote(withPegs = true): Price | null {
    let total = 0;
    for (let shown = this.best; shown; shown = shown.worse) {
      total += withPegs ? shown.shares : shown.shares - shown.pegged;
      if (total >= this.roundLot) return shown.price;
    }
    return null;
  }

  sharesDownTo(price: Price | null): Shares {
    return price === null ? 0 : this.downTo(price).reduce((total, shown) => total + shown.shares, 0);
  }

  top(count: number): DepthLevel[] {
    const levels: DepthLevel[] = [];
    for (let shown = this.best; shown && levels.length < count; shown = shown.worse) {
      levels.push({ price: shown.price, shares: shown.shares });
    }
    return levels;
  }
}
