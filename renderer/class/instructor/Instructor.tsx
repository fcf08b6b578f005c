import './instructor.css';
import { type ReactNode, useEffect, useState } from 'react';
import type { SessionView } from '../../../main/api.ts';
import type { InstructorView } from '../../../main/class/api.ts';
import { Messages } from '../../fix/Messages.tsx';
import { Banner } from '../../parts/Banner.tsx';
import { Button, Segmented } from '../../parts/Controls.tsx';
import { isOperator } from '../../parts/host.ts';
import { ClassGradebook } from '../results/Gradebook.tsx';
import { ProjectorPage, ProjectorWindow } from '../results/Projector.tsx';
import { roundText, shownSeed } from '../words.ts';
import { Clock, Transport } from './Clock.tsx';
import { Grid } from './Grid.tsx';
import { Invitation, SmallInvitation } from './Invitation.tsx';
import { Official, Waiting } from './Official.tsx';
import { EndRound, GoAgain, RoundForm, StopHosting } from './Round.tsx';
import { Surprises } from './Surprises.tsx';
import { Watch } from './Watch.tsx';

type Page = 'class' | 'projector' | 'gradebook' | 'fix';

const PAGES = [
  ['class', 'Class'],
  ['projector', 'Projector'],
  ['gradebook', 'Gradebook'],
] as const;
const WITH_FIX = [...PAGES, ['fix', 'FIX']] as const;

function Room({ view, onProject }: { view: InstructorView; onProject: () => void }): ReactNode {
  const { stage } = view;
  return (
    <main className="room">
      <div className="room-main">
        {stage === 'lobby' && <Invitation view={view} />}
        {stage === 'over' && (
          <Banner
            tone="info"
            label="The round is over"
            action={
              view.isDrill && (
                <Button kind="small" onPress={onProject}>
                  Show the results
                </Button>
              )
            }
          >
            {view.isDrill ? 'Everyone has a grade and a debrief.' : 'A plain scenario has no grades.'}
          </Banner>
        )}
        <Grid view={view} />
      </div>
      <div className="room-side scrolls">
        {stage === 'lobby' ? <RoundForm view={view} /> : <SmallInvitation view={view} />}
        {stage !== 'over' && <Official view={view} />}
        {stage !== 'lobby' && <Surprises view={view} />}
      </div>
    </main>
  );
}

export function Instructor({ view, session }: { view: InstructorView; session: SessionView | null }): ReactNode {
  const [page, setPage] = useState<Page>('class');
  const { stage, round, watching, fault } = view;
  const [shownRound, setShownRound] = useState(round);
  if (shownRound !== round) {
    setShownRound(round);
    setPage('class');
  }
  const waiting = view.requests.filter(({ status }) => status === 'waiting').length;
  // A request may come while another tab is in front.
  useEffect(() => {
    document.title = waiting > 0 ? `(${waiting}) Bellpost` : 'Bellpost';
    return (): void => void (document.title = 'Bellpost');
  }, [waiting]);
  return (
    <>
      {watching && session ? (
        <Watch view={view} watching={watching} session={session} />
      ) : (
        <>
          <header className="toolbar header class-head">
            {isOperator.get() && <StopHosting view={view} />}
            <div className="session-title">
              <h1 title={view.title}>{view.title}</h1>
              {roundText(view)}
              {shownSeed(view) !== null && ` · Seed ${view.seed}`}
            </div>
            <nav aria-label="Instructor">
              <Segmented<Page> label="Page" options={view.fix ? WITH_FIX : PAGES} value={page} onChange={setPage} />
            </nav>
            <Clock view={view} />
            {stage === 'over' ? <GoAgain view={view} /> : <Transport view={view} />}
            {stage === 'playing' && <EndRound view={view} />}
          </header>
          {fault && (
            <Banner tone="bad" label="Not saved">
              {fault} The class stays paused until it can be saved: mend that, then press Resume.
            </Banner>
          )}
          {page !== 'class' && <Waiting view={view} />}
          {page === 'class' && <Room view={view} onProject={() => setPage('projector')} />}
          {page === 'projector' && <ProjectorPage view={view} />}
          {page === 'gradebook' && <ClassGradebook view={view} />}
          {page === 'fix' && (
            <main className="fix-page">
              <Messages />
            </main>
          )}
        </>
      )}
      <ProjectorWindow view={view} />
    </>
  );
}
