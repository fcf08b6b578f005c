import { clamp, fromTickIndex, tickIndex, type Price, type Shares } from '../price.ts';
import { OPEN_TICKS } from '../seats/curve.ts';
import type { Choice } from '../seats/positions.ts';
import type { AuctionGlance } from '../seats/post.ts';

/** A wider range is sampled evenly. */
const MOST_PRICES = 240;

export interface Choices {
  /** What a move is measured from: the reference price at the close, and where orders clear at an open. */
  anchor: Price;
  /** Lowest price first. */
  all: Choice[];
  /** The nearest to the anchor that keeps the position within its limit, or failing that the smallest position. */
  best: Choice;
}

function pricesOver(ends: Price[], margin: number): Price[] {
  const [low, high] = [Math.min(...ends.map(tickIndex)) - margin, Math.max(...ends.map(tickIndex)) + margin];
  const step = Math.ceil((high - low + 1) / MOST_PRICES);
  const between = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, index) => low + index * step);
  return [...new Set([...between.filter((index) => index > 0).map(fromTickIndex), ...ends])].sort((a, b) => a - b);
}

/** Weighs the legal prices from what the DMM's seat is shown. Null where there is nothing to trade. */
export function weighChoices(auction: AuctionGlance, positionLimit: Shares): Choices | null {
  const { band, reference, suggestion, choiceAt } = auction;
  if (suggestion.price === null) return null;
  const anchor = band ? reference : suggestion.price;
  const ends = [anchor, suggestion.price, band?.low ?? anchor, band?.high ?? anchor];
  const all = pricesOver(ends, band ? 0 : OPEN_TICKS)
    .filter((price) => !band || clamp(price, band.low, band.high) === price)
    .flatMap((price) => choiceAt(price) ?? []);
  const excess = ({ positionAfter }: Choice): number => Math.max(positionLimit, Math.abs(positionAfter));
  const move = ({ price }: Choice): number => Math.abs(price - anchor);
  const [best] = [...all].sort((a, b) => excess(a) - excess(b) || move(a) - move(b));
  return best ? { anchor, all, best } : null;
}
