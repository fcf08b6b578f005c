import type { SeatName, SeatPlan } from '../../../engine/seats/views.ts';
import type { SeatedView } from '../../api.ts';
import type { LoadedScenario } from '../../files/scenario.ts';
import { begin } from '../beginning.ts';
import type { Operator } from '../operator.ts';
import { connectSeat } from '../seat-calls.ts';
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
  const connection = connectSeat(host, new Viewer(session, seat, person), (state) => {
    client.heard.push(JSON.stringify(state));
    client.view = state.session!;
  });
  return client;
}

/** Begins a session with these seats, and connects a client to each. */
export async function floor(operator: Operator, loaded: LoadedScenario, seats: SeatPlan[]) {
  await begin(operator, loaded, { seats, seat: seats[0]!.name });
  return seats.map(({ name }, index) => seated(operator, name, `Trainee ${index + 1}`));
}
