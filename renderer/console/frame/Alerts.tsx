import type { ReactNode } from 'react';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { SeatView, SymbolView } from '../../../engine/seats/views.ts';
import type { Time } from '../../../engine/time.ts';
import { Button } from '../../parts/Controls.tsx';
import { Rule, Term } from '../../parts/Term.tsx';
import { clockText, countdownText, HALT_NAMES, rangeText, sidedText } from '../../parts/words.ts';
import { propose } from '../act.ts';
import { orderRequest } from '../desk/ticket.ts';

interface AlertProps {
  tone: 'info' | 'warning' | 'bad';
  title: ReactNode;
  /** Milliseconds to show as a running time. */
  timer?: number | null;
  action?: ReactNode;
  children: ReactNode;
}

function Alert({ tone, title, timer, action, children }: AlertProps): ReactNode {
  return (
    <li className={`tone-${tone}`}>
      <strong>{title}</strong>
      <p>{children}</p>
      {typeof timer === 'number' && (
        <strong className="mono" role="timer">
          {countdownText(timer)}
        </strong>
      )}
      {action}
    </li>
  );
}

function Reentry({ owed, now }: { owed: SeatView['reentries'][number]; now: Time }): ReactNode {
  const { symbol, side, qty, price } = owed;
  const enter = (): void => propose(orderRequest({ do: 'order', type: 'limit', symbol, side, qty, price }));
  return (
    <Alert
      tone="bad"
      title={<Term name="Re-entry">Re-entry owed</Term>}
      timer={owed.due - now}
      action={
        <Button kind="small" onPress={enter}>
          Re-enter
        </Button>
      }
    >
      {side === 'buy' ? 'Bid for' : 'Offer'} {formatShares(qty)} {symbol} at {formatPrice(price)} or{' '}
      {side === 'buy' ? 'higher' : 'lower'}. <Rule rule={owed.rule} />
    </Alert>
  );
}

interface Props {
  symbol: SymbolView;
  reentries: SeatView['reentries'];
  now: Time;
}

/** Whatever is out of the ordinary in this symbol, and re-entries owed in any. */
export function Alerts({ symbol, reentries, now }: Props): ReactNode {
  const { halt, solicitation, indication, post, phase } = symbol;
  const gapSince = phase === 'trading' ? (post?.quoting?.gapSince ?? null) : null;
  const haltLeft = halt?.until && halt.until > now ? halt.until - now : null;
  const accept = (ticket: number): void =>
    propose({ actions: [{ do: 'accept', symbol: symbol.symbol, ticket }], done: 'Oral interest accepted.' });
  return (
    <ul className="alerts" aria-label="Alerts">
      {reentries.map((owed, index) => (
        <Reentry key={index} owed={owed} now={now} />
      ))}
      {halt && phase !== 'closed' && (
        <Alert tone="bad" title={HALT_NAMES[halt.reason]} timer={haltLeft}>
          {halt.until && haltLeft
            ? `No reopening before ${clockText(halt.until)}.`
            : 'Nothing trades until an auction.'}
        </Alert>
      )}
      {symbol.frozen && (
        <Alert tone="warning" title={<Term name="Pre-Auction Freeze" />}>
          Orders and cancellations are held until the auction.
        </Alert>
      )}
      {solicitation && (
        <Alert tone="warning" title={<Term name="Solicitation Period" />} timer={solicitation.until - now}>
          Wanted: {solicitation.side} orders at {formatPrice(solicitation.limit)} or{' '}
          {solicitation.side === 'buy' ? 'lower' : 'higher'}.
        </Alert>
      )}
      {indication && (phase === 'pre-open' || phase === 'halted') && (
        <Alert tone="info" title={<Term name="Indication" />}>
          {rangeText(indication)}, published at {clockText(indication.at)}.
        </Alert>
      )}
      {post?.oral.map((oral) => (
        <Alert
          key={oral.ticket}
          tone="info"
          title={<Term name="Oral interest" />}
          action={
            <Button kind="small" onPress={() => accept(oral.ticket)}>
              Accept
            </Button>
          }
        >
          A Floor broker would {sidedText(oral)} at {formatPrice(oral.price)}.
        </Alert>
      ))}
      {gapSince !== null && (
        <Alert tone="warning" title="No two-sided quote" timer={now - gapSince}>
          Show a round lot on each side, near the NBBO. <Rule rule="104(a)" />
        </Alert>
      )}
    </ul>
  );
}
