import { ALL_SYMBOLS } from '../../engine/commands.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import type { Mode } from '../drills/api.ts';
import { InputError } from '../files/input-error.ts';
import type { LoadedScenario } from '../files/scenario.ts';
import type { Listening } from '../fix/traffic.ts';
import type { Clocked, Host } from '../host/host.ts';
import type { Library } from '../host/library.ts';
import type { Session } from '../session/session.ts';
import type { Format, InstructorView, Surprise } from './api.ts';
import { LIMITS } from './limits.ts';
import { newRound, type ClassRecord } from './record.ts';
import { Roster } from './roster.ts';
import { Round, type Surroundings } from './round.ts';
import type { ClassStore } from './store.ts';
import { actionOf } from './surprises.ts';

export interface Premises {
  home: string;
  host: Host;
  library: Library;
}

/** A class: its people, and the round that they are playing. It knows no socket. */
export class Classroom implements Clocked, Surroundings {
  readonly home: string;
  readonly host: Host;
  readonly library: Library;
  readonly record: ClassRecord;
  readonly reserved: SeatName[];
  readonly roster = new Roster(this);
  round: Round;
  limits = LIMITS;
  /** Where it is served. */
  addresses: Pick<InstructorView, 'address' | 'join' | 'others' | 'lan' | 'tls'> = {
    address: '',
    join: '',
    others: [],
    lan: false,
    tls: false,
  };
  /** Why the class's own file could not be saved, if so. */
  unsaved: string | null = null;
  fix: Listening | null = null;
  private readonly store: ClassStore;
  private readonly floorListeners: ((session: Session) => void)[] = [];
  private hasNews = false;
  private fault: string | null = null;

  constructor(
    premises: Premises,
    store: ClassStore,
    record: ClassRecord,
    loaded: LoadedScenario,
    reserved: SeatName[],
  ) {
    this.home = premises.home;
    this.host = premises.host;
    this.library = premises.library;
    this.store = store;
    this.record = record;
    this.reserved = reserved;
    this.round = new Round(loaded, this);
  }

  /** Takes up whatever the record holds. A gateway needs the Floor before the round starts. */
  async open(): Promise<void> {
    await this.round.resume();
    if (this.reserved.length > 0) this.round.openCommon();
    this.seatEveryone(false);
    await this.round.clock.arrived();
  }

  /** Calls back with the Floor's session, now if there is one, and again in each new round. */
  onFloor(listener: (session: Session) => void): void {
    this.floorListeners.push(listener);
    if (this.round.floor) listener(this.round.floor.session);
  }

  save(): void {
    this.record.round.now = this.round.clock.now;
    this.store.save(this.record);
    this.unsaved = null;
  }

  /** After any change of who is in the class, or where. */
  seatEveryone(isLate: boolean): void {
    this.round.seatEveryone(isLate);
    this.save();
    this.round.floor?.tellSession();
  }

  control({ paused, speed }: { paused?: boolean; speed?: number }): void {
    const { round } = this.record;
    if (paused === false && round.stage === 'over') throw new InputError('This round is over. Go again for another.');
    round.speed = speed ?? round.speed;
    if (paused === false && round.stage === 'lobby') {
      this.openCommon();
      round.stage = 'playing';
      this.seatEveryone(false);
    } else this.save();
    if (paused === false) this.roster.resumedAt = performance.now();
    this.round.clock.paused = paused ?? this.round.clock.paused;
  }

  async skip(): Promise<void> {
    const round = await this.atRest();
    const stop = round.nextStop();
    if (stop === null) throw new InputError('There is no cut-off left to skip to.');
    round.clock.moveTo(stop);
    await round.clock.arrived();
  }

  async finish(): Promise<void> {
    const round = await this.atRest();
    if (round.loaded.scenario.drill) round.clock.moveTo(round.clock.until);
    await round.clock.arrived();
    if (round === this.round && (round.isOver || !round.loaded.scenario.drill)) this.end();
  }

  async throwIn(surprise: Surprise): Promise<void> {
    const round = await this.atRest();
    const { thrown } = this.record.round;
    if (thrown.length >= LIMITS.surprises) throw new InputError(`A round takes ${LIMITS.surprises} of these at most.`);
    const isMarketWide = surprise.kind === 'halt' && surprise.reason.startsWith('mwcb');
    if (isMarketWide) surprise = { ...surprise, symbol: ALL_SYMBOLS };
    const action = actionOf(surprise, thrown.length);
    const refusals = round.running().map(({ simulation }) => simulation.engine.check(action).refusal);
    if (refusals.length === 0) throw new InputError('No market is running.');
    const [refusal] = refusals;
    if (refusal && refusals.every(Boolean)) throw new InputError(`${refusal.message} (${refusal.rule})`);
    thrown.push({ ...surprise, at: round.clock.now });
    this.save();
    round.clock.moveTo(round.clock.now);
    await round.clock.arrived();
  }

  goAgain(loaded: LoadedScenario, { drill, format, mode }: { drill: string | null; format: Format; mode: Mode }): void {
    const { record } = this;
    if (format === 'posts' && this.reserved.length > 0) throw new InputError('A gateway needs the Floor.');
    const wasFloor = record.round.format === 'floor';
    const isUnplayed = record.round.stage === 'lobby' && record.round.file === null;
    this.round.close();
    record.drill = drill;
    record.round = newRound(record.round.number + (isUnplayed ? 0 : 1), format, mode, record.round.speed);
    this.round = new Round(loaded, this);
    this.roster.clearSeats(wasFloor);
    this.store.save(record, loaded.document);
    if (this.reserved.length > 0) this.openCommon();
    this.seatEveryone(false);
  }

  /** An order system is quicker than an eye. */
  get lapMs(): number {
    return this.reserved.length > 0 ? 20 : 100;
  }

  /** In Posts the clock is saved, and not every market at every step: a restart runs each to the clock again. */
  onSecond(): void {
    if (this.record.round.format === 'posts') this.saveOrPause();
  }

  onLap(): void {
    this.hasNews = true;
  }

  tick(): boolean {
    const { clock, fault } = this.round;
    // The instructor decides whether the rest go on without a market that cannot be saved.
    if (fault && !this.fault) clock.paused = this.hasNews = true;
    this.fault = fault;
    if (this.record.round.stage === 'playing' && clock.isLapDone && this.round.isOver) this.end();
    clock.tick(this.record.round.speed);
    const { hasNews } = this;
    this.hasNews = false;
    return hasNews;
  }

  /** Each market sees to that as it is shown, so that the disk never holds up all of them at once. */
  settle(): void {}

  close(): void {
    this.record.isFinished = this.record.round.stage === 'over';
    try {
      this.round.close();
      this.save();
    } finally {
      this.store.close();
    }
  }

  private end(): void {
    this.round.clock.paused = true;
    this.record.round.stage = 'over';
    this.record.round.requests = this.record.round.requests.filter(({ status }) => status !== 'waiting');
    this.hasNews = true;
    this.saveOrPause();
  }

  private saveOrPause(): void {
    try {
      this.save();
    } catch (error) {
      this.unsaved = (error as Error).message;
      this.round.clock.paused = true;
    }
  }

  private openCommon(): void {
    const wasOpen = this.round.floor !== null;
    this.round.openCommon();
    const { floor } = this.round;
    if (floor && !wasOpen) for (const listener of this.floorListeners) listener(floor.session);
  }

  /** The round, once its markets are all at the clock. */
  private async atRest(): Promise<Round> {
    const { round } = this;
    await round.clock.arrived();
    if (round === this.round && this.record.round.stage === 'playing') return round;
    throw new InputError(this.record.round.stage === 'over' ? 'This round is over.' : 'Start the round first.');
  }
}
