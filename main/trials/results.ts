import { MEASURES, type Measure, type Outcome } from './seed.ts';
import { Spread, type Figures, type Interval } from './spread.ts';

const WORST_KEPT = 5;
const FAILURES_KEPT = 10;

export const LABELS: Record<Measure, string> = {
  score: 'Score',
  move: 'Price move, bp',
  position: 'Position, shares',
  findings: 'Findings',
};

/** Who the trial's player is set beside. */
export type Rival = 'against' | 'model';
export type Row = { seed: number } & Outcome & Partial<Record<Rival, Outcome>>;

type ByMeasure<Value> = Record<Measure, Value>;

function byMeasure<Value>(make: (measure: Measure) => Value): ByMeasure<Value> {
  return Object.fromEntries(MEASURES.map((measure) => [measure, make(measure)])) as ByMeasure<Value>;
}

/** One player's figures over the seeds that it finished. */
export class Column {
  readonly name: string;
  readonly spreads = byMeasure(() => new Spread());
  /** The trial's player less this one, seed by seed. */
  readonly differences = byMeasure(() => new Spread());
  failed = 0;

  constructor(name: string) {
    this.name = name;
  }

  add(outcome: Outcome, own: Outcome): void {
    if (outcome.error !== null) this.failed++;
    for (const measure of MEASURES) {
      const [value, ours] = [outcome[measure], own[measure]];
      if (value !== null) this.spreads[measure].add(value);
      if (value !== null && ours !== null) this.differences[measure].add(ours - value);
    }
  }

  figures(): { name: string; failed: number } & ByMeasure<Figures | null> {
    return { name: this.name, failed: this.failed, ...byMeasure((measure) => this.spreads[measure].figures()) };
  }

  difference(): ByMeasure<Interval | null> {
    return byMeasure((measure) => this.differences[measure].interval());
  }
}

export interface Heading {
  drill: string;
  title: string;
  seat: string;
  seeds: string;
  /** The command that plays one seed again, and opens it in the console. */
  commandFor(seed: number): string;
}

/** What a trial has come to so far. It keeps no row but the worst few. */
export class Results {
  readonly heading: Heading;
  readonly own: Column;
  readonly rivals: [Rival, Column][];
  readonly failures: { seed: number; error: string }[] = [];
  count = 0;
  private worstRows: { seed: number; score: number }[] = [];

  constructor(heading: Heading, name: string, rivals: [Rival, string][]) {
    this.heading = heading;
    this.own = new Column(name);
    this.rivals = rivals.map(([rival, rivalName]) => [rival, new Column(rivalName)]);
  }

  get columns(): Column[] {
    return [this.own, ...this.rivals.map(([, column]) => column)];
  }

  get worst(): { seed: number; score: number; command: string }[] {
    return this.worstRows.map((row) => ({ ...row, command: this.heading.commandFor(row.seed) }));
  }

  /** `outcomes` are in the order of `columns`. */
  add(seed: number, outcomes: Outcome[]): Row {
    const [own, ...others] = outcomes as [Outcome, ...Outcome[]];
    this.count++;
    outcomes.forEach((outcome, index) => {
      this.columns[index]?.add(outcome, own);
      if (outcome.error !== null && this.failures.length < FAILURES_KEPT)
        this.failures.push({ seed, error: outcome.error });
    });
    if (own.score !== null) {
      const rows = [...this.worstRows, { seed, score: own.score }];
      this.worstRows = rows.sort((a, b) => a.score - b.score).slice(0, WORST_KEPT);
    }
    return { seed, ...own, ...Object.fromEntries(this.rivals.map(([rival], index) => [rival, others[index]])) };
  }

  /** `summary` in `trial --json`. People script against these names: add to them, and change none. */
  summary(): object {
    const { drill, seat } = this.heading;
    const rivals = this.rivals.map(([rival, each]) => [rival, { ...each.figures(), difference: each.difference() }]);
    return { drill, seat, runs: this.count, ...this.own.figures(), ...Object.fromEntries(rivals), worst: this.worst };
  }
}
