import { createContext, type ReactNode, useContext, useState } from 'react';
import type { Member } from '../../engine/commands.ts';
import { DMM_LIQUIDITY } from '../../engine/events.ts';
import { formatShares, formatTime } from '../../engine/format.ts';
import type { Line, Moment, Slice } from '../../engine/review/views.ts';
import type { ReviewState } from '../../main/review/api.ts';
import { Button } from '../parts/Controls.tsx';
import { Empty } from '../parts/Section.tsx';
import { Rule } from '../parts/Term.tsx';

/** Where any part of the review can send the reader. */
export interface Ways {
  replay(symbol: string, moment: Moment): void;
  /** Null until the session has ended. */
  explain: ((id: string) => void) | null;
}

export const WaysContext = createContext<Ways>({ replay: () => undefined, explain: null });

export const STATES: Record<ReviewState, [name: string, tone: string]> = {
  new: ['To review', 'info'],
  begun: ['In review', 'warning'],
  stale: ['Played on', 'warning'],
  escalated: ['Escalated', 'bad'],
  accepted: ['Accepted', 'good'],
};

export const NOT_ENDED = 'Single orders are shown only once the session has ended.';

export function memberText(by: Member): string {
  return by === 'book' ? 'Book' : by === 'dmm' ? 'DMM' : `Broker ${by.slice('broker:'.length)}`;
}

export function StateTag({ state }: { state: ReviewState }): ReactNode {
  return <span className={`tag tone-${STATES[state][1]}`}>{STATES[state][0]}</span>;
}

/** An order's id, which leads to its explanation. */
export function OrderLink({ id, children = id }: { id: string; children?: ReactNode }): ReactNode {
  const { explain } = useContext(WaysContext);
  if (!explain || id === DMM_LIQUIDITY) return children === id && id;
  return (
    <button type="button" className="link" title={id} aria-label={`Why? ${id}`} onClick={() => explain(id)}>
      {children}
    </button>
  );
}

export const AT_A_TIME = 100;

/** The last item of a list that is longer than is drawn. */
export function More({ shown, of, onMore }: { shown: number; of: number; onMore: (most: number) => void }): ReactNode {
  return (
    shown < of && (
      <li>
        <Button kind="small" onPress={() => onMore(shown + AT_A_TIME)}>
          Show more: {formatShares(of - shown)} left
        </Button>
      </li>
    )
  );
}

interface LinesProps {
  label: string;
  lines: Line[];
  empty: string;
  /** For a row of the whole market. */
  symbol?: string;
  /** The order that is already being explained. */
  about?: string;
}

/** Rows of the record. Each time leads to that instant. */
export function Lines({ label, lines, empty, symbol, about }: LinesProps): ReactNode {
  const { replay } = useContext(WaysContext);
  const [most, setMost] = useState(AT_A_TIME);
  if (lines.length === 0) return <Empty>{empty}</Empty>;
  return (
    <ol className="feed" aria-label={label} tabIndex={0}>
      {lines.slice(0, most).map(({ seq, at, text, rule, tone, id, ...line }) => (
        <li key={seq} className={`tone-${tone}`}>
          <div className="entry-head">
            <span className="inline">
              <button
                type="button"
                className="link rule"
                aria-label={`Replay at ${formatTime(at)}`}
                onClick={() => replay(symbol ?? line.symbol, { seq })}
              >
                {formatTime(at)}
              </button>
              {id && id !== about && <OrderLink id={id}>Why?</OrderLink>}
            </span>
            <Rule rule={rule} />
          </div>
          {text}
        </li>
      ))}
      <More shown={most} of={lines.length} onMore={setMost} />
    </ol>
  );
}

interface PagerProps {
  /** Lists that are paged together. */
  slices: Slice<unknown>[];
  page: number;
  onPage: (page: number) => void;
}

export function Pager({ slices, page, onPage }: PagerProps): ReactNode {
  const from = slices[0]?.from ?? 0;
  const to = from + Math.max(...slices.map(({ rows }) => rows.length));
  const total = Math.max(...slices.map((slice) => slice.total));
  if (page === 0 && to >= total) return null;
  return (
    <span className="inline muted">
      {[Math.min(from + 1, to), to].map(formatShares).join('–')} of {formatShares(total)}
      <Button kind="small" disabled={page === 0} onPress={() => onPage(page - 1)}>
        Previous
      </Button>
      <Button kind="small" disabled={to >= total} onPress={() => onPage(page + 1)}>
        Next
      </Button>
    </span>
  );
}
