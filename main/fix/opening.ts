import type { SeatName } from '../../engine/seats/views.ts';
import type { Classroom } from '../class/classroom.ts';
import { InputError } from '../files/input-error.ts';
import { Gateway } from './gateway.ts';
import { passwordOf } from './passwords.ts';
import { fixSeats, seatOption } from './seats.ts';

export interface Opened {
  gateway: Gateway;
  seats: SeatName[];
  /** Seats the clients on the class's Floor, in this round and each that follows. */
  serve(classroom: Classroom): void;
  /** What a client needs, for whoever started the host. */
  details: { port: number; sessions: { senderCompId: string; password: string; seat: string }[] };
}

/** Listens as `--fix` and `--fix-seat` ask, if they do. Clients wait until the gateway is attached to a market. */
export async function openGateway(
  home: string,
  { port, seats, lan, format }: { port?: number; seats?: string[]; lan: boolean; format?: string },
): Promise<Opened | null> {
  if (port === undefined) {
    if (seats) throw new InputError('--fix-seat needs --fix PORT.');
    return null;
  }
  if (format === 'posts') throw new InputError('--fix needs one market for all. Leave out --format posts.');
  const accounts = fixSeats(seats ?? []).map(({ senderCompId, seat }) => {
    return { senderCompId, password: passwordOf(home, senderCompId), seat };
  });
  const gateway = new Gateway(accounts);
  const sessions = accounts.map((account) => ({ ...account, seat: seatOption(account.seat) }));
  const listening = { gateway, port: await gateway.listen(port, lan) };
  return {
    gateway,
    serve: (classroom): void => {
      classroom.fix = listening;
      gateway.onChange = (): void => classroom.host.changed();
      classroom.onFloor((session) => gateway.attach(session));
    },
    seats: accounts.map(({ seat }) => seat),
    details: { port: listening.port, sessions },
  };
}
