import type { FixStore } from '../../db/fix.ts';
import { frame, SOH, timestamp } from './codec.ts';
import { EXCHANGE } from './tags.ts';

const PAGE = 500;

let latest = { at: 0, text: '' };

/** The SendingTime of this moment. */
export function wallTime(): string {
  const at = Date.now();
  if (at !== latest.at) latest = { at, text: timestamp(at) };
  return latest.text;
}

/** A whole message of ours. `body` may begin with more of the header. */
export function envelope(type: string, to: string, number: number, body: string, sendingTime = wallTime()): string {
  return frame(`35=${type}${SOH}49=${EXCHANGE}${SOH}56=${to}${SOH}34=${number}${SOH}52=${sendingTime}${SOH}${body}`);
}

/** The same message as a possible duplicate: its first SendingTime becomes OrigSendingTime. */
function again(text: string): string {
  const body = text.slice(text.indexOf(`${SOH}35=`) + 1, text.lastIndexOf(`${SOH}10=`) + 1);
  return frame(body.replace(`${SOH}52=`, `${SOH}43=Y${SOH}52=${wallTime()}${SOH}122=`));
}

/** The reports in a range of numbers, with gap fills between them. It reads each page only when it is asked for. */
export function* resent(store: FixStore, to: string, first: number, last: number): Generator<string[]> {
  const gapFill = (from: number, next: number): string => again(envelope('4', to, from, `123=Y${SOH}36=${next}${SOH}`));
  for (let next = first; next <= last;) {
    const reports = store.reportsBetween(to, next, last, PAGE);
    if (reports.length === 0) return yield [gapFill(next, last + 1)];
    const page: string[] = [];
    for (const { number, message } of reports) {
      if (number > next) page.push(gapFill(next, number));
      page.push(again(message));
      next = number + 1;
    }
    yield page;
  }
}
