import { type ReactNode, useState } from 'react';
import { formatPrice } from '../../engine/format.ts';
import type { Price } from '../../engine/price.ts';
import type { DepthRow, SeatView } from '../../engine/seats/views.ts';
import { AuctionLadder, LadderLimits } from '../console/auction/AuctionLadder.tsx';
import { ImbalanceChart } from '../console/auction/ImbalanceChart.tsx';
import { Published } from '../console/auction/Published.tsx';
import { Result } from '../console/auction/Result.tsx';
import { Sales } from '../console/book/Book.tsx';
import { Alerts } from '../console/frame/Alerts.tsx';
import { SymbolStrip } from '../console/frame/SymbolStrip.tsx';
import type { Column } from '../parts/DataTable.tsx';
import { Ladder } from '../parts/Ladder.tsx';
import { type TabSpec, Tabs } from '../parts/Tabs.tsx';
import { sharesText } from '../parts/words.ts';

type Shown = 'auction' | 'depth';

const NO_FEED: never[] = [];

function shares(id: Exclude<keyof DepthRow, 'price'>, header: string, className: string): Column<DepthRow> {
  return { id, header, cell: (row) => row[id] > 0 && <span className={className}>{sharesText(row[id])}</span> };
}

const DEPTH: Column<DepthRow>[] = [
  shares('ownBid', 'Own', 'warning'),
  shares('bid', 'Bids', 'buy'),
  { id: 'price', header: 'Price', cell: ({ price }) => <strong>{formatPrice(price)}</strong> },
  shares('ask', 'Offers', 'sell'),
  shares('ownAsk', 'Own', 'warning'),
];

/** The middle of the console as it stood, with nothing that can be sent. */
export function Seen({
  view: { symbol, reentries, now },
  chosen,
}: {
  view: SeatView;
  chosen: Price | null;
}): ReactNode {
  const [ladder, setLadder] = useState<Shown>('auction');
  const [price, setPrice] = useState(chosen);
  const auction = symbol.post?.auction;
  const isClosed = symbol.phase === 'closed';
  const hasAuction = Boolean(auction) || isClosed;
  const tabs: TabSpec<Shown>[] = [
    ...(hasAuction ? [{ id: 'auction' as const, label: isClosed ? 'Result' : 'Auction ladder' }] : []),
    { id: 'depth', label: 'Depth ladder' },
  ];
  const shown = hasAuction ? ladder : 'depth';
  const limits = auction && <LadderLimits auction={auction} bell={symbol.phase === 'closing'} />;
  return (
    <>
      <SymbolStrip symbol={symbol} />
      <Published imbalance={symbol.imbalance} regulatory={symbol.regulatory} />
      <fieldset disabled>
        <Alerts symbol={symbol} reentries={reentries} now={now} />
      </fieldset>
      <div className="stack ladders">
        <Tabs label="Ladder" tabs={tabs} selected={shown} onSelect={setLadder} aside={limits}>
          {shown === 'auction' && auction && <AuctionLadder auction={auction} price={price} onPrice={setPrice} />}
          {shown === 'auction' && isClosed && <Result symbol={symbol} />}
          {shown === 'depth' && (
            <div className="book">
              <Ladder
                label="Depth ladder"
                columns={DEPTH}
                rows={symbol.depth}
                current={null}
                centre={symbol.depth[symbol.depth.length >> 1]?.price}
              />
              <Sales sales={symbol.sales} />
            </div>
          )}
        </Tabs>
      </div>
      <ImbalanceChart history={symbol.history} feed={NO_FEED} until={isClosed ? 0 : now} />
    </>
  );
}
