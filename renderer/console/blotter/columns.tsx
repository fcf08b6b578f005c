import type { ReactNode } from 'react';
import type { OrderStatus } from '../../../engine/events.ts';
import type { BlotterFill, BlotterOrder } from '../../../engine/seats/blotter.ts';
import { Button } from '../../parts/Controls.tsx';
import type { Column } from '../../parts/DataTable.tsx';
import { Rule } from '../../parts/Term.tsx';
import { clockText, priceText, sharesText, SIDE_NAMES, sideOf } from '../../parts/words.ts';
import { cancelOrders } from '../desk/cancel.tsx';

export const STATUS_NAMES: Record<OrderStatus, string> = {
  open: 'Open',
  filled: 'Filled',
  cancelled: 'Cancelled',
  rejected: 'Refused',
  routed: 'Routed',
};

/** Words that a narrow column may cut short. */
function whole(text: string): ReactNode {
  return <span title={text}>{text}</span>;
}

const SHARED: Column<BlotterOrder | BlotterFill>[] = [
  {
    id: 'at',
    header: 'Time',
    align: 'left',
    width: 80,
    cell: ({ at }) => <span className="muted">{clockText(at)}</span>,
  },
  { id: 'symbol', header: 'Symbol', align: 'left', width: 62, cell: ({ symbol }) => <strong>{symbol}</strong> },
  { id: 'id', header: 'Order', align: 'left', width: 76, cell: ({ id }) => whole(id) },
  {
    id: 'side',
    header: 'Side',
    align: 'left',
    width: 48,
    cell: ({ side }) => <span className={sideOf(side)}>{whole(SIDE_NAMES[side])}</span>,
  },
  { id: 'qty', header: 'Shares', width: 76, cell: ({ qty }) => sharesText(qty ?? 0) },
  { id: 'price', header: 'Price', width: 68, cell: ({ price }) => priceText(price) },
];

function noteCell(order: BlotterOrder): ReactNode {
  if (order.status !== 'open')
    return (
      order.why && (
        <>
          <Rule rule={order.rule} /> {whole(order.why)}
        </>
      )
    );
  return (
    <Button kind="small" label={`Cancel ${order.id}`} onPress={() => cancelOrders([order])}>
      Cancel
    </Button>
  );
}

export const ORDER_COLUMNS: Column<BlotterOrder>[] = [
  ...SHARED,
  { id: 'type', header: 'Type', align: 'text', width: '11%', cell: ({ type }) => whole(type) },
  { id: 'filled', header: 'Filled', width: 76, cell: ({ filled }) => sharesText(filled) },
  { id: 'average', header: 'Average', width: 72, cell: ({ average }) => priceText(average) },
  {
    id: 'status',
    header: 'Status',
    align: 'text',
    width: 78,
    cell: ({ status }) => (
      <span className={{ open: '', filled: 'good', rejected: 'bad', cancelled: 'muted', routed: 'muted' }[status]}>
        {STATUS_NAMES[status]}
      </span>
    ),
  },
  { id: 'note', header: 'Note', align: 'text', cell: noteCell },
];

export const FILL_COLUMNS: Column<BlotterFill>[] = [
  ...SHARED,
  { id: 'rule', header: 'Rule', align: 'text', width: 124, cell: ({ rule }) => <Rule rule={rule} /> },
  { id: 'why', header: 'Why', align: 'text', cell: ({ why }) => whole(why) },
];
