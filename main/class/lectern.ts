import type { SeatName } from '../../engine/seats/views.ts';
import type { HostState } from '../api.ts';
import type { Debrief } from '../drills/api.ts';
import { InputError } from '../files/input-error.ts';
import { Viewer } from '../host/viewer.ts';
import type { Session } from '../session/session.ts';
import type { InstructorView } from './api.ts';
import type { Classroom } from './classroom.ts';
import { instructorView, screenOf } from './views.ts';

const ONLY_WATCHING = 'You are only watching this seat.';

class Watcher extends Viewer {
  override act(): never {
    throw new InputError(ONLY_WATCHING);
  }

  override propose(): never {
    throw new InputError(ONLY_WATCHING);
  }
}

type Watched = NonNullable<InstructorView['watching']> & { session: Session };

/** One of the instructor's windows, and whose screen it is looking at. */
export class Lectern {
  readonly classroom: Classroom;
  private wanted: { id?: number; seat?: SeatName; round: number };
  private last: Viewer | null = null;

  constructor(classroom: Classroom) {
    const { taken, number } = classroom.record.round;
    this.classroom = classroom;
    this.wanted = { seat: taken ?? undefined, round: number };
  }

  get viewer(): Viewer | null {
    const { watched, last } = this;
    if (!watched) return (this.last = null);
    const { session, seat, mayAct } = watched;
    if (last?.seat === session.seat(seat) && last instanceof Watcher !== mayAct) return last;
    return (this.last = new (mayAct ? Viewer : Watcher)(session, seat, this.classroom.record.instructor));
  }

  seated(): Viewer {
    const { viewer } = this;
    if (!viewer) throw new InputError('Choose a seat to watch first.');
    return viewer;
  }

  watch({ id, seat }: { id?: number; seat?: SeatName }): void {
    const before = this.wanted;
    this.wanted = { id, seat, round: this.classroom.record.round.number };
    if ((id === undefined && seat === undefined) || this.watched) return;
    this.wanted = before;
    throw new InputError('That seat has no market to show.');
  }

  takeSeat(seat: SeatName | null): void {
    const { record, round } = this.classroom;
    if (!round.floor) throw new InputError('Only a Floor that is open has seats to take.');
    if (seat && !(round.floor.has(seat) && ['model', 'instructor'].includes(String(round.floor.holderOf(seat))))) {
      throw new InputError(`${seat} is not a seat that the model holds.`);
    }
    record.round.taken = seat;
    this.classroom.seatEveryone(true);
    this.watch({ seat: seat ?? undefined });
  }

  debrief(): Promise<Debrief> {
    return this.classroom.round.debrief(this.seated());
  }

  switchAlgorithm(on: boolean): void {
    if (!this.watched?.mayAct) throw new InputError(ONLY_WATCHING);
    this.classroom.round.switchAlgorithm(this.seated(), on);
  }

  state(): Pick<HostState, 'session' | 'class'> {
    const { watched, classroom } = this;
    const watching = watched && { id: watched.id, seat: watched.seat, name: watched.name, mayAct: watched.mayAct };
    const session = screenOf(classroom, this.viewer, watched?.id ?? null);
    return { session, class: instructorView(classroom, watching) };
  }

  private get watched(): Watched | null {
    const { record, round } = this.classroom;
    const { id, seat: named } = this.wanted;
    if (this.wanted.round !== record.round.number) return null;
    const trainee = record.trainees.find((each) => (named ? each.seat === named : each.id === id));
    if (trainee) {
      const [market, seat] = [round.marketOf(trainee), round.seatOf(trainee)];
      if (!market?.session || !market.isLive || !seat) return null;
      return { id: trainee.id, name: trainee.name, seat, mayAct: false, session: market.session };
    }
    if (!named || !round.floor?.has(named)) return null;
    const mayAct = record.round.taken === named;
    return { id: null, name: mayAct ? record.instructor : named, seat: named, mayAct, session: round.floor.session };
  }
}
