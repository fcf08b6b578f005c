import { memo, type ReactNode, useCallback, useMemo } from 'react';
import type { AuctionKind, SidedShares } from '../../../engine/events.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { Price } from '../../../engine/price.ts';
import type { LadderRow, NextAuction } from '../../../engine/seats/views.ts';
import type { Column } from '../../parts/DataTable.tsx';
import { Sided } from '../../parts/Figures.tsx';
import { Ladder } from '../../parts/Ladder.tsx';
import { Term } from '../../parts/Term.tsx';
import { rangeText, sharesText, sided } from '../../parts/words.ts';
import { BandPicture, type PricingProps } from './BandPicture.tsx';

/** From here the figures are set smaller, to fit. */
const MILLION = 1_000_000;

interface Row extends LadderRow {
  legal: boolean;
  mark: string | null;
}

/** The shares that count only against an Unpaired Quantity, as far as they do. */
function offset({ buy, sell, paired }: LadderRow): SidedShares | null {
  return sided(buy < sell ? 'buy' : 'sell', paired - Math.min(buy, sell));
}

/** A row reads as a sum: the gap between Buy and Sell, less what offsets it, is Unpaired. */
function columnsFor(kind: AuctionKind): Column<Row>[] {
  return [
    { id: 'price', header: 'Price', width: '10.4%', cell: (row) => <strong>{formatPrice(row.price)}</strong> },
    {
      id: 'mark',
      header: <span className="unseen">Mark</span>,
      align: 'left',
      width: '5.4%',
      cell: (row) => row.mark && <span className="tag mark">{row.mark}</span>,
    },
    {
      id: 'buy',
      header: <Term name="Eligible interest">Buy</Term>,
      width: '12.8%',
      cell: (row) => sharesText(row.buy),
    },
    {
      id: 'sell',
      header: <Term name="Eligible interest">Sell</Term>,
      width: '12.8%',
      cell: (row) => sharesText(row.sell),
    },
    {
      id: 'offset',
      header: kind === 'close' ? <Term name="Closing IO" /> : <Term name="Your offset">Yours</Term>,
      width: '13.6%',
      cell: (row) => <Sided brief value={offset(row)} />,
    },
    {
      id: 'unpaired',
      header: <Term name="Ladder Unpaired">Unpaired</Term>,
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
      width: '15.7%',
      cell: (row) => (row.legal ? <Sided brief value={row.most} /> : 'outside'),
    },
  ];
}

function markAt(price: Price, { reference, clearing, exchange }: NextAuction): string | null {
  if (price === reference) return 'REF';
  if (price === clearing) return 'CLR';
  return price === exchange.collarLow || price === exchange.collarHigh ? 'COL' : null;
}

/** The rest of the chosen row's sum, from Unpaired to what must be filled. */
function RowSum({ row }: { row: LadderRow | undefined }): ReactNode {
  const { unpaired, imbalance = null } = row ?? {};
  return (
    <p className="row-sum">
      {row && `At ${formatPrice(row.price)}: `}
      {row && !unpaired && 'nothing is unpaired'}
      {unpaired && (
        <>
          {formatShares(unpaired.qty)} unpaired − {formatShares(unpaired.qty - (imbalance?.qty ?? 0))} at the price ={' '}
          <Term name="Imbalance" /> {imbalance ? <Sided value={imbalance} /> : 0}
        </>
      )}
    </p>
  );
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

export const AuctionLadder = memo(function AuctionLadder({ auction, price, onPrice }: PricingProps): ReactNode {
  const rows = useMemo(
    () =>
      auction.ladder.map((row) => ({ ...row, legal: row.inBand || !auction.band, mark: markAt(row.price, auction) })),
    [auction],
  );
  const columns = useMemo(() => columnsFor(auction.kind), [auction.kind]);
  const pick = useCallback((row: Row) => onPrice(row.price), [onPrice]);
  const isLarge = rows.some(({ buy, sell }) => Math.max(buy, sell) >= MILLION);
  return (
    <div className="pricing">
      <div className={isLarge ? 'pricing-ladder millions' : 'pricing-ladder'}>
        <Ladder
          label="Auction ladder"
          columns={columns}
          rows={rows}
          rowClass={(row) => (!row.legal ? 'outside' : auction.band ? 'in-band' : '')}
          current={price}
          centre={middleOf(auction)}
          onPick={pick}
        />
        <RowSum row={rows.find((row) => row.price === price)} />
      </div>
      <BandPicture auction={auction} price={price} onPrice={onPrice} />
    </div>
  );
});
