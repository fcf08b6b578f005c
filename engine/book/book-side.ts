import { BTree } from '../btree.ts';
import type { Listing } from '../listing.ts';
import type { Price, Shares, Side } from '../price.ts';
import { Depth } from './depth.ts';
import type { Followers } from './followers.ts';
import { Ladder } from './ladder.ts';
import { byRank, isOnParity, Level, priorityOf, type Part, type Resting, type Shown } from './level.ts';

/** The bids or the offers of one symbol, here and away. */
export class BookSide<Owner extends Resting<Owner>> {
  readonly side: Side;
  /** By working price. */
  readonly levels: Ladder<Level<Owner>>;
  readonly depth: Depth<Owner>;
  readonly dmmDepth: Depth<Owner>;
  readonly followers: Followers<Owner>[] = [];
  away: Price | null = null;
  awayShares: Shares = 0;
  private readonly roundLot: Shares;
  private readonly hasParity: boolean;

  constructor(side: Side, { roundLot, rules }: Listing) {
    this.hasParity = rules.allocation === 'parity';
    this.side = side;
    this.roundLot = roundLot;
    this.levels = new Ladder(side, Level<Owner>);
    this.depth = new Depth(side, roundLot);
    this.dmmDepth = new Depth(side, roundLot);
  }

  add(order: Owner, shares: Shares, workingPrice: Price, displayPrice: Price | null, time: number): Part<Owner> {
    const level = this.levels.link(this.levels.rung(workingPrice));
    const priority = priorityOf(order, displayPrice === workingPrice);
    const slice: Part<Owner> = {
      order,
      level,
      priority,
      displayPrice,
      time,
      shares,
      place: null,
      previous: null,
      next: null,
    };
    const onParity = this.hasParity && isOnParity(priority);
    const wheel = level.wheel(priority) ?? level.addWheel(priority, this.roundLot);
    wheel.add(slice, onParity ? order.participant : 'book');
    level.sliceCount++;
    if (order.modifiers.ndRemove)
      (level.removers ??= new BTree<Part<Owner>, Part<Owner>>(undefined, byRank)).set(slice, slice);
    this.show(slice, shares);
    return slice;
  }

  /** A slice of no shares leaves the book and its order. */
  resize(slice: Part<Owner>, shares: Shares): void {
    const { level, order } = slice;
    const shown = this.show(slice, shares - slice.shares);
    level.wheel(slice.priority)?.resize(slice, shares);
    if (shares > 0) return;

    if (shown?.setter === slice) shown.setter = null;
    level.removers?.delete(slice);
    if (--level.sliceCount === 0) this.levels.remove(level);
    if (slice === order.reserve) order.reserve = null;
    else {
      if (slice === order.child) order.child = order.laterChild;
      order.laterChild = null;
    }
  }

  /** All that is displayed at the slice's display price. */
  shownWith({ level, displayPrice }: Part<Owner>): Shown<Owner> | null {
    if (displayPrice === level.price) return (level.shown ??= this.depth.rung(displayPrice));
    return displayPrice === null ? null : this.depth.rung(displayPrice);
  }

  unseatSetter(slice: Part<Owner>): void {
    const shown = this.shownWith(slice);
    if (shown !== null && shown.setter === slice) shown.setter = null;
  }

  private show(slice: Part<Owner>, by: Shares): Shown<Owner> | null {
    const shown = this.shownWith(slice);
    if (shown === null) return null;
    const { order } = slice;
    const { depth, dmmDepth } = this;
    depth.change(shown, by, order.type === 'peg');
    if (order.participant === 'dmm') dmmDepth.change(dmmDepth.rung(shown.price), by, false);
    return shown;
  }
}
