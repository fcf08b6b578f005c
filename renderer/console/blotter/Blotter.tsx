import { memo, type ReactNode, useState } from 'react';
import { formatShares } from '../../../engine/format.ts';
import type { Side } from '../../../engine/price.ts';
import type { BlotterFill, BlotterFilter, BlotterOrder, BlotterRows } from '../../../engine/seats/blotter.ts';
import type { BlotterPage } from '../../../main/api.ts';
import { Button, optionsOf, Segmented, Select } from '../../parts/Controls.tsx';
import { DataTable } from '../../parts/DataTable.tsx';
import { TextField } from '../../parts/Fields.tsx';
import { call, report, useAnswer } from '../../parts/host.ts';
import { counted } from '../../parts/words.ts';
import { showRow } from '../board/order.ts';
import { FILL_COLUMNS, ORDER_COLUMNS, STATUS_NAMES } from './columns.tsx';
import { exportBlotter } from './export.ts';

type List = keyof BlotterRows;
type Question = { filter: BlotterFilter; page: number };

const REST_MS = 250;
const LISTS = [
  ['orders', 'Orders'],
  ['fills', 'Fills'],
] as const;
const SIDES = [
  ['', 'Both sides'],
  ['buy', 'Buys'],
  ['sell', 'Sells'],
] as const;
const STATUSES = optionsOf({ '': 'Any status', ...STATUS_NAMES });

const askOrders = (question: Question): Promise<BlotterPage<BlotterOrder>> => call('ownOrders', question);
const askFills = (question: Question): Promise<BlotterPage<BlotterFill>> => call('ownFills', question);

function Pager({ page, pages, onPage }: { page: number; pages: number; onPage: (page: number) => void }): ReactNode {
  if (pages === 1) return null;
  return (
    <div className="toolbar blotter-bar">
      <p className="muted">{`Page ${page + 1} of ${formatShares(pages)}`}</p>
      <Button kind="small" disabled={page === 0} onPress={() => onPage(page - 1)}>
        Newer
      </Button>
      <Button kind="small" disabled={page === pages - 1} onPress={() => onPage(page + 1)}>
        Older
      </Button>
    </div>
  );
}

/** Every order and fill of the seat, newest first. The host filters them, so a long day costs the page nothing. */
export const Blotter = memo(function Blotter(): ReactNode {
  const [list, setList] = useState<List>('orders');
  const [question, setQuestion] = useState<Question>({ filter: {}, page: 0 });
  const { filter } = question;
  const narrow = (changes: BlotterFilter): void => setQuestion({ filter: { ...filter, ...changes }, page: 0 });
  const orders = useAnswer(askOrders, list === 'orders' ? question : null, REST_MS);
  const fills = useAnswer(askFills, list === 'fills' ? question : null, REST_MS);
  const { answer, error } = list === 'orders' ? orders : fills;
  const isNarrowed = filter.text || filter.side || (list === 'orders' && filter.status);
  const none = isNarrowed ? `None of your ${list} pass these filters.` : `You have no ${list} yet.`;
  const table = { onPick: showRow, rowHeight: 25, empty: error ?? (answer && none) };
  const choose = (next: List): void => {
    setList(next);
    narrow({});
  };
  return (
    <div className="blotter pane">
      <div className="toolbar blotter-bar">
        <Segmented<List> label="List" options={LISTS} value={list} onChange={choose} />
        <TextField
          label="Symbol or order"
          placeholder="Symbol or order"
          maxLength={200}
          value={filter.text ?? ''}
          onChange={(text) => narrow({ text })}
        />
        <Select<Side | ''>
          label="Filter by side"
          options={SIDES}
          value={filter.side ?? ''}
          onChange={(side) => narrow({ side: side || undefined })}
        />
        {list === 'orders' && (
          <Select
            label="Filter by status"
            options={STATUSES}
            value={filter.status ?? ''}
            onChange={(status) => narrow({ status: status || undefined })}
          />
        )}
        <p className="muted">
          {answer &&
            `${counted(answer.count, list.slice(0, -1))} · bought ${formatShares(answer.traded.buy)} · sold ${formatShares(answer.traded.sell)}`}
        </p>
        <Button kind="small" disabled={!answer?.count} onPress={() => void exportBlotter(list, filter).catch(report)}>
          Export CSV
        </Button>
      </div>
      {list === 'orders' ? (
        <DataTable
          key={`orders ${question.page}`}
          label="All your orders"
          columns={ORDER_COLUMNS}
          rows={orders.answer?.rows ?? []}
          {...table}
        />
      ) : (
        <DataTable
          key={`fills ${question.page}`}
          label="All your fills"
          columns={FILL_COLUMNS}
          rows={fills.answer?.rows ?? []}
          {...table}
        />
      )}
      {answer && <Pager page={answer.page} pages={answer.pages} onPage={(page) => setQuestion({ filter, page })} />}
    </div>
  );
});
