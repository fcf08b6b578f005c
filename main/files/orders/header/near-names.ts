import { distance } from 'fastest-levenshtein';
import { zoneIn } from '../cells/zones.ts';
import { type FieldName, FIELDS, isOfStep } from '../fields.ts';
import { HINTS, SPELT_OUT } from '../spellings/names.ts';
import { type Cell, plain, wordsOf } from '../table.ts';
import { type Claim, CLAIMS, headerKey, type Meanings, nameOf, RANK, withoutBrackets } from './naming.ts';
import { isUnit, unitWanted } from './units.ts';

const LONG_FORMS = new Map(Object.entries(SPELT_OUT));
const FILLER = /^(of|or|and|in|order)$/;
/** Only these go by loose names. An "Order Reason" or an "Order Error" is more likely the blotter's own. */
const COMMON = /^(at|date|symbol|side|qty|type|price|priorClose|tif|status|stop)$/;

function fieldNamed(name: string): FieldName | undefined {
  return CLAIMS.get(name)?.find(({ ifFitting }) => !ifFitting)?.field;
}

/** The names that a slip is measured from. A column of ids or symbols can hold anything, so those have few. */
const SPELLINGS = [...CLAIMS.keys()].filter((name) => {
  const field = fieldNamed(name);
  if (!field || /^(at|side|qty|type|price)$/.test(field)) return field;
  return /^(ticker|date|status|priorclose)$/.test(name) || (isOfStep(field) && name === plain(field));
});

function wordList(header: Cell): string[] {
  return wordsOf(withoutBrackets(header))
    .split(' ')
    .map((word) => LONG_FORMS.get(word) ?? word);
}

function fieldSpelt(all: string[]): FieldName | undefined {
  const words = all.filter((word, index) => !FILLER.test(word) && (index > 0 || !/^(no|num|number)$/.test(word)));
  const whole = fieldNamed(all.join('')) ?? fieldNamed(words.join(''));
  if (whole) return whole;
  for (let end = 1; end < words.length; end++) {
    const field = fieldNamed(words.slice(0, end).join(''));
    const rest = words.slice(end);
    if (field && (fieldNamed(rest.join('')) === field || isUnit(field, rest.join(' ')))) return field;
  }
  return undefined;
}

/**
 * The fields that a header could be: by a person's word, by a name, or else by a plain variation of one, such as
 * "Lmt Px", "Time EST" or "No. of Shares".
 */
export function claimsOf(header: Cell, meanings: Meanings): Claim[] {
  const said = meanings.get(headerKey(header));
  if (said !== undefined) return said ? [{ field: said, rank: RANK.said, ifFitting: false }] : [];
  const named = CLAIMS.get(nameOf(header));
  const field = named ? undefined : fieldSpelt(wordList(header));
  if (!field || !COMMON.test(field)) return named ?? [];
  // One in another unit yields to one in ours: "Time UTC" beside "Time ET".
  const zone = field === 'at' ? zoneIn(String(header)) : null;
  const isForeign = zone
    ? zone === 'unclear' || !('behind' in zone) || zone.behind > 0
    : unitWanted(field, String(header));
  return [{ field, rank: RANK.loose + (isForeign ? 1 : 0), ifFitting: field !== 'at' }];
}

function sorted(word: string): string {
  return [...word].sort().join('');
}

/** The fields whose names a header is a slip or two from. */
export function misspelt(header: Cell): FieldName[] {
  const word = nameOf(header);
  const slips = word.length >= 8 ? 2 : Number(word.length >= 4);
  const letters = sorted(word);
  const isNear = (name: string): boolean => distance(word, name) <= slips || letters === sorted(name);
  return SPELLINGS.filter(isNear).flatMap((name) => fieldNamed(name) ?? []);
}

/** The fields that a header speaks of among other words, as "Fill Time" does. */
export function mentioned(header: Cell): FieldName[] {
  const words = wordList(header).join(' ');
  return FIELDS.filter((field) => HINTS[field]?.test(words));
}
