import type { Action, Command } from '../commands.ts';
import { cutOffs } from '../day/cut-offs.ts';
import { Engine } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import type { Scenario } from '../scenario.ts';
import { END_OF_DAY, SECOND, type Time } from '../time.ts';
import { ModelDmm } from './model-dmm.ts';

/** Who sent a command. */
export type Source = 'script' | 'flow' | 'algorithm' | 'person' | 'clock';

/** `algorithm` runs only what may be run electronically. `auto` also does all that a person would. */
export type DmmMode = 'none' | 'algorithm' | 'auto';

export interface Entry {
  command: Command;
  source: Source;
  events: EngineEvent[];
}

export interface SimulationOptions {
  dmm?: DmmMode;
  record?: (entry: Entry) => void;
}

/** A scenario on its way through an engine. What happens does not depend on how the clock is stepped. */
export class Simulation {
  readonly engine: Engine;
  dmm: DmmMode;
  private readonly scenario: Scenario;
  private readonly record: SimulationOptions['record'];
  private readonly model: ModelDmm;
  private nextStep = 0;
  private hasStarted = false;

  constructor(scenario: Scenario, { dmm = 'none', record }: SimulationOptions = {}) {
    this.scenario = scenario;
    this.engine = new Engine(scenario);
    this.dmm = dmm;
    this.record = record;
    this.model = new ModelDmm(this.engine, scenario);
  }

  /** Runs up to `time`, that instant included. At one instant the script comes before the DMM. */
  runTo(time: Time): void {
    for (;;) {
      const step = this.scenario.script[this.nextStep];
      const turn = this.dmm === 'none' ? Infinity : this.model.nextTurn();
      if (step && step.at <= Math.min(time, turn)) this.send(step, 'script');
      else if (turn <= time && this.dmm !== 'none') {
        this.moveClock(turn);
        this.model.takeTurn(this.dmm, (action) => this.send({ ...action, at: turn }, 'algorithm'));
      } else break;
    }
    this.moveClock(time);
  }

  /** To the scenario's end, and with the model DMM on until every symbol has closed. */
  runToEnd(): void {
    const { end, close } = this.scenario;
    this.runTo(end);
    if (this.dmm === 'algorithm' && !this.engine.finished) this.runTo(Math.max(end, close + SECOND));
    while (this.dmm === 'auto' && !this.engine.finished && this.model.nextTurn() <= END_OF_DAY) {
      this.runTo(this.model.nextTurn());
    }
  }

  submit(action: Action): EngineEvent[] {
    this.runTo(this.engine.now);
    return this.send({ ...action, at: this.engine.now }, 'person');
  }

  /** Applies a command that has been recorded before. */
  replay(command: Command, source: Source): EngineEvent[] {
    if (source === 'script') this.nextStep++;
    this.hasStarted = true;
    const events = this.engine.apply(command);
    this.model.observe(events);
    return events;
  }

  nextCutOff(): Time | null {
    return cutOffs(this.scenario).find(({ at }) => at > this.engine.now)?.at ?? null;
  }

  private moveClock(at: Time): void {
    if (at > this.engine.now || !this.hasStarted)
      this.send({ do: 'clock', at: Math.max(at, this.engine.now) }, 'clock');
  }

  private send(command: Command, source: Source): EngineEvent[] {
    const events = this.replay(command, source);
    this.record?.({ command, source, events });
    return events;
  }
}
