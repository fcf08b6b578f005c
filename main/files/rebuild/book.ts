import {
  ahead,
  isBetter,
  opposite,
  type Price,
  roundToTick,
  type Shares,
  type Side,
  tickAhead,
  tickBehind,
} from '../../../engine/price.ts';
import type { Target } from './targets.ts';
import { addTo, type Levels } from './writer.ts';

const LOTS_AT_THE_TOUCH = 3;

/** The prices from `from` to `to`, both left out, thinned to at most `count`. */
function pricesBetween(side: Side, from: Price, to: Price, count: number): Price[] {
  const prices = Array.from({ length: count }, (_, index) =>
    roundToTick(ahead(side, from, (Math.abs(to - from) * (index + 1)) / (count + 1))),
  );
  return [...new Set(prices)].filter((price) => isBetter(side, price, from) && isBetter(side, to, price));
}

/**
 * A continuous book that quotes around the reference price and puts the clearing price where it was published.
 * `imbalanceAt` is what the closing interest alone leaves on the heavy side at a price.
 */
export function bookFor(
  { heavy, reference, clearing }: Target,
  imbalanceAt: (price: Price | null) => Shares,
  { roundLot, depth }: { roundLot: Shares; depth: number },
): Record<Side, Levels> {
  const book: Record<Side, Levels> = { buy: new Map(), sell: new Map() };
  const touch = LOTS_AT_THE_TOUCH * roundLot;
  const offsets = book[opposite(heavy)];
  const next = tickAhead(heavy, reference);
  addTo(book[heavy], tickBehind(heavy, reference), touch);
  if (clearing !== null && !isBetter(heavy, clearing, reference)) {
    addTo(offsets, reference, imbalanceAt(reference));
    addTo(offsets, next, touch);
  } else {
    // Short of the clearing price, at least one share of the imbalance must be left.
    const room = Math.max(0, imbalanceAt(clearing && tickBehind(heavy, clearing)) - 1);
    const lotsOf = (qty: number): Shares => qty - (qty % roundLot);
    const atTouch = Math.min(touch, lotsOf(room));
    addTo(offsets, next, atTouch);
    if (clearing !== null) {
      const between = pricesBetween(heavy, next, clearing, depth);
      const each = lotsOf((room - atTouch) / (between.length + 1));
      for (const price of between) addTo(offsets, price, each);
      addTo(offsets, clearing, imbalanceAt(clearing) - atTouch - each * between.length);
    }
  }
  // There is no tick below the lowest price.
  for (const levels of Object.values(book)) levels.delete(0 as Price);
  return book;
}
