import type { Action, Command, Source } from '../commands.ts';
import { cutOffs } from '../day/cut-offs.ts';
import { Engine } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import type { Objective } from '../exercise.ts';
import type { Scenario } from '../scenario.ts';
import { END_OF_DAY, SECOND, type Time } from '../time.ts';
import { Flow } from './flow/flow.ts';
import { gradeOf, type Grade } from './grading/grade.ts';
import { standingOf, type ObjectiveStanding } from './grading/objectives.ts';
import { DrillRecord } from './grading/record.ts';
import { ModelDmm } from './model-dmm.ts';
import { ModelTrainee } from './model/trainee.ts';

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
  /** Null unless the scenario is a drill. */
  readonly drillRecord: DrillRecord | null;
  dmm: DmmMode;
  private readonly scenario: Scenario;
  private readonly record: SimulationOptions['record'];
  private readonly model: ModelDmm;
  private readonly flow: Flow;
  private nextStep = 0;
  private hasStarted = false;

  constructor(scenario: Scenario, { dmm = 'none', record }: SimulationOptions = {}) {
    this.scenario = scenario;
    this.engine = new Engine(scenario);
    this.dmm = dmm;
    this.record = record;
    const { drill, flow } = scenario;
    this.drillRecord = drill ? new DrillRecord(this.engine, scenario, drill) : null;
    const unmet = (): Objective[] => {
      const standings = this.objectives();
      return drill?.objectives.filter((_, index) => !standings[index]?.met) ?? [];
    };
    const trainee = dmm === 'auto' && (drill || flow) ? new ModelTrainee(this.engine, scenario, unmet) : null;
    this.model = new ModelDmm(this.engine, scenario, trainee);
    this.flow = new Flow(this.engine, scenario, (command) => {
      const events = this.engine.attempt(command);
      if (events) this.send(command, 'flow', () => events);
      return events !== null;
    });
  }

  /**
   * Runs up to `time`, that instant included. At one instant the script comes first, then the flow, then the DMM.
   * Returns false if it stopped short, after a step of the script, because `isOutOfTime` said so.
   */
  runTo(time: Time, isOutOfTime?: () => boolean): boolean {
    for (;;) {
      const step = this.scenario.script[this.nextStep];
      const turn = this.dmm === 'none' ? Infinity : this.model.nextTurn();
      const beat = this.flow.nextTurn();
      if (step && step.at <= Math.min(time, turn, beat)) {
        this.send(step, 'script');
        if (isOutOfTime?.()) return false;
      } else if (beat <= Math.min(time, turn)) {
        this.moveClock(beat);
        this.flow.takeTurn();
      } else if (turn <= time && this.dmm !== 'none') {
        this.moveClock(turn);
        this.model.takeTurn(this.dmm, (action) => this.send({ ...action, at: turn }, 'algorithm'));
      } else break;
    }
    this.moveClock(time);
    return true;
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

  /**
   * Applies a recorded command, or has `instead` do so. Unless it is the script's, the flow's turn at its instant is in
   * the record too.
   */
  replay(command: Command, source: Source, instead?: () => EngineEvent[]): EngineEvent[] {
    this.flow.doneTo = source === 'script' ? command.at - 1 : command.at;
    if (source === 'algorithm') this.model.lastTurn = command.at;
    return this.apply(command, source, instead);
  }

  /** In a drill, an auction that falls due counts too. So does the end, unless it would forfeit one that is waiting. */
  nextCutOff(): Time | null {
    const { drillRecord, scenario, engine } = this;
    const times = cutOffs(scenario).map(({ at }) => at);
    const dues = drillRecord?.duties.flatMap(({ due, run }) => (run ? [] : [due])) ?? [];
    times.push(...dues);
    // A halt makes an auction fall due, which a skip must not pass.
    if (drillRecord) for (const step of scenario.script) if (step.do === 'halt') times.push(step.at);
    if (drillRecord && dues.every((due) => due > engine.now)) times.push(drillRecord.end);
    const ahead = times.filter((at) => at > engine.now && (!drillRecord || at <= drillRecord.end));
    return ahead.length > 0 ? Math.min(...ahead) : null;
  }

  objectives(): ObjectiveStanding[] {
    const { drillRecord, scenario } = this;
    return (drillRecord && scenario.drill?.objectives.map((objective) => standingOf(objective, drillRecord))) ?? [];
  }

  /** Null unless the scenario is a drill. */
  grade(): Grade | null {
    const { drillRecord, scenario, engine } = this;
    return drillRecord && scenario.drill ? gradeOf(drillRecord, scenario.drill, scenario, engine.now) : null;
  }

  private apply(command: Command, source: Source, instead?: () => EngineEvent[]): EngineEvent[] {
    if (source === 'script') this.nextStep++;
    this.hasStarted = true;
    this.drillRecord?.before(command, source);
    const events = instead ? instead() : this.engine.apply(command);
    this.drillRecord?.after(command, source, events);
    if (events.length > 0) this.model.observe(events);
    return events;
  }

  private moveClock(at: Time): void {
    if (at > this.engine.now || !this.hasStarted)
      this.send({ do: 'clock', at: Math.max(at, this.engine.now) }, 'clock');
  }

  private send(command: Command, source: Source, instead?: () => EngineEvent[]): EngineEvent[] {
    const events = this.apply(command, source, instead);
    this.record?.({ command, source, events });
    return events;
  }
}
