import type { Message } from './codec.ts';
import { HEADER, MESSAGES, nameOf, TAGS, TRAILER, type TagType } from './tags.ts';

/** Grounds for a session-level Reject: a SessionRejectReason (373), the tag at fault and a sentence. */
export interface Flaw {
  reason: number;
  tag?: number;
  text: string;
}

const DECIMAL = /^-?(\d+\.?\d*|\.\d+)$/;
const FORMS: Partial<Record<TagType, RegExp>> = {
  INT: /^-?\d{1,15}$/,
  LENGTH: /^\d{1,9}$/,
  QTY: DECIMAL,
  PRICE: DECIMAL,
  BOOLEAN: /^[YN]$/,
  UTCTIMESTAMP: /^\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])-([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d{1,9})?$/,
};

/** What Pillar allows in an id or a text. */
export function isPlain(value: string, longest: number): boolean {
  return value.length <= longest && !/[^ -~]|[,;|@<>&'"]/.test(value);
}

interface Constraint {
  holds: (value: string) => boolean;
  needs: string;
}

const plain = (longest: number): Constraint => ({
  holds: (value: string) => isPlain(value, longest),
  needs: `at most ${longest} printable characters, and none of , ; @ < > & ' " or the bar`,
});
const oneOf = (...values: string[]): Constraint => ({
  holds: (value: string) => values.includes(value),
  needs: values.join(' or '),
});

/** The values on an order that have no reason code of their own. */
const ON_ORDERS: Record<number, Constraint> = {
  1: plain(16),
  50: plain(32),
  57: oneOf('RET'),
  58: plain(80),
  116: plain(4),
  528: oneOf('A', 'P', 'R'),
  5700: plain(32),
  9449: plain(32),
  9451: plain(20),
  20013: oneOf('0', '1'),
};

/** What a tag's value must be in one type of message. */
interface Slot {
  form?: RegExp;
  constraint?: Constraint;
}

const INBOUND = new Map(
  Object.entries(MESSAGES)
    .filter(([, { from }]) => from !== 'exchange')
    .map(([type, { isAdmin, required, optional }]) => {
      const needed = [...HEADER.required, ...required, ...(isAdmin ? [] : [115])];
      const slots = [...needed, ...HEADER.optional, ...optional, TRAILER].map((tag): [number, Slot] => {
        return [tag, { form: FORMS[TAGS[tag]?.type ?? 'STRING'], constraint: isAdmin ? undefined : ON_ORDERS[tag] }];
      });
      return [type, { needed, slots: new Map(slots) }];
    }),
);

function flawIn(tag: number, reason: number, what: string): Flaw {
  return { reason, tag, text: `${nameOf(tag)} ${what}` };
}

export function missing(message: Message, tags: readonly number[]): Flaw | null {
  const tag = tags.find((each) => message.get(each) === undefined);
  return tag === undefined ? null : flawIn(tag, 1, 'is missing');
}

/** What is wrong with a client's message in itself, whoever sent it and whenever. */
export function flawOf(message: Message): Flaw | null {
  const { fields, type } = message;
  if (fields[2]?.[0] !== 35) return { reason: 14, tag: 35, text: 'MsgType (35) must be the third field' };
  const kind = INBOUND.get(type);
  if (!kind) return { reason: 11, tag: 35, text: `MsgType (35) must be one of ${[...INBOUND.keys()].join(' ')}` };
  const seen: number[] = [];
  for (const [tag, value] of fields) {
    const slot = kind.slots.get(tag);
    if (tag === 0) return { reason: 0, text: 'A field does not begin with a tag number and =' };
    if (!slot) return flawIn(tag, 2, `is not taken in 35=${type}`);
    if (value === '') return flawIn(tag, 4, 'has no value');
    if (seen.includes(tag)) return flawIn(tag, 13, 'appears twice');
    if (slot.form?.test(value) === false) return flawIn(tag, 6, `is not of the type ${TAGS[tag]?.type}`);
    if (slot.constraint?.holds(value) === false) return flawIn(tag, 5, `must be ${slot.constraint.needs}`);
    seen.push(tag);
  }
  const isSingleCancel = type === 'F' && (seen.includes(41) || !seen.includes(37));
  return missing(message, kind.needed) ?? (isSingleCancel ? missing(message, [41, 54, 55]) : null);
}
