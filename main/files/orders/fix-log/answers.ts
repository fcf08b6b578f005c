import { SECOND } from '../../../../engine/time.ts';
import type { Logged } from './logged.ts';

/** How far the two sides' clocks may differ. */
export const SKEW = 2 * SECOND;
const MOST_ALIKE = 50;
const PENDING = new Set(['A', '6', 'E', 'M']);
const COPY = 'Passed over as a resend or a copy of another line';

function addTo<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** A message counts once, however often it was resent or logged. `entries` are in time order. */
export function leaveOutCopies(entries: Logged[]): void {
  const [sent, meant] = [new Set<string>(), new Set<string>()];
  const isResent = ({ message }: Logged): boolean => message.get(43) === 'Y' || message.get(97) === 'Y';
  for (const entry of [...entries.filter((each) => !isResent(each)), ...entries.filter(isResent)]) {
    const { message, session, mpid } = entry;
    const content = [session, mpid, ...[35, 11, 41, 17, 150, 45, 38, 54, 55].map((tag) => message.get(tag))].join('|');
    const sending = [content, message.get(34), entry.instant].join('|');
    // With no ClOrdID and no number, two orders may be alike in everything.
    const isNamed = message.get(11) !== undefined || message.get(34) !== undefined;
    if (isNamed && (sent.has(sending) || (isResent(entry) && meant.has(content)))) entry.leftOut = COPY;
    sent.add(sending);
    meant.add(content);
  }
}

/** A router logs each order twice, as it comes in and as it goes on. The market saw the second. */
export function leaveOutFirstHops(entries: Logged[]): void {
  const onward = new Map<string, Set<string>>();
  for (const { message, firm, venue } of entries)
    if (message.type === 'D' && firm !== venue) onward.set(firm, (onward.get(firm) ?? new Set()).add(venue));
  for (const entry of entries) {
    const places = onward.get(entry.venue);
    if (places && places.size > Number(places.has(entry.firm)))
      entry.leftOut ??= `Left out as traffic with ${entry.venue.slice(0, 40)}, whose own orders in this log run instead`;
  }
}

function isRejection({ message, event }: Logged): boolean {
  return message.type !== '8' || event === '8';
}

/** The last few that were sent before a report. A log that gives every order one ClOrdID stays quick to read. */
function near(requests: Logged[], { instant }: Logged): Logged[] {
  let [low, high] = [1, requests.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((requests[middle]?.instant ?? 0) <= (instant ?? Infinity) + SKEW) low = middle + 1;
    else high = middle;
  }
  return requests.slice(Math.max(0, low - MOST_ALIKE), low);
}

/** Of the requests that share a ClOrdID, the one that a report answers. */
function answered(report: Logged, requests: Logged[]): Logged | undefined {
  const narrowed = (list: Logged[], test: (request: Logged) => boolean): Logged[] =>
    list.some(test) ? list.filter(test) : list;
  const likely = [
    (request: Logged) => request.mpid === report.mpid,
    (request: Logged) => [38, 54, 55].every((tag) => request.message.get(tag) === report.message.get(tag)),
  ].reduce(narrowed, requests);
  const waiting = likely.filter(({ answer }) => !answer);
  return (report.event === '0' ? waiting[0] : waiting.at(-1)) ?? likely.at(-1);
}

/** Gives each request its answer, and puts no report before the request that it names. */
export function matchAnswers(requests: Logged[], reports: Logged[]): void {
  const byId = new Map<string, Logged[]>();
  const byNumber = new Map<string, Logged[]>();
  /** A drop copy reports on the orders of other sessions. */
  const anywhere = new Map<string, Logged[]>();
  for (const request of requests) {
    const { message, session } = request;
    addTo(byId, `${session}|${message.get(11)}`, request);
    addTo(byNumber, `${session}|${message.get(34)}`, request);
    addTo(anywhere, `${message.get(11)}|${message.get(55)}`, request);
  }
  const confirmed = new Set<string>();
  for (const report of reports) {
    const { message, session, event } = report;
    const id = message.get(11) ?? message.get(379);
    const isOfOrder = /^[DFG]$/.test(message.get(372) ?? 'D');
    const own = id === undefined ? byNumber.get(`${session}|${message.get(45) ?? ''}`) : byId.get(`${session}|${id}`);
    // A cancel's rejection may carry the order's own ClOrdID.
    const fitting = (own && near(own, report))?.filter(
      (request) => isOfOrder && (message.type !== '9' || request.message.type !== 'D'),
    );
    const request = answered(report, fitting ?? anywhere.get(`${id}|${message.get(55)}`)?.slice(0, 1) ?? []);
    if (!request) continue;
    if (report.instant !== null && request.instant !== null && report.instant < request.instant)
      report.setInstant(request.instant);
    report.confirms =
      event === '5' && request.message.type === 'G' && !confirmed.has(`${session}|${request.row}|${id}`);
    if (report.confirms) confirmed.add(`${session}|${request.row}|${id}`);
    if (fitting) request.stamped ??= report.stamped;
    if (!fitting || (!isRejection(report) && PENDING.has(event))) continue;
    request.answer = isRejection(report) ? 'rejected' : (request.answer ?? 'accepted');
  }
}
