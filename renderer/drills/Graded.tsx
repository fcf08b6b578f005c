import './debrief.css';
import type { ReactNode } from 'react';
import type { SessionView } from '../../main/api.ts';
import type { Debrief as Answer, DrillView } from '../../main/drills/api.ts';
import { Bar } from '../parts/Figures.tsx';
import { Section } from '../parts/Section.tsx';
import { NONE } from '../parts/words.ts';
import { Auctions } from './Auctions.tsx';
import { Mistakes } from './Mistakes.tsx';
import { MorningAfter } from './MorningAfter.tsx';
import { Objectives } from './Objectives.tsx';
import { Served } from './Served.tsx';
import { scoreTone } from './state.ts';

function Parts({ grade, model }: Answer): ReactNode {
  return (
    <table className="plain parts" aria-label="Parts of the score">
      <thead>
        <tr>
          <th className="text">Part</th>
          <th>You</th>
          <th>Model</th>
          <th>Of</th>
        </tr>
      </thead>
      <tbody>
        {grade.parts.map(({ name, label, note, points, most }) => (
          <tr key={name}>
            <th scope="row" className="text">
              {label} <span className="muted">{note}</span>
              <span className={points === most ? 'good' : 'warning'}>
                <Bar part={points} whole={most} />
              </span>
            </th>
            <td>{points}</td>
            <td className="muted">{model.grade.parts.find((part) => part.name === name)?.points ?? NONE}</td>
            <td className="muted">{most}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  answer: Answer;
  terms: Pick<DrillView, 'seat' | 'start' | 'positionLimit'> & Pick<SessionView, 'cutOffs' | 'path'>;
  mayRetry: boolean;
}

/** The two columns of a debrief. */
export function Graded({ answer, terms, mayRetry }: Props): ReactNode {
  return (
    <>
      <div tabIndex={0}>
        <section className={`score ${scoreTone(answer.grade.score)}`} aria-label="Score">
          <strong>{answer.grade.score}</strong>
          <p>
            of 100, judged on what you could see at the time.
            <br />
            <span className="muted">
              The model {terms.seat === 'broker' ? 'broker' : 'DMM'} scored {answer.model.grade.score} on this seed.
            </span>
          </p>
        </section>
        <Parts {...answer} />
        <Section title="Objectives">
          <Objectives objectives={answer.grade.objectives} final />
        </Section>
      </div>
      <div tabIndex={0}>
        {answer.grade.tickets && (
          <Served
            cutOffs={terms.cutOffs}
            start={terms.start}
            tickets={answer.grade.tickets}
            model={answer.model.grade.tickets ?? []}
          />
        )}
        <Auctions duties={answer.duties} model={answer.model.duties} limit={terms.positionLimit} />
        <Mistakes path={terms.path} mayRetry={mayRetry} mistakes={answer.grade.mistakes} />
        <MorningAfter duties={answer.duties} />
      </div>
    </>
  );
}
