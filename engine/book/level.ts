import type { Cell } from '../auction/tally.ts';
import type { BTree } from '../btree.ts';
import type { Shown } from './depth.ts';
import { Rung } from './ladder.ts';
import type { Order, Slice } from './order.ts';
import type { Wheel } from './wheel.ts';

/** The priority categories at one price, in the order that they trade, 7.36(e). */
export const PRIORITY = { market: 0, displayed: 1, undisplayed: 2, yielding: 3, yieldingReserve: 4 } as const;

/** What works at one price on one side. */
export class Level extends Rung {
  /** By priority. */
  readonly wheels: (Wheel<Slice> | null)[] = [null, null, null, null, null];
  sliceCount = 0;
  /** Slices with a Non-Display Remove Modifier, in rank. */
  removers: BTree<Slice, Slice> | null = null;
  /** What is displayed at this same price. */
  shown: Shown | null = null;
  /** Where the Book's plain Limit Orders at this price are counted for auctions. */
  cell: Cell | null = null;
}

/** Shares that work at a price other than their display price rank as undisplayed. */
export function priorityOf(order: Order, isShownAtWorkingPrice: boolean): number {
  if (order.type === 'market') return PRIORITY.market;
  if (order.modifiers.yielding) return isShownAtWorkingPrice ? PRIORITY.yielding : PRIORITY.yieldingReserve;
  return isShownAtWorkingPrice ? PRIORITY.displayed : PRIORITY.undisplayed;
}

export function isOnParity(priority: number): boolean {
  return priority === PRIORITY.displayed || priority === PRIORITY.undisplayed;
}

/** By priority, then time. A child and its reserve may share both, and the child goes first. */
export function byRank(a: Slice, b: Slice): number {
  return (
    a.priority - b.priority || a.time - b.time || Number(a.displayPrice === null) - Number(b.displayPrice === null)
  );
}
