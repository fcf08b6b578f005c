import { breathe, type Job } from '../../job.ts';
import { DAY } from '../cells/dates.ts';
import type { Report } from '../report.ts';
import { Collector } from '../rows/collector.ts';
import { leaveOutCopies, leaveOutFirstHops, matchAnswers, SKEW } from './answers.ts';
import { History } from './history.ts';
import type { Logged } from './logged.ts';
import { NO_ORDER, readMessages } from './messages.ts';
import type { Sender } from './steps.ts';

const STEPS_A_BREATH = 5000;
const NAMED = 5;

/** Those of one instant keep their turn, and a request comes before any report. */
function byTime(a: Logged, b: Logged): number {
  return (a.instant ?? 0) - (b.instant ?? 0) || Number(b.isRequest) - Number(a.isRequest);
}

/** A message with no time goes with the one above it. A search tool lists the newest first. */
function inTimeOrder(entries: Logged[], report: Report): Logged[] {
  const times = entries.flatMap(({ isRequest, message, instant }) =>
    isRequest && message.get(43) !== 'Y' ? (instant ?? []) : [],
  );
  const isNewestFirst = times.every((at, index) => at <= (times[index - 1] ?? at)) && times[0] !== times.at(-1);
  if (isNewestFirst) report.note('The newest line is first, so the log is read from the bottom');
  let last = entries.find(({ instant }) => instant !== null)?.instant ?? null;
  for (const entry of entries) {
    if (entry.instant !== null) last = entry.instant;
    else {
      entry.note(
        `Has no SendingTime or TransactTime, so it runs ${last === null ? 'at 15:00:00' : 'with the line above'}`,
      );
      entry.setInstant(last);
    }
  }
  return (isNewestFirst ? entries.toReversed() : entries).toSorted(byTime);
}

/** Pillar's reports carry the market's own clock. In a simulation that is not the clock on the wall. */
function byMarketClock(entries: Logged[]): Logged[] {
  const first = entries.find(({ stamped }) => stamped !== null);
  if (!first) return entries;
  let { instant: sent, stamped: taken } = first;
  for (const entry of entries) {
    if (entry.stamped !== null) ({ instant: sent, stamped: taken } = entry);
    else if (Math.abs((sent ?? 0) - (taken ?? 0)) <= SKEW) continue;
    if (entry.isRequest && Math.abs((entry.instant ?? 0) - (taken ?? 0)) > SKEW)
      entry.note("Runs by the market's clock, as its reports give it, which is not the sender's");
    entry.setInstant(taken);
  }
  return entries.sort((a, b) => (a.instant ?? 0) - (b.instant ?? 0));
}

function learnSenders(entries: Logged[]): (session: string) => Sender {
  const senders = new Map<string, Sender>();
  const senderOf = (session: string): Sender => senders.get(session) ?? senders.set(session, {}).get(session) ?? {};
  for (const { session, message, isRequest } of entries) {
    const sender = senderOf(session);
    // Pillar's three characters: cancel on disconnect, acknowledgements of refills, and self-trade prevention.
    if (message.type === 'A') sender.defaultStp ??= /^[012][01]([TNOCD])$/.exec(message.get(96) ?? '')?.[1];
    else if (isRequest) sender.sendsOrders = true;
    else if (message.type === '8') sender.getsReports = true;
    if (message.get(20009) !== undefined) sender.participant ??= message.get(20008);
  }
  return senderOf;
}

/** A session is one day. Each other day is told once, at its first line. */
function checkOneDay(steps: Logged[]): void {
  const days: string[] = [];
  let last: number | null = null;
  for (const step of steps) {
    const day: number | null = step.instant === null ? last : Math.floor(step.instant / DAY);
    if (day === last) continue;
    days.push(new Date((last = day ?? 0) * DAY).toISOString().slice(0, 10));
    if (days.length > 1)
      step.fault(`in New York this is on ${days.at(-1)}, and the first order on ${days[0]}; keep one day's lines`);
  }
}

function noteSessions(steps: Logged[], report: Report): void {
  const sessions = [...new Set(steps.flatMap(({ isOrder, session }) => (isOrder ? session.slice(0, 70) : [])))];
  const list = sessions.slice(0, NAMED).join(', ') + (sessions.length > NAMED ? ', …' : '');
  if (sessions.length > 1) report.note(`The orders of ${sessions.length} sessions all run in this one market: ${list}`);
}

/** Reads a log's orders, cancels and replaces as one script. */
export async function readFixLog(text: string, name: string, report: Report, job: [Job, Job]): Promise<Collector> {
  const read = await readMessages(text, name, report, job[0]);
  const senderOf = learnSenders(read);
  // An answer to a request for an order's status tells of no event.
  for (const entry of read)
    if (entry.message.type === 'A' || entry.message.get(20) === '3' || entry.event === 'I') entry.leftOut = NO_ORDER;
  const timed = inTimeOrder(
    read.filter(({ leftOut }) => !leftOut),
    report,
  );
  leaveOutCopies(timed);
  leaveOutFirstHops(timed);
  const messages = timed.filter(({ leftOut }) => !leftOut);
  matchAnswers(
    messages.filter(({ isRequest }) => isRequest),
    messages.filter(({ isRequest }) => !isRequest),
  );

  const history = new History(senderOf);
  for (const [index, entry] of byMarketClock(messages.sort(byTime)).entries()) {
    history.add(entry);
    if (index % STEPS_A_BREATH === 0) await breathe(job[1], index / messages.length);
  }
  const steps = history.steps.filter(({ leftOut }) => !leftOut);
  checkOneDay(steps);
  noteSessions(steps, report);
  const collector = new Collector();
  for (const step of steps) collector.add(step);
  collector.finish(name);
  for (const entry of new Set([...read, ...steps])) entry.tell(report);
  return collector;
}
