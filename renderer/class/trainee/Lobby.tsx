import type { ReactNode } from 'react';
import type { TraineeView } from '../../../main/class/api.ts';
import { Objectives } from '../../drills/Objectives.tsx';
import { HomeFrame } from '../../home/HomeFrame.tsx';
import { Cited } from '../../parts/Term.tsx';
import { Name } from '../parts.tsx';
import { FORMAT_NOTES, peopleText, ROLE_NAMES, roundText } from '../words.ts';

function waitingFor({ stage, catchingUp }: TraineeView): string {
  if (catchingUp !== null) return 'Your market is catching up with the class’s clock.';
  if (stage === 'lobby') return 'Waiting for the instructor to start.';
  return stage === 'over' ? 'This round is over. You will have a seat in the next.' : 'Waiting for a seat.';
}

export function Lobby({ view, you }: { view: TraineeView; you: NonNullable<TraineeView['you']> }): ReactNode {
  const { brief, catchingUp } = view;
  const objectives = view.objectives.map((text) => ({ text, done: 0, wanted: 1, met: false, rule: '' }));
  return (
    <HomeFrame className="doorway">
      <div className="class-card door lobby">
        <span className="eyebrow">{roundText(view)}</span>
        <h1>{view.title}</h1>
        <p className="note tone-info waiting" role="status">
          <strong>{waitingFor(view)}</strong>
          <span>
            You are in as <Name>{you.name}</Name>, and will be a {ROLE_NAMES[you.role]}. {peopleText(view.joined)} so
            far.
          </span>
        </p>
        {catchingUp !== null && <progress aria-label="Catching up" value={catchingUp} />}
        {brief && (
          <p className="brief">
            <Cited text={brief} />
          </p>
        )}
        {objectives.length > 0 && <Objectives objectives={objectives} final={false} />}
        <p className="muted">
          {FORMAT_NOTES[view.format]} If you reload or lose the connection, this browser brings you back to your seat.
        </p>
      </div>
    </HomeFrame>
  );
}
