import { END_OF_DAY, type Time } from '../../engine/time.ts';
import type { Session } from '../session/session.ts';
import type { ClassRecord } from './record.ts';
import { actionOf } from './surprises.ts';

/** So that a commit stays brief, and Review sees a live session nearly as it stands. */
const MOST_UNSAVED_ROWS = 2000;

/** One session of a round, as it follows the class's clock and takes what the instructor has thrown in. */
export class Market {
  /** Null until it has had its first turn, or if its file cannot be used. */
  session: Session | null = null;
  /** It has reached the clock once, and so may be shown. */
  isLive = false;
  /** The clock does not wait for it until it is live. */
  readonly isLate: boolean;
  private readonly record: ClassRecord;
  private readonly open: () => Session;
  private failure: string | null = null;
  /** How many of the round's surprises it has had. */
  private taken: number;

  constructor(record: ClassRecord, open: () => Session, { isLate = false, taken = 0 } = {}) {
    this.record = record;
    this.open = open;
    this.isLate = isLate;
    this.taken = taken;
  }

  get fault(): string | null {
    return this.failure ?? this.session?.fault ?? null;
  }

  get isOver(): boolean {
    const { session } = this;
    if (!session || session.fault) return false;
    return session.proctor.isOver || session.simulation.engine.finished || session.now >= END_OF_DAY;
  }

  /** Runs for a slice. Returns true once there is no more that it can do towards `time`. */
  follow(time: Time, sliceMs: number): boolean {
    try {
      this.failure = null;
      const session = (this.session ??= this.open());
      session.isGrouped = this.record.round.format === 'floor';
      session.isRedoable = !session.isGrouped;
      // This tries the disk again.
      if (session.fault) session.tick(0);
      return session.fault !== null || this.run(session, time, sliceMs);
    } catch (error) {
      if (!this.session?.fault) this.failure = (error as Error).message;
      return true;
    }
  }

  close(): void {
    this.session?.flush();
    this.session?.close();
  }

  private run(session: Session, time: Time, sliceMs: number): boolean {
    const next = this.record.round.thrown[this.taken];
    const isThere = session.follow(Math.max(session.now, next?.at ?? time), sliceMs);
    if (session.log.unsavedRows >= MOST_UNSAVED_ROWS) session.flush();
    if (!isThere) return false;
    if (!next || this.isOver) return (this.isLive = true);
    session.throwIn(this.record.instructor, actionOf(next, this.taken++));
    return false;
  }
}
