import { type ReactNode, useState } from 'react';
import { formatShares } from '../../../engine/format.ts';
import type { Shares } from '../../../engine/price.ts';
import type { OrderState } from '../../../engine/states.ts';
import type { SeatAction } from '../../../main/api.ts';
import { Button, Check } from '../../parts/Controls.tsx';
import { Dialog } from '../../parts/Dialog.tsx';
import { Line, PriceField, SharesField } from '../../parts/Fields.tsx';
import { Term } from '../../parts/Term.tsx';
import { priceText, readPrice, readShares } from '../../parts/words.ts';
import { CheckedForm, type Reading } from '../Verdicts.tsx';

const PRICES = { price: 'Limit price', discretion: 'Discretion' } as const;
const PRICE_FIELDS = ['price', 'discretion'] as const;

interface Fields {
  /** Null until typed in, so that a fill meanwhile is not topped up again. */
  qty: string | null;
  price: string;
  discretion: string;
  error: boolean;
}

type Changeable = Pick<OrderState, 'id' | 'side' | 'open' | 'price' | 'discretion'>;

function read(order: Changeable, fields: Fields): Reading {
  const { id, open } = order;
  const qty = fields.qty === null ? open : readShares(fields.qty);
  if (!qty) return 'Give the open quantity in whole shares. To take them all off, cancel the order.';
  const changes: Partial<Extract<SeatAction, { do: 'replace' }>> = {};
  for (const field of PRICE_FIELDS.filter((each) => order[each] !== null)) {
    const price = readPrice(fields[field]);
    if (!price) return 'Give each price in dollars, such as 10.02.';
    if (price !== order[field]) changes[field] = price;
  }
  const claim = fields.error ? { error: true } : {};
  if (Object.keys(changes).length === 0 && qty <= open) {
    if (qty === open) return 'Nothing is changed yet.';
    return { actions: [{ do: 'reduce', id, qty: open - qty, ...claim }], done: 'Reduction sent.' };
  }
  return { actions: [{ ...changes, ...(qty !== open && { qty }), ...claim, do: 'replace', id }], done: 'Change sent.' };
}

export function ChangeOrder({
  order,
  lot,
  onClose,
}: {
  order: Changeable;
  lot: Shares;
  onClose: () => void;
}): ReactNode {
  const [fields, setFields] = useState<Fields>({
    qty: null,
    price: priceText(order.price),
    discretion: priceText(order.discretion),
    error: false,
  });
  const change = (changed: Partial<Fields>): void => setFields({ ...fields, ...changed });
  return (
    <Dialog title={`Change your ${order.side} order`} onClose={onClose}>
      <p className="muted">
        A smaller size keeps its place in the queue. A new price or a larger size goes to the back.
      </p>
      <CheckedForm
        label="Change"
        reading={read(order, fields)}
        submitText="Send the change"
        beside={<Button onPress={onClose}>Back</Button>}
        onSent={onClose}
      >
        <Line label="Open shares">
          <SharesField
            first
            label="Open shares"
            lot={lot}
            value={fields.qty ?? formatShares(order.open)}
            onChange={(qty) => change({ qty })}
          />
        </Line>
        {PRICE_FIELDS.filter((field) => order[field] !== null).map((field) => (
          <Line key={field} label={<Term name={PRICES[field]} />}>
            <PriceField label={PRICES[field]} value={fields[field]} onChange={(text) => change({ [field]: text })} />
          </Line>
        ))}
        <Line label={<Term name="Legitimate Error" />}>
          <Check label="Legitimate Error" checked={fields.error} onChange={(error) => change({ error })} />
        </Line>
      </CheckedForm>
    </Dialog>
  );
}
