export const SOH = '\x01';
const BEGIN_STRING = 'FIX.4.2';
/** The most that BodyLength may be. The longest message with a meaning is a tenth of this. */
export const LONGEST_BODY = 4096;

/** Text is Latin-1 throughout, so a character is a byte. */
export type Field = readonly [tag: number, value: string];

export class Message {
  /** In the order sent, with any repeats. A tag that is not a number is 0. */
  readonly fields: readonly Field[];

  constructor(fields: readonly Field[]) {
    this.fields = fields;
  }

  /** The first value of a tag. */
  get(tag: number): string | undefined {
    for (const each of this.fields) if (each[0] === tag) return each[1];
    return undefined;
  }

  get type(): string {
    return this.get(35) ?? '';
  }
}

const TAG_DIGITS = 9;
const [ZERO, EQUALS] = [48, 61];

/** Splits text into fields. It checks nothing, so it also reads a line of a log. */
export function decode(text: string, separator = SOH): Message {
  const fields: Field[] = [];
  for (let start = 0; start < text.length;) {
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    let tag = 0;
    let at = start;
    for (; at < end && at < start + TAG_DIGITS; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit > 9 || digit < (tag === 0 ? 1 : 0)) break;
      tag = 10 * tag + digit;
    }
    const isTagged = tag > 0 && text.charCodeAt(at) === EQUALS;
    fields.push(isTagged ? [tag, text.slice(at + 1, end)] : [0, text.slice(start, end)]);
    start = end + separator.length;
  }
  return new Message(fields);
}

/** The CheckSum of everything before the tag 10. */
export function checksum(text: string): string {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum += text.charCodeAt(at);
  return String(sum % 256).padStart(3, '0');
}

/** A field as it goes on the wire. One without a value is left out. */
export function field(tag: number, value: string | number | undefined): string {
  return value === undefined || value === '' ? '' : `${tag}=${value}${SOH}`;
}

/** Puts BeginString and BodyLength before joined fields, and CheckSum after them. */
export function frame(body: string): string {
  const text = `8=${BEGIN_STRING}${SOH}9=${body.length}${SOH}${body}`;
  return `${text}10=${checksum(text)}${SOH}`;
}

/** A UTCTimestamp with milliseconds. */
export function timestamp(epochMs: number): string {
  const iso = new Date(epochMs).toISOString();
  return `${iso.slice(0, 4)}${iso.slice(5, 7)}${iso.slice(8, 10)}-${iso.slice(11, 23)}`;
}

export type Frame =
  | { kind: 'message'; message: Message; text: string }
  /** Its CheckSum is wrong, but it ends where it said, so the next message can be read. */
  | { kind: 'garbled'; message: Message; text: string; why: string }
  /** Nothing more can be read from this stream. */
  | { kind: 'lost'; why: string };

const OPENING = `8=${BEGIN_STRING}${SOH}9=`;
const LENGTH_DIGITS = 9;
const TRAILER = /^.10=\d{3}.$/s;
const TRAILER_LENGTH = '10=000'.length + 1;

/** Cuts a stream into messages. It can tell within one message's length that a stream is not FIX. */
export class Framer {
  private text = '';

  /** The bytes that are not yet handed out. */
  get waiting(): number {
    return this.text.length;
  }

  push(chunk: string): void {
    this.text += chunk;
  }

  /** Null until more arrives. */
  next(): Frame | null {
    const { text } = this;
    if (!OPENING.startsWith(text.slice(0, OPENING.length))) {
      return { kind: 'lost', why: `A message must begin with 8=${BEGIN_STRING} and BodyLength (9)` };
    }
    const [digits = '', rest] = text.slice(OPENING.length, OPENING.length + LENGTH_DIGITS + 1).split(SOH);
    if (/\D/.test(digits) || (digits === '' && rest !== undefined)) {
      return { kind: 'lost', why: 'BodyLength (9) is not a number' };
    }
    if (Number(digits) > LONGEST_BODY || digits.length > LENGTH_DIGITS) {
      return { kind: 'lost', why: `BodyLength (9) is over the limit of ${LONGEST_BODY}` };
    }
    const end = OPENING.length + digits.length + 1 + Number(digits);
    if (rest === undefined || text.length < end + TRAILER_LENGTH) return null;
    const trailer = text.slice(end - 1, end + TRAILER_LENGTH);
    if (!TRAILER.test(trailer) || !trailer.startsWith(SOH) || !trailer.endsWith(SOH)) {
      return { kind: 'lost', why: 'CheckSum (10) is not where BodyLength (9) puts it' };
    }
    const whole = text.slice(0, end + TRAILER_LENGTH);
    this.text = text.slice(whole.length);
    const message = decode(whole);
    const sum = checksum(whole.slice(0, end));
    if (trailer.slice(4, 7) === sum) return { kind: 'message', message, text: whole };
    return { kind: 'garbled', message, text: whole, why: `CheckSum (10) should be ${sum}` };
  }
}
