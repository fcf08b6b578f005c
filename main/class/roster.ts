import type { SeatName } from '../../engine/seats/views.ts';
import { InputError } from '../files/input-error.ts';
import { isSameSecret } from '../server/admit.ts';
import { LONGEST_NAME, type GridRow, type Role } from './api.ts';
import { mostDmms, nextRole } from './floor.ts';
import { LIMITS, type Limits } from './limits.ts';
import { newSecret, type ClassRecord, type Trainee } from './record.ts';
import type { Round } from './round.ts';

const IDLE_MS = 60_000;

/** As it will be shown. Characters that are not seen, or that reorder the text around them, are dropped. */
export function tidyName(given: string): string {
  const spaced = given.normalize('NFC').replace(/\s/gu, ' ');
  const name = spaced
    .replace(/(?![\u200C\u200D])[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .replace(/ +/g, ' ')
    .trim();
  if (nameKey(name) === '') throw new InputError('Give your name.');
  if ([...name].length > LONGEST_NAME) throw new InputError(`A name has ${LONGEST_NAME} characters at most.`);
  return name;
}

/** Two names with the same key are one person's. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .trim();
}

/** What the roster needs of its class. */
interface Classroom {
  readonly record: ClassRecord;
  readonly round: Round;
  readonly reserved: SeatName[];
  readonly limits: Limits;
  seatEveryone(isLate: boolean): void;
  save(): void;
}

/** Who is in a class, and who is at their screen. */
export class Roster {
  /** When the clock was last started. Waiting for that is not idleness. */
  resumedAt = 0;
  private readonly classroom: Classroom;
  private readonly attendance = new WeakMap<Trainee, { pages: number; activeAt: number }>();

  constructor(classroom: Classroom) {
    this.classroom = classroom;
  }

  private get trainees(): Trainee[] {
    return this.classroom.record.trainees;
  }

  private get mostDmms(): number {
    const { round, record, reserved } = this.classroom;
    return mostDmms(round.loaded.scenario, record, reserved);
  }

  byId(id: number): Trainee {
    const trainee = this.trainees.find((each) => each.id === id);
    if (!trainee) throw new InputError('That trainee is no longer in the class.');
    return trainee;
  }

  bySecret(secret: string): Trainee | null {
    return this.trainees.find((each) => each.secret !== null && isSameSecret(secret, each.secret)) ?? null;
  }

  /** Answers once the seat is on disk. */
  join(given: string): Trainee & { secret: string } {
    const { record, limits } = this.classroom;
    const name = tidyName(given);
    let trainee = this.trainees.find((each) => nameKey(each.name) === nameKey(name));
    if (trainee?.secret) {
      throw new InputError(
        `Someone has already joined as ${trainee.name}. Give another name or, if that was you, ask the instructor to release the seat.`,
      );
    }
    if (!trainee) {
      if (this.trainees.length >= limits.trainees) throw new InputError(`The class is full, at ${limits.trainees}.`);
      const role = nextRole(this.trainees, this.mostDmms);
      this.trainees.push((trainee = { id: ++record.lastId, name, secret: null, role, seat: null, file: null }));
    }
    const joined = Object.assign(trainee, { secret: newSecret() });
    try {
      this.classroom.seatEveryone(true);
    } catch (error) {
      // Nobody was given the secret, so the name must stay free.
      trainee.secret = null;
      throw error;
    }
    return joined;
  }

  /** The session stays in the inbox. On the Floor the model takes the seat. */
  remove(trainee: Trainee): void {
    const { record, round } = this.classroom;
    if (trainee.secret) record.removed = [...record.removed, trainee.secret].slice(-LIMITS.trainees);
    trainee.secret = null;
    record.trainees = this.trainees.filter((each) => each !== trainee);
    record.round.requests = record.round.requests.filter((each) => each.trainee !== trainee.id);
    round.unseat(trainee);
    this.classroom.seatEveryone(true);
  }

  release(trainee: Trainee): void {
    trainee.secret = null;
    this.classroom.save();
  }

  move(trainee: Trainee, to: Role | SeatName): void {
    const { record, round } = this.classroom;
    if (record.round.format !== 'floor') throw new InputError('In Posts everyone has the same seat.');
    if (record.round.stage === 'over') throw new InputError('This round is over. Go again, and then move people.');
    if (round.floor) round.floor.move(trainee, to);
    else if (to !== 'dmm' && to !== 'broker') throw new InputError('Seats are dealt at the start. Choose a role.');
    else if (to !== trainee.role) {
      const dmms = this.trainees.filter(({ role }) => role === 'dmm');
      if (to === 'dmm' && this.mostDmms === 0) throw new InputError('This Floor has no post for a person.');
      // With no symbol left to deal, the last DMM changes places.
      if (to === 'dmm' && dmms.length >= this.mostDmms) Object.assign(dmms.at(-1) ?? {}, { role: 'broker' });
      trainee.role = to;
    }
    this.classroom.seatEveryone(true);
  }

  /** For a new round. Roles are kept as far as its symbols allow. */
  clearSeats(keepsRoles: boolean): void {
    let posts = this.mostDmms;
    for (const [index, trainee] of this.trainees.entries()) {
      const wanted = keepsRoles ? trainee.role : nextRole(this.trainees.slice(0, index), this.mostDmms);
      Object.assign(trainee, { seat: null, file: null, role: wanted === 'dmm' && posts-- > 0 ? 'dmm' : 'broker' });
    }
  }

  /** Notes that the trainee did something, or opened (1) or closed (-1) a page. */
  attend(trainee: Trainee, pages = 0): void {
    const before = this.attendance.get(trainee)?.pages ?? 0;
    this.attendance.set(trainee, { pages: before + pages, activeAt: performance.now() });
  }

  presenceOf(trainee: Trainee): GridRow['presence'] {
    const { pages = 0, activeAt = 0 } = this.attendance.get(trainee) ?? {};
    if (pages === 0 || trainee.secret === null) return 'gone';
    const { round } = this.classroom;
    const isWaiting = round.clock.paused || round.marketOf(trainee)?.isOver;
    return !isWaiting && performance.now() - Math.max(activeAt, this.resumedAt) > IDLE_MS ? 'idle' : 'here';
  }
}
