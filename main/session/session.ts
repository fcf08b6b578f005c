import { setImmediate } from 'node:timers/promises';
import { SessionError } from '../../db/errors.ts';
import type { SessionLog } from '../../db/log.ts';
import type { Meta } from '../../db/meta.ts';
import { rewoundFrom } from '../../db/queries.ts';
import type { LoggedEntry, SessionReader } from '../../db/reader.ts';
import type { Action, Source } from '../../engine/commands.ts';
import { Simulation, type Entry } from '../../engine/drill/simulation.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { RULEBOOK_NOTES } from '../../engine/rulebook.ts';
import type { AuctionTerms } from '../../engine/seats/preview.ts';
import type { Seat } from '../../engine/seats/seat.ts';
import type {
  AuctionPreview,
  Focus,
  Receipt,
  SeatAction,
  SeatName,
  SeatPlan,
  SeatVerdict,
  SeatView,
} from '../../engine/seats/views.ts';
import { END_OF_DAY, SECOND, type Time } from '../../engine/time.ts';
import type { OperatorApi, SeatedView } from '../api.ts';
import { Proctor } from '../drills/proctor.ts';
import { InputError } from '../files/input-error.ts';
import { publishedUntil } from '../files/published.ts';
import type { LoadedScenario } from '../files/scenario.ts';
import type { Progress } from '../host/jobs.ts';
import type { Algorithm } from '../programs/algorithm.ts';
import type { Submit } from '../programs/program-seat.ts';

/** Real time that the market may take in one go. If it needs more the clock lags, and the console does not. */
const SLICE_MS = 25;

/** `later` leaves the rows in memory, for the caller to `settle` many changes at once. */
type Write = 'later' | 'stage' | 'flush';

/** A scenario without its source, which only the log needs. */
export type Playable = Omit<LoadedScenario, 'document'>;

export type Terms = Pick<Meta, 'dmm' | 'seats' | 'mode' | 'parent' | 'interrupted'>;

export function termsOf(reader: SessionReader): Terms {
  return {
    dmm: reader.meta('dmm'),
    mode: reader.meta('mode'),
    parent: rewoundFrom(reader),
    ...(reader.has('seats') && { seats: reader.meta('seats') }),
    ...(reader.has('interrupted') && { interrupted: true }),
  };
}

/** A market with its clock, its log and its seats. Nothing of it is shown until it is on disk. */
export class Session {
  readonly loaded: Playable;
  readonly log: SessionLog;
  readonly simulation: Simulation;
  readonly proctor: Proctor;
  /** Why the session cannot go on, if so. */
  fault: string | null = null;
  /** The person's own program behind the Algorithm switch, on or off. */
  program: Algorithm | null = null;
  /** Each is told of every new command before it is saved, and must show nothing of it until then. */
  readonly observers = new Set<(entry: Entry) => void>();
  /** A last chance to save. */
  beforeClosing: (() => void) | null = null;
  /** Its clock is on disk elsewhere, and the seed gives what that clock brings again. So that may be shown unsaved. */
  isRedoable = false;
  /** Many people act in it, so their commands share commits. Whoever answers them waits for `saved`. */
  isGrouped = false;
  private saving: Promise<void> | null = null;
  private readonly seats: Map<SeatName, Seat>;
  /** What each seat was last shown, which stands while there is a fault. */
  private readonly shown = new Map<Seat, SeatView>();
  private paused = true;
  private speed = 1;
  /** Time that the clock fell short by while it waited for the program, up to a second. */
  private owed = 0;
  /** The program acted or failed, between two ticks. */
  private hasNews = false;
  /** The script has more steps at this instant than one slice could take. */
  private isMidInstant = false;
  /** The engine threw or the file is closed, so nothing more may be saved. */
  private broken = false;

  constructor(loaded: Playable, log: SessionLog, { dmm, seats, ...terms }: Terms) {
    this.loaded = loaded;
    this.log = log;
    this.simulation = new Simulation(loaded.scenario, {
      dmm,
      seats,
      record: (entry) => {
        log.append(entry);
        this.program?.observe(entry.events);
        for (const observe of this.observers) observe(entry);
      },
    });
    this.seats = new Map(this.simulation.seatNames.map((name) => [name, this.simulation.seat(name)]));
    for (const seat of this.seats.values()) seat.blotter();
    this.proctor = new Proctor(loaded.scenario, this.simulation, { ...terms, seats });
  }

  get now(): Time {
    return this.simulation.engine.now;
  }

  seat(name: SeatName): Seat {
    const seat = this.seats.get(name);
    if (!seat) throw new InputError(`This session has no seat ${name}.`);
    return seat;
  }

  addSeat(plan: SeatPlan): void {
    this.simulation.addSeat(plan);
    this.seats.set(plan.name, this.simulation.seat(plan.name));
    this.seat(plan.name).blotter();
  }

  /** Applies a command that is already in a log, or has `instead` do so. */
  replay({ command, source, sender }: LoggedEntry, instead?: () => EngineEvent[]): EngineEvent[] {
    return this.simulation.replay(command, source as Source, instead, sender);
  }

  /** Null if there is a fault, and the seat was shown nothing before it. */
  view(seat: Seat, focus: Focus): SeatedView | null {
    this.settle();
    if (!this.fault) this.shown.set(seat, seat.view(focus));
    const shown = this.shown.get(seat);
    if (!shown) return null;
    const { scenario, notice, guide, published } = this.loaded;
    return this.proctor.screen({
      ...shown,
      title: scenario.title,
      rulebook: scenario.rulebook,
      rulebookNote: RULEBOOK_NOTES[scenario.rulebook],
      notice,
      guide,
      feed: publishedUntil(published.get(shown.symbol.symbol), shown.now),
      paused: this.paused,
      canSkip: this.simulation.nextCutOff() !== null,
      speed: this.speed,
      algorithm:
        this.program?.isOn ??
        (this.simulation.withAlgorithm.has(shown.seat) || !['none', 'exchange'].includes(this.simulation.dmm)),
      program: this.program && { name: this.program.chosen.name, failure: this.program.failure },
      finished: !this.fault && this.simulation.engine.finished,
      fault: this.fault,
    });
  }

  /** Saves what the ticks have done. It comes before anything is shown or answered. A failure becomes the `fault`. */
  settle(): void {
    if (!this.isRedoable) this.flush();
  }

  /** A failure becomes the `fault`. */
  flush(): void {
    try {
      if (!this.fault) this.save();
    } catch (error) {
      if (!this.fault) throw error;
    }
  }

  /** Resolves once all that has been done is on disk, with whatever else has come in on this turn of the loop. */
  async saved(): Promise<void> {
    this.saving ??= setImmediate().then(() => {
      this.saving = null;
      this.flush();
    });
    await this.saving;
    this.requireSaved();
  }

  /** Lets real time pass, ends an instant, or tries the disk again. Returns whether there is anything new to show. */
  tick(elapsed: number): boolean {
    const retrying = this.fault !== null && !this.broken;
    const isIdle = this.broken || (this.paused && !this.isMidInstant);
    const { hasNews } = this;
    this.hasNews = false;
    if (isIdle && !retrying) return hasNews;
    try {
      const time = this.now + (this.paused ? 0 : this.owed + Math.round(elapsed * this.speed));
      if (retrying) this.save();
      else this.runTowards(time, 'stage');
      this.owed = this.program?.answering ? Math.min(SECOND, time - this.now) : 0;
    } catch (error) {
      if (!this.fault) throw error;
      return !retrying;
    }
    return true;
  }

  /** Runs the clock to `time`, or as far as the market goes, and gives other work a turn between slices. */
  async runTo(time: Time, progress: Progress): Promise<void> {
    const from = this.now;
    while (!this.runTowards(time, this.program?.isOn ? 'stage' : 'flush')) {
      const { program } = this;
      await program?.answering;
      if (program?.failure && this.hasNews) return;
      await progress.report(time > from ? (this.now - from) / (time - from) : progress.done);
    }
  }

  /** For a session that goes by another's clock: runs for `sliceMs` at most, and returns whether it has got there. */
  follow(time: Time, sliceMs: number): boolean {
    this.requireSaved();
    this.paused = false;
    return this.runTowards(time, 'stage', sliceMs);
  }

  /** An instructor's halt, news or order. It is no seat's doing. */
  throwIn(person: string, action: Action): void {
    const sender = { seat: 'instructor', person };
    this.change(() => this.simulation.submit(action, { source: 'instructor', sender }), 'stage');
  }

  control({ paused = this.paused, speed = this.speed, algorithm }: Parameters<OperatorApi['control']>[0]): void {
    if (speed !== this.speed) this.proctor.requirePractice('change the speed');
    if (paused && !this.paused) this.proctor.requirePractice('pause');
    this.change(() => {
      if (this.paused && !paused) this.log.note(this.proctor.onResuming());
      this.paused = paused;
      this.speed = speed;
      if (algorithm === undefined) return;
      this.program?.stop();
      this.simulation.dmm = algorithm ? 'algorithm' : 'none';
      this.log.note({ dmm: this.simulation.dmm });
    });
  }

  note(changes: Partial<Meta>): void {
    this.change(() => this.log.note(changes));
  }

  check(seat: Seat, action: SeatAction): SeatVerdict {
    this.requireSaved();
    return seat.check(action);
  }

  preview(seat: Seat, terms: AuctionTerms): AuctionPreview {
    this.requireSaved();
    return seat.preview(terms);
  }

  act(seat: Seat, person: string, action: SeatAction): Receipt {
    this.requireSaved();
    this.proctor.requireRunning();
    const sender = { seat: seat.wall.name, person };
    return seat.act(action, (admitted, risks) =>
      this.change(() => this.simulation.submit(admitted, { sender, risks }), this.isGrouped ? 'stage' : 'flush'),
    );
  }

  /** One turn's steps, as one change. */
  actAsProgram(seat: Seat, person: string, send: (submit: Submit) => void): void {
    if (this.proctor.isOver) return;
    const sent = { source: 'algorithm', sender: { seat: seat.wall.name, person } } as const;
    this.hasNews = true;
    this.change(() => send((action, risks) => this.simulation.submit(action, { ...sent, risks })), 'stage');
  }

  /** An action that the seat has admitted, from an order system. It is on disk after the next `settle`. */
  actInBulk(seat: Seat, person: string, action: Action): void {
    const sender = { seat: seat.wall.name, person };
    this.hasNews = true;
    this.change(() => this.simulation.submit(action, { source: 'algorithm', sender }), 'later');
  }

  /** Switches a program on, in place of any other. Null switches the built-in algorithm on. */
  useProgram(program: Algorithm | null): void {
    this.program?.stop();
    this.program = program;
    if (!program) return this.control({ algorithm: true });
    const { name, sha256 } = program.chosen;
    this.note({ dmm: (this.simulation.dmm = 'exchange'), program: { name, sha256 } });
  }

  propose(seat: Seat, person: string, action: SeatAction): SeatVerdict {
    const verdict = this.check(seat, action);
    const goes = verdict.refusal || verdict.warnings.length + verdict.risks.length === 0;
    if (goes) return { refusal: this.act(seat, person, action).refusal, warnings: [], risks: [] };
    if (!this.isRedoable) this.save();
    return verdict;
  }

  /** What was never shown is dropped. */
  close(): void {
    this.beforeClosing?.();
    this.broken = true;
    this.program?.stop();
    this.stop('The session has been closed.');
    this.log.close();
  }

  /** Runs the clock for one slice. Returns whether it got to `time`, or as far as the market goes. */
  private runTowards(time: Time, write: Write, sliceMs = SLICE_MS): boolean {
    const { engine } = this.simulation;
    const last = Math.min(time, END_OF_DAY, this.proctor.until);
    const target = Math.min(last, Math.max(this.now, this.program?.nextTurn ?? last));
    const deadline = performance.now() + sliceMs;
    const isOutOfTime = (): boolean => performance.now() >= deadline;
    const isAt = (instant: Time): boolean => !this.isMidInstant && (this.now >= instant || engine.finished);
    this.change(() => {
      do this.isMidInstant = !this.simulation.runTo(Math.min(target, this.now + SECOND), isOutOfTime);
      while (!isAt(target) && !isOutOfTime());
    }, write);
    if (!this.isMidInstant) this.program?.takeTurnIfDue(() => (this.paused = this.hasNews = true));
    return isAt(last);
  }

  requireSaved(): void {
    if (this.fault) throw new SessionError(this.fault);
  }

  /** Makes a change, and returns once it is on disk, or only staged if that is asked and the clock runs on. */
  private change<Result>(make: () => Result, write: Write = 'flush'): Result {
    this.requireSaved();
    const isOver = (): boolean => this.proctor.isOver && !this.isMidInstant;
    const wasOver = isOver();
    let result: Result;
    try {
      result = make();
    } catch (error) {
      this.broken = true;
      throw this.stop(
        `Bellpost failed one of its own checks: ${(error as Error).message}. Open the session again to carry on.`,
      );
    }
    if (isOver() && !wasOver) this.log.note(this.proctor.onEnding());
    if (isOver() || this.simulation.engine.finished) this.program?.stop();
    if (this.simulation.engine.finished || this.proctor.isOver || this.now === END_OF_DAY) this.paused = true;
    if (write !== 'later') this.save(this.paused ? 'flush' : write);
    return result;
  }

  private save(write: 'stage' | 'flush' = 'flush'): void {
    try {
      this.log[write]();
      this.fault = null;
    } catch (error) {
      throw this.stop(`${(error as Error).message} The session is paused, and its last step waits to be saved.`);
    }
  }

  private stop(fault: string): SessionError {
    this.paused = true;
    this.fault = fault;
    return new SessionError(fault);
  }
}
