import type { Command, Source } from '../commands.ts';
import type { Engine } from '../engine.ts';
import { isBroker } from '../entry/types.ts';
import type { EngineEvent } from '../events.ts';
import type { Drill } from '../exercise.ts';
import type { Scenario } from '../scenario.ts';
import type { SeatName } from '../seats/views.ts';
import type { Wall } from '../seats/wall.ts';
import { Booths } from './broker/booths.ts';
import { deal } from './broker/deal.ts';
import { brokerGrade, brokerStandings } from './broker/grade.ts';
import { BrokerRecord } from './broker/record.ts';
import { gradeOf, type Grade } from './grading/grade.ts';
import { standingOf, type ObjectiveStanding } from './grading/objectives.ts';
import { DrillRecord } from './grading/record.ts';

/** A drill's records, one for each seat that is graded. With no seat named, the answer is for the drill's own. */
export class Marking {
  /** Of the DMMs' work in every symbol. It says when the drill is over. */
  readonly whole: DrillRecord;
  readonly brokers = new Map<SeatName, BrokerRecord>();
  private readonly engine: Engine;
  private readonly scenario: Scenario;
  private readonly drill: Drill;
  private readonly posts = new Map<SeatName, DrillRecord>();
  private readonly distinct: DrillRecord[];
  private readonly booths: Booths;

  constructor(engine: Engine, scenario: Scenario, drill: Drill, walls: Wall[]) {
    this.engine = engine;
    this.scenario = scenario;
    this.drill = drill;
    this.whole = new DrillRecord(engine, scenario, drill);
    for (const wall of walls) {
      const { name, member, symbols } = wall;
      if (member === 'dmm')
        this.posts.set(name, symbols ? new DrillRecord(engine, scenario, drill, symbols) : this.whole);
      this.openBooth(wall);
    }
    this.distinct = [...new Set([this.whole, ...this.posts.values()])];
    this.booths = new Booths(this.brokers, this.whole);
  }

  /** Deals a Floor broker's tickets. For any other seat it does nothing. */
  openBooth(wall: Wall): void {
    if (!isBroker(wall.member)) return;
    this.brokers.set(wall.name, new BrokerRecord(this.engine, wall, deal(this.scenario, wall)));
  }

  before(command: Command, source: Source): void {
    for (const record of this.distinct) record.before(command, source);
  }

  after(command: Command, source: Source, events: EngineEvent[]): void {
    if (this.brokers.size > 0) this.booths.after(command, source, events);
    for (const record of this.distinct) record.after(command, source, events);
  }

  /** Null for a seat that is not graded. */
  recordOf(seat?: SeatName): DrillRecord | BrokerRecord | null {
    if (seat) return this.brokers.get(seat) ?? this.posts.get(seat) ?? null;
    return (this.drill.seat === 'broker' && this.brokers.values().next().value) || this.whole;
  }

  objectives(seat?: SeatName): ObjectiveStanding[] {
    const record = this.recordOf(seat);
    if (record instanceof BrokerRecord) {
      return brokerStandings(record, this.drill.brokerObjectives, this.engine, this.whole.isOver);
    }
    return record ? this.termsFor(record).objectives.map((objective) => standingOf(objective, record)) : [];
  }

  grade(seat?: SeatName): Grade | null {
    const { engine, whole } = this;
    const record = this.recordOf(seat);
    if (record instanceof BrokerRecord)
      return brokerGrade(record, this.objectives(seat), engine, Math.min(engine.now, whole.end));
    return record && gradeOf(record, this.termsFor(record), this.scenario, engine.now);
  }

  /** A DMM does not answer for an objective in another's symbol. */
  private termsFor(record: DrillRecord): Drill {
    const objectives = this.drill.objectives.filter(
      (goal) => !('symbol' in goal && goal.symbol) || record.covers(goal.symbol),
    );
    return { ...this.drill, objectives };
  }
}
