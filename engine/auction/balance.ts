import { sharesBetter, sharesReaching } from '../book/interest.ts';
import type { Traded } from '../book/order.ts';
import type { Counted } from '../book/ranking.ts';
import type { SidedShares } from '../events.ts';
import {
  farthest,
  fromTickIndex,
  isBetter,
  opposite,
  tickBehind,
  tickIndex,
  type Price,
  type Shares,
  type Side,
} from '../price.ts';

/** How buyers and sellers stand at one price, 7.35(a)(4). */
export interface Balance {
  buy: Shares;
  sell: Shares;
  /** The side with more shares, before any offsetting interest. */
  heavy: Side | null;
  offsetting: Shares;
  paired: Shares;
  /** Better-priced shares that cannot trade. */
  imbalance: SidedShares | null;
  /** Better-priced and at-priced shares that cannot trade. */
  unpaired: SidedShares | null;
}

export function sided(side: Side, qty: Shares): SidedShares | null {
  return qty > 0 ? { side, qty } : null;
}

/** The offsetting shares on `side` that can trade at `price`. */
export function offsettingAt(security: Traded, counted: Counted, side: Side, price: Price): Shares {
  const shares = sharesReaching(security, side, counted.offsetting, price);
  if (!counted.isNet) return shares;
  return Math.max(0, shares - sharesReaching(security, opposite(side), counted.offsetting, price));
}

export function balanceAt(security: Traded, counted: Counted, price: Price): Balance {
  const buy = sharesReaching(security, 'buy', counted.kinds, price);
  const sell = sharesReaching(security, 'sell', counted.kinds, price);
  if (buy === sell) return { buy, sell, heavy: null, offsetting: 0, paired: buy, imbalance: null, unpaired: null };
  const heavy = buy > sell ? 'buy' : 'sell';
  const offsetting = offsettingAt(security, counted, opposite(heavy), price);
  const paired = Math.min(Math.max(buy, sell), Math.min(buy, sell) + offsetting);
  const imbalance = sided(heavy, sharesBetter(security, heavy, counted.kinds, price) - paired);
  return { buy, sell, heavy, offsetting, paired, imbalance, unpaired: sided(heavy, Math.max(buy, sell) - paired) };
}

/** `balanceAt`'s Imbalance if it is on `side`, and otherwise 0. */
export function imbalanceOn(security: Traded, counted: Counted, side: Side, price: Price): Shares {
  const contra = opposite(side);
  const left =
    sharesBetter(security, side, counted.kinds, price) - sharesReaching(security, contra, counted.kinds, price);
  return left > 0 ? Math.max(0, left - offsettingAt(security, counted, contra, price)) : 0;
}

/**
 * The tick nearest `from`, on the way to `to`, at which `holds`; null if there is none.
 * Once it holds it must go on holding, so doubling and halving find what a walk of single ticks would.
 */
export function firstTick(from: Price, to: Price, holds: (price: Price) => boolean): Price | null {
  if (holds(from)) return from;
  if (!holds(to)) return null;
  const start = tickIndex(from);
  const distance = Math.abs(tickIndex(to) - start);
  const priceAfter = (ticks: number): Price => fromTickIndex(to > from ? start + ticks : start - ticks);
  let fails = 0;
  let passes = 1;
  for (; passes < distance && !holds(priceAfter(passes)); passes = Math.min(2 * passes, distance)) fails = passes;
  while (passes - fails > 1) {
    const middle = Math.floor((fails + passes) / 2);
    if (holds(priceAfter(middle))) passes = middle;
    else fails = middle;
  }
  return priceAfter(passes);
}

/** The price nearest the reference at which the Imbalance on `side` is gone. A right `guess` spares the search. */
export function clearingPrice(
  security: Traded,
  counted: Counted,
  reference: Price,
  side?: Side,
  guess?: Price | null,
): Price | null {
  if (!side) return reference;
  const clears = (price: Price): boolean => imbalanceOn(security, counted, side, price) === 0;
  if (guess && isBetter(side, guess, reference) && clears(guess) && !clears(tickBehind(side, guess))) return guess;
  return firstTick(reference, farthest(side), clears);
}
