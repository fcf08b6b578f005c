import { HOUR, type Time } from '../../../engine/time.ts';
import { Damage } from './feed.ts';

let format: Intl.DateTimeFormat | undefined;
let last = { hour: NaN, date: '', start: 0 };

/** The New York date and time of an instant, given in milliseconds since 1970. */
export function eastern(instant: number): { date: string; at: Time } {
  if (!(instant >= 0 && instant < 2 ** 42)) throw new Damage('a time cannot be read');
  const hour = Math.floor(instant / HOUR);
  // The offset from UTC is whole hours, so one slow look-up serves an hour of messages.
  if (hour !== last.hour) {
    format ??= new Intl.DateTimeFormat('en-US', {
      timeZone: 'America/New_York',
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: 'numeric',
      hourCycle: 'h23',
    });
    const part = Object.fromEntries(format.formatToParts(instant).map(({ type, value }) => [type, value]));
    last = { hour, date: `${part.year}-${part.month}-${part.day}`, start: Number(part.hour) * HOUR };
  }
  return { date: last.date, at: last.start + Math.floor(instant % HOUR) };
}
