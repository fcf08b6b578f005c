import { isBetter, reaches, type Price, type Shares, type Side } from '../price.ts';
import type { DepthLevel } from '../states.ts';
import { Ladder } from './ladder.ts';
import { Shown } from './level.ts';

/** Displayed shares by display price. */
export class Depth<Owner> extends Ladder<Shown<Owner>> {
  private readonly roundLot: Shares;

  constructor(side: Side, roundLot: Shares) {
    super(side, Shown);
    this.roundLot = roundLot;
  }

  change(shown: Shown<Owner>, by: Shares, isPegged: boolean): void {
    this.link(shown).shares += by;
    if (isPegged) shown.pegged += by;
    if (shown.shares === 0) this.remove(shown);
  }

  /** The best price at which the shares, added up from the top, reach a round lot. */
  quote(): Price | null {
    let total = 0;
    for (let shown = this.best; shown !== null; shown = shown.worse) {
      total += shown.shares;
      if (total >= this.roundLot) return shown.price;
    }
    return null;
  }

  /** The better of `away` and the quote that would stand without pegged orders. */
  unpeggedQuoteOr(away: Price | null): Price | null {
    let total = 0;
    for (let shown = this.best; shown !== null; shown = shown.worse) {
      if (away !== null && !isBetter(this.side, shown.price, away)) break;
      total += shown.shares - shown.pegged;
      if (total >= this.roundLot) return shown.price;
    }
    return away;
  }

  sharesDownTo(price: Price | null): Shares {
    let total = 0;
    for (let shown = this.best; shown && price !== null && reaches(this.side, shown.price, price); shown = shown.worse)
      total += shown.shares;
    return total;
  }

  top(count: number): DepthLevel[] {
    const levels: DepthLevel[] = [];
    for (let shown = this.best; shown && levels.length < count; shown = shown.worse) {
      levels.push({ price: shown.price, shares: shown.shares });
    }
    return levels;
  }
}
