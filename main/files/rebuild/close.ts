import { formatPrice } from '../../../engine/format.ts';
import {
  HIGHEST_PRICE,
  isBetter,
  opposite,
  type Price,
  reaches,
  roundToTick,
  type Shares,
  type Side,
  SIDES,
  tickAbove,
  tickAhead,
  tickBehind,
  tickBelow,
} from '../../../engine/price.ts';
import type { Rulebook } from '../../../engine/rulebook.ts';
import type { Time } from '../../../engine/time.ts';
import { bookFor } from './book.ts';
import { counts, planFloor, planLadder } from './ladder.ts';
import { settledFrom, type Target } from './targets.ts';
import { addTo, type Levels, limitAt, Pile, type TimedStep, Writer } from './writer.ts';

export interface Setting {
  rules: Rulebook;
  start: Time;
  close: Time;
}

interface Listing {
  symbol: string;
  roundLot: Shares;
  lastSale: Price;
}

/** Price levels between the touch and the clearing price: few on the way, more for the DMM's ladder at the bell. */
const DEPTH = { onTheWay: 1, atTheBell: 12 };

function bySide<Value>(make: (side: Side) => Value): Record<Side, Value> {
  return { buy: make('buy'), sell: make('sell') };
}

/** Null asks for the shares that count at every price. */
function sharesAt(side: Side, levels: Levels, price: Price | null): Shares {
  let sum = 0;
  for (const [limit, qty] of levels) if (price === null ? limit === null : counts(side, limit, price)) sum += qty;
  return sum;
}

/** For each side, a limit that reaches every price in the feed, with room to spare. */
function farPrices(targets: Target[]): Record<Side, Price> {
  const prices = targets.flatMap(({ reference, clearing }) => [reference, clearing ?? reference]);
  return {
    buy: Math.min(HIGHEST_PRICE, tickAbove(tickAbove(roundToTick(Math.max(...prices) * 102, 100)))) as Price,
    sell: roundToTick(tickBelow(roundToTick(Math.min(...prices) * 98, 100))),
  };
}

/**
 * Writes the orders behind one symbol's figures. Trades move the reference price and the continuous book sets the
 * clearing price. The quantities come from Closing D Orders while those count and may be changed; before and after
 * that, from a ladder entered in advance, with Closing IO Orders to top up the light side.
 */
class Rebuilder {
  readonly writer: Writer;
  readonly #setting: Setting;
  readonly #roundLot: Shares;
  readonly #floor: Record<Side, Shares>;
  readonly #far: Record<Side, Price>;
  readonly #piles: Record<Side, Record<'onClose' | 'closingD' | 'closingIo' | 'book', Pile>>;
  readonly #targets: Target[];
  #lastSale: Price;

  constructor({ symbol, roundLot, lastSale }: Listing, targets: Target[], setting: Setting) {
    const writer = (this.writer = new Writer(symbol));
    const far = (this.#far = farPrices(targets));
    this.#setting = setting;
    this.#roundLot = roundLot;
    this.#targets = targets;
    this.#lastSale = lastSale;
    this.#floor = bySide((side) => planFloor(targets, side));
    this.#piles = bySide((side) => ({
      onClose: new Pile(writer, side, (price) => ({ type: price ? 'loc' : 'moc', ...limitAt(price) }), true),
      closingIo: new Pile(writer, side, (price) => ({ type: 'closing-io', ...limitAt(price) }), true),
      book: new Pile(writer, side, limitAt),
      closingD: new Pile(writer, side, (price) => ({
        type: 'closing-d',
        by: 'broker:rebuilt',
        ...limitAt(far[opposite(side)]),
        discretion: formatPrice(price ?? far[side]),
      })),
    }));
  }

  /** `kind` is the order type that carries the window's ladder. */
  window(asked: Target[], kind: 'onClose' | 'closingD'): void {
    const targets = asked.map((target) => this.#nearest(target));
    const { rules, start, close } = this.#setting;
    const canCancelAfter = (index: number): boolean =>
      kind === 'onClose' && (targets[index + 1]?.at ?? 0) <= close - rules.errorCancelsBeforeClose;
    const { rungs, met } = planLadder({ targets, floor: this.#floor, canCancelAfter });
    targets.forEach((target, index) => {
      // A step of the same instant would come after the publication.
      this.writer.at = target.at === this.#targets[0]?.at ? start : target.at - 1;
      for (const side of SIDES) {
        const wanted = { onClose: new Map() as Levels, closingD: new Map() as Levels };
        addTo(wanted.onClose, null, this.#floor[side]);
        for (const rung of rungs)
          if (rung.side === side && index <= rung.until) addTo(wanted[kind], rung.price, rung.qty);
        this.#piles[side].onClose.set(wanted.onClose);
        this.#piles[side].closingD.set(wanted.closingD);
      }
      const stillToMeet = canCancelAfter(index) ? null : met.filter(({ at }) => at > target.at);
      const canCancel =
        target.at <= close - rules.errorCancelsBeforeClose && (index === 0 || canCancelAfter(index - 1));
      this.#topUp(target, canCancel, stillToMeet);
      this.#trade(this.#asItStands(target));
    });
  }

  /** A target below the MOC shares that stay throughout cannot be met, but it can be approached. */
  #nearest(target: Target): Target {
    const paired = Math.max(target.paired, this.#floor[opposite(target.heavy)]);
    const total = Math.max(target.paired + target.total, this.#floor[target.heavy], paired) - paired;
    return paired === target.paired && total === target.total ? target : { ...target, paired, total, weight: 0 };
  }

  /** Whether the closing interest, as it now stands, gives a target's quantities and allows its clearing price. */
  meets({ heavy, reference, paired, total, clearing }: Target): boolean {
    if (this.#held(heavy, tickAhead(heavy, reference)) !== paired + total) return false;
    if (this.#imbalanceAt(heavy, reference) !== total) return false;
    if (total === 0 || (clearing && !isBetter(heavy, clearing, reference))) return true;
    return this.#imbalanceAt(heavy, clearing && tickBehind(heavy, clearing)) > 0;
  }

  #imbalanceAt(heavy: Side, price: Price | null): Shares {
    const light = opposite(heavy);
    const limit = price ?? this.#far[heavy];
    const offsets = this.#held(light, limit) + sharesAt(light, this.#piles[light].closingIo.levels, limit);
    return this.#held(heavy, price && tickAhead(heavy, price)) - offsets;
  }

  #held(side: Side, price: Price | null): Shares {
    const { onClose, closingD } = this.#piles[side];
    return sharesAt(side, onClose.levels, price) + (price === null ? 0 : sharesAt(side, closingD.levels, price));
  }

  /** Brings the light side up to the Paired Quantity. Orders that will stay must not spoil the `later` targets. */
  #topUp({ heavy, reference, paired }: Target, canCancel: boolean, later: Target[] | null): void {
    const light = opposite(heavy);
    const wanted = bySide((side): Levels => (canCancel ? new Map() : this.#piles[side].closingIo.levels));
    const lack = (price: Price, qty: Shares): Shares =>
      qty - this.#held(light, price) - sharesAt(light, wanted[light], price);
    const rooms = (later ?? [])
      .filter((other) => other.heavy === heavy && reaches(light, reference, other.reference))
      .map((other) => lack(other.reference, other.paired));
    addTo(wanted[light], later ? reference : this.#far[light], Math.min(lack(reference, paired), ...rooms));
    for (const side of SIDES) this.#piles[side].closingIo.set(wanted[side]);
  }

  /** A target that was missed may have left the imbalance on the other side, and the book must offset that one. */
  #asItStands(target: Target): Target {
    const light = opposite(target.heavy);
    if (this.#imbalanceAt(light, target.reference) <= 0) return target;
    return { ...target, heavy: light, clearing: tickAhead(light, target.reference) || null };
  }

  #trade(target: Target): void {
    const { heavy, reference } = target;
    const imbalanceAt = (price: Price | null): Shares => this.#imbalanceAt(heavy, price);
    const depth =
      target.at >= this.#setting.close - this.#setting.rules.closingDEntryBeforeClose
        ? DEPTH.atTheBell
        : DEPTH.onTheWay;
    const book = bookFor(target, imbalanceAt, { roundLot: this.#roundLot, depth });
    const moves = reference !== this.#lastSale;
    for (const side of SIDES)
      this.#piles[side].book.shrinkTo(new Map([...book[side]].filter(([price]) => !moves || price !== reference)));
    if (moves) {
      const taker = reference > this.#lastSale ? 'buy' : 'sell';
      this.writer.order(opposite(taker), this.#roundLot, limitAt(reference));
      this.writer.order(taker, this.#roundLot, { ...limitAt(reference), tif: 'ioc' });
      this.#lastSale = reference;
    }
    for (const side of SIDES) this.#piles[side].book.set(book[side]);
  }
}

function attempt(listing: Listing, targets: Target[], setting: Setting): Rebuilder {
  const { rules, close } = setting;
  const counted = rules.floorOrders ? close - rules.discretionBeforeClose : Infinity;
  const locked = Math.max(counted, close - rules.closingDEntryBeforeClose);
  const between = (from: Time, to: Time): Target[] => targets.filter(({ at }) => at >= from && at < to);
  const rebuilder = new Rebuilder(listing, targets, setting);
  rebuilder.window(between(0, counted), 'onClose');
  for (const target of between(counted, locked)) rebuilder.window([target], 'closingD');
  rebuilder.window(between(locked, Infinity), 'closingD');
  return rebuilder;
}

/** Orders that can no longer be cancelled may spoil the last figures. Then those take over from an earlier cut-off. */
export function rebuildClose(listing: Listing, targets: Target[], setting: Setting): TimedStep[] {
  const { rules, close } = setting;
  const last = targets.at(-1);
  let rebuilder = attempt(listing, targets, setting);
  for (const before of [rules.closingDEntryBeforeClose, rules.errorCancelsBeforeClose, rules.freezeBeforeClose]) {
    if (!last || rebuilder.meets(last)) break;
    rebuilder = attempt(listing, settledFrom(targets, close - before), setting);
  }
  return rebuilder.writer.steps;
}
