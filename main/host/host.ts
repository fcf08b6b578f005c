import { existsSync, realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { sniff } from '../../db/file.ts';
import { SessionLog } from '../../db/log.ts';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { Capture, HostState, OrderPreview } from '../api.ts';
import { newSeed } from '../drills/course.ts';
import { errorAt, InputError, readFailure } from '../files/input-error.ts';
import { readScenario, type LoadedScenario, type Overrides } from '../files/scenario.ts';
import { Supervisor } from '../review/supervisor.ts';
import { describeSession, type Sitting } from '../session/describe.ts';
import { resumeSession } from '../session/resume.ts';
import { Session } from '../session/session.ts';
import { starterPath } from '../starters.ts';
import { Background } from './background.ts';
import { Jobs, type Progress } from './jobs.ts';
import { Library } from './library.ts';
import { Pace } from './pace.ts';
import { operatorName } from './settings.ts';

const TICK_MS = 10;
const PUSH_EVERY_MS = 200;

export function isSameFile(a: string, b: string): boolean {
  return existsSync(b) && realpathSync(a) === realpathSync(b);
}

function kindOf(path: string): ReturnType<typeof sniff> {
  try {
    return sniff(path);
  } catch (error) {
    throw readFailure(basename(path), error);
  }
}

/** What a console is connected to: one session at a time, its clock, and whatever is being opened. */
export class Host {
  readonly home: string;
  readonly library: Library;
  readonly jobs = new Jobs();
  readonly pace = new Pace(performance.now());
  readonly supervisor: Supervisor = new Supervisor(this);
  private current: Session | null = null;
  private offered: { capture?: Capture; orders?: OrderPreview; background: Background } | null = null;
  private problem: string | null = null;
  private readonly listeners = new Set<(state: HostState) => void>();
  private readonly timer = setInterval(() => this.tick(), TICK_MS).unref();
  private lastPush = 0;
  private stale = false;

  constructor(home: string) {
    this.home = home;
    this.library = new Library(home);
  }

  get session(): Session {
    if (!this.current) throw new InputError('No session is open.');
    return this.current;
  }

  /** The session that is being played, if there is one. */
  get playing(): Session | null {
    return this.current;
  }

  state(): HostState {
    return {
      session: this.current?.view() ?? null,
      capture: this.offered?.capture ?? null,
      orders: this.offered?.orders ?? null,
      review: this.supervisor.shown,
      job: this.jobs.shown,
      problem: this.problem,
    };
  }

  /** Calls back with the current state, then with each new one. Returns a function that stops it. */
  subscribe(listener: (state: HostState) => void): () => void {
    this.listeners.add(listener);
    listener(this.state());
    return () => void this.listeners.delete(listener);
  }

  push(): void {
    this.stale = false;
    this.lastPush = performance.now();
    this.current?.settle();
    if (this.listeners.size === 0) return;
    const state = this.state();
    for (const listener of this.listeners) listener(state);
    this.pace.giveWay(performance.now());
  }

  async start(starter: string, rulebook?: RulebookName): Promise<void> {
    const path = starterPath(starter);
    if (!path) throw new InputError(`There is no drill named ${starter}.`);
    this.begin(await readScenario(path, { rulebook, seed: newSeed() }));
  }

  /** A file is known by its content. If it cannot be opened, whatever was open stays so. */
  async open(given: string): Promise<void> {
    const path = resolve(given);
    const name = basename(path);
    const kind = kindOf(path);
    if (kind === 'database' || (kind === 'other' && /\.bellpost$/i.test(name))) {
      throw errorAt(name, null, 'this is not a Bellpost session');
    }
    if (this.current && isSameFile(path, this.current.log.path)) {
      if (!this.current.fault) return this.dismiss();
      this.leave();
    }
    if (kind === 'session' && this.supervisor.isForReview(path)) return this.supervisor.open({ path });
    await this.jobs.run(`Opening ${name}`, async (progress) => {
      if (kind === 'other') return this.read(path, progress);
      this.enter(await resumeSession(path, progress));
      this.library.remember(path);
    });
  }

  /** Opens a file for the menu or the system, which have nowhere of their own to show a failure. */
  async offer(path: string): Promise<void> {
    await this.open(path).catch((error: Error) => (this.problem = error.message));
    this.push();
  }

  async startCapture(symbols: string[], rulebook: RulebookName): Promise<void> {
    const background = this.offered?.background;
    if (!background) throw new InputError('Open the market data again.');
    await this.jobs.run('Rebuilding the orders', async (progress) => {
      this.begin(await background.run('rebuild', { symbols, rulebook }, progress));
    });
  }

  async startOrders(overrides: Overrides): Promise<void> {
    const background = this.offered?.background;
    if (!background) throw new InputError('Open the order file again.');
    await this.jobs.run('Importing the orders', async (progress) => {
      this.begin(await background.run('orders', overrides, progress));
    });
  }

  /** Starts a new session in the library, paused at its first instant or wherever `prepare` leaves it. */
  begin(loaded: LoadedScenario, sitting: Partial<Sitting> = {}, prepare?: (session: Session) => void): void {
    const meta = describeSession(loaded, { operator: operatorName(this.home), dmm: 'none', ...sitting });
    const log = SessionLog.create(this.library.freePath(meta.title), meta);
    try {
      const session = new Session(loaded, log, meta);
      prepare?.(session);
      session.runTowards(session.now);
      this.enter(session);
    } catch (error) {
      log.close();
      throw error;
    }
  }

  /** Makes a session the open one, in place of any other. */
  enter(session: Session): void {
    this.current?.log.close();
    this.current = session;
    this.supervisor.close();
    this.clear();
  }

  async skip(): Promise<void> {
    const { session } = this;
    session.proctor.requirePractice('skip ahead');
    const from = session.now;
    const to = session.simulation.nextCutOff();
    if (to === null) throw new InputError('There is no cut-off left to skip to.');
    await this.jobs.run('Skipping to the next cut-off', async (progress) => {
      while (
        this.current === session &&
        session.now < Math.min(to, session.proctor.until) &&
        !session.simulation.engine.finished
      ) {
        session.runTowards(to);
        await progress.report((session.now - from) / (to - from));
      }
    });
  }

  dismiss(): void {
    this.jobs.cancel();
    this.clear();
  }

  leave(): void {
    this.dismiss();
    this.current?.log.close();
    this.current = null;
    this.supervisor.close();
  }

  close(): void {
    clearInterval(this.timer);
    this.leave();
  }

  private async read(path: string, progress: Progress): Promise<void> {
    const background = new Background();
    try {
      const found = await background.run('read', path, progress);
      if ('loaded' in found) return this.begin(found.loaded);
      this.current?.proctor.requireClockFree();
      this.clear();
      this.offered = { ...found, background };
    } finally {
      if (this.offered?.background !== background) background.stop();
    }
  }

  private clear(): void {
    this.offered?.background.stop();
    this.offered = null;
    this.problem = null;
  }

  private tick(): void {
    const now = performance.now();
    if (this.pace.isGivingWay(now)) return;
    if (this.stale && now - this.lastPush >= PUSH_EVERY_MS) return this.push();
    const elapsed = this.pace.take(now);
    if (elapsed === 0) return;
    // The market does not run on behind another screen, and a job's half-way state is shown only with its bar.
    if (this.jobs.busy) this.stale = this.jobs.shown !== null;
    else if (!this.offered && !this.supervisor.shown && this.current?.tick(elapsed)) this.stale = true;
    else this.pace.reset(now);
  }
}
