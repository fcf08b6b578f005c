import { remembered } from '../../../../engine/remembered.ts';
import { checksum, decode, type Field, Message, SOH } from '../../../fix/codec.ts';

/** A message as one line of a log has it. */
export interface Found {
  message: Message;
  /** `cut`: it ends before its CheckSum. `part`: its beginning is missing. `joined`: its fields have no separator. */
  state: 'sound' | 'altered' | 'cut' | 'part' | 'joined';
  /** It follows a `#`. */
  isComment: boolean;
}

/** SOH, and what loggers, terminals and people put in its place. */
const MARKS = String.raw`\x01|\||\^A|\\x01|\\u0001|\\001|[<[{]?SOH[>\]}]?|[␁☺;^~,\t]`;
const BEGIN = String.raw`8=FIXT?\.\d\.\d(?:SP\d)?`;
const START = new RegExp(String.raw`${BEGIN}(?:( ?(?:${MARKS}) ?| )(?=\d{1,5}=)|(?=9=|\s*$))`, 'm');
/** Some loggers leave out BeginString. */
const HEADLESS = /(?:^|\D)(?:35=[A-Za-z\d]{1,2}|54=\d)( ?(?:\p{Cc}|\||\^A) ?)\d{1,5}=/u;
const FIRST_FIELD = /(?<!\d)\d{1,5}=/;
const FREE_TEXT = new Set([58, 96, 355]);

/** Where the first message is, or -1. */
export function firstMessageAt(text: string): number {
  const at = text.search(START);
  return at < 0 ? text.search(HEADLESS) : at;
}

/** Free text may hold the very mark that parts the fields. An empty value says nothing. */
function tidied({ fields }: Message): Message {
  const kept: Field[] = [];
  for (const [tag, written] of fields) {
    const value = written.trim();
    if (value !== '' && (tag !== 0 || !FREE_TEXT.has(kept.at(-1)?.[0] ?? 0))) kept.push([tag, value]);
  }
  return new Message(kept);
}

function isIntact(body: string, separator: string, sum: string): boolean {
  return checksum(body.replaceAll(separator, SOH)) === sum || checksum(body) === sum;
}

/** Finds a message's CheckSum, or failing that the start of the next. */
const endOf = remembered((separator: string): RegExp => {
  const escaped = separator.replace(/\W/g, '\\$&');
  return new RegExp(String.raw`(${escaped}10=)|${BEGIN}.{1,8}?(?:9|35)=`);
});

/** The message at the start of `text`, and how much of the text it takes. */
function readMessage(text: string, separator: string): [Omit<Found, 'isComment'>, length: number] {
  const end = endOf(separator).exec(text.slice(1));
  const isCut = !end?.[1];
  const body = end ? text.slice(0, 1 + end.index + (isCut ? 0 : separator.length)) : text;
  const message = tidied(decode(body, separator));
  const sum = text.slice(body.length + 3, body.length + 6);
  return [{ message, state: isCut ? 'cut' : isIntact(body, separator, sum) ? 'sound' : 'altered' }, body.length];
}

/** Every message on a line, whatever stands before, between or after them. */
export function* messagesOn(line: string): Generator<Found> {
  const isComment = /^\s*#(?!\d)/.test(line);
  let [rest, start] = [line, START.exec(line)];
  const [, mark] = start ? [] : (HEADLESS.exec(line) ?? []);
  if (mark) yield { ...readMessage(line.slice(line.search(FIRST_FIELD)), mark)[0], state: 'part', isComment };
  for (; start; start = START.exec(rest)) {
    const [, separator] = start;
    if (!separator) return yield { message: new Message([]), state: 'joined', isComment };
    const [found, length] = readMessage(rest.slice(start.index), separator);
    yield { ...found, isComment };
    rest = rest.slice(start.index + length);
  }
}
