import type { ReactNode } from 'react';
import type { SessionView } from '../../../main/api.ts';
import type { GridRow, InstructorView } from '../../../main/class/api.ts';
import { Button } from '../../parts/Controls.tsx';
import { send } from '../../parts/host.ts';
import { type ClassSeat, InClass } from '../../parts/role.ts';
import { Seat } from '../../Seat.tsx';
import { Name } from '../parts.tsx';
import { Transport } from './Clock.tsx';
import { Waiting } from './Official.tsx';
import { canWatch, rowKey, watch } from './rows.ts';

interface Props {
  view: InstructorView;
  watching: NonNullable<InstructorView['watching']>;
  session: SessionView;
}

/** One seat's screen. It is read-only, unless the instructor has taken a seat that no trainee holds. */
export function Watch({ view, watching, session }: Props): ReactNode {
  const { mayAct, seat, name } = watching;
  const rows = view.grid.filter(canWatch);
  const at = rows.findIndex((row) => rowKey(row) === rowKey(watching));
  const step = (by: number) => (): void => watch(rows.at((at + by) % rows.length) as GridRow);
  const mayTake = watching.id === null && rows[at]?.presence !== 'gateway' && !session.finished;
  const classSeat: ClassSeat = {
    lead: (
      <div className="inline watch-lead">
        <Button onPress={() => send('watch', {})}>Class</Button>
        {rows.length > 1 && !mayAct && (
          <>
            <Button label="Previous seat" onPress={step(-1)}>
              ‹
            </Button>
            <Button label="Next seat" onPress={step(1)}>
              ›
            </Button>
          </>
        )}
        <div className="seat-holder">
          <Name>{name}</Name>
          <span className={mayAct ? 'good' : 'warning'}>{mayAct ? 'You have this seat' : 'Read-only'}</span>
        </div>
        {mayTake && (
          <Button onPress={() => send('takeSeat', { seat: mayAct ? null : seat })}>
            {mayAct ? 'Give it back' : 'Take the seat'}
          </Button>
        )}
      </div>
    ),
    trail: view.stage !== 'over' && <Transport view={view} brief />,
    isWatched: !mayAct,
    hasAlgorithm: mayAct,
    hasDebrief: true,
  };
  return (
    <InClass value={classSeat}>
      <Seat session={session}>
        <Waiting view={view} />
      </Seat>
    </InClass>
  );
}
