import type { BTree } from '../btree.ts';
import type { Member, OrderType } from '../commands.ts';
import type { Price, Shares } from '../price.ts';
import { Rung } from './ladder.ts';
import type { Claim } from './place.ts';
import { Wheel } from './wheel.ts';

/** The priority categories at one price, in the order that they trade, 7.36(e). */
export const PRIORITY = { market: 0, displayed: 1, undisplayed: 2, yielding: 3, yieldingReserve: 4 } as const;

/** A part of an order that rests on the book with a working time of its own: a child, or the reserve. */
export interface Part<Owner> extends Claim<Part<Owner>> {
  readonly order: Owner;
  readonly level: Level<Owner>;
  readonly priority: number;
  readonly displayPrice: Price | null;
}

/** What the book's structures need to know of an order. */
export interface Resting<Self> {
  readonly number: number;
  readonly type: OrderType;
  readonly participant: Member;
  readonly limit: Price;
  readonly open: Shares;
  readonly modifiers: { readonly yielding: boolean; readonly ndRemove: boolean };
  child: Part<Self> | null;
  laterChild: Part<Self> | null;
  reserve: Part<Self> | null;
}

/** What is displayed at one price on one side. */
export class Shown<Owner> extends Rung {
  shares: Shares = 0;
  pegged: Shares = 0;
  /** 7.36(h)(3)(B): Setter Priority goes with the display price. */
  setter: Part<Owner> | null = null;
}

/** What works at one price on one side. */
export class Level<Owner> extends Rung {
  sliceCount = 0;
  /** Slices with a Non-Display Remove Modifier, in rank. */
  removers: BTree<Part<Owner>, Part<Owner>> | null = null;
  /** What is displayed at this same price. */
  shown: Shown<Owner> | null = null;
  /** Most prices have no other wheel. */
  private displayed: Wheel<Part<Owner>> | null = null;
  /** By priority. */
  private others: (Wheel<Part<Owner>> | null)[] | null = null;

  wheel(priority: number): Wheel<Part<Owner>> | null {
    return priority === PRIORITY.displayed ? this.displayed : (this.others?.[priority] ?? null);
  }

  addWheel(priority: number, roundLot: Shares): Wheel<Part<Owner>> {
    const wheel = new Wheel<Part<Owner>>(roundLot);
    if (priority === PRIORITY.displayed) this.displayed = wheel;
    else (this.others ??= [null, null, null, null, null])[priority] = wheel;
    return wheel;
  }

  slices(): Part<Owner>[] {
    return Object.values(PRIORITY).flatMap((priority) => this.wheel(priority)?.claims() ?? []);
  }
}

/** Shares that work at a price other than their display price rank as undisplayed. */
export function priorityOf<Owner>(order: Resting<Owner>, isShownAtWorkingPrice: boolean): number {
  if (order.type === 'market') return PRIORITY.market;
  if (order.modifiers.yielding) return isShownAtWorkingPrice ? PRIORITY.yielding : PRIORITY.yieldingReserve;
  return isShownAtWorkingPrice ? PRIORITY.displayed : PRIORITY.undisplayed;
}

export function isOnParity(priority: number): boolean {
  return priority === PRIORITY.displayed || priority === PRIORITY.undisplayed;
}

/** By priority, then time. A child and its reserve may share both, and the child goes first. */
export function byRank<Owner>(a: Part<Owner>, b: Part<Owner>): number {
  return (
    a.priority - b.priority || a.time - b.time || Number(a.displayPrice === null) - Number(b.displayPrice === null)
  );
}
