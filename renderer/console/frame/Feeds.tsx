import { memo, type ReactNode, useState } from 'react';
import type { Finding } from '../../../engine/events.ts';
import { formatPrice, formatShares } from '../../../engine/format.ts';
import type { OwnFill, TapeLine } from '../../../engine/seats/views.ts';
import { Facts } from '../../parts/Figures.tsx';
import { useKeys } from '../../parts/keys.ts';
import { Empty } from '../../parts/Section.tsx';
import { Tabs } from '../../parts/Tabs.tsx';
import { Rule, Term } from '../../parts/Term.tsx';
import { clockText } from '../../parts/words.ts';

type Feed = 'tape' | 'fills' | 'findings';

const FINDINGS_SHOWN = 100;

function List({ label, empty, children }: { label: string; empty: ReactNode; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return <Empty>{empty}</Empty>;
  return (
    <ol className="feed" aria-label={label} tabIndex={0}>
      {children}
    </ol>
  );
}

interface EntryProps {
  at: number;
  rule: string | null;
  tone?: TapeLine['tone'];
  children: ReactNode;
}

const Entry = memo(function Entry({ at, rule, tone = 'plain', children }: EntryProps): ReactNode {
  return (
    <li className={`tone-${tone}`}>
      <div className="entry-head">
        <span className="rule">{clockText(at)}</span>
        <Rule rule={rule} />
      </div>
      {children}
    </li>
  );
});

export const Fills = memo(function Fills({ fills }: { fills: OwnFill[] }): ReactNode {
  return (
    <List label="Your fills" empty="No fills yet. Each one will say why you got those shares.">
      {fills.map(({ key, at, rule, side, qty, price, why }) => (
        <Entry key={key} at={at} rule={rule}>
          <strong className={side}>
            {side === 'buy' ? 'Bought' : 'Sold'} {formatShares(qty)} at {formatPrice(price)}.
          </strong>{' '}
          {why}
        </Entry>
      ))}
    </List>
  );
});

const Findings = memo(function Findings({ findings }: { findings: Finding[] }): ReactNode {
  const empty = (
    <>
      No <Term name="Finding">findings</Term>: no duty has been breached.
    </>
  );
  const from = Math.max(0, findings.length - FINDINGS_SHOWN);
  const entries = findings.slice(from).map(({ symbol, at, rule, message, evidence }, index) => (
    <Entry key={from + index} at={at} rule={rule} tone="warning">
      <strong>{symbol}</strong> {message}
      <Facts list={Object.entries(evidence)} />
    </Entry>
  ));
  return (
    <List label="Findings" empty={empty}>
      {entries.reverse()}
    </List>
  );
});

interface Props {
  tape: TapeLine[];
  fills: OwnFill[];
  findings: Finding[];
}

export const Feeds = memo(function Feeds({ tape, fills, findings }: Props): ReactNode {
  const [feed, setFeed] = useState<Feed>('tape');
  useKeys({ 1: () => setFeed('tape'), 2: () => setFeed('fills'), 3: () => setFeed('findings') });
  return (
    <Tabs<Feed>
      label="Record"
      tabs={[
        { id: 'tape', label: 'Tape', hint: '1' },
        { id: 'fills', label: 'Fills', hint: '2' },
        { id: 'findings', label: 'Findings', hint: '3' },
      ]}
      selected={feed}
      onSelect={setFeed}
      aside={findings.length > 0 && <span className="tag tone-warning">{findings.length}</span>}
    >
      {feed === 'tape' && (
        <List label="Tape" empty="Quiet so far. Cut-offs, halts and your own orders are told here.">
          {tape.map(({ key, text, ...line }) => (
            <Entry key={key} {...line}>
              {text}
            </Entry>
          ))}
        </List>
      )}
      {feed === 'fills' && <Fills fills={fills} />}
      {feed === 'findings' && <Findings findings={findings} />}
    </Tabs>
  );
});
