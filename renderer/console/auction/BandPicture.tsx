import '../price.css';
import { type PointerEvent, type ReactNode, type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import { clamp, DOLLAR, type Price, roundToTick } from '../../../engine/price.ts';
import type { NextAuction } from '../../../engine/seats/views.ts';
import { stepPrice } from '../../parts/Fields.tsx';
import { useKeys } from '../../parts/keys.ts';
import { Term } from '../../parts/Term.tsx';
import { watchSize } from '../../parts/windows.ts';
import { rangeText, sidedText } from '../../parts/words.ts';
import { drawnRange, legalRange, pageFrom, priceAt, scaleOf, spaced } from './band-scale.ts';
import { BandMarks, LABEL_HEIGHT } from './BandMarks.tsx';
import { BandPlot } from './BandPlot.tsx';

const DIGIT_WIDTH = 6.4;
const FOOT_HEIGHT = 16;

function useSize(holder: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return;
    const measure = (): void => setSize({ width: element.clientWidth, height: element.clientHeight });
    measure();
    return watchSize(element, measure);
  }, [holder]);
  return size;
}

/** What the picture shows at one price, for someone who cannot see it. */
function spoken({ ladder, band, curve }: NextAuction, price: Price | null): string {
  if (price === null) return 'No price';
  const row = ladder.find((each) => each.price === price);
  const isLegal = !band || clamp(price, band.low, band.high) === price;
  return [
    `$${formatPrice(price)}`,
    isLegal ? row && `least ${sidedText(row.least)}, most ${sidedText(row.most)}` : 'outside the band',
    curve.pastLimit.some(({ low, high }) => price >= low && price <= high) && 'past the position limit',
    price === curve.best && 'the best price',
  ]
    .filter(Boolean)
    .join(', ');
}

function LimitNote({ auction }: { auction: NextAuction }): ReactNode {
  const { positionLimit, pastLimit } = auction.curve;
  const drawn = drawnRange(auction);
  // A range that reaches the picture's edge goes on beyond it.
  const ranges = pastLimit.map(({ low, high }) =>
    rangeText({ low: low === drawn.low ? null : low, high: high === drawn.high ? null : high }),
  );
  return (
    <p className="band-limit legend">
      <span className="warning dashed">
        <Term name="Position limit">Limit {formatShares(positionLimit)}</Term>
      </span>
      <em className={pastLimit.length > 0 ? 'warning' : 'muted'}>
        {pastLimit.length > 0 ? `passed at ${ranges.join(', ')}` : 'not passed here'}
      </em>
    </p>
  );
}

export interface PricingProps {
  auction: NextAuction;
  price: Price | null;
  onPrice: (price: Price) => void;
}

/** Every price that may be chosen, as a slider: the interest at each, and what it would take from the DMM. */
export function BandPicture({ auction, price, onPrice }: PricingProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(holder);
  const { low, high } = drawnRange(auction);
  const layout = useMemo(() => {
    const left = 10 + DIGIT_WIDTH * Math.max(formatPrice(high).length, low < DOLLAR ? 6 : 0);
    const middle = left + (width - left) * 0.48;
    return {
      scale: scaleOf({ low, high }, 4, Math.max(5, height - FOOT_HEIGHT)),
      interest: { left, right: middle - 10 },
      supply: { left: middle, right: width - 8 },
    };
  }, [low, high, width, height]);
  const { scale, interest, supply } = layout;
  const legal = legalRange(auction);

  const step = (direction: 1 | -1): void => onPrice(price ? stepPrice(price, direction) : auction.reference);
  const page = (direction: 1 | -1): void => onPrice(price ? pageFrom(auction, price, direction) : auction.reference);
  useKeys({
    '↑': () => step(1),
    '↓': () => step(-1),
    PageUp: () => page(1),
    PageDown: () => page(-1),
    Home: () => onPrice(legal.low),
    End: () => onPrice(legal.high),
  });
  const point = ({ currentTarget, clientY }: PointerEvent): void =>
    onPrice(priceAt(auction, scale, clientY - currentTarget.getBoundingClientRect().top));

  const labelled = (at: Price): { at: Price; y: number } => ({
    at,
    y: Math.max(LABEL_HEIGHT / 2 + 1, Math.min(scale.bottom, scale.y(at))),
  });
  const cursor = price && labelled(price);
  const marks = [auction.curve.best, legal.low, legal.high, auction.reference, auction.clearing];
  const evenly = [0, 4, 2, 1, 3].map((quarter) => roundToTick(4 * low + quarter * (high - low), 4));
  const axis = [...marks, ...evenly].flatMap((at) => (at && at >= low && at <= high ? labelled(at) : []));
  return (
    <div className="band-picture">
      <div
        className="band-head"
        style={{ paddingLeft: interest.left, gridTemplateColumns: `${Math.max(0, supply.left - interest.left)}px 1fr` }}
      >
        <span className="legend">
          <span className="buy">Buy</span>
          <span className="sell dashed">Sell</span>
        </span>
        <span className="legend">
          <span className="must">Must</span>
          <span className="may">May</span>
        </span>
      </div>
      <div
        ref={holder}
        className="band-slider"
        role="slider"
        tabIndex={0}
        aria-label={auction.band ? 'Price in the band' : 'Price of the auction'}
        aria-orientation="vertical"
        aria-valuemin={Math.min(legal.low, price ?? legal.low) / DOLLAR}
        aria-valuemax={Math.max(legal.high, price ?? legal.high) / DOLLAR}
        aria-valuenow={(price ?? auction.reference) / DOLLAR}
        aria-valuetext={spoken(auction, price)}
        onKeyDown={({ key }) => (key === 'ArrowRight' || key === 'ArrowLeft') && step(key === 'ArrowRight' ? 1 : -1)}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          point(event);
        }}
        onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && point(event)}
      >
        {width > 0 && (
          <svg width={width} height={height} aria-hidden>
            <BandPlot auction={auction} {...layout} />
            {spaced([...(cursor ? [cursor] : []), ...axis], LABEL_HEIGHT + 2)
              .slice(cursor ? 1 : 0)
              .map(({ at, y }) => (
                <text
                  key={at}
                  className={marks.includes(at) ? undefined : 'muted'}
                  x={interest.left - 5}
                  y={y}
                  textAnchor="end"
                >
                  {formatPrice(at)}
                </text>
              ))}
            {cursor && (
              <g className="cursor" transform={`translate(0 ${cursor.y})`}>
                {price >= low && price <= high && (
                  <path d={`M${interest.left - 2},${scale.y(price) - cursor.y}H${supply.right}`} />
                )}
                <rect x={2} y={-7} width={interest.left - 4} height={14} rx={3} />
                <text x={interest.left - 5} textAnchor="end">
                  {price > high ? '↑' : price < low ? '↓' : formatPrice(price)}
                </text>
              </g>
            )}
            <BandMarks auction={auction} {...layout} />
          </svg>
        )}
      </div>
      <LimitNote auction={auction} />
    </div>
  );
}
