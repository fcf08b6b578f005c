import {
  opposite,
  type Price,
  reaches,
  type Shares,
  type Side,
  SIDES,
  sign,
  tickAhead,
  tickBehind,
} from '../../../engine/price.ts';
import type { Target } from './targets.ts';

/** Closing interest at one limit; null is at the market. It stays until the target at index `until` is published. */
export interface Rung {
  side: Side;
  price: Price | null;
  qty: Shares;
  until: number;
}

/** A run of targets before which closing interest can be entered, and during which it can at most be cancelled. */
export interface Window {
  targets: Target[];
  /** MOC shares that stand throughout. */
  floor: Record<Side, Shares>;
  /** Whether an order can still be cancelled once this target has been published. */
  canCancelAfter(index: number): boolean;
}

/**
 * The shares that a side may have at `price` or better. The heavy side must have exactly that many better-priced;
 * the light side may fall short, as Closing IO Orders can make up the rest.
 */
function capOf(target: Target, side: Side): { price: Price; qty: Shares } {
  return side === target.heavy
    ? { price: tickAhead(side, target.reference), qty: target.paired + target.total }
    : { price: target.reference, qty: target.paired };
}

export function counts(side: Side, limit: Price | null, price: Price): boolean {
  return limit === null || reaches(side, limit, price);
}

interface Slot {
  target: Target;
  index: number;
  until: number;
  /** What is left under each side's cap. */
  room: Record<Side, Shares>;
}

/** Whether the interest that `a` needs would spoil `b`. */
function spoils(a: Slot, b: Slot): boolean {
  const side = a.target.heavy;
  const need = capOf(a.target, side);
  return b.index <= a.until && a.room[side] > b.room[side] && reaches(side, need.price, capOf(b.target, side).price);
}

/** Drops the target that clashes most, until none does. */
function withoutClashes(slots: Slot[]): Slot[] {
  const rivals = new Map(slots.map((a) => [a, slots.filter((b) => spoils(a, b) || spoils(b, a))]));
  const cost = (slot: Slot): number => slot.target.weight + 0.001;
  const against = new Map(slots.map((a) => [a, (rivals.get(a) ?? []).reduce((sum, b) => sum + cost(b), 0)]));
  for (;;) {
    let [worst, most]: [Slot | null, number] = [null, 1e-6];
    for (const [slot, weight] of against) if (weight / cost(slot) > most) [worst, most] = [slot, weight / cost(slot)];
    if (!worst) return [...against.keys()];
    against.delete(worst);
    for (const rival of rivals.get(worst) ?? []) {
      const weight = against.get(rival);
      if (weight !== undefined) against.set(rival, weight - cost(worst));
    }
  }
}

/** Those under whose caps such interest counts. */
function affected(slots: Slot[], side: Side, price: Price | null, until: number): Slot[] {
  return slots.filter(({ target, index }) => index <= until && counts(side, price, capOf(target, side).price));
}

function roomFor(slots: Slot[], side: Side, price: Price | null, until: number): Shares {
  return Math.min(...affected(slots, side, price, until).map(({ room }) => room[side]));
}

/** Adds what a target lacks, priced as aggressively as the others allow. Null if they leave no room for it. */
function fill(slot: Slot, slots: Slot[]): Rung[] | null {
  const { target, until } = slot;
  const side = target.heavy;
  if (slot.room[side] === 0) return [];
  const least = capOf(target, side).price;
  if (roomFor(slots, side, least, until) < slot.room[side]) return null;
  const edges = slots
    .filter((other) => other.target.heavy === side)
    .map((other) => tickBehind(side, capOf(other.target, side).price))
    .filter((price) => reaches(side, price, least));
  const rungs: Rung[] = [];
  for (const price of [null, ...[...new Set([...edges, least])].sort((a, b) => sign(side) * (b - a))]) {
    const rung = { side, price, qty: roomFor(slots, side, price, until), until };
    if (rung.qty === 0) continue;
    for (const { room } of affected(slots, side, price, until)) room[side] -= rung.qty;
    rungs.push(rung);
    if (slot.room[side] === 0) break;
  }
  return rungs;
}

/**
 * Closing interest that meets as many of a window's targets as it can. It works from the last target backwards,
 * because going backwards a cancellation is an entry, and entries can be chosen freely.
 */
export function planLadder({ targets, floor, canCancelAfter }: Window): { rungs: Rung[]; met: Target[] } {
  const last = targets.length - 1;
  const all = targets.map((target, index) => ({
    target,
    index,
    until: index < last && canCancelAfter(index) ? index : last,
    room: { buy: capOf(target, 'buy').qty - floor.buy, sell: capOf(target, 'sell').qty - floor.sell },
  }));
  let slots = withoutClashes(all.filter(({ room }) => room.buy >= 0 && room.sell >= 0));
  const rungs: Rung[] = [];
  for (const slot of [...slots].reverse()) {
    const added = fill(slot, slots);
    if (added) rungs.push(...added);
    else slots = slots.filter((other) => other !== slot);
  }
  for (const side of slots.length > 0 ? SIDES : [])
    rungs.push({ side, price: null, qty: roomFor(slots, side, null, last), until: last });
  return { rungs, met: slots.map(({ target }) => target) };
}

/**
 * The MOC shares that stay to the bell: as many as suit most targets. Where no clearing price was published, they
 * must outweigh the whole other side, since any limit would give one.
 */
export function planFloor(targets: Target[], side: Side): Shares {
  const suits = (target: Target, qty: Shares): boolean =>
    qty <= capOf(target, side).qty &&
    (target.clearing !== null || target.heavy === opposite(side) || target.total === 0 || qty > target.paired);
  let best = { qty: 0, score: -1 };
  for (const qty of [...new Set(targets.map((target) => capOf(target, side).qty))].sort((a, b) => a - b)) {
    const score = targets.reduce((sum, target) => sum + (suits(target, qty) ? target.weight : 0), 0);
    if (score > best.score) best = { qty, score };
  }
  return best.qty;
}
