import type { OrderSide, OrderType, StpMode } from '../../../engine/commands.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import { type Side, tickAbove, tickBelow } from '../../../engine/price.ts';
import type { SymbolView, TicketOptions } from '../../../engine/seats/views.ts';
import type { SeatAction } from '../../../main/api.ts';
import { readPrice, readShares, SIDE_NAMES } from '../../parts/words.ts';
import type { Request } from '../act.ts';

export type TicketType = TicketOptions['types'][number];
type NewOrder = Extract<SeatAction, { do: 'order' }>;

export const FLAGS = ['tif', 'yielding', 'ndRemove', 'afterAuction'] as const;

/** A ticket as typed. It keeps the fields that its present type lacks, and sends none of them. */
export interface Draft extends Record<(typeof FLAGS)[number], boolean> {
  type: OrderType;
  side: OrderSide;
  qty: string;
  /** Null until typed, and meanwhile it follows the market. */
  price: string | null;
  discretion: string;
  display: string;
  stp: StpMode | 'none';
  routeAs: 'moc' | 'loc';
  /** The customer's ticket that it is for. */
  ticket?: string;
}

export function blankDraft(qty: string): Draft {
  const flags = { tif: false, yielding: false, ndRemove: false, afterAuction: false };
  return {
    type: 'limit',
    side: 'buy',
    qty,
    price: null,
    discretion: '',
    display: '',
    stp: 'none',
    routeAs: 'moc',
    ...flags,
  };
}

/** The price that joins the NBBO on this side, or where there is none, stands a tick behind the market. */
export function offeredPrice({ nbbo: { bid, ask }, lastSale }: SymbolView, side: Side): string {
  return formatPrice(
    side === 'buy' ? (bid ?? (tickBelow(ask ?? lastSale) || lastSale)) : (ask ?? tickAbove(bid ?? lastSale)),
  );
}

export function orderText({ side, qty, symbol, price }: NewOrder): string {
  return `${SIDE_NAMES[side]} ${formatShares(qty)} ${symbol}${price ? ` at ${formatPrice(price)}` : ''}`;
}

export function orderRequest(order: NewOrder): Request {
  return { actions: [order], done: `Sent: ${orderText(order)}.` };
}

/** The order, or a sentence about the first field that cannot be read. */
export function readTicket(symbol: string, { type, fields }: TicketType, draft: Draft): NewOrder | string {
  const qty = readShares(draft.qty);
  if (!qty) return 'Give the quantity in whole shares, such as 500.';
  const order: NewOrder = { do: 'order', symbol, type, side: draft.side, qty };
  if (draft.ticket) order.ticket = draft.ticket;
  for (const field of fields) {
    if (field === 'price' || field === 'discretion') {
      const price = readPrice(draft[field] ?? '');
      if (!price) return `Give the ${field === 'price' ? 'limit' : 'discretionary'} price in dollars, such as 10.02.`;
      order[field] = price;
    } else if (field === 'display' && draft.display.trim() !== '') {
      const display = readShares(draft.display);
      if (!display) return 'Give the display size in whole shares, or leave it empty to show all.';
      order.display = display;
    } else if (field === 'tif' && draft.tif) order.tif = 'ioc';
    else if (field === 'stp' && draft.stp !== 'none') order.stp = draft.stp;
    else if (field === 'routeAs') order.routeAs = draft.routeAs;
    else if ((field === 'yielding' || field === 'ndRemove' || field === 'afterAuction') && draft[field])
      order[field] = true;
  }
  return order;
}
