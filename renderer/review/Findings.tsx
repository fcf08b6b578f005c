import { type ReactNode, useContext, useState } from 'react';
import type { Question } from '../../engine/review/views.ts';
import type { ReviewSummary } from '../../main/review/api.ts';
import { Button } from '../parts/Controls.tsx';
import { Facts } from '../parts/Figures.tsx';
import { Empty, Section } from '../parts/Section.tsx';
import { Rule } from '../parts/Term.tsx';
import { clockText } from '../parts/words.ts';
import { outcomesOf, RemarkDialog, Remarks } from './Remarks.tsx';
import { AT_A_TIME, More, OrderLink, WaysContext } from './shared.tsx';

const KINDS: Record<Question['kind'], string> = { finding: 'Duty', pattern: 'Pattern', risk: 'Desk limit' };

export function Findings({ summary }: { summary: ReviewSummary & { reviewer: string } }): ReactNode {
  const { questions, remarks, auctions } = summary;
  const isVerifying = summary.verifying !== null;
  const { replay } = useContext(WaysContext);
  const [noting, setNoting] = useState<Question | null>(null);
  const [most, setMost] = useState(AT_A_TIME);
  const outcomes = outcomesOf(summary);
  const noted = questions.filter(({ key }) => outcomes.has(key)).length;
  const aside = questions.length > 0 && <span className="muted">{`${noted} of ${questions.length} noted`}</span>;
  // A question about an auction is best seen just before it, with the book still there.
  const show = ({ symbol, seq }: Question): void =>
    replay(symbol, auctions.some((auction) => auction.seq === seq) ? { before: seq } : { seq });
  return (
    <Section title="Findings" className="column findings" aside={aside}>
      {isVerifying && <Empty>Patterns are added when the session has been verified.</Empty>}
      {questions.length === 0 ? (
        !isVerifying && (
          <Empty>
            {summary.isCut
              ? 'None before the break in the chain.'
              : 'None: no duty was breached, and no pattern stands out.'}
          </Empty>
        )
      ) : (
        <ol className="feed" aria-label="Findings" tabIndex={0}>
          {questions.slice(0, most).map((each) => (
            <li key={each.key}>
              <div className="entry-head">
                <span className="inline">
                  <span className={each.kind === 'pattern' ? 'tag tone-info' : 'tag tone-warning'}>
                    {KINDS[each.kind]}
                  </span>
                  <span className="rule">{`${each.symbol} ${clockText(each.at)}`}</span>
                </span>
                {each.rule && <Rule rule={each.rule} />}
              </div>
              <h3>{each.question}</h3>
              <p>{each.message}</p>
              <Facts list={each.evidence} />
              <Remarks remarks={remarks} finding={each.key} />
              <div className="tags">
                <Button kind="small" onPress={() => show(each)}>
                  Replay
                </Button>
                <Button kind="small" disabled={isVerifying} onPress={() => setNoting(each)}>
                  Accept or escalate…
                </Button>
                {each.orders.map((id) => (
                  <OrderLink key={id} id={id} />
                ))}
              </div>
            </li>
          ))}
          <More shown={most} of={questions.length} onMore={setMost} />
        </ol>
      )}
      {noting && <RemarkDialog summary={summary} question={noting} onClose={() => setNoting(null)} />}
    </Section>
  );
}
