import type { Meta } from '../../db/meta.ts';
import type { Grade } from '../../engine/drill/grading/grade.ts';
import type { ObjectiveStanding } from '../../engine/drill/grading/objectives.ts';
import type { Duty } from '../../engine/drill/grading/record.ts';
import type { Drill } from '../../engine/exercise.ts';
import type { Price, Shares, Side } from '../../engine/price.ts';
import type { RulebookName } from '../../engine/rulebook.ts';
import type { Time } from '../../engine/time.ts';

export type Mode = Meta['mode'];

/** As `bellpost drills --json` prints it. People script against these names: add to them, and change none. */
export interface ListedDrill {
  name: string;
  /** Null for one that is no part of the course. */
  lesson: number | null;
  /** Where it is played from. */
  seat: Drill['seat'];
  title: string;
  summary: string;
  rulebook: RulebookName;
  symbols: string[];
  brief: string;
  objectives: string[];
  teaches: string[];
  path: string;
}

/** A drill that was played to its end. */
export interface Attempt {
  path: string;
  title: string;
  /** Wall-clock ISO time. */
  startedAt: string;
  mode: Mode;
  rewound: boolean;
  interrupted: boolean;
  score: number;
  /** Points lost, by rule. */
  lost: Record<string, number>;
}

export interface Course {
  drills: ListedDrill[];
  /** A sentence for each of the person's own files that is no drill. */
  problems: string[];
  /** Oldest first. */
  attempts: Attempt[];
  /** The rule that has cost most in the latest `attempts`, and the drill that teaches it. */
  weakest: { rule: string; points: number; attempts: number; drill: ListedDrill | null } | null;
}

/** The drill that is being played. In an exam it holds no hints. */
export interface DrillView extends Pick<Drill, 'seat' | 'brief' | 'hints' | 'positionLimit'> {
  mode: Mode;
  /** Null in a class's exam, until it is over. */
  seed: number | null;
  objectives: ObjectiveStanding[];
  start: Time;
  end: Time;
  /** The file that this session was rewound from. */
  parent: string | null;
  interrupted: boolean;
  /** Null until the drill is over. */
  score: number | null;
}

export interface Debrief {
  grade: Grade;
  duties: Duty[];
  /** The model's own run, on the same seed. */
  model: { grade: Grade; duties: Duty[] };
  next: ListedDrill | null;
}

export type DrillEvent = 'late-flip' | 'halt' | 'no-clearing' | 'rebalance' | 'quoting';

/** What the authoring form asks. */
export interface Recipe {
  title: string;
  symbols: { symbol: string; price: Price }[];
  auction: 'close' | 'gap-open' | 'market-wide';
  /** Null leaves it to the seed. */
  side: Side | null;
  imbalance: Shares;
  volatility: 'calm' | 'normal' | 'wild';
  events: DrillEvent[];
  rulebook: RulebookName;
}

export interface DrillApi {
  course(): Course;
  /** With no name, the open drill again. With no seed, a new one. */
  startDrill(args: { name?: string; mode: Mode; seed?: number }): void;
  /** Starts a new session that shares the open one's record up to `to`, and names it as its parent. */
  rewind(args: { to: Time }): void;
  /** Once the drill is over. Null if it was cancelled. */
  debrief(): Debrief | null;
  /** Saves a new file among the person's own drills. */
  saveDrill(args: Recipe): { name: string; path: string };
}
