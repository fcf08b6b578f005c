import { clamp, fromTickIndex, type Price, roundToTick, tickIndex } from '../../../engine/price.ts';
import type { NextAuction } from '../../../engine/seats/views.ts';

/** A pointer this near a landmark means it, since a pixel may stand for many ticks. */
const SNAP_PIXELS = 3;
const PAGES = 10;

export interface Range {
  low: Price;
  high: Price;
}

/** Price against height, highest at the top. */
export interface Scale {
  top: number;
  bottom: number;
  y: (price: number) => number;
  price: (y: number) => number;
}

export function drawnRange({ curve: { points }, reference }: NextAuction): Range {
  return { low: points[0]?.price ?? reference, high: points.at(-1)?.price ?? reference };
}

/** The band, or where it has no end, as far as is drawn. */
export function legalRange(auction: NextAuction): Range {
  const drawn = drawnRange(auction);
  return { low: auction.band?.low ?? drawn.low, high: auction.band?.high ?? drawn.high };
}

/** From half a tick below the lowest price to half a tick above the highest. */
export function edges({ low, high }: Range): [number, number] {
  const [below, above] = [fromTickIndex(tickIndex(low) - 1), fromTickIndex(tickIndex(high) + 1)];
  return [(low + below) / 2, (high + above) / 2];
}

export function scaleOf(range: Range, top: number, bottom: number): Scale {
  const [low, high] = edges(range);
  const perUnit = (bottom - top) / (high - low);
  return { top, bottom, y: (price) => top + (high - price) * perUnit, price: (y) => high - (y - top) / perUnit };
}

function landmarks(auction: NextAuction): Price[] {
  const { low, high } = legalRange(auction);
  const all = [auction.curve.best, auction.reference, auction.clearing, low, high];
  return all.filter((price): price is Price => price !== null && price >= low && price <= high);
}

/** The legal price that a pointer at this height means. */
export function priceAt(auction: NextAuction, scale: Scale, y: number): Price {
  const { low, high } = legalRange(auction);
  const pointed = clamp(roundToTick(Math.round(scale.price(y))), low, high);
  const distance = (price: Price): number => Math.abs(scale.y(price) - y);
  const hasEveryTick = tickIndex(high) - tickIndex(low) < scale.y(low) - scale.y(high);
  const near = hasEveryTick ? [] : landmarks(auction).filter((price) => distance(price) <= SNAP_PIXELS);
  return near.sort((a, b) => distance(a) - distance(b))[0] ?? pointed;
}

/** A tenth of the way up or down, stopping at a landmark on the way, and at the band's end. */
export function pageFrom(auction: NextAuction, from: Price, direction: 1 | -1): Price {
  const { low, high } = legalRange(auction);
  const ticks = Math.max(2, Math.round((tickIndex(high) - tickIndex(low)) / PAGES));
  const next = fromTickIndex(Math.max(1, tickIndex(from) + direction * ticks));
  const stops = [next, ...landmarks(auction)].filter((price) => direction * (price - from) > 0);
  const stop = stops.sort((a, b) => direction * (a - b))[0] ?? from;
  return clamp(stop, auction.band?.low ?? null, auction.band?.high ?? null);
}

/** Of labels in order of importance, those that have `gap` to themselves. */
export function spaced<Label extends { y: number }>(labels: Label[], gap: number): Label[] {
  const kept: Label[] = [];
  for (const label of labels) if (kept.every(({ y }) => Math.abs(y - label.y) >= gap)) kept.push(label);
  return kept;
}
