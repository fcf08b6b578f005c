import { type ReactNode, useContext, useEffect, useState } from 'react';
import type { SessionView } from '../../main/api.ts';
import type { Debrief as Answer, DrillView } from '../../main/drills/api.ts';
import { Button } from '../parts/Controls.tsx';
import { call, report, send } from '../parts/host.ts';
import { useKeys } from '../parts/keys.ts';
import { InClass } from '../parts/role.ts';
import { useOfferOfPractice } from '../rulebook/state.ts';
import { Graded } from './Graded.tsx';
import { debriefed, modeText, startDrill, startPractice } from './state.ts';

function toConsole(): void {
  debriefed.set(null);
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
      <header className="toolbar header debrief-head">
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
          <Graded
            answer={answer}
            terms={{ ...drill, cutOffs: session.cutOffs, path: session.path }}
            mayRetry={drill.mode === 'practice'}
          />
        )}
      </main>
    </>
  );
}
