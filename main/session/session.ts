import { SessionError } from '../../db/errors.ts';
import type { SessionLog } from '../../db/log.ts';
import type { Meta } from '../../db/meta.ts';
import type { Command } from '../../engine/commands.ts';
import { Simulation, type Source } from '../../engine/drill/simulation.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { RULEBOOK_NOTES } from '../../engine/rulebook.ts';
import type { SeatName, SeatView, Verdict } from '../../engine/seats/views.ts';
import { END_OF_DAY, SECOND, type Time } from '../../engine/time.ts';
import type { Api, SeatAction, SessionView } from '../api.ts';
import { Proctor, type Terms } from '../drills/proctor.ts';
import { publishedUntil } from '../files/published.ts';
import type { LoadedScenario } from '../files/scenario.ts';
import { Desk } from './desk.ts';

/** Real time that the market may take in one go. If it needs more the clock lags, and the console does not. */
const SLICE_MS = 25;

type Write = 'stage' | 'flush';

/** A scenario that a person is playing. Nothing of it is shown until it is on disk. */
export class Session {
  readonly log: SessionLog;
  readonly desk: Desk;
  readonly simulation: Simulation;
  readonly proctor: Proctor;
  /** Why the session cannot go on, if so. */
  fault: string | null = null;
  readonly loaded: LoadedScenario;
  private paused = true;
  private speed = 1;
  /** The engine threw, so its state can no longer be trusted or saved. */
  private broken = false;
  private shown: SeatView | null = null;

  constructor(loaded: LoadedScenario, log: SessionLog, { seat, dmm, ...terms }: Pick<Meta, 'seat' | 'dmm'> & Terms) {
    this.loaded = loaded;
    this.log = log;
    this.simulation = new Simulation(loaded.scenario, {
      dmm,
      record: (entry) => {
        log.append(entry);
        this.desk.observe(entry.events);
      },
    });
    this.desk = new Desk(this.simulation.engine, loaded.scenario, seat);
    this.proctor = new Proctor(loaded.scenario, this.simulation, terms);
  }

  get now(): Time {
    return this.simulation.engine.now;
  }

  /** Applies a command that is already in the log. */
  replay(command: Command, source: Source): EngineEvent[] {
    const events = this.simulation.replay(command, source);
    this.desk.observe(events);
    return events;
  }

  view(): SessionView {
    this.settle();
    if (!this.fault || !this.shown) this.shown = this.desk.view();
    const { scenario, notice, guide } = this.loaded;
    const view = this.proctor.screen({
      ...this.shown,
      title: scenario.title,
      path: this.log.path,
      rulebook: scenario.rulebook,
      rulebookNote: RULEBOOK_NOTES[scenario.rulebook],
      notice,
      guide,
      feed: publishedUntil(this.loaded.published.get(this.shown.symbol.symbol), this.shown.now),
      paused: this.paused,
      canSkip: this.simulation.nextCutOff() !== null,
      speed: this.speed,
      algorithm: this.simulation.dmm !== 'none',
      finished: !this.fault && this.simulation.engine.finished,
      fault: this.fault,
    });
    return this.fault ? view : { ...view, firstPreview: this.desk.firstPreview(view.symbol) };
  }

  /** Saves what the ticks have done. It comes before anything is shown or answered. A failure becomes the `fault`. */
  settle(): void {
    try {
      if (!this.fault) this.save();
    } catch (error) {
      if (!this.fault) throw error;
    }
  }

  /** Lets real time pass, or tries the disk again. Returns whether there is anything new to show. */
  tick(elapsed: number): boolean {
    const retrying = this.fault !== null && !this.broken;
    if (this.paused && !retrying) return false;
    try {
      if (retrying) this.save();
      else this.runTowards(this.now + Math.round(elapsed * this.speed), 'stage');
    } catch (error) {
      if (!this.fault) throw error;
      return !retrying;
    }
    return true;
  }

  /** Runs the clock for one slice, which may stop short of `time`. */
  runTowards(time: Time, write: Write = 'flush'): void {
    const { engine } = this.simulation;
    const target = Math.min(time, END_OF_DAY, this.proctor.until);
    const deadline = performance.now() + SLICE_MS;
    this.change(() => {
      do this.simulation.runTo(Math.min(target, this.now + SECOND));
      while (this.now < target && !engine.finished && performance.now() < deadline);
    }, write);
  }

  control({ paused = this.paused, speed = this.speed, algorithm }: Parameters<Api['control']>[0]): void {
    if (speed !== this.speed) this.proctor.requirePractice('change the speed');
    if (paused && !this.paused) this.proctor.requirePractice('pause');
    this.change(() => {
      if (this.paused && !paused) this.log.note(this.proctor.onResuming());
      this.paused = paused;
      this.speed = speed;
      if (algorithm === undefined) return;
      this.simulation.dmm = algorithm ? 'algorithm' : 'none';
      this.log.note({ dmm: this.simulation.dmm });
    });
  }

  sit(seat: SeatName): void {
    if (seat !== this.desk.seat) this.proctor.requirePractice('change seats');
    this.change(() => {
      this.desk.seat = seat;
      this.log.note({ seat });
    });
  }

  check(action: SeatAction): Verdict {
    this.requireSaved();
    return this.simulation.engine.check(this.desk.toAction(action));
  }

  preview(args: Parameters<Api['preview']>[0]): ReturnType<Api['preview']> {
    this.requireSaved();
    return this.desk.preview(args);
  }

  act(seatAction: SeatAction): ReturnType<Api['act']> {
    this.requireSaved();
    this.proctor.requireRunning();
    const action = this.desk.toAction(seatAction);
    const refused = this.change(() => this.simulation.submit(action)).find((event) => event.event === 'refused');
    return {
      refusal: refused ? { rule: refused.rule, message: refused.message } : null,
      id: action.do === 'order' && !refused ? action.id : null,
    };
  }

  propose(action: SeatAction): Verdict {
    const verdict = this.check(action);
    if (verdict.refusal || verdict.warnings.length === 0) return { refusal: this.act(action).refusal, warnings: [] };
    this.save();
    return verdict;
  }

  private requireSaved(): void {
    if (this.fault) throw new SessionError(this.fault);
  }

  /** Makes a change, and returns once it is on disk, or only staged if that is asked and the clock runs on. */
  private change<Result>(make: () => Result, write: Write = 'flush'): Result {
    this.requireSaved();
    const wasOver = this.proctor.isOver;
    let result: Result;
    try {
      result = make();
    } catch (error) {
      this.broken = true;
      throw this.stop(
        `Bellpost failed one of its own checks: ${(error as Error).message}. Open the session again to carry on.`,
      );
    }
    if (this.proctor.isOver && !wasOver) this.log.note(this.proctor.onEnding());
    if (this.simulation.engine.finished || this.proctor.isOver || this.now === END_OF_DAY) this.paused = true;
    this.save(this.paused ? 'flush' : write);
    return result;
  }

  private save(write: Write = 'flush'): void {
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
