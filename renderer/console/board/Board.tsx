import './board.css';
import type { SortingState } from '@tanstack/react-table';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { BoardRow } from '../../../engine/seats/board.ts';
import type { PanelRow } from '../../../engine/seats/views.ts';
import type { SessionView } from '../../../main/api.ts';
import { useIsExam } from '../../drills/state.ts';
import { Kbd } from '../../parts/Controls.tsx';
import { DataTable } from '../../parts/DataTable.tsx';
import { call, useAnswer } from '../../parts/host.ts';
import { Empty } from '../../parts/Section.tsx';
import { createStore } from '../../parts/store.ts';
import { counted } from '../../parts/words.ts';
import { Approval } from '../auction/Approval.tsx';
import type { Plan } from '../auction/plan.ts';
import { SymbolStrip } from '../frame/SymbolStrip.tsx';
import { COLUMNS, type Row } from './columns.tsx';
import { boardOrder, showRow, useNextDue } from './order.ts';

/** A longer board costs the host more, so it is read less often. */
const REST_MS = { least: 500, perSymbol: 3 };

const sorting = createStore<SortingState>([]);

const askBoard = (): Promise<BoardRow[]> => call('board');
const symbolOf = (row: Row): string => row.symbol;

/** The panel is the fresher of the two. Fields are named, since spreading them is slow over hundreds of rows. */
function joined(row: PanelRow, detail: BoardRow): Row {
  const { symbol, phase, lastSale, officialClose, unpaired, due, position } = row;
  const [trend, post] = phase === 'closed' ? [[], null] : [detail.trend, detail.post];
  return {
    symbol,
    phase,
    lastSale,
    officialClose,
    unpaired,
    due,
    position,
    trend,
    post,
    haltedUntil: detail.haltedUntil,
  };
}

export function BoardKeys({ session: { panel, seat } }: { session: SessionView }): ReactNode {
  const due = panel.filter((row) => row.due).length;
  return (
    <span className="board-keys muted">
      <span>
        {counted(panel.length, 'symbol')}
        {due > 0 && <strong className="warning">{` · ${due} due`}</strong>}
      </span>
      <span>
        <Kbd>J</Kbd> <Kbd>K</Kbd> symbol
      </span>
      {seat.startsWith('dmm') && (
        <>
          <span>
            <Kbd>↑</Kbd> <Kbd>↓</Kbd> price
          </span>
          <span>
            <Kbd>Ctrl+Enter</Kbd> <Kbd>Y</Kbd> approve, and go to the next
          </span>
        </>
      )}
    </span>
  );
}

/** Until a heading is pressed, the most urgent come first. */
export function Board({ session: { panel, seat, symbol } }: { session: SessionView }): ReactNode {
  const { answer, error } = useAnswer(askBoard, seat, Math.max(REST_MS.least, REST_MS.perSymbol * panel.length));
  const rows = useMemo(() => {
    const details = new Map(answer?.map((row) => [row.symbol, row]));
    return panel.flatMap((row): Row[] => {
      const detail = details.get(row.symbol);
      return detail ? [joined(row, detail)] : [];
    });
  }, [panel, answer]);
  const isExam = useIsExam();
  useNextDue();
  useEffect(() => () => boardOrder.set([]), []);
  return (
    <div className="board pane">
      <DataTable
        label="Board"
        columns={!seat.startsWith('dmm') ? COLUMNS.awayFromPost : isExam ? COLUMNS.exam : COLUMNS.practice}
        rows={rows}
        rowId={symbolOf}
        current={symbol.symbol}
        onPick={showRow}
        sorting={sorting}
        onOrder={boardOrder.set}
        empty={error ?? (answer ? 'No symbol is dealt to this seat.' : 'Reading the board…')}
      />
    </div>
  );
}

/** In a window of its own the board has the approval panel beside it, so that the eyes stay on one monitor. */
export function BoardAlone({ session, plan }: { session: SessionView; plan: Plan }): ReactNode {
  const { symbol, finished, seat } = session;
  const auction = !finished && symbol.post?.auction;
  return (
    <div className="board-alone">
      <div className="pane">
        <div className="toolbar tabs-head">
          <BoardKeys session={session} />
        </div>
        <Board session={session} />
      </div>
      {seat.startsWith('dmm') && (
        <div className="pane scrolls">
          <SymbolStrip symbol={symbol} brief />
          {auction ? (
            <Approval session={session} auction={auction} plan={plan} />
          ) : (
            <Empty>You have no auction to run in {symbol.symbol}.</Empty>
          )}
        </div>
      )}
    </div>
  );
}
