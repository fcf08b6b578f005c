import type { ReactNode } from 'react';
import type { TicketOutcome } from '../../engine/drill/broker/outcome.ts';
import { formatPrice, formatShares } from '../../engine/format.ts';
import type { SeatView } from '../../engine/seats/views.ts';
import { termsText } from '../../engine/ticket.ts';
import type { Time } from '../../engine/time.ts';
import { TYPE_NAMES } from '../console/tickets/words.ts';
import { clockText } from '../parts/words.ts';

const WIDTH = 720;
const LEFT = 76;
const RIGHT = WIDTH - 60;
const TOP = 24;
const ROW = 40;
const LABEL_WIDTH = 58;

interface LaneProps {
  ticket: TicketOutcome | undefined;
  x: (at: Time) => number;
  y: number;
  /** Above the ticket's line, or below it. */
  way: -1 | 1;
}

function Lane({ ticket, x, y, way }: LaneProps): ReactNode {
  const orders = ticket?.orders ?? [];
  const named = orders.reduce<typeof orders>((kept, order) => {
    const last = kept.at(-1);
    return last && x(order.at) - x(last.at) < LABEL_WIDTH ? kept : [...kept, order];
  }, []);
  return (
    <g className={way < 0 ? 'plot-chosen' : 'plot-best'}>
      {orders.map((order) => (
        <g key={order.id}>
          <path d={`M${x(order.at)} ${y + 3 * way}l-4 ${8 * way}h8z`}>
            <title>{`${clockText(order.at)} ${TYPE_NAMES[order.type]} for ${formatShares(order.qty)}`}</title>
          </path>
          {named.includes(order) && (
            <text x={x(order.at) + 7} y={y + 4 + 11 * way} className="plot-name">
              {TYPE_NAMES[order.type]}
            </text>
          )}
        </g>
      ))}
      {ticket?.fills.map(({ at, qty, price }, index) => (
        <circle key={index} cx={x(at)} cy={y + 2.5 * way} r={1.8}>
          <title>{`${clockText(at)} ${formatShares(qty)} at ${formatPrice(price)}`}</title>
        </circle>
      ))}
    </g>
  );
}

export interface TicketsProps {
  tickets: TicketOutcome[];
  model: TicketOutcome[];
  cutOffs: SeatView['cutOffs'];
  start: Time;
}

/** A line for each ticket, from its arrival to its end, against the cut-offs. */
export function TicketPlot({ tickets, model, cutOffs, start }: TicketsProps): ReactNode {
  const end = Math.max(start + 1, ...tickets.map(({ due }) => due));
  const x = (at: Time): number => LEFT + ((RIGHT - LEFT) * (Math.min(at, end) - start)) / (end - start);
  const height = TOP + ROW * tickets.length;
  const doors = cutOffs.filter(
    ({ cutOff, at }) => (cutOff === 'freeze' || cutOff === 'no-closing-d') && at >= start && at <= end,
  );
  return (
    <svg
      className="plot"
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label="When each ticket came, changed and was worked"
    >
      {doors.map(({ at, label, cutOff }) => (
        <g key={cutOff}>
          <line x1={x(at)} x2={x(at)} y1={TOP - 6} y2={height} className="plot-limit" />
          <text
            x={x(at)}
            y={12}
            textAnchor={cutOff === 'freeze' ? 'middle' : 'end'}
            className="plot-name plot-limit-name"
          >
            {label} {clockText(at)}
          </text>
        </g>
      ))}
      {tickets.map((ticket, index) => {
        const { id, symbol, versions, qty } = ticket;
        const y = TOP + ROW * (index + 0.5);
        const until = qty === 0 ? (versions.at(-1)?.at ?? end) : end;
        return (
          <g key={id}>
            <text x={0} y={y + 4} className="plot-name">
              {id} {symbol}
            </text>
            <line x1={x(versions[0].at)} x2={x(until)} y1={y} y2={y} className="plot-line" />
            {versions.map((terms) => (
              <rect key={terms.at} x={x(terms.at) - 3} y={y - 3} width={6} height={6}>
                <title>{`${clockText(terms.at)} ${termsText(ticket, terms)}`}</title>
              </rect>
            ))}
            {qty === 0 && (
              <text x={x(until) + 7} y={y + 4} className="plot-title">
                Pulled
              </text>
            )}
            <Lane ticket={ticket} x={x} y={y} way={-1} />
            <Lane ticket={model.find((each) => each.id === id)} x={x} y={y} way={1} />
          </g>
        );
      })}
    </svg>
  );
}
