import type { SeatName, SeatPlan } from '../../../engine/seats/views.ts';
import type { SeatedView } from '../../api.ts';
import type { LoadedScenario } from '../../files/scenario.ts';
import { begin } from '../beginning.ts';
import { bind } from '../calls.ts';
import { Connection } from '../connection.ts';
import type { Operator } from '../operator.ts';
import { SEAT_CALLS } from '../seat-calls.ts';
import { Viewer } from '../viewer.ts';

/** A client at one seat of a session. `heard` is every state and answer that it has been sent, as JSON. */
export function seated({ host, session }: Pick<Operator, 'host' | 'session'>, seat: SeatName, person: string) {
  const client = {
    seat,
    person,
    heard: [] as string[],
    view: null as unknown as SeatedView,
    async call(name: string, args?: unknown) {
      const answer = await connection.answer(JSON.parse(JSON.stringify({ name, args })));
      client.heard.push(JSON.stringify(answer));
      return answer;
    },
    act: (action: object) => client.call('act', { action }),
  };
  const viewer = new Viewer(session, seat, person);
  const connection = new Connection(host, {
    holder: viewer.seat,
    calls: bind(SEAT_CALLS, () => viewer),
    session: () => session,
    show() {
      client.view = viewer.view()!;
      client.heard.push(JSON.stringify({ session: client.view }));
    },
  });
  return client;
}

/** Begins a session with these seats, and connects a client to each. */
export async function floor(operator: Operator, loaded: LoadedScenario, seats: SeatPlan[]) {
  await begin(operator, loaded, { seats, seat: seats[0]!.name });
  return seats.map(({ name }, index) => seated(operator, name, `Trainee ${index + 1}`));
}
