import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { formatShares } from '../../../engine/format.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import type { SessionView } from '../../../main/api.ts';
import { binder, focusFirstField } from '../../parts/Fields.tsx';
import { useKeys } from '../../parts/keys.ts';
import { type TabSpec, Tabs } from '../../parts/Tabs.tsx';
import { AUCTION_WORDS } from '../../parts/words.ts';
import { Approval } from '../auction/Approval.tsx';
import type { Plan } from '../auction/plan.ts';
import { Steps } from '../auction/Steps.tsx';
import { needOf } from '../tickets/need.ts';
import { focusTickets, Tickets, useCalls } from '../tickets/Tickets.tsx';
import { Done } from './Done.tsx';
import { Orders } from './Orders.tsx';
import { OrderTicket } from './OrderTicket.tsx';
import { joiningQuote, QuoteTicket, type TypedQuote } from './QuoteTicket.tsx';
import { blankDraft, type Draft } from './ticket.ts';

type Page = 'tickets' | 'order' | 'quote' | 'closing-d' | 'auction';

function pages({ seat, symbol, tickets }: SessionView): TabSpec<Page>[] {
  const auction = symbol.post?.auction;
  const needy = tickets?.filter((ticket) => needOf(ticket, false).tone).length;
  const tabs: (TabSpec<Page> | false)[] = [
    !!tickets && { id: 'tickets', label: needy ? `Tickets (${needy})` : 'Tickets', hint: '9' },
    { id: 'order', label: 'Order', hint: 'O' },
    seat === 'dmm' && { id: 'quote', label: 'Quote', hint: 'Q' },
    symbol.ticket.types.some(({ type }) => type === 'closing-d') && { id: 'closing-d', label: 'Closing D', hint: 'D' },
    !!auction && { id: 'auction', label: AUCTION_WORDS[auction.kind].verb, hint: 'A' },
  ];
  return tabs.filter((tab) => tab !== false);
}

function firstPage({ symbol, tickets }: SessionView): Page {
  if (tickets) return 'tickets';
  if (symbol.post?.auction && symbol.phase !== 'trading') return 'auction';
  return symbol.post?.quoting ? 'quote' : 'order';
}

function blankDrafts(symbol: SymbolView): { symbol: string; order: Draft; closingD: Draft; quote: TypedQuote } {
  const lot = formatShares(symbol.roundLot);
  const order = blankDraft(lot);
  return { symbol: symbol.symbol, order, closingD: order, quote: joiningQuote(lot, lot) };
}

interface Props {
  session: SessionView;
  plan: Plan;
  /** The person has called up the approval panel. */
  onAuction: () => void;
}

/** The right column. It holds the tickets' text, which so outlasts a change of tab. */
export function Desk({ session, plan, onAuction }: Props): ReactNode {
  const { symbol } = session;
  const { phase, ticket } = symbol;
  const auction = symbol.post?.auction;
  const [drafts, setDrafts] = useState(() => blankDrafts(symbol));
  if (drafts.symbol !== symbol.symbol) setDrafts(blankDrafts(symbol));

  // An auction that comes due brings up its panel. A halt does not take a ticket from under the person's hands.
  const [typing, setTyping] = useState(false);
  const [chosen, setChosen] = useState({ phase, page: firstPage(session) });
  if (chosen.phase !== phase) {
    const stays = typing && chosen.page !== 'auction' && !(phase === 'closing' && auction);
    setChosen({ phase, page: stays ? chosen.page : firstPage(session) });
    // An open or a reopening may be far from a price that was typed before it.
    if (phase === 'trading' && !stays) setDrafts(blankDrafts(symbol));
  }
  const isDone = phase === 'closed' || session.finished;
  const tabs = isDone ? [] : pages(session);
  const page = tabs.some(({ id }) => id === chosen.page) ? chosen.page : 'order';
  const choose = (next: Page): void => {
    setChosen({ phase, page: next });
    if (next === 'auction') onAuction();
  };

  const column = useRef<HTMLDivElement>(null);
  const callUp = (next: Page): void => {
    if (!tabs.some(({ id }) => id === next)) return;
    flushSync(() => choose(next));
    (next === 'tickets' ? focusTickets : focusFirstField)(column.current);
  };
  useCalls(session.tickets);
  useKeys({
    9: () => callUp('tickets'),
    O: () => callUp('order'),
    Q: () => callUp('quote'),
    D: () => callUp('closing-d'),
    A: () => callUp('auction'),
  });

  const bind = binder(drafts, setDrafts);
  const customers = session.tickets && <Tickets tickets={session.tickets} symbol={symbol} isOver={session.finished} />;
  const orders = <Orders orders={symbol.orders} ticket={ticket} lot={symbol.roundLot} />;
  return (
    <div
      className="column desk"
      ref={column}
      onFocus={(event) => setTyping(event.target.matches('input'))}
      onBlur={() => setTyping(false)}
    >
      {isDone ? (
        <>
          <Done session={session} />
          {customers ?? orders}
        </>
      ) : (
        <Tabs label="Desk" tabs={tabs} selected={page} onSelect={choose}>
          {page === 'tickets' ? (
            customers
          ) : page === 'auction' && auction ? (
            <>
              <Approval session={session} auction={auction} plan={plan} />
              <Steps symbol={symbol} auction={auction} />
            </>
          ) : (
            <>
              <div className="ticket">
                {page === 'order' && (
                  <OrderTicket label="Order" symbol={symbol} types={ticket.types} {...bind('order')} />
                )}
                {page === 'closing-d' && (
                  <OrderTicket
                    label="Closing D Order"
                    symbol={symbol}
                    types={ticket.types.filter(({ type }) => type === 'closing-d')}
                    {...bind('closingD')}
                  />
                )}
                {page === 'quote' && <QuoteTicket symbol={symbol} {...bind('quote')} />}
              </div>
              {orders}
            </>
          )}
        </Tabs>
      )}
    </div>
  );
}
