import { isBetter, type Price, reaches, type Shares, type Side } from '../../../engine/price.ts';
import type { Recorder } from './recorder.ts';

/** An order as the feed has it. */
export interface Resting {
  readonly id: string;
  readonly venue: number;
  readonly side: Side;
  readonly price: Price;
  qty: Shares;
}

/** An order of ours. `qty` is what the source's order has, which need not be what is open in the engine. */
interface Lot {
  id: string;
  owner: Resting;
  qty: Shares;
}

interface Level {
  lots: Set<Lot>;
  /** Those with more shares open than their `qty`. */
  spared: Set<Lot>;
}

/**
 * Keeps the engine's book at the source's shares, price by price. Parity need not fill the order that the source
 * filled, so one of our orders may hold another's shares, and gives them up when that other is cancelled.
 */
export class Mirror {
  readonly #recorder: Recorder;
  readonly #lots = new Map<Resting, Lot>();
  readonly #levels: Record<Side, Map<Price, Level>> = { buy: new Map(), sell: new Map() };
  /** The prices of those levels, the best last. */
  readonly #prices: Record<Side, Price[]> = { buy: [], sell: [] };

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  shares(owner: Resting): Shares {
    return this.#lots.get(owner)?.qty ?? 0;
  }

  best(side: Side): Price | undefined {
    return this.#prices[side].at(-1);
  }

  /** The orders on one side that would trade at a price, the best first. */
  reaching(side: Side, price: Price): Resting[] {
    const prices = this.#prices[side];
    const reached = prices.slice(prices.findLastIndex((limit) => !reaches(side, limit, price)) + 1).reverse();
    const lots = reached.flatMap((limit) => [...(this.#levels[side].get(limit)?.lots ?? [])]);
    return lots.filter(({ qty }) => qty > 0).map(({ owner }) => owner);
  }

  enter(owner: Resting, qty: Shares): void {
    const { side, price } = owner;
    const lot = { id: this.#recorder.order(side, qty, price), owner, qty };
    const [levels, prices] = [this.#levels[side], this.#prices[side]];
    if (!levels.has(price)) {
      levels.set(price, { lots: new Set(), spared: new Set() });
      prices.splice(prices.findLastIndex((other) => isBetter(side, price, other)) + 1, 0, price);
    }
    levels.get(price)?.lots.add(lot);
    this.#lots.set(owner, lot);
  }

  /** Takes shares off an order: by cancelling them, or because the engine has just traded as many at its price. */
  takeOff(owner: Resting, qty: Shares, { haveTraded = false } = {}): void {
    const { side, price } = owner;
    const [own, level] = [this.#lots.get(owner), this.#levels[side].get(price)];
    if (!own || !level) return;
    const taken = Math.min(qty, own.qty);
    if ((own.qty -= taken) === 0) this.#lots.delete(owner);
    let excess = haveTraded ? 0 : taken;
    const trim = (lot: Lot): void => {
      const open = this.#recorder.open(lot.id);
      const cut = Math.max(0, Math.min(excess, open - lot.qty));
      if (cut > 0) this.#recorder.takeOff(lot.id, cut);
      excess -= cut;
      if (open - cut > lot.qty) level.spared.add(lot);
      else level.spared.delete(lot);
      if (lot.qty === 0 && cut === open) level.lots.delete(lot);
    };
    trim(own);
    if (excess > 0 || haveTraded) level.spared.forEach(trim);
    if (level.lots.size > 0) return;
    this.#levels[side].delete(price);
    this.#prices[side].splice(this.#prices[side].lastIndexOf(price), 1);
  }
}
