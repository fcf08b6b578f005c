import { type ReactNode, useMemo } from 'react';
import type { SessionView } from '../../../main/api.ts';
import type { TraineeView } from '../../../main/class/api.ts';
import { Seat } from '../../Seat.tsx';
import { type ClassSeat, InClass } from '../../parts/role.ts';
import { Name } from '../parts.tsx';
import { roundText, seatText } from '../words.ts';
import { Join } from './Join.tsx';
import { Lobby } from './Lobby.tsx';
import { Notices, useMoved } from './Notices.tsx';

export function Trainee({ view, session }: { view: TraineeView; session: SessionView | null }): ReactNode {
  const { you, hasDebrief } = view;
  const moved = useMoved(view);
  const [round, speed] = [roundText(view), session?.finished ? 1 : (session?.speed ?? 1)];
  const seat = useMemo(
    (): ClassSeat => ({
      lead: you && (
        <div className="seat-holder">
          <Name>{you.name}</Name>
          <span className="muted">{seatText(you)}</span>
        </div>
      ),
      trail: (
        <div className="class-note">
          <span>{round}</span>
          <span className={speed === 1 ? 'muted' : 'warning'}>
            {speed === 1 ? 'The instructor has the clock' : `The clock runs at ${speed}×`}
          </span>
        </div>
      ),
      isWatched: false,
      hasAlgorithm: false,
      hasDebrief,
    }),
    [you, round, speed, hasDebrief],
  );
  if (!you) return <Join view={view} />;
  if (!session) return <Lobby view={view} you={you} />;
  return (
    <InClass value={seat}>
      <Seat session={session}>
        {moved}
        <Notices view={view} session={session} />
      </Seat>
    </InClass>
  );
}
