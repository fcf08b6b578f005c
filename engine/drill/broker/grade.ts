import type { Engine } from '../../engine.ts';
import { TYPES } from '../../entry/types.ts';
import type { BrokerObjective, Instruction } from '../../exercise.ts';
import { formatMoney, formatPrice, formatShares } from '../../format.ts';
import type { Time } from '../../time.ts';
import { sliding } from '../grading/auction-marks.ts';
import { afterMisses, judgeCount, judgeObjectives, scored, type Grade, type Judged } from '../grading/grade.ts';
import type { ObjectiveStanding } from '../grading/objectives.ts';
import { lockedFrom } from './deal.ts';
import { outcomeOf, type TicketOutcome } from './outcome.ts';
import type { BrokerRecord } from './record.ts';
import { total } from '../../ticket.ts';

const WEIGHTS = { objectives: 15, filled: 30, cost: 15, instructions: 25, 'cut-offs': 10, refused: 5 };
/** Basis points against the close: at no cost, and for no points. */
const COST = { free: 3, ruinous: 25 };
/** So many of each take the whole part. */
const MOST_CUT_OFFS = 2;
const MOST_REFUSALS = 5;
const MOST_BREACHES = 3;
/** What a share counts for that was to trade on the book, and was left to the auction. */
const LATE_CREDIT = 0.5;
const CUT_OFF_RULE = '7.35B(f)';
const RULES: Record<Instruction, string> = {
  close: '7.31(c)',
  offset: '7.35B(h)(2)(D)',
  work: '7.31(h)',
  open: '7.31(c)',
};

type Fault = Judged['faults'][number];

/** From 0 to 1. */
function served({ owed, filled, excused, late }: TicketOutcome): number {
  return owed === 0 ? 1 : (Math.min(owed, filled) + excused - (1 - LATE_CREDIT) * late) / owed;
}

function shortfall(ticket: TicketOutcome): string {
  const { id, owed, filled, excused, late, unworked, instruction, benchmark } = ticket;
  const got = `${id} got ${formatShares(filled)} of ${formatShares(owed)} shares`;
  if (filled + excused >= owed)
    return `${id} was to trade before the bell, and ${formatShares(late)} shares waited for the auction.`;
  if (unworked > 0) return `${got}: ${formatShares(unworked)} had no order when the last chance passed.`;
  if (instruction === 'work') return `${got}. The rest could have been taken before the bell.`;
  return `${got}: its order did not reach the auction's price of $${formatPrice(benchmark)}, and the ticket allowed more.`;
}

function faultIn(ticket: TicketOutcome, at: Time, message: string, cost: number): Fault {
  const from = (ticket.versions.at(-1) ?? ticket.versions[0]).at;
  return { at, from, symbol: ticket.symbol, rule: RULES[ticket.instruction], message, cost };
}

/** Each ticket counts alike, and a fault's cost is a part of its own ticket. */
function judgeTickets(
  owed: TicketOutcome[],
  note: string,
  faultsOf: (ticket: TicketOutcome) => Fault[],
): Judged | null {
  const faults = owed
    .flatMap(faultsOf)
    .flatMap((fault) => (fault.cost > 0 ? [{ ...fault, cost: fault.cost / owed.length }] : []));
  return owed.length === 0 ? null : { value: Math.max(0, 1 - total(faults, ({ cost }) => cost)), note, faults };
}

function overpaid(ticket: TicketOutcome, at: Time): Fault {
  const { id, cost, basisPoints, benchmark, chargedPoints, fills } = ticket;
  const message = `${id} cost ${formatMoney(cost)} against $${formatPrice(benchmark)}, which is ${basisPoints} basis points.`;
  const lost = served(ticket) * (1 - sliding(chargedPoints, COST.free, COST.ruinous));
  return { ...faultIn(ticket, fills[0]?.at ?? at, message, lost), from: ticket.versions[0].at };
}

function judgeCutOffs(record: BrokerRecord, missed: Fault[]): Judged {
  const refused = record.refusals
    .filter(({ rule }) => rule === CUT_OFF_RULE)
    .map((refusal) => ({
      ...refusal,
      from: record.accounts.find(({ ticket }) => ticket.symbol === refusal.symbol)?.ticket.versions[0].at,
    }));
  return judgeCount([...refused, ...missed], MOST_CUT_OFFS);
}

function breachesIn({ accounts, breaches }: BrokerRecord): Omit<Fault, 'cost'>[] {
  return [...accounts.flatMap((account) => [...account.breaches.values()]), ...breaches.values()];
}

function judgeInstructions(record: BrokerRecord): Judged {
  const breaches = breachesIn(record);
  const value = afterMisses(Math.min(MOST_BREACHES, breaches.length), MOST_BREACHES);
  const faults = breaches.map((breach) => ({ ...breach, cost: (1 - value) / breaches.length }));
  return { value, note: breaches.length ? `${breaches.length}` : 'None', faults };
}

/** Before the end it counts only the tickets that have come, and claims nothing that could still be undone. */
export function brokerStandings(
  record: BrokerRecord,
  objectives: BrokerObjective[],
  engine: Engine,
  isOver: boolean,
): ObjectiveStanding[] {
  return objectives.map((objective) => {
    const { text } = objective;
    if (objective.goal === 'use') {
      const met = record.used.has(objective.type);
      const rule = objective.type === 'reserve' ? '7.31(d)(1)' : TYPES[objective.type].rule;
      return { text, done: Number(met), wanted: 1, met, rule };
    }
    if (objective.goal === 'keep-instructions') {
      const met = isOver && breachesIn(record).length === 0;
      return { text, done: Number(met), wanted: 1, met, rule: '7.31(c)' };
    }
    const owed = record.arrived.map((account) => outcomeOf(account, engine)).filter((ticket) => ticket.owed > 0);
    const done = owed.filter((ticket) => served(ticket) === 1).length;
    return { text, done, wanted: owed.length, met: isOver && done === owed.length, rule: '7.31(c)' };
  });
}

/** The score as the drill stands at `at`. docs/broker-guide.md says how each part is worked out. */
export function brokerGrade(record: BrokerRecord, objectives: ObjectiveStanding[], engine: Engine, at: Time): Grade {
  const tickets = record.arrived.map((account) => outcomeOf(account, engine));
  const owed = tickets.filter((ticket) => ticket.owed > 0);
  // It is one mistake, whatever parts it costs.
  const short = (ticket: TicketOutcome): Fault => {
    const { instruction, unworked, due } = ticket;
    const isCutOff = unworked > 0 && instruction === 'close';
    const fault = faultIn(
      ticket,
      Math.min(at, isCutOff ? lockedFrom(engine.market) : due),
      shortfall(ticket),
      1 - served(ticket),
    );
    return isCutOff ? { ...fault, rule: CUT_OFF_RULE } : fault;
  };
  const value = total(tickets, ({ filled, benchmark }) => filled * benchmark);
  const points = total(tickets, ({ filled, benchmark, basisPoints }) => filled * benchmark * basisPoints) / value;
  const cost = value ? `${Math.abs(points).toFixed(1)} basis points${points < 0 ? ' better' : ''}` : 'Nothing traded';
  const judged = {
    objectives: judgeObjectives(objectives, at, () => 0),
    filled: judgeTickets(
      owed,
      `${owed.filter((ticket) => served(ticket) === 1).length} of ${owed.length} served in full`,
      (ticket) => [short(ticket)],
    ),
    cost: judgeTickets(owed, cost, (ticket) => [short(ticket), overpaid(ticket, at)]),
    instructions: judgeInstructions(record),
    'cut-offs': judgeCutOffs(record, owed.filter(({ unworked }) => unworked > 0).map(short)),
    refused: judgeCount(
      record.refusals.filter(({ rule }) => rule !== CUT_OFF_RULE),
      MOST_REFUSALS,
    ),
  };
  return { ...scored(WEIGHTS, judged, objectives, engine.market.start), tickets };
}
