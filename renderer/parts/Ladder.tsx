import { type ReactNode, type RefObject, useLayoutEffect, useRef, useState, type WheelEvent } from 'react';
import type { Price } from '../../engine/price.ts';
import { HEAD_HEIGHT, type TableProps, TableRow } from './DataTable.tsx';
import { type Frame, firstRow } from './ladder-frame.ts';
import { watchSize } from './windows.ts';

interface Props<Row> extends Pick<TableProps<Row>, 'label' | 'columns' | 'rowClass' | 'onPick'> {
  /** A row a tick, highest first. */
  rows: Row[];
  /** The highlighted price. It is kept in view. */
  current: Price | null;
  /** The price to have in the middle, where that leaves the current one in view. */
  centre: Price | undefined;
}

const ROW_HEIGHT = 24;

function useRowsThatFit(holder: RefObject<HTMLElement | null>): number {
  const [fit, setFit] = useState(0);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return;
    const measure = (): void => setFit(Math.max(0, Math.floor((element.clientHeight - HEAD_HEIGHT) / ROW_HEIGHT)));
    measure();
    return watchSize(element, measure);
  }, [holder]);
  return fit;
}

/** A window on a run of prices. It draws just the rows that fit and never scrolls, so a new view is one layout. */
export function Ladder<Row extends { price: Price }>(props: Props<Row>): ReactNode {
  const { label, columns, rows, rowClass, current, centre, onPick } = props;
  const holder = useRef<HTMLDivElement>(null);
  const fit = useRowsThatFit(holder);
  const [frame, setFrame] = useState<Frame>({ top: null, current, wheeled: false });
  const prices = rows.map(({ price }) => price);
  const wheeled = frame.wheeled && frame.current === current;
  const first = firstRow(prices, fit, { top: frame.top, current, wheeled }, centre);
  const top = fit > 0 ? (prices[first] ?? null) : null;
  if (top !== frame.top || current !== frame.current) setFrame({ top, current, wheeled });

  const travelled = useRef(0);
  const wheel = ({ deltaY }: WheelEvent): void => {
    const by = Math.trunc((travelled.current + deltaY) / ROW_HEIGHT);
    travelled.current += deltaY - by * ROW_HEIGHT;
    const next = prices[Math.max(0, Math.min(first + by, prices.length - fit))];
    if (next) setFrame({ top: next, current, wheeled: true });
  };
  return (
    <div
      className={onPick ? 'table ladder pickable' : 'table ladder'}
      ref={holder}
      onWheel={wheel}
      onPointerLeave={() => setFrame({ ...frame, wheeled: false })}
    >
      <table aria-label={label} aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1} style={{ height: HEAD_HEIGHT }}>
            {columns.map(({ id, header, width, align }) => (
              <th key={id} scope="col" className={align} style={{ width }}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(first, first + fit).map((row, place) => (
            <TableRow
              key={place}
              row={row}
              index={first + place}
              height={ROW_HEIGHT}
              columns={columns}
              className={rowClass?.(row)}
              current={row.price === current}
              onPick={onPick}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
