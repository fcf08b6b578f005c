import type { Drill } from '../../exercise.ts';
import { formatMoney, moneyOf } from '../../format.ts';
import type { Scenario } from '../../scenario.ts';
import { MINUTE, type Time } from '../../time.ts';
import { capitalMark, neverRun, priceMark, sliding, timeMark, type Mark, type Run } from './auction-marks.ts';
import { standingOf, type ObjectiveStanding } from './objectives.ts';
import { AT_THE_AUCTION, type DrillRecord, type Duty } from './record.ts';

const PARTS = {
  objectives: ['Objectives', 30],
  refused: ['Refused attempts', 10],
  findings: ['Findings', 15],
  time: ['Time to the auction', 15],
  dislocation: ['Price dislocation', 15],
  capital: ['Capital', 10],
  profit: ['Profit', 5],
} as const;
export type PartName = keyof typeof PARTS;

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
}

/** `value` runs from 0 to 1, and each fault's `cost` is a part of that. */
interface Judged {
  value: number;
  note: string;
  faults: (Omit<Mistake, 'part' | 'from'> & { from?: Time })[];
}

function tenths(value: number): number {
  return Math.round(10 * value) / 10;
}

function judgeEvents({ events }: DrillRecord, name: 'refused' | 'finding', most: number): Judged {
  const found = events.flatMap((event) => (event.event === 'refused' || event.event === 'finding' ? [event] : []));
  const faults = found
    .filter(({ event }) => event === name)
    .map(({ at, symbol, rule, message }, index) => ({ at, symbol, rule, message, cost: index < most ? 1 / most : 0 }));
  return { value: sliding(faults.length, 0, most), note: faults.length ? `${faults.length}` : 'None', faults };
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

function judgeObjectives(objectives: ObjectiveStanding[], drill: Drill, duties: Duty[], at: Time): Judged | null {
  if (objectives.length === 0) return null;
  const missed = objectives.filter(({ met }) => !met);
  const lost =
    missed.length && 1 - ((1 - FIRST_MISS) * (objectives.length - missed.length)) / (objectives.length - 1 || 1);
  const cost = lost / missed.length;
  return {
    value: 1 - lost,
    note: `${objectives.length - missed.length} of ${objectives.length} met`,
    faults: objectives.flatMap(({ met, rule, text }, index) => {
      const from = AT_THE_AUCTION.includes(drill.objectives[index]?.goal ?? '') ? (duties[0]?.due ?? 0) : 0;
      return met ? [] : [{ at, from, symbol: null, rule, message: `Not met: ${text}`, cost }];
    }),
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
  const judged: Record<PartName, Judged | null> = {
    objectives: judgeObjectives(objectives, drill, duties, at),
    refused: judgeEvents(record, 'refused', MOST_REFUSALS),
    findings: judgeEvents(record, 'finding', MOST_FINDINGS),
    time: judgeAuctions(duties, (duty) => timeMark(duty, drill, rules), 'in time'),
    dislocation: judgeAuctions(duties, priceMark, 'as near as could be'),
    capital: judgeAuctions(duties, (duty) => capitalMark(duty, drill), 'within the position limit'),
    profit: judgeProfit(record, at),
  };
  const counted = (Object.keys(PARTS) as PartName[]).flatMap((name) =>
    judged[name] ? [{ name, ...judged[name] }] : [],
  );
  const whole = counted.reduce((sum, { name }) => sum + PARTS[name][1], 0);
  const worth = (name: PartName, value: number): number => (100 * PARTS[name][1] * value) / whole;
  const mistakes = counted.flatMap(({ name, faults }) =>
    faults.map((fault) => {
      const from = Math.max(start, fault.from ?? fault.at - (name === 'findings' ? FINDING_LEAD : 0));
      return { ...fault, from, part: name, cost: worth(name, fault.cost) };
    }),
  );
  return {
    score: Math.round(counted.reduce((sum, { name, value }) => sum + worth(name, value), 0)),
    parts: counted.map(({ name, value, note }) => {
      return { name, label: PARTS[name][0], points: tenths(worth(name, value)), most: tenths(worth(name, 1)), note };
    }),
    objectives,
    mistakes: merged(mistakes),
  };
}
