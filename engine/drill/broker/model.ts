import type { OrderAction } from '../../commands.ts';
import { isBetter, noBetterThan, opposite, percentAhead, type Price, type Shares } from '../../price.ts';
import type { Market } from '../../scenario.ts';
import type { Seat } from '../../seats/seat.ts';
import type { Glance, SeatAction } from '../../seats/views.ts';
import { SECOND, type Time } from '../../time.ts';
import { lockedFrom } from './deal.ts';
import { reachOf, type CustomerTicket, type TicketOrder } from '../../ticket.ts';

/** Percent from the market: where a Closing D Order rests, how near it may come, and how far "no limit" goes. */
const AWAY = { resting: 4, nearest: 1, unlimited: 20, pegged: 1 };
/** What a peg has not traded by this long before it is due is taken from the book. */
const HURRY = 30 * SECOND;

type Terms = Pick<OrderAction, 'type' | 'price' | 'discretion' | 'display'>;

/** All that the model is given: its seat, and the day's timetable. It remembers nothing, so a log resumes it. */
export interface Booth {
  seat: Pick<Seat, 'tickets' | 'glance' | 'check'>;
  market: Market;
  now: Time;
  send: (action: SeatAction) => void;
}

function onTheBook({ side, limit, display, due }: CustomerTicket, view: Glance, now: Time, qty: Shares): Terms[] {
  const reserve = display !== null && qty > display ? { display } : {};
  const [near, far] = side === 'buy' ? [view.nbbo.bid, view.nbbo.ask] : [view.nbbo.ask, view.nbbo.bid];
  const at = (price: Price | null): Terms[] =>
    price ? [{ type: 'limit', price: noBetterThan(side, price, limit), ...reserve }] : [];
  if (now >= due - HURRY) return at(far);
  return [{ type: 'peg', price: limit ?? percentAhead(side, view.lastSale, AWAY.pegged), ...reserve }, ...at(near)];
}

/** The orders that would serve, best first. */
function choices(ticket: CustomerTicket, view: Glance, { market, now }: Booth, qty: Shares): Terms[] {
  const { side, limit, instruction, mayChange } = ticket;
  if (instruction === 'work') return view.phase === 'trading' ? onTheBook(ticket, view, now, qty) : [];
  if (instruction === 'open')
    return view.phase === 'trading' ? [] : [limit ? { type: 'loo', price: limit } : { type: 'moo' }];
  const reach = limit ?? percentAhead(side, view.lastSale, AWAY.unlimited);
  // What cannot be taken back waits for as long as the customer may call.
  const mayCommit = !mayChange || now >= lockedFrom(market) - SECOND;
  if (instruction === 'offset') return mayCommit ? [{ type: 'closing-io', price: reach }] : [];
  const price = noBetterThan(side, percentAhead(opposite(side), view.lastSale, AWAY.resting), reach);
  const onClose: Terms = limit ? { type: 'loc', price: limit } : { type: 'moc' };
  return [...(mayCommit ? [onClose] : []), { type: 'closing-d', price, discretion: reach }];
}

function isStale(order: TicketOrder, ticket: CustomerTicket, view: Glance, now: Time): boolean {
  const { side, limit, instruction, due } = ticket;
  const { type, price } = order;
  if (instruction === 'work') {
    const [best, second] = onTheBook(ticket, view, now, order.open);
    const wanted = type === 'peg' || now >= due - HURRY ? best : second;
    return (
      wanted !== undefined && (wanted.type !== type || (wanted.price !== price && (type !== 'peg' || limit !== null)))
    );
  }
  if (limit !== null && reachOf(side, order) !== limit) return true;
  const nearest = percentAhead(opposite(side), view.lastSale, AWAY.nearest);
  return type === 'closing-d' && price !== null && isBetter(side, price, nearest);
}

function leftOn({ qty, filled, working }: CustomerTicket): Shares {
  return qty - filled - working;
}

/** The model Floor broker's turn: it brings each ticket's orders into line with what the customer now wants. */
export function workTickets(booth: Booth): void {
  const { seat, now, send } = booth;
  const isTaken = (action: SeatAction): boolean => seat.check(action).refusal === null;
  for (const ticket of seat.tickets()) {
    const { symbol, side, working, orders } = ticket;
    let left = leftOn(ticket);
    if (left <= 0 && working === 0) continue;
    const view = seat.glance(symbol);
    if (view.frozen) continue;
    for (const order of orders.filter(({ open }) => open > 0).reverse()) {
      const cancel = { do: 'cancel', id: order.id } as const;
      if (!(left < 0 || isStale(order, ticket, view, now)) || !isTaken(cancel)) continue;
      send(cancel);
      // Shares that are away at another market may still trade, so the cancel need not free them all.
      left = leftOn(seat.tickets().find(({ id }) => id === ticket.id) ?? ticket);
    }
    if (left <= 0) continue;
    const order = choices(ticket, view, booth, left)
      .map((terms): SeatAction => ({ do: 'order', symbol, side, qty: left, ticket: ticket.id, ...terms }))
      .find(isTaken);
    if (order) send(order);
  }
}
