import { type ReactNode, useContext } from 'react';
import { formatPrice } from '../../engine/format.ts';
import type { Price } from '../../engine/price.ts';
import type { AuctionPage } from '../../engine/review/views.ts';
import { ImbalanceChart } from '../console/auction/ImbalanceChart.tsx';
import { Allocation } from '../parts/Allocation.tsx';
import { Button } from '../parts/Controls.tsx';
import { Problem } from '../parts/Fields.tsx';
import { Facts } from '../parts/Figures.tsx';
import { Section } from '../parts/Section.tsx';
import { Rule } from '../parts/Term.tsx';
import { sharesText } from '../parts/words.ts';
import { useQuestion } from './question.ts';
import { Lines, WaysContext } from './shared.tsx';

const NO_FEED: never[] = [];

/** Where the price lies in what was allowed. The check beside it says the same in words. */
function Gauge({ low, high, price }: Record<'low' | 'high' | 'price', Price>): ReactNode {
  return (
    <div className="gauge mono" aria-hidden>
      {formatPrice(low)}
      <span className="gauge-track">
        <strong style={{ left: `${(100 * (price - low)) / (high - low)}%` }}>{formatPrice(price)}</strong>
      </span>
      {formatPrice(high)}
    </div>
  );
}

function Checks({ page: { checks, band, price } }: { page: AuctionPage }): ReactNode {
  const { low, high } = band ?? {};
  return (
    <div className="pair">
      <ul className="bounds" aria-label="Checks">
        {checks.map(({ label, text, rule, passed }) => (
          <li key={label}>
            <strong className={passed ? 'good' : 'bad'}>{`${passed ? '✓' : '✕ Not so:'} ${label}`}</strong>{' '}
            <Rule rule={rule} />
            <p className="muted">{text}.</p>
          </li>
        ))}
      </ul>
      {low && high && price && low < high && <Gauge low={low} high={high} price={price} />}
    </div>
  );
}

function Participants({ rows }: { rows: AuctionPage['participants'] }): ReactNode {
  return (
    <table className="allocation" aria-label="By Participant">
      <thead>
        <tr>
          {['By Participant', 'Buy', 'Sell'].map((header, column) => (
            <th key={header} scope="col" className={column === 0 ? 'text' : undefined}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, buy, sell }) => (
          <tr key={name}>
            <th scope="row" className="text" title={name}>
              {name}
            </th>
            <td className={buy ? 'buy' : 'muted'}>{sharesText(buy)}</td>
            <td className={sell ? 'sell' : 'muted'}>{sharesText(sell)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** One auction on one page. */
export function Auction({ seq, isVerifying }: { seq: number; isVerifying: boolean }): ReactNode {
  const { answer: page, error } = useQuestion('auctionPage', { auction: seq }, Number(isVerifying));
  const { replay } = useContext(WaysContext);
  if (!page) return <Problem>{error}</Problem>;
  return (
    <article className="auction-page">
      <div className="auction-head">
        <div>
          <h2>{page.title}</h2>
          <Button kind="small" onPress={() => replay(page.symbol, { before: page.seq })}>
            Replay the moment before
          </Button>
        </div>
        <Facts className="figures" list={page.facts} />
      </div>
      {page.checks.length > 0 && <Checks page={page} />}
      {page.lacksLimits && page.price !== null && (
        <p className="note tone-info">
          {isVerifying
            ? 'Its checks come when the session has been verified.'
            : 'The book before this auction cannot be rebuilt, so it cannot be checked.'}
        </p>
      )}
      <ImbalanceChart history={page.published} feed={NO_FEED} until={page.at} />
      <div className="trio">
        <Allocation title="By step" kind={page.kind} rows={page.steps} whose="DMM" />
        <Participants rows={page.participants} />
        <Section title="The DMM’s account" className="account">
          <Facts list={page.account} />
        </Section>
      </div>
      <div className="pair">
        <Section title="Refused attempts">
          <Lines label="Refused attempts" lines={page.refused} empty="None." />
        </Section>
        <Section title="Approvals and indications">
          <Lines label="Approvals and indications" lines={page.approvals} empty="None." />
        </Section>
      </div>
    </article>
  );
}
