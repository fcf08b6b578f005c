import './tickets.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { callsIn, type CustomerTicket, INSTRUCTION_TEXT, termsText, type TicketOrder } from '../../../engine/ticket.ts';
import { Button } from '../../parts/Controls.tsx';
import { message } from '../../parts/host.ts';
import { Empty } from '../../parts/Section.tsx';
import { clockText } from '../../parts/words.ts';
import { show } from '../board/order.ts';
import { cancelOrders } from '../desk/cancel.tsx';
import { ChangeOrder } from '../desk/ChangeOrder.tsx';
import { needOf } from './need.ts';
import { TYPE_NAMES } from './words.ts';
import { WorkTicket } from './WorkTicket.tsx';

/** Says each customer's word in the status bar, whatever tab is open. */
export function useCalls(tickets: CustomerTicket[] | null): void {
  const count = tickets?.reduce((sum, { versions }) => sum + versions.length, 0) ?? 0;
  const heard = useRef(count);
  useEffect(() => {
    const [latest] = count > heard.current && tickets ? callsIn(tickets, Infinity) : [];
    heard.current = count;
    if (latest) message.set({ text: latest.text, tone: 'warning' });
  });
}

function orderLine({ type, open, price, discretion }: TicketOrder): string {
  const reach = discretion ?? price;
  return `${TYPE_NAMES[type]} ${formatShares(open)}${reach ? ` to ${formatPrice(reach)}` : ''}`;
}

interface CardProps {
  ticket: CustomerTicket;
  isOver: boolean;
  onWork: () => void;
  onChange: (id: string) => void;
}

function Card({ ticket, isOver, onWork, onChange }: CardProps): ReactNode {
  const { id, customer, side, instruction, display, mayChange, versions, qty, filled, working, average, orders } =
    ticket;
  const need = needOf(ticket, isOver);
  const [before, now] = versions.slice(-2);
  const notes = [customer, INSTRUCTION_TEXT[instruction], display !== null && `show at most ${formatShares(display)}`];
  return (
    <li aria-label={`Ticket ${id}`} className={need.tone ? `needy tone-${need.tone}` : undefined}>
      <div>
        <strong className={qty > 0 ? side : 'muted'}>
          <span className="muted mono">{id}</span> {termsText(ticket, qty > 0 ? ticket : (before ?? ticket))}
        </strong>
        <span className="tag">{need.text}</span>
      </div>
      <div>
        <p className="muted">
          {notes.filter(Boolean).join(' · ')}
          {mayChange && qty > 0 && <span className="warning"> · not firm</span>}
        </p>
        {!isOver && qty > filled + working && (
          <Button kind="small" label={`Work ${id}`} onPress={onWork}>
            Work
          </Button>
        )}
      </div>
      {before && now && (
        <p className={need.tone ? undefined : 'muted'}>
          {qty === 0
            ? `Pulled at ${clockText(now.at)}.`
            : `Changed at ${clockText(now.at)}. It was: ${termsText(ticket, before)}.`}
        </p>
      )}
      {average && <p className="mono">{`Filled ${formatShares(filled)} at ${formatPrice(average)}`}</p>}
      {orders
        .filter(({ open }) => open > 0 && !isOver)
        .map((order) => (
          <div key={order.id}>
            <span className="mono">{orderLine(order)}</span>
            <Button kind="small" label={`Change order ${order.id}`} onPress={() => onChange(order.id)}>
              Change
            </Button>
            <Button kind="small" label={`Cancel order ${order.id}`} onPress={() => cancelOrders([order])}>
              Cancel
            </Button>
          </div>
        ))}
    </li>
  );
}

interface Props {
  tickets: CustomerTicket[];
  symbol: SymbolView;
  isOver: boolean;
}

/** The customers' tickets in all symbols, each with its open orders. The newest is on top, so it is never out of sight. */
export function Tickets({ tickets, symbol, isOver }: Props): ReactNode {
  const [working, setWorking] = useState<string | null>(null);
  const [changing, setChanging] = useState<string | null>(null);
  const worked = tickets.find(({ id }) => id === working);
  const changed = tickets
    .flatMap(({ side, orders }) => orders.map((order) => ({ ...order, side })))
    .find(({ id, open }) => id === changing && open > 0);
  if (tickets.length === 0) return <Empty>No customer has called yet.</Empty>;
  return (
    <>
      <ul className="feed customers" tabIndex={0} aria-label="Customers' tickets">
        {[...tickets].reverse().map((ticket) => (
          <Card
            key={ticket.id}
            ticket={ticket}
            isOver={isOver}
            onChange={setChanging}
            onWork={() => {
              if (ticket.symbol !== symbol.symbol) show(ticket.symbol);
              setWorking(ticket.id);
            }}
          />
        ))}
      </ul>
      {worked?.symbol === symbol.symbol && (
        <WorkTicket ticket={worked} symbol={symbol} onClose={() => setWorking(null)} />
      )}
      {changed && <ChangeOrder order={changed} lot={symbol.roundLot} onClose={() => setChanging(null)} />}
    </>
  );
}

/** The first button of the top ticket that needs something done, or else the list. */
export function focusTickets(within: Element | null): void {
  const target =
    within?.querySelector<HTMLElement>('.needy button') ?? within?.querySelector<HTMLElement>('.customers');
  target?.focus();
}
