import type { Price, Shares, Side } from '../price.ts';
import { Depth } from './depth.ts';
import type { Followers, Leader } from './followers.ts';
import { Ladder } from './ladder.ts';
import { isOnParity, Level, priorityOf } from './level.ts';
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
    if (order.modifiers.ndRemove) (level.removers ??= new Set()).add(slice);
    this.show(slice, shares);
    return slice;
  }

  /** A slice of no shares leaves the book and its order. */
  resize(slice: Slice, shares: Shares): void {
    const { level, order } = slice;
    this.show(slice, shares - slice.shares);
    level.wheels[slice.priority]?.resize(slice, shares);
    if (shares > 0) return;

    if (level.setter === slice) level.setter = null;
    level.removers?.delete(slice);
    if (--level.sliceCount === 0) this.levels.remove(level);
    if (slice === order.reserve) order.reserve = null;
    else {
      if (slice === order.child) order.child = order.laterChild;
      order.laterChild = null;
    }
  }

  private show({ order, level, displayPrice }: Slice, by: Shares): void {
    if (displayPrice === null) return;
    const { depth, dmmDepth } = this;
    const shown = displayPrice === level.price ? (level.shown ??= depth.rung(displayPrice)) : depth.rung(displayPrice);
    depth.change(shown, by, order.type === 'peg');
    if (order.participant === 'dmm') dmmDepth.change(dmmDepth.rung(displayPrice), by, false);
  }
}
