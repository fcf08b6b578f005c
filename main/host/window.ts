import type { Focus } from '../../engine/seats/views.ts';
import type { HostState } from '../api.ts';
import { CLASS_CALLS } from '../class/calls.ts';
import { HOSTING_CALLS } from '../class/hosting-calls.ts';
import { INSTRUCTOR_CALLS } from '../class/instructor.ts';
import { Lectern } from '../class/lectern.ts';
import { debrief } from '../drills/debrief.ts';
import { InputError } from '../files/input-error.ts';
import type { Session } from '../session/session.ts';
import { bind } from './calls.ts';
import { Connection } from './connection.ts';
import { OPERATOR_CALLS } from './operator-calls.ts';
import type { Operator } from './operator.ts';
import { SEAT_CALLS } from './seat-calls.ts';
import { operatorName } from './settings.ts';
import { Viewer } from './viewer.ts';

/** After a reload or a change of seats, a window looks where one last did. */
const lastFocus = new WeakMap<Session, Focus>();

/** A connection that holds the operator's table, and whichever seat the operator is in. */
export function connectWindow(operator: Operator, send: (state: HostState) => void): Connection {
  let viewer: Viewer | null = null;
  let lectern: Lectern | null = null;
  const isTeaching = (): boolean => operator.hosted !== null && operator.playing === null;

  function teaching(): Lectern {
    const classroom = operator.hosted?.classroom;
    if (!classroom) throw new InputError('No class is being hosted.');
    return lectern?.classroom === classroom ? lectern : (lectern = new Lectern(classroom));
  }

  function seated(): Viewer {
    if (isTeaching()) return teaching().seated();
    const { session, seat, home } = operator;
    if (viewer?.seat === session.seat(seat)) return viewer;
    return (viewer = new Viewer(session, seat, operatorName(home), lastFocus.get(session)));
  }

  function sessionView(): HostState['session'] {
    if (!operator.playing) return (viewer = null);
    const view = seated().view();
    lastFocus.set(operator.playing, seated().focus);
    return view && { ...view, path: operator.playing.log.path };
  }

  return new Connection(operator.host, {
    holder: operator,
    calls: [
      ...bind(SEAT_CALLS, seated),
      ...bind({ ...OPERATOR_CALLS, ...HOSTING_CALLS }, () => operator),
      ...bind(INSTRUCTOR_CALLS, teaching),
      ...bind(CLASS_CALLS, () => ({
        debrief: () => (isTeaching() ? teaching().debrief() : debrief(operator)),
        switchAlgorithm: (on: boolean) => teaching().switchAlgorithm(on),
      })),
    ],
    session: () => (isTeaching() ? (teaching().viewer?.session ?? null) : operator.playing),
    show: () => send({ ...(isTeaching() ? teaching().state() : { session: sessionView() }), ...operator.state() }),
  });
}
