import { memo, type ReactNode, useCallback, useMemo } from 'react';
import { formatPrice } from '../../../engine/format.ts';
import type { Price, Side } from '../../../engine/price.ts';
import type { LadderRow, NextAuction } from '../../../engine/seats/views.ts';
import type { Column } from '../../parts/DataTable.tsx';
import { stepPrice } from '../../parts/Fields.tsx';
import { Bar, Sided } from '../../parts/Figures.tsx';
import { useKeys } from '../../parts/keys.ts';
import { Ladder } from '../../parts/Ladder.tsx';
import { Term } from '../../parts/Term.tsx';
import { rangeText, sharesText } from '../../parts/words.ts';

interface Row extends LadderRow {
  largest: number;
  legal: boolean;
  mark: string | null;
}

function interest(side: Side, row: Row): ReactNode {
  return (
    <span className={`interest ${side}`}>
      <span>{sharesText(row[side])}</span>
      <Bar part={row[side]} whole={row.largest} />
    </span>
  );
}

const COLUMNS: Column<Row>[] = [
  {
    id: 'buy',
    header: <Term name="Eligible interest">Buy interest</Term>,
    width: '15.5%',
    cell: (row) => interest('buy', row),
  },
  { id: 'price', header: 'Price', width: '8.6%', cell: (row) => <strong>{formatPrice(row.price)}</strong> },
  {
    id: 'mark',
    header: <span className="unseen">Mark</span>,
    align: 'left',
    width: 56,
    cell: (row) => row.mark && <span className="tag mark">{row.mark}</span>,
  },
  {
    id: 'sell',
    header: <Term name="Eligible interest">Sell interest</Term>,
    align: 'left',
    width: '13.5%',
    cell: (row) => interest('sell', row),
  },
  { id: 'imbalance', header: <Term name="Imbalance" />, cell: (row) => <Sided brief value={row.imbalance} /> },
  {
    id: 'unpaired',
    header: <Term name="Ladder Unpaired" />,
    width: '14.5%',
    cell: (row) => <Sided brief value={row.unpaired} />,
  },
  {
    id: 'least',
    header: <Term name="Least">You must</Term>,
    cell: (row) => row.legal && <Sided brief value={row.least} />,
  },
  {
    id: 'most',
    header: <Term name="Most">You may</Term>,
    width: '14%',
    cell: (row) => (row.legal ? <Sided brief value={row.most} /> : 'outside'),
  },
];

function markAt(price: Price, { reference, clearing, exchange }: NextAuction): string | null {
  if (price === reference) return price === clearing ? 'REF·CLR' : 'REF';
  if (price === clearing) return 'CLEARS';
  return price === exchange.collarLow || price === exchange.collarHigh ? 'COLLAR' : null;
}

export function LadderLimits({ auction, bell }: { auction: NextAuction; bell: boolean }): ReactNode {
  if (!auction.band) return <span className="muted">No band: any price that fills all better-priced orders</span>;
  return (
    <span className="muted">
      <Term name="Band">{bell ? 'Legal band' : 'Provisional band'}</Term>{' '}
      <strong className="mono good">{rangeText(auction.band)}</strong>
    </span>
  );
}

/** The middle of the band, as far as the ladder holds it. */
function middleOf({ ladder, band }: NextAuction): Price | undefined {
  const legal = band ? ladder.filter((row) => row.inBand) : [];
  const rows = legal.length > 0 ? legal : ladder;
  return rows[rows.length >> 1]?.price;
}

interface Props {
  auction: NextAuction;
  price: Price | null;
  onPrice: (price: Price) => void;
}

export const AuctionLadder = memo(function AuctionLadder({ auction, price, onPrice }: Props): ReactNode {
  const rows = useMemo(() => {
    const largest = Math.max(...auction.ladder.map((row) => Math.max(row.buy, row.sell)));
    return auction.ladder.map((row) => ({
      ...row,
      largest,
      legal: row.inBand || !auction.band,
      mark: markAt(row.price, auction),
    }));
  }, [auction]);
  const pick = useCallback((row: Row) => onPrice(row.price), [onPrice]);
  useKeys({
    '↑': () => onPrice(price ? stepPrice(price, 1) : auction.reference),
    '↓': () => onPrice(price ? stepPrice(price, -1) : auction.reference),
  });
  return (
    <Ladder
      label="Auction ladder"
      columns={COLUMNS}
      rows={rows}
      rowClass={(row) => (!row.legal ? 'outside' : auction.band ? 'in-band' : '')}
      current={price}
      centre={middleOf(auction)}
      onPick={pick}
    />
  );
});
