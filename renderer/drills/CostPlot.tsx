import type { ReactNode } from 'react';
import type { Decision } from '../../engine/drill/grading/record.ts';
import { formatMoney, formatPrice, formatShares } from '../../engine/format.ts';
import { type Price, type Shares, tickAbove } from '../../engine/price.ts';
import type { Choice } from '../../engine/seats/positions.ts';
import { positionText } from '../parts/words.ts';

const WIDTH = 640;
const LEFT = 56;
const RIGHT = WIDTH - 10;
const PANELS = { position: [44, 150], move: [182, 232] } as const;
const MOST_LABELS = 9;

export function basisPoints(price: Price, anchor: Price): number {
  return Math.round((100_000 * Math.abs(price - anchor)) / anchor) / 10;
}

interface PanelProps {
  title: string;
  span: readonly [top: number, bottom: number];
  bars: { x: number; value: number; kind: string; tip: string }[];
  width: number;
  limit?: Shares;
}

function Panel({ title, span: [top, bottom], bars, width, limit }: PanelProps): ReactNode {
  const most = Math.max(1, limit ?? 0, ...bars.map(({ value }) => value));
  const y = (value: number): number => bottom - ((bottom - top) * value) / most;
  return (
    <g>
      <text x={LEFT} y={top - 8} className="plot-title">
        {title}
      </text>
      {[0, most]
        .filter((value) => !limit || Math.abs(y(value) - y(limit)) > 10)
        .map((value) => (
          <g key={value}>
            <line x1={LEFT} x2={RIGHT} y1={y(value)} y2={y(value)} className="plot-grid" />
            <text x={LEFT - 6} y={y(value) + 4} textAnchor="end">
              {limit ? formatShares(value) : value}
            </text>
          </g>
        ))}
      {bars.map(({ x, value, kind, tip }) => {
        const height = Math.max(1.5, bottom - y(value));
        return (
          <rect key={x} x={x - width / 2} y={bottom - height} width={width} height={height} className={kind}>
            <title>{tip}</title>
          </rect>
        );
      })}
      {limit && (
        <>
          <line x1={LEFT} x2={RIGHT} y1={y(limit)} y2={y(limit)} className="plot-limit" />
          <text x={LEFT - 6} y={y(limit) + 4} textAnchor="end" className="plot-limit-name">
            Limit
          </text>
        </>
      )}
    </g>
  );
}

/** Every legal price against what it would have cost: the DMM in shares to carry, and the market in its move. */
export function CostPlot({ decision, chosen, limit }: { decision: Decision; chosen: Price; limit: Shares }): ReactNode {
  const { all, anchor, best, band } = decision;
  const prices = [chosen, ...all.map(({ price }) => price)];
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const step = Math.max(tickAbove(anchor) - anchor, (high - low) / all.length);
  const slot = ((RIGHT - LEFT) * step) / (high - low + step);
  const x = (price: Price): number => LEFT + slot * ((price - low) / step + 0.5);
  const bars = (value: (choice: Choice) => number): PanelProps['bars'] =>
    all.map((choice) => ({
      x: x(choice.price),
      value: value(choice),
      kind: choice.price === chosen ? 'plot-chosen' : choice.price === best.price ? 'plot-best' : 'plot-bar',
      tip:
        `$${formatPrice(choice.price)}: ${positionText(choice.positionAfter)}, ` +
        `${formatMoney(choice.capital)} committed, ${basisPoints(choice.price, anchor)} bp`,
    }));
  const width = Math.min(48, 0.75 * slot);
  const isSame = chosen === best.price;
  const marks: [Price, string, string][] = [[chosen, isSame ? 'You, and the best' : 'You', 'plot-chosen']];
  if (!isSame) marks.push([best.price, 'Best', 'plot-best']);
  const isCrowded = !isSame && Math.abs(x(chosen) - x(best.price)) < 40;
  const label = `${all.length} legal prices. You: ${formatPrice(chosen)}; the best was ${formatPrice(best.price)}.`;
  return (
    <svg className="plot" viewBox={`0 0 ${WIDTH} 256`} role="img" aria-label={label}>
      {marks.map(([price, text, kind]) => {
        const away = price === Math.min(chosen, best.price) ? 'end' : 'start';
        return (
          <g key={text}>
            <line x1={x(price)} x2={x(price)} y1={18} y2={PANELS.move[1]} className={`plot-mark ${kind}`} />
            <text
              x={Math.min(x(price), isSame ? RIGHT - 46 : RIGHT - 20)}
              y={12}
              className={`plot-name ${kind}`}
              textAnchor={isCrowded ? away : 'middle'}
            >
              {text}
            </text>
          </g>
        );
      })}
      <Panel
        title={`Shares that you would carry, against a limit of ${formatShares(limit)}`}
        span={PANELS.position}
        bars={bars(({ positionAfter }) => Math.abs(positionAfter))}
        width={width}
        limit={limit}
      />
      <Panel
        title={`Basis points from ${band ? 'the reference price' : 'where orders clear'}`}
        span={PANELS.move}
        bars={bars(({ price }) => basisPoints(price, anchor))}
        width={width}
      />
      {all
        .filter((_, index) => index % Math.ceil(all.length / MOST_LABELS) === 0)
        .map(({ price }) => (
          <text key={price} x={Math.min(x(price), RIGHT - 10)} y={250} textAnchor="middle">
            {formatPrice(price)}
          </text>
        ))}
    </svg>
  );
}
