import { memo, type ReactNode, useState } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { Shares } from '../../../engine/price.ts';
import type { TicketOptions } from '../../../engine/seats/views.ts';
import type { OrderState } from '../../../engine/states.ts';
import { Button } from '../../parts/Controls.tsx';
import { Empty, Section } from '../../parts/Section.tsx';
import { Term } from '../../parts/Term.tsx';
import { SIDE_NAMES, sideOf } from '../../parts/words.ts';
import { overview } from '../layout/shown.ts';
import { cancelOrders } from './cancel.tsx';
import { ChangeOrder } from './ChangeOrder.tsx';

function details({
  price,
  discretion,
  workingPrice,
  displayPrice,
  status,
  filled,
  open,
  displayed,
}: OrderState): string[] {
  const resting = status === 'open';
  return [
    discretion !== null && `discretion ${formatPrice(discretion)}`,
    resting && workingPrice !== null && workingPrice !== price && `works at ${formatPrice(workingPrice)}`,
    resting && displayPrice !== null && displayPrice !== price && `shown at ${formatPrice(displayPrice)}`,
    resting && displayed > 0 && displayed < open && `${formatShares(displayed)} shown`,
    status !== 'filled' && filled > 0 && `${formatShares(filled)} filled`,
  ].filter((detail) => detail !== false);
}

interface RowProps {
  order: OrderState;
  typeName: string;
  onChange: (id: string) => void;
}

const OrderRow = memo(function OrderRow({ order, typeName, onChange }: RowProps): ReactNode {
  const { side, status, price } = order;
  const resting = status === 'open';
  const shares = resting ? order.open : status === 'filled' ? order.filled : 0;
  return (
    <li>
      <div>
        <span className={resting ? `mono ${sideOf(side)}` : 'mono muted'}>
          {SIDE_NAMES[side]} {shares > 0 && formatShares(shares)} {price !== null && `at ${formatPrice(price)}`}
        </span>
        <p className="muted">
          {[order.id, typeName, ...details(order)].join(' · ')}{' '}
          {resting && order.setter && (
            <span className="good">
              <Term name="Setter" />
            </span>
          )}
        </p>
      </div>
      {resting ? (
        <>
          <Button kind="small" onPress={() => onChange(order.id)}>
            Change
          </Button>
          <Button kind="small" onPress={() => cancelOrders([order])}>
            Cancel
          </Button>
        </>
      ) : (
        <span className={status === 'filled' ? 'tag tone-good' : 'tag'}>{status}</span>
      )}
    </li>
  );
});

const TO_BLOTTER = (
  <Button kind="quiet" onPress={() => overview.set('blotter')}>
    All symbols’ orders
  </Button>
);

interface Props {
  orders: OrderState[];
  ticket: TicketOptions;
  lot: Shares;
}

export const Orders = memo(function Orders({ orders, ticket, lot }: Props): ReactNode {
  const [changing, setChanging] = useState<string | null>(null);
  const changed = orders.find((order) => order.id === changing && order.status === 'open');
  return (
    <Section title="Your orders" className="grow orders" aside={TO_BLOTTER}>
      {orders.length === 0 ? (
        <Empty>You have none in this symbol.</Empty>
      ) : (
        <ul className="feed" tabIndex={0} aria-label="Your orders">
          {orders.map((order) => (
            <OrderRow
              key={order.id}
              order={order}
              typeName={ticket.types.find(({ type }) => type === order.type)?.label ?? order.type}
              onChange={setChanging}
            />
          ))}
        </ul>
      )}
      {changed && <ChangeOrder order={changed} lot={lot} onClose={() => setChanging(null)} />}
    </Section>
  );
});
