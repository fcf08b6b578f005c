import './review.css';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { AuctionHeading, Moment } from '../../engine/review/views.ts';
import type { HostState } from '../../main/api.ts';
import type { ReviewSummary } from '../../main/review/api.ts';
import { Banner } from '../parts/Banner.tsx';
import { Select } from '../parts/Controls.tsx';
import { Problem } from '../parts/Fields.tsx';
import { Empty, Section } from '../parts/Section.tsx';
import { type TabSpec, Tabs } from '../parts/Tabs.tsx';
import { AUCTION_WORDS, clockText } from '../parts/words.ts';
import { Auction } from './Auction.tsx';
import { Findings } from './Findings.tsx';
import { useQuestion } from './question.ts';
import { Replay, ReplayChoices } from './Replay.tsx';
import { ReviewHeader } from './ReviewHeader.tsx';
import { Lines, NOT_ENDED, type Ways, WaysContext } from './shared.tsx';
import { WhatIf } from './WhatIf.tsx';
import { Why } from './Why.tsx';

type Request = NonNullable<HostState['review']>;
type Page = 'auction' | 'replay' | 'why' | 'what-if';

/** While the session is being verified. */
const LOOK_EVERY_MS = 200;

const TABS: TabSpec<Page>[] = [
  { id: 'auction', label: 'Auction' },
  { id: 'replay', label: 'Replay' },
  { id: 'why', label: 'Why?' },
  { id: 'what-if', label: 'What if?' },
];

/** The one that was asked for; or else the last that traded, in the symbol asked for or that of the first finding. */
function firstAuction({ auctions, questions }: ReviewSummary, request: Request): AuctionHeading | undefined {
  const symbol = request.symbol ?? questions[0]?.symbol ?? auctions[0]?.symbol;
  const asked = auctions.find(({ seq }) => seq === request.auction);
  const own = auctions.filter((auction) => auction.symbol === symbol);
  return asked ?? own.findLast(({ volume }) => volume > 0) ?? own.at(-1) ?? auctions[0];
}

function auctionName({ symbol, kind, at }: AuctionHeading): string {
  return `${symbol} · ${AUCTION_WORDS[kind].name} · ${clockText(at)}`;
}

function Pages({ summary, request }: { summary: ReviewSummary & { reviewer: string }; request: Request }): ReactNode {
  const { auctions, hasEnded, symbols, start, verifying } = summary;
  const isReady = verifying === null;
  const [auction, setAuction] = useState(() => firstAuction(summary, request));
  const [page, setPage] = useState<Page>(request.at === undefined ? 'auction' : 'replay');
  const [order, setOrder] = useState<string | null>(null);
  const [whole, setWhole] = useState(false);
  const [spot, setSpot] = useState<{ symbol: string; moment: Moment }>(() => {
    const symbol = symbols.find((each) => each === request.symbol) ?? auction?.symbol ?? symbols[0] ?? '';
    const isAtAuction = request.at === undefined && auction?.symbol === symbol;
    return { symbol, moment: isAtAuction ? { before: auction.seq } : { at: request.at ?? start } };
  });
  const ways = useMemo(
    (): Ways => ({
      replay: (symbol, moment) => {
        setSpot({ symbol: symbols.includes(symbol) ? symbol : (symbols[0] ?? ''), moment });
        setPage('replay');
      },
      explain: hasEnded
        ? (id): void => {
            setOrder(id);
            setPage('why');
          }
        : null,
    }),
    [hasEnded, symbols],
  );
  const pick = (seq: string): void => {
    const next = auctions.find((each) => String(each.seq) === seq);
    setAuction(next);
    if (next) setSpot({ symbol: next.symbol, moment: { before: next.seq } });
  };
  const replay = { summary, ...spot, whole, onWhole: setWhole };
  const picker = auction && (
    <Select
      label="Auction"
      options={auctions.map((each) => [String(each.seq), auctionName(each)] as const)}
      value={String(auction.seq)}
      onChange={pick}
    />
  );
  const none = (
    <Empty>
      No auction was run {summary.isCut ? 'before the break in the chain' : 'in this session'}. The replay shows how far
      it came.
    </Empty>
  );
  return (
    <WaysContext value={ways}>
      <Tabs
        label="Review"
        tabs={TABS}
        selected={page}
        onSelect={setPage}
        aside={page === 'replay' ? <ReplayChoices {...replay} /> : picker}
      >
        {page === 'auction' && (
          <div className="beside">
            <div className="column scrolls" tabIndex={0}>
              {auction ? <Auction seq={auction.seq} isVerifying={!isReady} /> : none}
              {summary.loose.length > 0 && (
                <Section title="Refusals and approvals outside an auction">
                  <Lines label="Outside an auction" lines={summary.loose} empty="" />
                </Section>
              )}
            </div>
            <Findings summary={summary} />
          </div>
        )}
        {page !== 'auction' && !isReady && <Empty>This page opens when the session has been verified.</Empty>}
        {page === 'replay' && isReady && <Replay {...replay} />}
        {(page === 'why' || page === 'what-if') && isReady && !hasEnded && <Empty>{NOT_ENDED}</Empty>}
        {page === 'why' && isReady && hasEnded && <Why key={auction?.seq} auction={auction?.seq} id={order} />}
        {page === 'what-if' &&
          isReady &&
          hasEnded &&
          (auction ? <WhatIf key={auction.seq} auction={auction} rulebook={summary.rulebook} /> : none)}
      </Tabs>
    </WaysContext>
  );
}

function Warnings({ summary: { checks, state, verifying } }: { summary: ReviewSummary }): ReactNode {
  const failed = checks.find(({ result }) => result === 'failed');
  const changed = verifying === null && checks.find(({ name, result }) => name === 'Replay' && result === 'unknown');
  if (failed) {
    return (
      <Banner tone="bad" label="Not verified">
        {failed.text} {failed.name === 'Chain' && 'Only the rows before that are shown. Ask for another copy.'}
      </Banner>
    );
  }
  return (
    <>
      {changed && (
        <Banner tone="warning" label="Another version">
          {changed.text} All that it recorded is shown as it was recorded.
        </Banner>
      )}
      {state === 'stale' && (
        <Banner tone="warning" label="Played on">
          The session went on after its sign-off, which does not cover the later rows.
        </Banner>
      )}
    </>
  );
}

export function Review({ request, isPlaying }: { request: Request; isPlaying: boolean }): ReactNode {
  const [looks, setLooks] = useState(0);
  const { answer: summary, error } = useQuestion('reviewSummary', undefined, request.remarks + looks);
  useEffect(() => {
    if (!summary || summary.verifying === null) return;
    const timer = setTimeout(() => setLooks((count) => count + 1), LOOK_EVERY_MS);
    return (): void => clearTimeout(timer);
  }, [summary]);
  return (
    <>
      <ReviewHeader summary={summary} back={isPlaying ? 'Back' : 'Inbox'} />
      {summary && <Warnings summary={summary} />}
      <main className="stack review">
        <Problem>{error}</Problem>
        {summary && <Pages key={String(summary.isCut)} summary={summary} request={request} />}
      </main>
    </>
  );
}
