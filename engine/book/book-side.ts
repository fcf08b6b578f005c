import { BTree } from '../btree.ts';
import type { Price, Shares, Side } from '../price.ts';
import { Depth, type Shown } from './depth.ts';
import type { Followers, Leader } from './followers.ts';
import { Ladder } from './ladder.ts';
import { byRank, isOnParity, Level, priorityOf } from './level.ts';
import type { Order, Slice } from './order.ts';
import { Wheel } from './wheel.ts';

/** The bids or the offers of one symbol, here and away. */
export class BookSide {
  declare readonly side: Side;
  /** By working price. */
  declare readonly levels: Ladder<Level>;
  declare readonly depth: Depth;
  declare readonly dmmDepth: Depth;
  readonly followers = new Map<Leader, Followers>();
  away: Price | null = null;
  awayShares: Shares = 0;
  declare private readonly roundLot: Shares;

  constructor(side: Side, roundLot: Shares) {
    this.side = side;
    this.roundLot = roundLot;
    this.levels = new Ladder(side, Level);
    this.depth = new Depth(side, roundLot);
    this.dmmDepth = new Depth(side, roundLot);
  }

  add(order: Order, shares: Shares, workingPrice: Price, displayPrice: Price | null, time: number): Slice {
    const level = this.levels.link(this.levels.rung(workingPrice));
    const priority = priorityOf(order, displayPrice === workingPrice);
    const slice: Slice = {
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
    const onParity = isOnParity(priority) && order.security.rules.allocation === 'parity';
    (level.wheels[priority] ??= new Wheel(this.roundLot)).add(slice, onParity ? order.participant : 'book');
    level.sliceCount++;
    if (order.modifiers.ndRemove) (level.removers ??= new BTree<Slice, Slice>(undefined, byRank)).set(slice, slice);
    this.show(slice, shares);
    return slice;
  }

  /** A slice of no shares leaves the book and its order. */
  resize(slice: Slice, shares: Shares): void {
    const { level, order } = slice;
    this.show(slice, shares - slice.shares);
    level.wheels[slice.priority]?.resize(slice, shares);
    if (shares > 0) return;

    this.unseatSetter(slice);
    level.removers?.delete(slice);
    if (--level.sliceCount === 0) this.levels.remove(level);
    if (slice === order.reserve) order.reserve = null;
    else {
      if (slice === order.child) order.child = order.laterChild;
      order.laterChild = null;
    }
  }

  /** All that is displayed at the slice's display price. */
  shownWith({ level, displayPrice }: Slice): Shown | null {
    if (displayPrice === level.price) return (level.shown ??= this.depth.rung(displayPrice));
    return displayPrice === null ? null : this.depth.rung(displayPrice);
  }

  unseatSetter(slice: Slice): void {
    const shown = this.shownWith(slice);
    if (shown !== null && shown.setter === slice) shown.setter = null;
  }

  private show(slice: Slice, by: Shares): void {
    const shown = this.shownWith(slice);
    if (shown === null) return;
    const { order } = slice;
    const { depth, dmmDepth } = this;
    depth.change(shown, by, order.type === 'peg');
    if (order.participant === 'dmm') dmmDepth.change(dmmDepth.rung(shown.price), by, false);
  }
}
