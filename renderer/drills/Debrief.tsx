import './debrief.css';
import { type ReactNode, useContext, useEffect, useState } from 'react';
import type { SessionView } from '../../main/api.ts';
import type { Debrief as Answer, DrillView } from '../../main/drills/api.ts';
import { Button } from '../parts/Controls.tsx';
import { Bar } from '../parts/Figures.tsx';
import { call, report, send } from '../parts/host.ts';
import { useKeys } from '../parts/keys.ts';
import { InClass } from '../parts/role.ts';
import { Section } from '../parts/Section.tsx';
import { NONE } from '../parts/words.ts';
import { useOfferOfPractice } from '../rulebook/state.ts';
import { Auctions } from './Auctions.tsx';
import { Mistakes } from './Mistakes.tsx';
import { MorningAfter } from './MorningAfter.tsx';
import { Objectives } from './Objectives.tsx';
import { Served } from './Served.tsx';
import { debriefed, modeText, scoreTone, startDrill, startPractice } from './state.ts';

function toConsole(): void {
  debriefed.set(null);
}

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

function Again({ drill, next }: { drill: DrillView; next: Answer['next'] }): ReactNode {
  useOfferOfPractice(startPractice);
  return (
    <>
      <Button onPress={() => startDrill({ mode: 'practice', seed: drill.seed ?? undefined })}>
        Practise this seed
      </Button>
      <Button onPress={() => startDrill({ mode: drill.mode })}>Again, on a new seed</Button>
      {next && (
        <Button kind="primary" onPress={() => startDrill({ name: next.name, mode: drill.mode })}>
          Next drill
        </Button>
      )}
    </>
  );
}

export function Debrief({ session, drill }: { session: SessionView; drill: DrillView }): ReactNode {
  const [answer, setAnswer] = useState<Answer | null>(null);
  useEffect(() => {
    call('debrief')
      .catch((error: unknown) => report(error) ?? null)
      .then((given) => (given ? setAnswer(given) : toConsole()));
  }, []);
  const inClass = useContext(InClass);
  useKeys({ G: toConsole });
  return (
    <>
      <header className="header debrief-head">
        {inClass ? inClass.lead : <Button onPress={() => send('leave')}>Home</Button>}
        <h1>Debrief: {session.title}</h1>
        <span className="muted">
          {modeText(drill, drill.parent !== null)} · seed {drill.seed}
        </span>
        <Button hint="G" onPress={toConsole}>
          Console
        </Button>
        {inClass ? inClass.trail : <Again drill={drill} next={answer?.next ?? null} />}
      </header>
      <main className="debrief" aria-busy={!answer}>
        {answer && (
          <>
            <div tabIndex={0}>
              <section className={`score ${scoreTone(answer.grade.score)}`} aria-label="Score">
                <strong>{answer.grade.score}</strong>
                <p>
                  of 100, judged on what you could see at the time.
                  <br />
                  <span className="muted">
                    The model {drill.seat === 'broker' ? 'broker' : 'DMM'} scored {answer.model.grade.score} on this
                    seed.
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
                  session={session}
                  start={drill.start}
                  tickets={answer.grade.tickets}
                  model={answer.model.grade.tickets ?? []}
                />
              )}
              <Auctions duties={answer.duties} model={answer.model.duties} limit={drill.positionLimit} />
              <Mistakes session={session} drill={drill} mistakes={answer.grade.mistakes} />
              <MorningAfter duties={answer.duties} />
            </div>
          </>
        )}
      </main>
    </>
  );
}
