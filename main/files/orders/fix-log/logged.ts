import { formatTime } from '../../../../engine/format.ts';
import { SECOND } from '../../../../engine/time.ts';
import type { Message } from '../../../fix/codec.ts';
import { nameOf } from '../../../fix/tags.ts';
import { quoted } from '../../input-error.ts';
import { DAY } from '../cells/dates.ts';
import { toEastern, UTC } from '../cells/zones.ts';
import { Entry, type Places } from '../rows/entry.ts';

const NO_COLUMNS: Places = { columns: [], unsettled: new Set() };
const STAMP = /^(\d{4})(\d\d)(\d\d)-([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,12}))?Z?$/;
const FROM_THE_MARKET = new Set(['8', '9', '3', 'j']);

/** A UTCTimestamp, as milliseconds since 1970 on New York's clock. */
export function easternInstant(stamp: string): number | null {
  const [, year, month, day, hour, minute, second, fraction = ''] = STAMP.exec(stamp) ?? [];
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  if (!(date.getTime() > 0) || date.getUTCMonth() !== Number(month) - 1) return null;
  const at = ((Number(hour) * 60 + Number(minute)) * 60 + Number(second)) * SECOND;
  const eastern = toEastern(date.getTime() / DAY, at + Number(fraction.padEnd(3, '0').slice(0, 3)), UTC);
  return eastern.day * DAY + eastern.at;
}

/** A message on its way to being a step, or to telling what became of one. */
export class Logged extends Entry<Places> {
  readonly message: Message;
  readonly isRequest: boolean;
  /** The CompIDs of who trades and of where, whichever way the message went. */
  readonly firm: string;
  readonly venue: string;
  readonly session: string;
  /** As `easternInstant` counts. */
  instant: number | null = null;
  /** What the log shows that the other side did with a request. */
  answer: 'accepted' | 'rejected' | null = null;
  /** When Pillar's market took it, or did what it reports. */
  stamped: number | null = null;
  /** It is the report that a replace in the log was carried out. */
  confirms = false;

  constructor(line: number, message: Message) {
    super(line, NO_COLUMNS);
    this.message = message;
    this.isRequest = !FROM_THE_MARKET.has(message.type);
    const [from = '', to = ''] = [message.get(49), message.get(56)];
    [this.firm, this.venue] = this.isRequest ? [from, to] : [to, from];
    this.session = `${this.firm} to ${this.venue}`;
  }

  get mpid(): string {
    return this.message.get(this.isRequest ? 115 : 128) ?? '';
  }

  /** A report's ExecType, which early versions of FIX lack. */
  get event(): string {
    return this.message.get(150) ?? this.message.get(39) ?? '';
  }

  #stamp(tag: number): number | null {
    const stamp = this.message.get(tag);
    const instant = stamp === undefined ? null : easternInstant(stamp);
    if (stamp !== undefined && instant === null)
      this.fault(`${nameOf(tag)} is ${quoted(stamp)}, not a time in UTC such as 20260310-19:45:00`);
    return instant;
  }

  /** Cut-offs go by when a request was sent, not by when it was made. */
  readTime(): void {
    const sent = this.#stamp(this.message.get(122) === undefined ? 52 : 122);
    const made = this.#stamp(60);
    const isApart = sent !== null && made !== null && Math.abs(sent - made) > SECOND;
    if (this.message.get(20010) !== undefined) this.stamped = made;
    else if (isApart) this.note('Runs at its SendingTime, which is over a second from its TransactTime');
    this.setInstant(sent ?? made);
  }

  setInstant(instant: number | null): void {
    this.instant = instant;
    this.at = instant === null ? null : instant % DAY;
  }

  /** Makes it this step, at its time. */
  become(step: Entry['fields']): void {
    this.fields = this.at === null ? step : { at: formatTime(this.at), ...step };
  }

  fault(message: string): void {
    this.complain(undefined, message);
  }
}
