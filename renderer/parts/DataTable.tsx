import {
  createSortedRowModel,
  type RowData,
  rowSortingFeature,
  type SortingState,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Empty } from './Section.tsx';
import { createStore, share, type Store, useStore } from './store.ts';

export interface Column<Row> {
  id: string;
  header: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Columns without a width share what is left. No width depends on content, so figures never jump. */
  width?: number | string;
  /** The default is a figure, on the right. */
  align?: 'left' | 'centre' | 'text';
  /** Makes the column sortable. */
  sortBy?: (row: Row) => number | string;
}

export interface TableProps<Row> {
  label: string;
  /** Keep this and `onPick` stable: a row is drawn again only when they or its data change. */
  columns: Column<Row>[];
  rows: Row[];
  /** Needed only for `current` and `onOrder`. */
  rowId?: (row: Row) => string;
  rowClass?: (row: Row) => string;
  /** The highlighted row's id. It is kept in view. */
  current?: string | null;
  onPick?: (row: Row) => void;
  rowHeight?: number;
  empty: ReactNode;
  /** Holds the sorting, where that is to outlast the table. */
  sorting?: Store<SortingState>;
  /** Is told the rows' ids, in the order shown. Keep it stable. */
  onOrder?: (ids: string[]) => void;
  /** Goes under the table, and is given how many rows are out of sight. */
  foot?: (above: number, below: number) => ReactNode;
}

interface RowProps<Row> extends Pick<TableProps<Row>, 'columns' | 'onPick'> {
  row: Row;
  index: number;
  height: number;
  className: string | undefined;
  current: boolean;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const SORTED = { asc: ['ascending', ' ↑'], desc: ['descending', ' ↓'] } as const;
export const HEAD_HEIGHT = 26;

function PlainRow<Row>({ row, index, height, columns, className, current, onPick }: RowProps<Row>): ReactNode {
  return (
    <tr
      className={className}
      style={{ height }}
      aria-rowindex={index + 2}
      aria-current={current || undefined}
      onClick={onPick && ((): void => onPick(row))}
    >
      {columns.map((column) => (
        <td key={column.id} className={column.align}>
          {column.cell(row)}
        </td>
      ))}
    </tr>
  );
}
/** Rows are often made afresh from a view, so they are compared by value. */
export const TableRow = memo(
  PlainRow,
  ({ row: a, columns: before, ...was }, { row: b, columns, ...is }) =>
    before === columns && share(a, b) === a && share(was, is) === was,
) as typeof PlainRow;

function Spacer({ height }: { height: number }): ReactNode {
  return height > 0 && <tr aria-hidden style={{ height }} />;
}

/** A table that scrolls under its header, and draws only the rows near the view. */
export function DataTable<Row extends RowData>(props: TableProps<Row>): ReactNode {
  const { label, columns, rows: data, rowId, rowClass, current, onPick, rowHeight = 24, empty, onOrder, foot } = props;
  const definitions = useMemo(
    () =>
      columns.map(({ id, sortBy }) => ({
        id,
        accessorFn: sortBy,
        sortFn: (a: { original: Row }, b: { original: Row }): number =>
          sortBy ? compare(sortBy(a.original), sortBy(b.original)) : 0,
      })),
    [columns],
  );
  const [sorted] = useState(() => props.sorting ?? createStore<SortingState>([]));
  const table = useTable({
    features,
    columns: definitions,
    data,
    getRowId: rowId,
    state: { sorting: useStore(sorted) },
    onSortingChange: (next) => sorted.set(typeof next === 'function' ? next(sorted.get()) : next),
  });
  const { rows } = table.getRowModel();
  useLayoutEffect(() => onOrder?.(rows.map(({ id }) => id)), [rows, onOrder]);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- no compiler memoises this component
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 3,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();

  const index = current ? rows.findIndex((row) => row.id === current) : -1;
  const viewHeight = (virtualizer.scrollRect?.height ?? 0) - HEAD_HEIGHT;
  useLayoutEffect(() => {
    // The offset comes from the virtualizer, since asking the element would force a layout.
    const top = index * rowHeight - (virtualizer.scrollOffset ?? 0);
    if (!scroller.current || index < 0 || viewHeight <= 0 || (top >= 0 && top + rowHeight <= viewHeight)) return;
    scroller.current.scrollTop = (index - Math.floor(viewHeight / rowHeight / 2)) * rowHeight;
  }, [index, rowHeight, viewHeight, virtualizer]);

  // A row counts as in sight while most of it is.
  const [top, bottom] = [0, viewHeight].map((edge) => Math.round(((virtualizer.scrollOffset ?? 0) + edge) / rowHeight));
  return (
    <>
      <div className={onPick ? 'table pickable' : 'table'} ref={scroller} tabIndex={0} role="group" aria-label={label}>
        <table aria-label={label} aria-rowcount={rows.length + 1}>
          <thead>
            <tr aria-rowindex={1} style={{ height: HEAD_HEIGHT }}>
              {columns.map(({ id, header, width, align, sortBy }) => {
                const column = table.getColumn(id);
                const order = column?.getIsSorted();
                const [sort, arrow] = order ? SORTED[order] : [];
                return (
                  <th key={id} scope="col" className={align} style={{ width }} aria-sort={sort}>
                    {sortBy ? (
                      <button type="button" onClick={column?.getToggleSortingHandler()}>
                        {header}
                        <span aria-hidden>{arrow}</span>
                      </button>
                    ) : (
                      header
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            <Spacer height={items[0]?.start ?? 0} />
            {items.map((item) => {
              const row = rows[item.index];
              return (
                row && (
                  <TableRow
                    key={item.index}
                    row={row.original}
                    index={item.index}
                    height={rowHeight}
                    columns={columns}
                    className={rowClass?.(row.original)}
                    current={row.id === current}
                    onPick={onPick}
                  />
                )
              );
            })}
            <Spacer height={virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0)} />
          </tbody>
        </table>
        {rows.length === 0 && <Empty>{empty}</Empty>}
      </div>
      {foot?.(top ?? 0, viewHeight > 0 ? Math.max(0, rows.length - (bottom ?? 0)) : 0)}
    </>
  );
}

function compare(a: number | string, b: number | string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
