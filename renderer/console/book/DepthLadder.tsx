import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { Price, Shares, Side } from '../../../engine/price.ts';
import type { DepthRow, SymbolView } from '../../../engine/seats/views.ts';
import type { Column } from '../../parts/DataTable.tsx';
import { type Direction, stepPrice } from '../../parts/Fields.tsx';
import { Bar } from '../../parts/Figures.tsx';
import { hostState, message, send } from '../../parts/host.ts';
import { useKeys } from '../../parts/keys.ts';
import { Ladder } from '../../parts/Ladder.tsx';
import { sideOf } from '../../parts/words.ts';
import { propose } from '../act.ts';
import { cancelOrders } from '../desk/cancel.tsx';
import { orderRequest } from '../desk/ticket.ts';

interface Row extends DepthRow {
  largest: Shares;
  mark: string;
}

const WORDS = {
  buy: { shown: 'bid', own: 'ownBid', verb: 'Bid' },
  sell: { shown: 'ask', own: 'ownAsk', verb: 'Offer' },
} as const;

function quote(symbol: string, side: Side, qty: Shares | null, price: Price): void {
  if (qty) propose(orderRequest({ do: 'order', type: 'limit', symbol, side, qty, price }));
  else message.set({ text: 'Give the size in whole shares, such as 100.', tone: 'bad' });
}

/** Reads the orders when it is called, so that the ladder's cells need not be redrawn as they change. */
function cancelAt(price: Price, side?: Side): void {
  const orders = (hostState.get()?.session?.symbol.orders ?? []).filter(
    (order) => order.status === 'open' && order.displayPrice === price && (!side || sideOf(order.side) === side),
  );
  if (orders.length > 0) cancelOrders(orders);
  else message.set({ text: `You show nothing at ${formatPrice(price)}.`, tone: 'bad' });
}

/** The cells are out of the tab order: the cursor and its keys reach them faster. */
function sideColumns(symbol: string, side: Side, qty: Shares | null): Column<Row>[] {
  const { shown, own, verb } = WORDS[side];
  const align = side === 'buy' ? undefined : 'left';
  const interest = (row: Row): ReactNode => (
    <button
      type="button"
      tabIndex={-1}
      className={`interest ${side}`}
      aria-label={`${verb} at ${formatPrice(row.price)}, ${formatShares(row[shown])} shown`}
      onClick={() => quote(symbol, side, qty, row.price)}
    >
      <span>{row[shown] > 0 && formatShares(row[shown])}</span>
      <Bar part={row[shown]} whole={row.largest} />
    </button>
  );
  const yours = (row: Row): ReactNode =>
    row[own] > 0 && (
      <button
        type="button"
        tabIndex={-1}
        className="tag tone-warning"
        aria-label={`Cancel your ${verb.toLowerCase()} of ${formatShares(row[own])} at ${formatPrice(row.price)}`}
        onClick={() => cancelAt(row.price, side)}
      >
        {formatShares(row[own])}
      </button>
    );
  return [
    { id: shown, header: `${verb}s`, align, cell: interest },
    { id: own, header: 'Yours', align: 'centre', width: 68, cell: yours },
  ];
}

function priceCell({ price, mark }: Row): ReactNode {
  return (
    <span className="depth-price">
      <span className="buy">{mark.includes('B') && 'NBB'}</span>
      <strong>{formatPrice(price)}</strong>
      <span className="sell">{mark.includes('O') && 'NBO'}</span>
    </span>
  );
}

export function DepthLadder({ symbol: view, qty }: { symbol: SymbolView; qty: Shares | null }): ReactNode {
  const { symbol, depth, nbbo } = view;
  const [cursor, setCursor] = useState<Price | null>(null);
  // Under the pointer or a cursor the prices stand still, so that a click lands on the price that was aimed at.
  const [hovered, setHovered] = useState<Price | null>(null);
  const [top, bottom] = [depth[1]?.price, depth.at(-2)?.price];
  const middle = depth[depth.length >> 1]?.price ?? view.lastSale;
  const [pinned, setPinned] = useState<Price | null>(null);
  const centre = pinned ?? hovered;
  useEffect(() => send('focus', { depthCentre: centre }), [centre]);

  const point = (price: Price | null): void => {
    setCursor(price);
    setPinned(price && top && bottom && price <= top && price >= bottom ? (centre ?? middle) : price);
  };
  const move = (direction: Direction): void =>
    point(cursor ? stepPrice(cursor, direction) : ((direction > 0 ? nbbo.ask : nbbo.bid) ?? middle));
  const atCursor = (run: (price: Price) => void) => (): void =>
    cursor ? run(cursor) : message.set({ text: 'Choose a price first, with ↑ or ↓.', tone: 'bad' });
  useKeys({
    '↑': () => move(1),
    '↓': () => move(-1),
    B: atCursor((price) => quote(symbol, 'buy', qty, price)),
    S: atCursor((price) => quote(symbol, 'sell', qty, price)),
    X: atCursor(cancelAt),
    C: () => point(null),
  });

  const columns = useMemo(
    (): Column<Row>[] => [
      ...sideColumns(symbol, 'buy', qty).reverse(),
      { id: 'price', header: 'Price', align: 'centre', width: 118, cell: priceCell },
      ...sideColumns(symbol, 'sell', qty),
    ],
    [symbol, qty],
  );
  const rows = useMemo(() => {
    const largest = Math.max(...depth.map((row) => Math.max(row.bid, row.ask)));
    const mark = (price: Price): string => (price === nbbo.bid ? 'B' : '') + (price === nbbo.ask ? 'O' : '');
    return depth.map((row) => ({ ...row, largest, mark: mark(row.price) }));
  }, [depth, nbbo.bid, nbbo.ask]);

  return (
    <div className="depth" onPointerEnter={() => setHovered(middle)} onPointerLeave={() => setHovered(null)}>
      <Ladder label="Depth ladder" columns={columns} rows={rows} current={cursor} centre={middle} />
    </div>
  );
}
