import { readSession } from '../../db/reader.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import type { Capture, HostState, OrderPreview } from '../api.ts';
import type { Hosted } from '../class/hosting.ts';
import { InputError } from '../files/input-error.ts';
import { Supervisor } from '../review/supervisor.ts';
import type { Session } from '../session/session.ts';
import type { OrderSource } from '../worker.ts';
import type { Background } from './background.ts';
import { Host } from './host.ts';
import { Jobs } from './jobs.ts';
import { Library } from './library.ts';

/** Whoever runs Bellpost: their files, their review, and the session whose clock they work. */
export class Operator {
  readonly home: string;
  readonly host = new Host();
  readonly library: Library;
  readonly jobs = new Jobs(() => this.host.changed());
  readonly supervisor: Supervisor = new Supervisor(this);
  playing: Session | null = null;
  /** Where the operator sits in it. */
  seat: SeatName = 'dmm';
  /** A file that has been read, and waits for a choice. */
  offered: { capture?: Capture; orders?: OrderPreview; source?: OrderSource; background: Background } | null = null;
  problem: string | null = null;
  /** A class runs on behind any other screen. */
  hosted: Hosted | null = null;

  constructor(home: string) {
    this.home = home;
    this.library = new Library(home);
  }

  get session(): Session {
    if (!this.playing) throw new InputError('No session is open.');
    return this.playing;
  }

  state(): Omit<HostState, 'session'> {
    return {
      capture: this.offered?.capture ?? null,
      orders: this.offered?.orders ?? null,
      review: this.supervisor.shown,
      job: this.jobs.shown,
      problem: this.problem,
    };
  }

  /** For a change that no call made, such as one from the menu. */
  push(): void {
    this.host.push();
  }

  /** Makes a session the open one, in place of any other. */
  enter(session: Session): void {
    this.putAway();
    // The market does not run on behind another screen.
    this.host.add(session, () => this.jobs.busy || this.offered !== null || this.supervisor.shown !== null);
    this.seat = readSession(session.log.path, (reader) => reader.meta('seat'));
    this.playing = session;
  }

  sit(seat: SeatName): void {
    const { session } = this;
    session.seat(seat);
    if (seat !== this.seat) session.proctor.requirePractice('change seats');
    session.note({ seat });
    this.seat = seat;
  }

  async skip(): Promise<void> {
    const { session } = this;
    session.proctor.requirePractice('skip ahead');
    const to = session.simulation.nextCutOff();
    if (to === null) throw new InputError('There is no cut-off left to skip to.');
    await this.jobs.run('Skipping to the next cut-off', (progress) => session.runTo(to, progress));
  }

  /** Drops what was offered, and the problem. */
  clear(): void {
    this.offered?.background.stop();
    this.offered = this.problem = null;
  }

  dismiss(): void {
    this.jobs.cancel();
    this.clear();
  }

  leave(): void {
    this.jobs.cancel();
    this.putAway();
  }

  stopHosting(): void {
    const { hosted } = this;
    this.hosted = null;
    hosted?.close();
  }

  close(): void {
    this.stopHosting();
    this.leave();
    this.host.close();
  }

  private putAway(): void {
    if (this.playing) this.host.remove(this.playing);
    this.playing = null;
    this.supervisor.close();
    this.clear();
  }
}
