import { InputError, quoted } from '../../input-error.ts';
import { suggestion } from '../../explain.ts';
import { type FieldName, FIELDS, IGNORE, type Said } from '../fields.ts';
import { TAGS } from '../spellings/fix.ts';
import { EMSX, NAMES, NAMES_IF_FITTING } from '../spellings/names.ts';
import { type Cell, columnLetters, plain } from '../table.ts';

/** A header's claim to a field. The lowest rank wins it. */
export interface Claim {
  field: FieldName;
  rank: number;
  /** It stands only if the column's values fit the field. */
  ifFitting: boolean;
}

/** What a person says that columns mean, by header. Null leaves a column out. */
export type Meanings = Map<string, FieldName | null>;

export const RANK = { said: -1, loose: 10, ifFitting: 20 };

export const CLAIMS = new Map<string, Claim[]>();

function claim(names: string[], field: FieldName, rank: number): void {
  const ifFitting = rank === RANK.ifFitting;
  for (const name of names) CLAIMS.set(name, [...(CLAIMS.get(name) ?? []), { field, rank, ifFitting }]);
}

for (const field of FIELDS) {
  const groups = (NAMES[field] ?? []).map((group) => group.split(' '));
  const ifFitting = NAMES_IF_FITTING[field]?.split(' ') ?? [];
  if (![...groups.flat(), ...ifFitting].includes(plain(field))) claim([plain(field)], field, 0);
  groups.forEach((group, rank) => claim(group, field, rank));
  claim(ifFitting, field, RANK.ifFitting);
}

/** A unit in brackets, as in "Price ($)", is no part of the name. */
export function withoutBrackets(header: Cell): string {
  return String(header)
    .slice(0, 100)
    .replace(/[([].*/s, '');
}

/** FIX's name for a header such as "54", "Tag 54", "54=Side" or "Side (54)". */
export function taggedName(header: Cell): string | undefined {
  const [, before, tag, after] = /^(?:tag|fix)?([a-z]*)(\d+)([a-z]*)$/.exec(plain(String(header).slice(0, 100))) ?? [];
  const name = TAGS[Number(tag)];
  return [name, ''].includes(`${before}${after}`) ? name : undefined;
}

/** A header as the spellings have it. */
export function nameOf(header: Cell): string {
  return taggedName(header) ?? plain(withoutBrackets(header)).replace(EMSX.prefix, '');
}

/** The form in which two headers are the same. One of signs alone, such as #, keeps them. */
export function headerKey(header: Cell): string {
  return plain(header) || String(header).trim();
}

/** What a person calls a column that has no header of its own. */
export function placeName(index: number): string {
  return `column ${columnLetters(index)}`;
}

/** Reads what a person said: for each header, any name of a field, or "ignore". */
export function readMeanings(said: Said = {}): Meanings {
  const entries = Object.entries(said)
    .flatMap(([header, name]) => (name === undefined ? [] : [{ header, name }]))
    .map(({ header, name }): [string, FieldName | null] => {
      const field = FIELDS.find((own) => plain(own) === plain(name)) ?? CLAIMS.get(plain(name))?.[0]?.field;
      if (field || /^(ignored?|skip|none|)$/.test(plain(name))) return [headerKey(header), field ?? null];
      const hint =
        suggestion(name, [...FIELDS, 'time', IGNORE]) || `; the fields are ${FIELDS.join(', ')} and ${IGNORE}`;
      throw new InputError(`The column ${quoted(header)} cannot mean ${quoted(name)}${hint}.`);
    });
  return new Map(entries);
}
