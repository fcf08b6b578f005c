import type { Focus } from '../../engine/seats/views.ts';
import type { HostState } from '../api.ts';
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

  function seated(): Viewer {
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
    calls: [...bind(SEAT_CALLS, seated), ...bind(OPERATOR_CALLS, () => operator)],
    session: () => operator.playing,
    show: () => send({ session: sessionView(), ...operator.state() }),
  });
}
