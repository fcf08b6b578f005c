import type { ReactNode } from 'react';
import type { Shares } from '../../../engine/price.ts';

const [WIDTH, HEIGHT] = [44, 16];
/** A smaller change than this share of the imbalance is none. */
const STEADY = 0.02;

/** By how many shares the imbalance has grown. One that has changed side has grown by all of its swing. */
export function growth(trend: Shares[]): Shares {
  const [first = 0, last = 0] = [trend[0], trend.at(-1)];
  return first * last < 0 ? Math.abs(last - first) : Math.abs(last) - Math.abs(first);
}

function word(trend: Shares[]): string {
  const last = trend.at(-1) ?? 0;
  if (trend.some((shares) => shares * last < 0)) return 'flipped';
  const grown = growth(trend);
  return Math.abs(grown) <= STEADY * Math.abs(last) ? 'steady' : grown > 0 ? 'growing' : 'easing';
}

/** Buying is above the line, and selling below. */
export function Trend({ trend }: { trend: Shares[] }): ReactNode {
  const [low, high] = [Math.min(0, ...trend), Math.max(0, ...trend)];
  if (low === high) return null;
  const y = (shares: Shares): string => (1 + ((HEIGHT - 2) * (high - shares)) / (high - low)).toFixed(1);
  const line = trend.length > 1 ? trend : [...trend, ...trend];
  const points = line
    .map((shares, index) => `${Math.round((WIDTH * index) / (line.length - 1))},${y(shares)}`)
    .join(' ');
  const [said, last] = [word(trend), trend.at(-1) ?? 0];
  return (
    <span className="trend">
      <svg className={last > 0 ? 'buy' : last < 0 ? 'sell' : 'muted'} width={WIDTH} height={HEIGHT} aria-hidden>
        <polygon points={`0,${y(0)} ${points} ${WIDTH},${y(0)}`} />
        <polyline points={points} />
      </svg>
      <span className={said === 'flipped' ? 'warning' : 'muted'}>{said}</span>
    </span>
  );
}
