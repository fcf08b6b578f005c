import { memo, type ReactNode, useState } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { Price, Shares } from '../../../engine/price.ts';
import type { SymbolView } from '../../../engine/seats/views.ts';
import { Kbd } from '../../parts/Controls.tsx';
import { type Column, DataTable } from '../../parts/DataTable.tsx';
import { SharesField } from '../../parts/Fields.tsx';
import { Sided } from '../../parts/Figures.tsx';
import { Term } from '../../parts/Term.tsx';
import { clockText, NONE, readShares, sided } from '../../parts/words.ts';
import { DepthLadder } from './DepthLadder.tsx';

type Sale = SymbolView['sales'][number];

const COLUMNS: Column<Sale>[] = [
  {
    id: 'at',
    header: 'Time',
    align: 'left',
    width: 82,
    cell: (sale) => <span className="muted">{clockText(sale.at)}</span>,
  },
  { id: 'price', header: 'Sale', cell: (sale) => formatPrice(sale.price) },
  {
    id: 'qty',
    header: 'Shares',
    width: 92,
    cell: ({ side, qty }) => (side ? <Sided brief value={sided(side, qty)} /> : formatShares(qty)),
  },
];

export const Sales = memo(function Sales({ sales }: { sales: SymbolView['sales'] }): ReactNode {
  return <DataTable label="Time and sales" columns={COLUMNS} rows={sales} rowHeight={23} empty="No trades yet." />;
});

function quoted(price: Price | null, qty: Shares): string {
  return price === null ? NONE : `${formatPrice(price)} (${formatShares(qty)})`;
}

export function Book({ symbol }: { symbol: SymbolView }): ReactNode {
  const [size, setSize] = useState(formatShares(symbol.roundLot));
  const { bid, bidQty, ask, askQty } = symbol.quote;
  return (
    <>
      <div className="book">
        <DepthLadder symbol={symbol} qty={readShares(size)} />
        <Sales sales={symbol.sales} />
      </div>
      <div className="toolbar book-foot">
        <span className="inline">
          Size <SharesField label="Quote size" lot={symbol.roundLot} value={size} onChange={setSize} />
        </span>
        <span>
          Click, or <Kbd>↑</Kbd> <Kbd>↓</Kbd> then <Kbd>B</Kbd> bid <Kbd>S</Kbd> offer <Kbd>X</Kbd> cancel
        </span>
        <span>
          <Term name="NYSE quote">NYSE</Term>{' '}
          <span className="mono">
            {quoted(bid, bidQty)} × {quoted(ask, askQty)}
          </span>
        </span>
      </div>
    </>
  );
}
