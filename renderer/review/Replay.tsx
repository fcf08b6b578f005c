import './replay.css';
import { type ReactNode, useContext, useEffect, useState } from 'react';
import { formatPrice } from '../../engine/format.ts';
import { SIDES } from '../../engine/price.ts';
import type { BoardRow, BookOrder, Frame, Moment } from '../../engine/review/views.ts';
import type { ReviewSummary } from '../../main/review/api.ts';
import { Feeds } from '../console/frame/Feeds.tsx';
import { Position } from '../console/frame/Position.tsx';
import { Segmented, Select } from '../parts/Controls.tsx';
import { type Column, DataTable } from '../parts/DataTable.tsx';
import { Problem } from '../parts/Fields.tsx';
import { Sided } from '../parts/Figures.tsx';
import { useKeys } from '../parts/keys.ts';
import { Empty, Section } from '../parts/Section.tsx';
import { createStore } from '../parts/store.ts';
import { clockText, counted, PHASE_NAMES } from '../parts/words.ts';
import { ORDER, RANK } from './order-columns.tsx';
import { useQuestion } from './question.ts';
import { Seen } from './Seen.tsx';
import { Lines, NOT_ENDED, Pager, WaysContext } from './shared.tsx';
import { Transport } from './Transport.tsx';

const BOARD: Column<BoardRow>[] = [
  { id: 'symbol', header: 'Symbol', align: 'left', width: 62, cell: (row) => row.symbol },
  { id: 'unpaired', header: 'Unpaired', cell: (row) => <Sided brief value={row.unpaired} /> },
  {
    id: 'state',
    header: 'State',
    align: 'text',
    width: 102,
    cell: ({ phase, lastSale }) => `${PHASE_NAMES[phase]} ${phase === 'closed' ? formatPrice(lastSale) : ''}`,
  },
];
const BOOK: Column<BookOrder>[] = [ORDER.id, ORDER.by, ORDER.type, RANK, ORDER.open, ORDER.shown];
const OWN = [ORDER.id, ORDER.side, ORDER.limit, ORDER.open];

function WholeBook({ book }: { book: NonNullable<Frame['book']> }): ReactNode {
  return SIDES.map((side) => {
    const title = side === 'buy' ? 'Orders to buy' : 'Orders to sell';
    const aside = <span className="muted">{counted(book[side].total, 'order')}</span>;
    return (
      <Section key={side} title={title} className="column" aside={aside}>
        <DataTable label={title} columns={BOOK} rows={book[side].rows} empty="None." />
      </Section>
    );
  });
}

function Calls({ calls }: Pick<Frame, 'calls'>): ReactNode {
  return (
    <Section title="Customers’ calls" className="grow">
      <ul className="feed" tabIndex={0} aria-label="Customers’ calls">
        {calls.map(({ at, text }) => (
          <li key={text + at}>
            <span className="mono muted">{clockText(at)}</span> {text}
          </li>
        ))}
      </ul>
    </Section>
  );
}

function Post({ frame: { seen, board, at, chosen, calls } }: { frame: Frame }): ReactNode {
  const { replay } = useContext(WaysContext);
  if (!seen) return null;
  const { symbol, position, post, tape, fills } = seen.symbol;
  return (
    <>
      <div className="column">
        <Section title="Panel" className="symbol-panel">
          <DataTable
            label="Symbols"
            columns={BOARD}
            rows={board}
            rowId={(row) => row.symbol}
            rowHeight={26}
            current={symbol}
            onPick={(row) => replay(row.symbol, { at })}
            empty="No symbols."
          />
        </Section>
        {seen.seat === 'dmm' ? <Position position={position} post={post} /> : <Calls calls={calls} />}
        <Feeds tape={tape} fills={fills} findings={seen.findings} />
      </div>
      <div className="column">
        <Seen key={chosen} view={seen} chosen={chosen} />
      </div>
    </>
  );
}

function holderOf({ isBrokers }: ReviewSummary): string {
  return isBrokers ? 'broker' : 'DMM';
}

/** A change of symbol keeps the time of day. */
const shownAt = createStore(0);

interface Props {
  summary: ReviewSummary;
  symbol: string;
  moment: Moment;
  /** The whole book, in place of what the DMM saw. */
  whole: boolean;
  onWhole: (whole: boolean) => void;
}

/** What the replay shows: which view, of which symbol. */
export function ReplayChoices({ summary, symbol, whole, onWhole }: Props): ReactNode {
  const { replay } = useContext(WaysContext);
  useKeys({ V: () => onWhole(!whole) });
  return (
    <span className="inline">
      <Segmented
        label="View"
        options={[
          [false, `What the ${holderOf(summary)} saw`],
          [true, 'Whole book'],
        ]}
        value={whole}
        onChange={onWhole}
      />
      {summary.symbols.length > 1 && (
        <Select
          label="Symbol"
          options={summary.symbols.map((each) => [each, each] as const)}
          value={symbol}
          onChange={(next) => replay(next, { at: shownAt.get() })}
        />
      )}
    </span>
  );
}

export function Replay({ summary, symbol, moment, whole }: Props): ReactNode {
  const { replay } = useContext(WaysContext);
  const [page, setPage] = useState(0);
  const bookPage = whole && summary.hasEnded ? page : undefined;
  const { answer: frame, error } = useQuestion('frame', { symbol, moment, bookPage });
  const now = 'at' in moment ? moment.at : (frame?.at ?? summary.start);
  useEffect(() => shownAt.set(now), [now]);
  const missing = whole && !summary.hasEnded ? NOT_ENDED : frame && !frame.seen && 'The book cannot be rebuilt here.';
  return (
    <>
      <Transport summary={summary} symbol={symbol} now={now} frame={frame} onSeek={(next) => replay(symbol, next)} />
      <Problem>{error}</Problem>
      {frame?.isFollowed && (
        <p className="muted followed">
          Here the book is rebuilt from another version’s record. The ladder follows this version’s rules, and LULD
          bands are not shown.
        </p>
      )}
      <div className={whole ? 'replay whole' : 'replay'}>
        {missing ? (
          <Empty>{missing}</Empty>
        ) : (
          frame && (frame.book ? <WholeBook book={frame.book} /> : <Post frame={frame} />)
        )}
        <div className="column record">
          {frame?.book && (
            <div className="filters">
              <Pager slices={Object.values(frame.book)} page={page} onPage={setPage} />
            </div>
          )}
          {frame?.seen && !whole && (
            <Section title={`The ${holderOf(summary)}’s open orders`} className="own-orders">
              <DataTable
                label={`The ${holderOf(summary)}’s open orders`}
                columns={OWN}
                rows={frame.seen.symbol.orders.filter(({ status }) => status === 'open')}
                empty="None."
              />
            </Section>
          )}
          <Section title="The record, latest first" className="grow">
            <Lines label="The record" lines={frame?.lines ?? []} symbol={symbol} empty="Nothing has happened yet." />
          </Section>
        </div>
      </div>
    </>
  );
}
