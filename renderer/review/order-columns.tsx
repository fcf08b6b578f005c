import { formatPrice } from '../../engine/format.ts';
import type { BookOrder } from '../../engine/review/views.ts';
import type { OrderState } from '../../engine/states.ts';
import type { Column } from '../parts/DataTable.tsx';
import { priceText, sharesText, SIDE_NAMES, sideOf } from '../parts/words.ts';
import { memberText, OrderLink } from './shared.tsx';

/** The columns that the review's lists of orders pick from. */
export const ORDER: Record<'id' | 'by' | 'side' | 'type' | 'limit' | 'open' | 'shown', Column<OrderState>> = {
  id: { id: 'id', header: 'Order', align: 'text', cell: ({ id }) => <OrderLink id={id} /> },
  by: {
    id: 'by',
    header: 'By',
    align: 'text',
    width: 58,
    cell: ({ by }) => <span title={memberText(by)}>{memberText(by).replace(/ .*/s, '')}</span>,
  },
  side: {
    id: 'side',
    header: 'Side',
    align: 'text',
    width: 48,
    cell: ({ side }) => <span className={sideOf(side)}>{SIDE_NAMES[side]}</span>,
  },
  type: { id: 'type', header: 'Type', align: 'text', width: 76, cell: ({ type }) => type },
  limit: { id: 'limit', header: 'Limit', width: 70, cell: ({ price }) => priceText(price) },
  open: { id: 'open', header: 'Open', width: 78, cell: ({ open }) => sharesText(open) },
  shown: { id: 'shown', header: 'Shown', width: 72, cell: ({ displayed }) => sharesText(displayed) },
};

export const RANK: Column<BookOrder> = {
  id: 'rank',
  header: 'Ranks at',
  width: 64,
  cell: ({ rank }) => (rank === null ? 'market' : formatPrice(rank)),
};
