import type { ReactNode } from 'react';
import { formatPrice } from '../../../engine/format.ts';
import { type Price, SIDES, tickAbove, tickBelow } from '../../../engine/price.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { Button } from '../../parts/Controls.tsx';
import { Line, PriceField, SharesField } from '../../parts/Fields.tsx';
import { CheckedForm } from '../Verdicts.tsx';
import { cancelOrders } from './cancel.tsx';
import { isQuote, QUOTE_NAMES, type QuoteDraft, readQuote } from './quote.ts';

/** A quote that joins the NBBO, or where there is none, stands a tick from the last sale. */
export function joiningQuote({ nbbo, lastSale }: SymbolView, bidQty: string, offerQty: string): QuoteDraft {
  const bid: Price = nbbo.bid ?? tickBelow(nbbo.ask ?? lastSale);
  const offer = nbbo.ask ?? tickAbove(nbbo.bid ?? lastSale);
  return { buy: { qty: bidQty, price: formatPrice(bid) }, sell: { qty: offerQty, price: formatPrice(offer) } };
}

interface Props {
  symbol: SymbolView;
  draft: QuoteDraft;
  onChange: (draft: QuoteDraft) => void;
}

export function QuoteTicket({ symbol, draft, onChange }: Props): ReactNode {
  const resting = symbol.orders.filter(isQuote);
  return (
    <CheckedForm
      label="Quote"
      reading={readQuote(symbol.symbol, draft, symbol.orders)}
      submitText={resting.length > 0 ? 'Move quote' : 'Send quote'}
      beside={
        <>
          <Button onPress={() => onChange(joiningQuote(symbol, draft.buy.qty, draft.sell.qty))}>Join NBBO</Button>
          <Button disabled={resting.length === 0} onPress={() => cancelOrders(resting)}>
            Pull
          </Button>
        </>
      }
    >
      <p className="type-note muted">Enters or moves your best Limit Order on each side.</p>
      {SIDES.map((side) => (
        <Line key={side} label={<strong className={side}>{QUOTE_NAMES[side]}</strong>}>
          <SharesField
            label={`${QUOTE_NAMES[side]} size`}
            lot={symbol.roundLot}
            value={draft[side].qty}
            onChange={(qty) => onChange({ ...draft, [side]: { ...draft[side], qty } })}
          />
          at
          <PriceField
            first
            label={`${QUOTE_NAMES[side]} price`}
            value={draft[side].price}
            onChange={(price) => onChange({ ...draft, [side]: { ...draft[side], price } })}
          />
        </Line>
      ))}
    </CheckedForm>
  );
}
