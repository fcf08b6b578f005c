import type { Action, Command, Source } from '../commands.ts';
import { Engine } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import type { Objective } from '../exercise.ts';
import type { Scenario } from '../scenario.ts';
import type { Risk } from '../seats/risk.ts';
import { Seat } from '../seats/seat.ts';
import { scriptedIds, soloPlan, wallsOf } from '../seats/seating.ts';
import { refusalOf } from '../seats/sending.ts';
import type { SeatName, SeatPlan } from '../seats/views.ts';
import type { Wall } from '../seats/wall.ts';
import { END_OF_DAY, nextWholeSecond, SECOND, type Time } from '../time.ts';
import { workTickets } from './broker/model.ts';
import { Flow } from './flow/flow.ts';
import type { Grade } from './grading/grade.ts';
import { standingOf, type ObjectiveStanding } from './grading/objectives.ts';
import type { DrillRecord } from './grading/record.ts';
import { Marking } from './marking.ts';
import { ModelDmm, type DmmMode } from './model-dmm.ts';
import { ModelTrainee } from './model/trainee.ts';
import { stopsOf } from './stops.ts';

export type { DmmMode };

export interface Entry {
  command: Command;
  source: Source;
  events: EngineEvent[];
  /** The seat that sent it, and the name of the person or program there. */
  sender?: { seat: string; person: string };
  /** The desk's limits that it went past. */
  risks?: Risk[];
}

export interface SimulationOptions {
  /** How much the model does in the symbols of a DMM's seat that it does not hold. */
  dmm?: DmmMode;
  /** `auto` gives the model every Floor broker's seat. */
  broker?: 'none' | 'auto';
  /** Default: those of someone who plays alone. In a broker's drill the model has the symbols that no DMM is dealt. */
  seats?: SeatPlan[];
  record?: (entry: Entry) => void;
}

/** A scenario on its way through an engine. What happens does not depend on how the clock is stepped. */
export class Simulation {
  readonly engine: Engine;
  /** Null unless the scenario is a drill. */
  readonly drillRecord: DrillRecord | null;
  dmm: DmmMode;
  /** The seats that the model holds. One may change hands as the market runs. */
  readonly modelled: Set<SeatName>;
  /** The DMMs' seats whose own algorithm is on. */
  readonly withAlgorithm: Set<SeatName>;
  private readonly marking: Marking | null;
  private readonly walls: Map<SeatName, Wall>;
  private readonly seats = new Map<SeatName, Seat>();
  private scripted: Set<string> | undefined;
  /** The model brokers' turns up to this instant have been taken. */
  private brokersDoneTo: Time = -1;
  private readonly scenario: Scenario;
  private readonly record: SimulationOptions['record'];
  private readonly model: ModelDmm;
  private readonly flow: Flow;
  private nextStep = 0;
  private hasStarted = false;

  constructor(scenario: Scenario, { dmm = 'none', broker = 'none', seats, record }: SimulationOptions = {}) {
    const { drill, flow } = scenario;
    const plan = seats ?? soloPlan(scenario);
    this.scenario = scenario;
    this.engine = new Engine(scenario);
    this.dmm = dmm;
    this.record = record;
    this.walls = wallsOf(this.engine, plan);
    const held = plan.filter(({ name, model }) => model || (broker === 'auto' && name.startsWith('broker:')));
    this.modelled = new Set(held.map(({ name }) => name));
    this.withAlgorithm = new Set(plan.filter(({ algorithm }) => algorithm).map(({ name }) => name));
    this.flow = new Flow(this.engine, scenario, (command) => {
      const events = this.engine.attempt(command);
      if (events) this.send(command, 'flow', () => events);
      return events !== null;
    });
    // Whoever plays a DMM's drill alone may look from the broker's seat, but has no customers there.
    const hasCustomers = seats !== undefined || broker === 'auto' || drill?.seat === 'broker';
    const graded = [...this.walls.values()].filter(({ member }) => hasCustomers || member === 'dmm');
    this.marking = drill ? new Marking(this.engine, scenario, drill, graded) : null;
    const whole = (this.drillRecord = this.marking?.whole ?? null);
    const unmet = (): Objective[] => (whole && drill?.objectives.filter((goal) => !standingOf(goal, whole).met)) ?? [];
    const mayHoldPost = dmm === 'auto' || seats !== undefined || drill?.seat === 'broker';
    const trainee = mayHoldPost && (drill || flow) ? new ModelTrainee(this.engine, scenario, unmet) : null;
    this.model = new ModelDmm(this.engine, scenario, trainee);
    for (const name of this.marking?.brokers.keys() ?? []) if (this.modelled.has(name)) this.seat(name);
  }

  get seatNames(): SeatName[] {
    return [...this.walls.keys()];
  }

  /** Adds a Floor broker or a firm, though the market may be running. */
  addSeat(plan: SeatPlan): void {
    if (this.walls.has(plan.name) || plan.name.startsWith('dmm')) throw new Error(`${plan.name} cannot be added.`);
    for (const [name, wall] of wallsOf(this.engine, [plan])) {
      this.walls.set(name, wall);
      this.marking?.openBooth(wall);
    }
  }

  /** A seat remembers what happens from when it is first asked for, so ask before the market runs. */
  seat(name: SeatName): Seat {
    let seat = this.seats.get(name);
    if (seat) return seat;
    const wall = this.walls.get(name);
    if (!wall) throw new Error(`This session has no seat ${name}.`);
    this.scripted ??= scriptedIds(this.scenario);
    seat = new Seat(
      this.engine,
      name,
      wall.symbols ? [...wall.symbols] : undefined,
      this.scripted,
      this.marking?.brokers.get(name),
    );
    this.seats.set(name, seat);
    return seat;
  }

  /**
   * Runs up to `time`, that instant included. At one instant the script comes first, then the flow, the DMM and
   * the brokers.
   * Returns false if it stopped short, after a step of the script, because `isOutOfTime` said so.
   */
  runTo(time: Time, isOutOfTime?: () => boolean): boolean {
    const hasModelDmm = this.dmm !== 'none' || this.withAlgorithm.size > 0 || this.modelHasPost();
    for (;;) {
      const step = this.scenario.script[this.nextStep];
      const turn = hasModelDmm ? this.model.nextTurn() : Infinity;
      const round = this.brokersTurn();
      const beat = this.flow.nextTurn();
      if (step && step.at <= Math.min(time, turn, beat, round)) {
        this.send(step, 'script');
        if (isOutOfTime?.()) return false;
      } else if (beat <= Math.min(time, turn, round)) {
        this.moveClock(beat);
        this.flow.takeTurn();
      } else if (turn <= Math.min(time, round)) {
        this.moveClock(turn);
        this.model.takeTurn(
          (symbol) => this.modeIn(symbol),
          (action) => this.send({ ...action, at: turn }, 'algorithm'),
        );
      } else if (round <= time) {
        this.moveClock(round);
        this.takeBrokersTurn(round);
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
    const isAllModelled = this.scenario.symbols.every(({ symbol }) => this.modeIn(symbol) === 'auto');
    while (isAllModelled && !this.engine.finished && this.model.nextTurn() <= END_OF_DAY) {
      this.runTo(this.model.nextTurn());
    }
  }

  /** From a seat: a person's, or with the source `algorithm` a program's. */
  submit(
    action: Action,
    { source = 'person', sender, risks }: Partial<Omit<Entry, 'command' | 'events'>> = {},
  ): EngineEvent[] {
    this.runTo(this.engine.now);
    const command = { ...action, at: this.engine.now };
    const events = this.apply(command, source, undefined, sender);
    const isRisky = risks !== undefined && risks.length > 0 && !refusalOf(command, events);
    this.record?.({ command, source, events, ...(sender && { sender }), ...(isRisky && { risks }) });
    return events;
  }

  /**
   * Applies a recorded command, or has `instead` do so. Unless it is the script's, the flow's turn at its instant is in
   * the record too.
   */
  replay(command: Command, source: Source, instead?: () => EngineEvent[], sender?: Entry['sender']): EngineEvent[] {
    this.flow.doneTo = source === 'script' ? command.at - 1 : command.at;
    if (source === 'algorithm') this.model.lastTurn = command.at;
    if (source === 'algorithm' || source === 'person' || source === 'instructor') this.brokersDoneTo = command.at;
    return this.apply(command, source, instead, sender);
  }

  /** Where a skip stops next. */
  nextCutOff(): Time | null {
    const { now } = this.engine;
    const ahead = stopsOf(this.scenario, this.marking, now).filter((at) => at > now);
    return ahead.length > 0 ? Math.min(...ahead) : null;
  }

  /** Of a seat, or by default of the one that the drill is played from. */
  objectives(seat?: SeatName): ObjectiveStanding[] {
    return this.marking?.objectives(seat) ?? [];
  }

  /** Likewise. Null unless the scenario is a drill, and the seat a DMM's or a Floor broker's with customers. */
  grade(seat?: SeatName): Grade | null {
    return this.marking?.grade(seat) ?? null;
  }

  /** The auctions that fell due at a DMM's seat. A broker is not shown the post, so has none. */
  duties(seat?: SeatName): DrillRecord['duties'] {
    const record = this.marking?.recordOf(seat);
    return record && 'duties' in record ? record.duties : [];
  }

  private modelHasPost(): boolean {
    return this.scenario.drill?.seat === 'broker' || [...this.modelled].some((name) => name.startsWith('dmm'));
  }

  private modeIn(symbol: string): DmmMode {
    if (this.dmm === 'auto') return 'auto';
    for (const wall of this.walls.values()) {
      if (!wall.isDmmIn(symbol)) continue;
      return this.modelled.has(wall.name) ? 'auto' : this.withAlgorithm.has(wall.name) ? 'algorithm' : this.dmm;
    }
    return this.scenario.drill?.seat === 'broker' ? 'auto' : this.dmm;
  }

  private brokersTurn(): Time {
    if (!this.marking?.brokers.size || this.modelled.size === 0) return Infinity;
    const next = nextWholeSecond(Math.max(this.engine.now - 1, this.brokersDoneTo));
    return next < this.scenario.close && next <= this.marking.whole.end ? next : Infinity;
  }

  private takeBrokersTurn(now: Time): void {
    this.brokersDoneTo = now;
    const submit = (action: Action): EngineEvent[] => this.send({ ...action, at: now }, 'algorithm');
    for (const name of this.marking?.brokers.keys() ?? []) {
      if (!this.modelled.has(name)) continue;
      const seat = this.seat(name);
      workTickets({ seat, market: this.scenario, now, send: (action) => seat.act(action, submit) });
    }
  }

  private apply(
    command: Command,
    source: Source,
    instead?: () => EngineEvent[],
    sender?: Entry['sender'],
  ): EngineEvent[] {
    if (source === 'script') this.nextStep++;
    this.hasStarted = true;
    if (command.do === 'news') this.flow.hear(command);
    this.marking?.before(command, source);
    const events = instead ? instead() : this.engine.apply(command);
    this.marking?.after(command, source, events);
    if (events.length === 0) return events;
    this.model.observe(events);
    const program = source === 'algorithm' ? sender : undefined;
    for (const seat of this.seats.values())
      seat.observe(events, program?.seat === seat.wall.name ? program.person : undefined);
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
