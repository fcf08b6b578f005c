import { memo, type ReactNode } from 'react';
import { SIDES, sign } from '../../../engine/price.ts';
import type { CurvePoint } from '../../../engine/seats/curve.ts';
import type { NextAuction } from '../../../engine/seats/views.ts';
import { edges, legalRange, type Scale } from './band-scale.ts';

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

export interface Pane {
  left: number;
  right: number;
}

/** A point, with the heights between which it stands for the price. */
interface Step extends CurvePoint {
  from: number;
  to: number;
}

function stepsOf(points: CurvePoint[], { y }: Scale): Step[] {
  return points.map((point, index) => {
    const { price } = point;
    const [low, high] = edges({ low: price, high: price });
    const [below, above] = [points[index - 1]?.price, points[index + 1]?.price];
    return { ...point, from: y(below ? (below + price) / 2 : low), to: y(above ? (above + price) / 2 : high) };
  });
}

function corners(steps: Step[], x: (step: Step) => number): string[] {
  return steps.flatMap((step) => [step.from, step.to].map((y) => `${x(step).toFixed(1)},${y.toFixed(1)}`));
}

function between(steps: Step[], one: (step: Step) => number, other: (step: Step) => number): string {
  return [...corners(steps, one), ...corners(steps, other).reverse()].join(' ');
}

function Foot({ pane, scale, ends }: { pane: Pane; scale: Scale; ends: [number, number] }): ReactNode {
  return (
    <g className="muted">
      <path className="axis" d={`M${pane.left},${scale.top}V${scale.bottom}H${pane.right}`} />
      <text x={pane.left} y={scale.bottom + 8}>
        {compact.format(ends[0])}
      </text>
      <text x={pane.right} y={scale.bottom + 8} textAnchor="end">
        {compact.format(ends[1])}
      </text>
    </g>
  );
}

/** The scale need not start at zero: what matters is the gap between the sides, which is the Unpaired Quantity. */
function Interest({ steps, pane, scale }: { steps: Step[]; pane: Pane; scale: Scale }): ReactNode {
  const shares = steps.flatMap(({ buy, sell }) => [buy, sell]);
  const most = Math.max(...shares);
  const fewest = Math.min(...shares) === most ? 0 : Math.min(...shares);
  const x = (qty: number): number =>
    pane.left + 2 + ((pane.right - pane.left - 4) * (qty - fewest)) / (most - fewest || 1);
  return (
    <>
      {SIDES.map((side) => (
        <g key={side} className={side}>
          <polygon
            className="gap"
            points={between(
              steps,
              (step) => x(step[side]),
              ({ buy, sell }) => x(Math.min(buy, sell)),
            )}
          />
          <polyline points={corners(steps, (step) => x(step[side])).join(' ')} />
        </g>
      ))}
      <Foot pane={pane} scale={scale} ends={[fewest, most]} />
    </>
  );
}

function Supply({ steps, pane, scale, limit }: { steps: Step[]; pane: Pane; scale: Scale; limit: number }): ReactNode {
  const largest = (bound: 'least' | 'most'): number => Math.max(0, ...steps.map((step) => step[bound]?.qty ?? 0));
  // What may be supplied can dwarf what must be, and then runs off the edge.
  const full = Math.max(largest('least'), Math.min(largest('most'), 1.25 * Math.max(largest('least'), limit)));
  const x = (qty: number): number => pane.left + (pane.right - pane.left) * Math.max(0, Math.min(1, qty / (full || 1)));
  // The Auction Liquidity that would bring the position to its limit.
  const room = ({ least, most, position }: Step): number =>
    most ? (least?.qty ?? 0) + limit - sign(most.side) * position : Infinity;
  const limitLine = steps
    .map((step, index) => {
      const before = steps[index - 1];
      const move = before && room(before) <= full ? 'L' : 'M';
      return room(step) <= full ? `${move}${corners([step], () => x(room(step))).join('L')}` : '';
    })
    .join('');
  return (
    <>
      {SIDES.map((side) => {
        const width = (bound: 'least' | 'most') => (step: Step) => x(step[bound]?.side === side ? step[bound].qty : 0);
        return (
          <g key={side} className={side}>
            <polygon className="may" points={between(steps, width('most'), () => pane.left)} />
            <polygon className="must" points={between(steps, width('least'), () => pane.left)} />
          </g>
        );
      })}
      <path className="limit-halo" d={limitLine} />
      <path className="limit" d={limitLine} />
      {full === 0 && (
        <text className="muted" x={(pane.left + pane.right) / 2} y={scale.top + 20} textAnchor="middle">
          nothing
        </text>
      )}
      <Foot pane={pane} scale={scale} ends={[0, full]} />
    </>
  );
}

export interface PlotProps {
  auction: NextAuction;
  scale: Scale;
  interest: Pane;
  supply: Pane;
}

/** The band and its curves, which stand still while the price moves. */
export const BandPlot = memo(function BandPlot({ auction, scale, interest, supply }: PlotProps): ReactNode {
  const { band, curve } = auction;
  const steps = stepsOf(curve.points, scale);
  const across = (range: ReturnType<typeof legalRange>): { y: number; height: number } => {
    const [low, high] = edges(range).map(scale.y) as [number, number];
    return { y: high, height: Math.max(1.5, low - high) };
  };
  return (
    <>
      {band && <rect className="band" x={0} width={supply.right} {...across(legalRange(auction))} />}
      {curve.pastLimit.map((range) => (
        <g key={range.low} className="past-limit">
          <rect x={supply.left} width={supply.right - supply.left} className="wash" {...across(range)} />
          <rect x={supply.left - 5} width={3} {...across(range)} />
        </g>
      ))}
      <Interest steps={steps} pane={interest} scale={scale} />
      <Supply steps={steps} pane={supply} scale={scale} limit={curve.positionLimit} />
    </>
  );
});
