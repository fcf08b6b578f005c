import type { ReactNode } from 'react';
import { type Side, SIDES } from '../../../engine/price.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { Button } from '../../parts/Controls.tsx';
import { Line, PriceField, SharesField } from '../../parts/Fields.tsx';
import { CheckedForm } from '../Verdicts.tsx';
import { cancelOrders } from './cancel.tsx';
import { isQuote, QUOTE_NAMES, type QuoteDraft, readQuote } from './quote.ts';
import { offeredPrice } from './ticket.ts';

/** As typed. A null price follows the market. */
export type TypedQuote = Record<Side, { qty: string; price: string | null }>;

export function joiningQuote(bidQty: string, offerQty: string): TypedQuote {
  return { buy: { qty: bidQty, price: null }, sell: { qty: offerQty, price: null } };
}

interface Props {
  symbol: SymbolView;
  value: TypedQuote;
  onChange: (draft: TypedQuote) => void;
}

export function QuoteTicket({ symbol, value: draft, onChange }: Props): ReactNode {
  const resting = symbol.orders.filter(isQuote);
  const shown = (side: Side): QuoteDraft[Side] => ({
    ...draft[side],
    price: draft[side].price ?? offeredPrice(symbol, side),
  });
  return (
    <CheckedForm
      label="Quote"
      reading={readQuote(symbol.symbol, { buy: shown('buy'), sell: shown('sell') }, symbol.orders)}
      submitText={resting.length > 0 ? 'Move quote' : 'Send quote'}
      beside={
        <>
          <Button onPress={() => onChange(joiningQuote(draft.buy.qty, draft.sell.qty))}>Join NBBO</Button>
          <Button disabled={resting.length === 0} onPress={() => cancelOrders(resting)}>
            Pull
          </Button>
        </>
      }
    >
      <p className="type-note muted">
        Enters or moves your best Limit Order on each side. A price follows the NBBO until you type one.
      </p>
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
            follows={draft[side].price === null}
            value={shown(side).price}
            onChange={(price) => onChange({ ...draft, [side]: { ...draft[side], price } })}
          />
        </Line>
      ))}
    </CheckedForm>
  );
}
