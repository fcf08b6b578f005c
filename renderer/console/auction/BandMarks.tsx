import { memo, type ReactNode } from 'react';
import { SIDES } from '../../../engine/price.ts';
import type { NextAuction } from '../../../engine/seats/views.ts';
import { type Scale, spaced } from './band-scale.ts';
import type { PlotProps } from './BandPlot.tsx';

export const LABEL_HEIGHT = 12;

function marksOf(
  { reference, clearing, curve }: NextAuction,
  scale: Scale,
): { price: number; y: number; text: string }[] {
  const named = [
    [curve.best, 'BEST'],
    [reference, 'REF'],
    [clearing, 'CLEARS'],
  ] as const;
  const prices = new Set(named.flatMap(([price]) => price ?? []));
  return [...prices]
    .filter((price) => scale.y(price) >= scale.top && scale.y(price) <= scale.bottom)
    .map((price) => ({
      y: scale.y(price),
      price,
      text: named.flatMap(([at, name]) => (at === price ? name : [])).join(' · '),
    }));
}

/** The landmarks, and the side that the DMM would take. They lie over the cursor, so that it strikes no word through. */
export const BandMarks = memo(function BandMarks({ auction, scale, interest, supply }: PlotProps): ReactNode {
  const { points, best } = auction.curve;
  const marks = marksOf(auction, scale);
  const sides = SIDES.flatMap((side) => {
    const own = points.filter(({ most }) => most?.side === side);
    const middle = own[own.length >> 1];
    return middle
      ? { side, count: own.length, y: Math.max(scale.top + 5, Math.min(scale.bottom - 6, scale.y(middle.price))) }
      : [];
  }).sort((a, b) => b.count - a.count);
  return (
    <>
      {marks.map(({ price, y }) => (
        <path
          key={price}
          className={price === best ? 'landmark good' : 'landmark'}
          d={`M${interest.left},${y}H${supply.right}`}
        />
      ))}
      {spaced(marks, LABEL_HEIGHT - 2).map(({ price, text, y }) => (
        <text key={price} className={price === best ? 'halo name good' : 'halo name'} x={interest.left + 4} y={y}>
          {text}
        </text>
      ))}
      {spaced(sides, LABEL_HEIGHT - 2).map(({ side, y }) => (
        <text key={side} className={`halo ${side}`} x={supply.right - 3} y={y} textAnchor="end">
          you {side}
        </text>
      ))}
    </>
  );
});
