import type { SidedShares } from '../events.ts';
import type { Money } from '../format.ts';
import { clamp, fromTickIndex, sign, tickIndex, type Price, type Shares } from '../price.ts';
import { OPEN_TICKS } from '../seats/curve.ts';
import type { AuctionTerms } from '../seats/preview.ts';
import type { AuctionPreview, NextAuction } from '../seats/views.ts';

/** A wider range is sampled evenly. */
const MOST_PRICES = 240;

/** A legal price, with the legal DMM Auction Liquidity that leaves the DMM nearest to flat. */
export interface Choice {
  price: Price;
  liquidity: SidedShares | null;
  positionAfter: Shares;
  capital: Money;
}

export interface Choices {
  /** What a move is measured from: the reference price at the close, and where orders clear at an open. */
  anchor: Price;
  /** Lowest price first. */
  all: Choice[];
  /** The nearest to the anchor that keeps the position within its limit, or failing that the smallest position. */
  best: Choice;
}

type Preview = (terms: Omit<AuctionTerms, 'symbol'>) => AuctionPreview;

function choiceAt(preview: Preview, price: Price): Choice | null {
  const bare = preview({ price });
  const { least, most } = bare;
  const fewest = least ? preview({ price, ...least }).outcome : bare.outcome;
  if (!fewest) return null;
  const floor = least?.qty ?? 0;
  const spare = most ? Math.min(most.qty - floor, -sign(most.side) * fewest.positionAfter) : 0;
  const liquidity = most && spare > 0 ? { side: most.side, qty: floor + spare } : least;
  const { positionAfter, capital } = (spare > 0 && preview({ price, ...liquidity }).outcome) || fewest;
  return { price, liquidity, positionAfter, capital };
}

function pricesOver(ends: Price[], margin: number): Price[] {
  const [low, high] = [Math.min(...ends.map(tickIndex)) - margin, Math.max(...ends.map(tickIndex)) + margin];
  const step = Math.ceil((high - low + 1) / MOST_PRICES);
  const between = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, index) => low + index * step);
  return [...new Set([...between.filter((index) => index > 0).map(fromTickIndex), ...ends])].sort((a, b) => a - b);
}

/** Weighs the legal prices from what the DMM's seat is shown. Null where there is nothing to trade. */
export function weighChoices(
  auction: Pick<NextAuction, 'band' | 'reference' | 'suggestion'>,
  preview: Preview,
  positionLimit: Shares,
): Choices | null {
  const { band, reference, suggestion } = auction;
  if (suggestion.price === null) return null;
  const anchor = band ? reference : suggestion.price;
  const ends = [anchor, suggestion.price, band?.low ?? anchor, band?.high ?? anchor];
  const all = pricesOver(ends, band ? 0 : OPEN_TICKS)
    .filter((price) => !band || clamp(price, band.low, band.high) === price)
    .flatMap((price) => choiceAt(preview, price) ?? []);
  const excess = ({ positionAfter }: Choice): number => Math.max(positionLimit, Math.abs(positionAfter));
  const move = ({ price }: Choice): number => Math.abs(price - anchor);
  const [best] = [...all].sort((a, b) => excess(a) - excess(b) || move(a) - move(b));
  return best ? { anchor, all, best } : null;
}
