import type { EventOf } from '../../events.ts';
import type { Drill } from '../../exercise.ts';
import { formatMoney, moneyOf } from '../../format.ts';
import type { Scenario } from '../../scenario.ts';
import { MINUTE, type Time } from '../../time.ts';
import type { TicketOutcome } from '../broker/outcome.ts';
import { capitalMark, neverRun, priceMark, sliding, timeMark, type Mark, type Run } from './auction-marks.ts';
import { standingOf, type ObjectiveStanding } from './objectives.ts';
import { AT_THE_AUCTION, type DrillRecord, type Duty } from './record.ts';

const LABELS = {
  objectives: 'Objectives',
  refused: 'Refused attempts',
  findings: 'Findings',
  time: 'Time to the auction',
  dislocation: 'Price dislocation',
  capital: 'Capital',
  profit: 'Profit',
  filled: 'Filled',
  cost: 'Cost against the close',
  instructions: 'Instructions broken',
  'cut-offs': 'Cut-offs missed',
};
export type PartName = keyof typeof LABELS;

const WEIGHTS = { objectives: 30, refused: 10, findings: 15, time: 15, dislocation: 15, capital: 10, profit: 5 };

/** The first objective missed takes this much of its part, so that nobody reaches 80 by leaving the lesson out. */
const FIRST_MISS = 0.7;
/** So many of each take the whole part. */
const MOST_REFUSALS = 5;
const MOST_FINDINGS = 2;
/** What fills may lose against the market, in basis points of their value: at no cost, and for no points. */
const LOSS = { free: 20, ruinous: 100 };

/** A finding comes as a deadline runs out, so another try starts this long before it. */
const FINDING_LEAD = MINUTE;

export interface Mistake {
  part: PartName;
  at: Time;
  /** A moment from which it could still be avoided. */
  from: Time;
  symbol: string | null;
  rule: string;
  message: string;
  /** What it took off the score. */
  cost: number;
}

export interface Grade {
  score: number;
  /** Those that the drill gave something to judge by. Their `most` add up to 100. */
  parts: { name: PartName; label: string; points: number; most: number; note: string }[];
  objectives: ObjectiveStanding[];
  /** In time order. */
  mistakes: Mistake[];
  /** A Floor broker's. */
  tickets?: TicketOutcome[];
}

/** `value` runs from 0 to 1, and each fault's `cost` is a part of that. */
export interface Judged {
  value: number;
  note: string;
  faults: (Omit<Mistake, 'part' | 'from'> & { from?: Time })[];
}

function tenths(value: number): number {
  return Math.round(10 * value) / 10;
}

/** `most` faults take the whole part. */
export function judgeCount(found: Omit<Judged['faults'][number], 'cost'>[], most: number): Judged {
  const faults = found.map(({ at, from, symbol, rule, message }, index) => {
    return { at, from, symbol, rule, message, cost: index < most ? 1 / most : 0 };
  });
  return { value: sliding(faults.length, 0, most), note: faults.length ? `${faults.length}` : 'None', faults };
}

function judgeEvents({ events }: DrillRecord, name: 'refused' | 'finding', most: number): Judged {
  const found = events.filter((event): event is EventOf<typeof name> => event.event === name);
  return judgeCount(found, most);
}

function judgeAuctions(duties: Duty[], mark: (duty: Run) => Mark, passed: string): Judged | null {
  const marks = duties.flatMap((duty) => {
    const given = duty.run ? mark({ ...duty, run: duty.run }) : neverRun(duty);
    return given ? [{ ...given, symbol: duty.symbol }] : [];
  });
  if (marks.length === 0) return null;
  return {
    value: marks.reduce((sum, { value }) => sum + value, 0) / marks.length,
    note: `${marks.filter(({ value }) => value === 1).length} of ${marks.length} ${passed}`,
    faults: marks.flatMap(({ value, fault, symbol }) =>
      fault ? [{ ...fault, symbol, cost: (1 - value) / marks.length }] : [],
    ),
  };
}

/** Against the market as it stood at each fill, so that what the price did afterwards counts for nothing. */
function judgeProfit({ edge, traded, duties }: DrillRecord, at: Time): Judged | null {
  if (traded === 0) {
    const auctions = judgeAuctions(duties, () => ({ value: 1, fault: null }), '');
    return auctions && { ...auctions, note: 'Nothing traded' };
  }
  const value = sliding((-10_000 * edge) / traded, LOSS.free, LOSS.ruinous);
  const money = formatMoney(moneyOf(BigInt(Math.abs(edge))));
  const note = `${money} ${edge < 0 ? 'lost' : 'gained'} against the market at the time`;
  const fault = { at, from: 0, symbol: null, rule: '104(a)', message: `Your fills: ${note}.`, cost: 1 - value };
  return { value, note, faults: value < 1 ? [fault] : [] };
}

/** What is left of a part in which the first miss weighs most. */
export function afterMisses(missed: number, of: number): number {
  return missed === 0 ? 1 : ((1 - FIRST_MISS) * (of - missed)) / (of - 1 || 1);
}

export function judgeObjectives(
  objectives: ObjectiveStanding[],
  at: Time,
  from: (index: number) => Time,
): Judged | null {
  if (objectives.length === 0) return null;
  const missed = objectives.filter(({ met }) => !met);
  const lost = 1 - afterMisses(missed.length, objectives.length);
  const cost = lost / missed.length;
  return {
    value: 1 - lost,
    note: `${objectives.length - missed.length} of ${objectives.length} met`,
    faults: objectives.flatMap(({ met, rule, text }, index) =>
      met ? [] : [{ at, from: from(index), symbol: null, rule, message: `Not met: ${text}`, cost }],
    ),
  };
}

/** An auction that was never run is one mistake, whatever parts it cost. So is one refusal met twice in an instant. */
function merged(mistakes: Mistake[]): Mistake[] {
  const distinct = new Map<string, Mistake>();
  for (const mistake of mistakes) {
    const key = `${mistake.at} ${mistake.symbol} ${mistake.message}`;
    const { cost = 0, part = mistake.part } = distinct.get(key) ?? {};
    distinct.set(key, { ...mistake, part, cost: cost + mistake.cost });
  }
  return [...distinct.values()].map((each) => ({ ...each, cost: tenths(each.cost) })).sort((a, b) => a.at - b.at);
}

/** The score as the drill stands at `now`. docs/drills.md says how each part is worked out. */
export function gradeOf(record: DrillRecord, drill: Drill, { rules, start }: Scenario, now: Time): Grade {
  const { duties } = record;
  const at = Math.min(now, record.end);
  const objectives = drill.objectives.map((objective) => standingOf(objective, record));
  const retryFrom = (index: number): Time =>
    AT_THE_AUCTION.includes(drill.objectives[index]?.goal ?? '') ? (duties[0]?.due ?? 0) : 0;
  const judged = {
    objectives: judgeObjectives(objectives, at, retryFrom),
    refused: judgeEvents(record, 'refused', MOST_REFUSALS),
    findings: judgeEvents(record, 'finding', MOST_FINDINGS),
    time: judgeAuctions(duties, (duty) => timeMark(duty, drill, rules), 'in time'),
    dislocation: judgeAuctions(duties, priceMark, 'as near as could be'),
    capital: judgeAuctions(duties, (duty) => capitalMark(duty, drill), 'within the position limit'),
    profit: judgeProfit(record, at),
  };
  return scored(WEIGHTS, judged, objectives, start);
}

export function scored<Name extends PartName>(
  weights: Record<Name, number>,
  judged: Record<Name, Judged | null>,
  objectives: ObjectiveStanding[],
  start: Time,
): Grade {
  const counted = (Object.keys(weights) as Name[]).flatMap((name) => {
    const part: Judged | null = judged[name];
    return part ? [{ name, ...part }] : [];
  });
  const whole = counted.reduce((sum, { name }) => sum + weights[name], 0);
  const worth = (name: Name, value: number): number => (100 * weights[name] * value) / whole;
  const mistakes = counted.flatMap(({ name, faults }) =>
    faults.map((fault) => {
      const from = Math.max(start, fault.from ?? fault.at - (name === 'findings' ? FINDING_LEAD : 0));
      return { ...fault, from, part: name, cost: worth(name, fault.cost) };
    }),
  );
  return {
    score: Math.round(counted.reduce((sum, { name, value }) => sum + worth(name, value), 0)),
    parts: counted.map(({ name, value, note }) => {
      return { name, label: LABELS[name], points: tenths(worth(name, value)), most: tenths(worth(name, 1)), note };
    }),
    objectives,
    mistakes: merged(mistakes),
  };
}
