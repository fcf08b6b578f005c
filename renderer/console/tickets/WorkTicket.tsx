import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { OrderType } from '../../../engine/commands.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import { noBetterThan, opposite, percentAhead } from '../../../engine/price.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { type CustomerTicket, instructionText, termsText } from '../../../engine/ticket.ts';
import { Dialog } from '../../parts/Dialog.tsx';
import { focusFirstField } from '../../parts/Fields.tsx';
import { OrderTicket } from '../desk/OrderTicket.tsx';
import { blankDraft, type Draft } from '../desk/ticket.ts';
import { TYPE_NAMES } from './words.ts';

/** How far from the last sale a price is offered that the ticket leaves open. */
const FAR_PERCENT = 2.5;
const TRADING: OrderType[] = ['moc', 'loc', 'closing-io', 'closing-d', 'peg', 'limit'];
const OPENING: OrderType[] = ['moo', 'loo', 'limit'];

function draftFor(ticket: CustomerTicket, type: OrderType, { lastSale, nbbo }: SymbolView): Draft {
  const { id, side, qty, filled, working, limit } = ticket;
  const reach = limit ?? percentAhead(side, lastSale, FAR_PERCENT);
  const prices = {
    'closing-d': percentAhead(opposite(side), lastSale, FAR_PERCENT),
    limit: (side === 'buy' ? nbbo.ask : nbbo.bid) ?? lastSale,
  };
  const price = type === 'closing-d' || type === 'limit' ? noBetterThan(side, prices[type], reach) : reach;
  const left = formatShares(Math.max(0, qty - filled - working));
  return { ...blankDraft(left), ticket: id, type, side, price: formatPrice(price), discretion: formatPrice(reach) };
}

interface Props {
  ticket: CustomerTicket;
  symbol: SymbolView;
  onClose: () => void;
}

/** The ticket fills in the side, the size and the prices. The type of order is the broker's decision. */
export function WorkTicket({ ticket, symbol, onClose }: Props): ReactNode {
  const [draft, setDraft] = useState<Draft | null>(null);
  const form = useRef<HTMLDivElement>(null);
  const { id, instruction } = ticket;
  const offered = (instruction === 'open' ? OPENING : TRADING).filter((type) =>
    symbol.ticket.types.some((each) => each.type === type),
  );
  const choose = (type: OrderType): void => {
    flushSync(() => setDraft(draftFor(ticket, type, symbol)));
    focusFirstField(form.current);
  };
  return (
    <Dialog title={`${id}: ${termsText(ticket, ticket)}`} onClose={onClose}>
      <p>{instructionText(ticket)}</p>
      <div className="segmented ticket-types" role="group" aria-label="Type of order">
        {offered.map((type, index) => (
          <button
            key={type}
            type="button"
            data-first={index === 0 || undefined}
            aria-pressed={type === draft?.type}
            onClick={() => choose(type)}
          >
            {TYPE_NAMES[type]}
          </button>
        ))}
      </div>
      <div ref={form}>
        {draft ? (
          <OrderTicket
            label={`Order for ${id}`}
            symbol={symbol}
            types={symbol.ticket.types.filter(({ type }) => type === draft.type)}
            value={draft}
            onChange={setDraft}
            onSent={onClose}
          />
        ) : (
          <p className="muted">Choose the type of order that suits this ticket.</p>
        )}
      </div>
    </Dialog>
  );
}
