import { balanceAt, firstTick } from '../auction/balance.ts';
import { isInBand, leastLiquidity, mostLiquidity } from '../auction/bounds.ts';
import { eligibleFor } from '../auction/figures.ts';
import type { AuctionKind, Band, SidedShares } from '../events.ts';
import { fromTickIndex, tickIndex, type Price, type Shares } from '../price.ts';
import type { Security } from '../security.ts';
import { positionsAt, type Positions } from './positions.ts';

/** An open has no band, so this many ticks are weighed on either side of where it clears. */
export const OPEN_TICKS = 20;
/** A wider range is sampled evenly, so that a view costs the same whatever the band. */
const MOST_POINTS = 96;
/** A narrow band is drawn among its neighbours. */
const FEWEST_TICKS = 12;

export interface CurvePoint extends Positions {
  price: Price;
  /** Closing IO Orders, or at an open the DMM's own, count as far as they offset. */
  buy: Shares;
  sell: Shares;
  /** As on the ladder, but null outside the band. */
  least: SidedShares | null;
  most: SidedShares | null;
}

/** The whole choice of price, for drawing. */
export interface Curve {
  /** Lowest first. The reference, the clearing price and the band's ends are always among them. */
  points: CurvePoint[];
  positionLimit: Shares;
  /** The legal prices at which no legal Auction Liquidity keeps the position within its limit, to the tick. */
  pastLimit: { low: Price; high: Price }[];
  /** The nearest to the reference that is not among those, or else the smallest position. Null in an exam. */
  best: Price | null;
}

interface Landmarks {
  kind: AuctionKind;
  band: Band | null;
  reference: Price;
  clearing: Price | null;
  /** The price that leaves the least to the DMM. Null where nothing would trade. */
  suggested: Price | null;
}

function pointAt(security: Security, { kind, band }: Landmarks, price: Price): CurvePoint {
  const { buy, sell, paired } = balanceAt(security, eligibleFor(kind), price);
  const interest = { price, buy: Math.max(buy, paired), sell: Math.max(sell, paired) };
  const { dmmPosition } = security.book;
  if (band && !isInBand(band, price))
    return { ...interest, least: null, most: null, position: dmmPosition, carried: Math.abs(dmmPosition) };
  const [least, most] = [leastLiquidity(security, kind, price), mostLiquidity(security, kind, price)];
  return { ...interest, least, most, ...positionsAt(security, kind, price, least, most) };
}

function pricesFor({ band, reference, clearing, suggested }: Landmarks): Price[] {
  const marks = [reference, band?.low, band?.high, band ? null : clearing].filter((each) => typeof each === 'number');
  // A band with no far end, or an open that clears nowhere, is drawn as far as going further helps.
  const isOpenEnded = band ? band.low === null || band.high === null : clearing === null;
  const ticks = [...marks, (isOpenEnded && suggested) || reference].map(tickIndex);
  const span = Math.max(...ticks) - Math.min(...ticks);
  const margin = Math.ceil(
    Math.max(span * (band && !isOpenEnded ? 0.06 : 0.3), (FEWEST_TICKS - span) / 2, band ? 1 : OPEN_TICKS),
  );
  const [low, high] = [Math.max(1, Math.min(...ticks) - margin), Math.max(...ticks) + margin];
  const steps = Math.min(MOST_POINTS, high - low);
  const even = Array.from({ length: steps + 1 }, (_, step) => low + Math.round((step * (high - low)) / steps));
  return [...new Set([...even.map(fromTickIndex), ...marks])].sort((a, b) => a - b);
}

/** Over the prices that a drill's grader weighs. */
function bestOf(security: Security, landmarks: Landmarks, legal: CurvePoint[], positionLimit: Shares): Price | null {
  const { band, reference, suggested } = landmarks;
  if (suggested === null) return null;
  const anchor = band ? reference : suggested;
  const ends = [anchor, suggested, band?.low ?? anchor, band?.high ?? anchor].map(tickIndex);
  const margin = band ? 0 : OPEN_TICKS;
  const [low, high] = [Math.min(...ends) - margin, Math.max(...ends) + margin];
  const excess = ({ carried }: CurvePoint): Shares => Math.max(positionLimit, carried);
  const move = ({ price }: CurvePoint): number => Math.abs(price - anchor);
  const found = [...legal, pointAt(security, landmarks, suggested)]
    .filter(({ price }) => tickIndex(price) >= low && tickIndex(price) <= high)
    .reduce((best, point) => ((excess(point) - excess(best) || move(point) - move(best)) < 0 ? point : best));
  return firstTick(anchor, found.price, (price) => excess(pointAt(security, landmarks, price)) <= excess(found));
}

/** At all but a few prices it reads running totals and no orders, so it is cheap enough for every view. */
export function curveOf(security: Security, landmarks: Landmarks, positionLimit: Shares): Curve {
  const { band } = landmarks;
  const points = pricesFor(landmarks).map((price) => pointAt(security, landmarks, price));
  const legal = points.filter(({ price }) => band === null || isInBand(band, price));

  const pastLimit: Curve['pastLimit'] = [];
  const isPast = (point: CurvePoint | undefined): boolean => !!point && point.carried > positionLimit;
  const edge = (within: CurvePoint | undefined, past: Price): Price =>
    (within && firstTick(within.price, past, (price) => isPast(pointAt(security, landmarks, price)))) ?? past;
  legal.forEach((point, index) => {
    if (!isPast(point)) return;
    const [below, above] = [legal[index - 1], legal[index + 1]];
    const low = (isPast(below) && pastLimit.pop()?.low) || edge(below, point.price);
    pastLimit.push({ low, high: isPast(above) ? point.price : edge(above, point.price) });
  });

  return { points, positionLimit, pastLimit, best: bestOf(security, landmarks, legal, positionLimit) };
}
