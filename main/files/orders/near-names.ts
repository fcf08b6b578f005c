import { distance } from 'fastest-levenshtein';
import { type FieldName, fieldNamed, FIELDS, NAMES, withoutBrackets } from './columns.ts';
import { type Cell, plain } from './table.ts';
import { isUnit, wordsOf } from './units.ts';

const SPELT_OUT = new Map(
  Object.entries({ lmt: 'limit', px: 'price', prc: 'price', ord: 'order', typ: 'type', tm: 'time', shs: 'shares' }),
);
const FILLER = /^(of|or|and|in|order)$/;
/** Only these go by loose names. An "Order Reason" or an "Order Error" is more likely the blotter's own. */
const COMMON = new Set<FieldName>(['at', 'date', 'symbol', 'side', 'qty', 'type', 'price', 'priorClose']);

/** The names that a slip is measured from. A column of ids or symbols can hold anything, so those have few. */
const SPELLINGS = [...NAMES].filter(
  ([name, field]) =>
    /^(at|side|qty|type|price)$/.test(field) || name === 'ticker' || FIELDS.some((own) => plain(own) === name),
);
const KEYWORDS: [RegExp, FieldName][] = [
  [/time|\bdate\b/, 'at'],
  [/\b(symbol|ticker)\b/, 'symbol'],
  [/\btype\b/, 'type'],
  [/price|\blimit\b/, 'price'],
];

function wordList(header: Cell): string[] {
  return wordsOf(withoutBrackets(header))
    .split(' ')
    .map((word) => SPELT_OUT.get(word) ?? word);
}

function fieldSpelt(all: string[]): FieldName | null {
  const words = all.filter((word, index) => !FILLER.test(word) && (index > 0 || !/^(no|num|number)$/.test(word)));
  const whole = NAMES.get(all.join('')) ?? NAMES.get(words.join(''));
  if (whole) return whole;
  for (let end = 1; end < words.length; end++) {
    const field = NAMES.get(words.slice(0, end).join(''));
    const rest = words.slice(end);
    if (field && (NAMES.get(rest.join('')) === field || isUnit(field, rest.join(' ')))) return field;
  }
  return null;
}

/** The field that a header plainly means, though it is not one of its names: "Lmt Px", "Time EST", "No. of Shares". */
export function fieldMeant(header: Cell): FieldName | null {
  const field = fieldSpelt(wordList(header));
  return field && COMMON.has(field) ? field : null;
}

export function fieldOf(header: Cell): FieldName | null {
  return fieldNamed(header) ?? fieldMeant(header);
}

function sorted(word: string): string {
  return [...word].sort().join('');
}

/** The fields whose names a header is a slip or two from. */
export function misspelt(header: Cell): FieldName[] {
  const word = plain(withoutBrackets(header));
  const slips = word.length >= 8 ? 2 : Number(word.length >= 4);
  const letters = sorted(word);
  const isNear = (name: string): boolean => distance(word, name) <= slips || letters === sorted(name);
  return SPELLINGS.filter(([name]) => isNear(name)).map(([, field]) => field);
}

/** The fields that a header speaks of among other words, as "Fill Time" does. */
export function mentioned(header: Cell): FieldName[] {
  const words = wordList(header).join(' ');
  return KEYWORDS.filter(([keyword]) => keyword.test(words)).map(([, field]) => field);
}
