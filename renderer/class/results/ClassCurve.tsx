import type { ReactNode } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import { type Price, type Shares, tickAbove } from '../../../engine/price.ts';
import type { Projector } from '../../../main/class/api.ts';
import { basisPoints } from '../../drills/CostPlot.tsx';
import { peopleText } from '../words.ts';

export type Auction = Projector['auctions'][number];

const [WIDTH, HEIGHT] = [860, 340];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, WIDTH - 14, 78, HEIGHT - 48];
const MOST_LABELS = 10;
/** Of the names' font, for telling whether two labels would meet. */
const LETTER_WIDTH = 8;
const LONGEST_LABEL = 26;
/** In a larger class the names are only in the list below. */
const MOST_NAMED = 12;

/** Those who chose one price. */
export interface Crowd {
  price: Price;
  people: Auction['prices'];
}

export function crowdsOf({ prices }: Auction): Crowd[] {
  return [...new Set(prices.map(({ price }) => price))].map((price) => ({
    price,
    people: prices.filter((each) => each.price === price),
  }));
}

function labelOf({ people }: Crowd): string {
  const names = people.flatMap(({ name }) => name ?? []);
  const fitting = names.filter((_, index) => names.slice(0, index + 1).join(', ').length <= LONGEST_LABEL);
  if (fitting.length === 0) return '';
  return fitting.join(', ') + (fitting.length < names.length ? ` +${names.length - fitting.length}` : '');
}

interface Spot {
  x: number;
  y: number;
  radius: number;
  label: string;
}

/** Whether two spots' labels, or the first's label and the second's circle, would meet. */
function collide(a: Spot, b: Spot): boolean {
  const half = ({ label, radius }: Spot): number => Math.max(radius, (label.length * LETTER_WIDTH) / 2);
  const top = a.y - a.radius - 20;
  return Math.abs(a.x - b.x) < half(a) + half(b) && top < b.y + b.radius && top + 16 > b.y - b.radius - 20;
}

/** The shares that each legal price leaves the DMM to carry, with a circle on it for each price that was chosen. */
export function ClassCurve({ auction, limit }: { auction: Auction; limit: Shares }): ReactNode {
  const decision = auction.curve?.decision;
  const curve = (decision?.all ?? []).map(({ price, positionAfter }) => ({ price, shares: Math.abs(positionAfter) }));
  // A price can be off the curve, since each market reacts to its own DMM.
  const crowds = crowdsOf(auction).map((crowd) => ({
    ...crowd,
    shares: curve.find(({ price }) => price === crowd.price)?.shares ?? Math.abs(crowd.people[0]?.positionAfter ?? 0),
  }));
  const prices = [...new Set([...curve, ...crowds].map(({ price }) => price))].sort((a, b) => a - b);
  const [low, high] = [prices[0] as Price, prices.at(-1) as Price];
  const margin = Math.max((tickAbove(low) - low) / 2, (high - low) / 16);
  const x = (price: Price): number => LEFT + ((RIGHT - LEFT) * (price - low + margin)) / (high - low + 2 * margin);
  const most = Math.max(1, limit, ...[...curve, ...crowds].map(({ shares }) => shares));
  const y = (shares: Shares): number => BOTTOM - ((BOTTOM - TOP) * shares) / most;

  const spots = crowds
    .map((crowd) => {
      const radius = Math.min(26, 9 + 3 * Math.sqrt(crowd.people.length));
      return {
        ...crowd,
        x: x(crowd.price),
        y: y(crowd.shares),
        radius,
        label: auction.prices.length > MOST_NAMED ? '' : labelOf(crowd),
      };
    })
    .sort((a, b) => b.people.length - a.people.length);
  // The table below has every name, so a label that has no room is left out.
  for (const [index, spot] of spots.entries()) {
    const others = spots.map((other, at) => (at < index ? other : { ...other, label: '' })).toSpliced(index, 1);
    if (others.some((other) => collide(spot, other))) spot.label = '';
  }
  const ticks: Price[] = [];
  for (const price of prices) {
    const last = ticks.at(-1);
    if (last === undefined || x(price) - x(last) >= (RIGHT - LEFT) / (MOST_LABELS + 2)) ticks.push(price);
  }
  const line = curve.map(({ price, shares }) => `${x(price)},${y(shares)}`).join(' ');
  const summary = crowds.map(({ price, people }) => `${peopleText(people.length)} at ${formatPrice(price)}`).join(', ');
  return (
    <svg className="class-curve" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`Cost curve: ${summary}`}>
      <text x={0} y={14} className="curve-title">
        Shares left to carry
      </text>
      {[0, most]
        .filter((shares) => Math.abs(y(shares) - y(limit)) > 16)
        .map((shares) => (
          <g key={shares}>
            <line x1={LEFT} x2={RIGHT} y1={y(shares)} y2={y(shares)} className="plot-grid" />
            <text x={LEFT - 8} y={y(shares) + 5} textAnchor="end">
              {formatShares(shares)}
            </text>
          </g>
        ))}
      <line x1={LEFT} x2={RIGHT} y1={y(limit)} y2={y(limit)} className="plot-limit" />
      <text x={LEFT - 8} y={y(limit) + 5} textAnchor="end" className="plot-limit-name">
        {formatShares(limit)}
      </text>
      <text x={RIGHT} y={y(limit) - 6} textAnchor="end" className="plot-limit-name curve-title">
        Position limit
      </text>
      {decision && (
        <>
          <polygon
            points={`${x(curve[0]?.price ?? low)},${BOTTOM} ${line} ${x(curve.at(-1)?.price ?? high)},${BOTTOM}`}
            className="curve-area"
          />
          <polyline points={line} className="curve-line" />
          <line
            x1={x(decision.best.price)}
            x2={x(decision.best.price)}
            y1={42}
            y2={BOTTOM}
            className="plot-mark plot-best"
          />
          <text x={x(decision.best.price)} y={37} textAnchor="middle" className="curve-title plot-best">
            Best
          </text>
        </>
      )}
      {ticks.map((price) => (
        <text key={price} x={x(price)} y={BOTTOM + 28} textAnchor="middle">
          <tspan className="curve-price">{formatPrice(price)}</tspan>
          {decision && (
            <tspan x={x(price)} dy={16}>
              {Math.round(basisPoints(price, decision.anchor))} bp
            </tspan>
          )}
        </text>
      ))}
      {spots.map(({ price, people, radius, label, ...at }) => (
        <g key={price} className={price === decision?.best.price ? 'plot-best' : 'plot-chosen'}>
          <circle cx={at.x} cy={at.y} r={radius} />
          <text x={at.x} y={at.y + 5} textAnchor="middle" className="curve-count">
            {people.length}
          </text>
          <text
            x={at.x}
            y={at.y - radius - 7}
            textAnchor={at.x > RIGHT - 80 ? 'end' : 'middle'}
            className="curve-names"
          >
            {label}
          </text>
        </g>
      ))}
    </svg>
  );
}
