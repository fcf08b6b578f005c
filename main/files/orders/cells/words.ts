import { remembered } from '../../../../engine/remembered.ts';
import type { FieldName } from '../fields.ts';
import { CODES } from '../spellings/fix.ts';
import { AROUND_FIGURE, ENUM_CLASS, FLAG, type Spellings, WORDS } from '../spellings/words.ts';
import { type Cell, plain } from '../table.ts';

type Word = string | boolean;

function vocabulary(field: string, spellings: Spellings): (text: string) => Word | null {
  const entries = Object.entries(spellings).flatMap(([word, others]) =>
    [plain(word), ...(others.match(/\w+/g) ?? [])].map((spelling): [string, Word] => [
      spelling,
      spellings === FLAG ? word === 'true' : word,
    ]),
  );
  const words = new Map(entries);
  return remembered((text) => {
    const word = words.get(text.toLowerCase()) ?? words.get(plain(text.replace(ENUM_CLASS, '')));
    return word ?? (field === 'status' ? words.get(plain(bareStatus(text))) : null) ?? null;
  });
}

const VOCABULARIES = new Map(Object.entries(WORDS).map(([field, spellings]) => [field, vocabulary(field, spellings)]));

export function hasVocabulary(field: FieldName): boolean {
  return VOCABULARIES.has(field);
}

/** A code may have its meaning after it, as in "1 (Buy)". */
function decoded(field: FieldName, text: string): Word | undefined {
  return CODES[field]?.[/^(\w)(?:\s*[-=:(]\s*[a-z].*)?$/i.exec(text)?.[1]?.toUpperCase() ?? ''];
}

/** A status may have a count before it and a cause after it: "(-200) CANCELED", "REJECTED: no buying power". */
function bareStatus(text: string): string {
  return text.replace(/^\([^)]*\)|\s*[:(].*|\s-\s.*|\s(by|at)\s.*/gis, '');
}

/** A cell of shares or a price, without the words around its figure. */
export function figureOf(field: FieldName, cell: Cell): Cell {
  const around = AROUND_FIGURE[field];
  return around && typeof cell === 'string' ? cell.replace(around, '') : cell;
}

/** Our word for a cell, if the field has a vocabulary and the cell is in it. */
export function wordFor(field: FieldName, cell: Cell, isFix = false): Word | undefined {
  const spelt = VOCABULARIES.get(field);
  const text = String(cell).slice(0, 200);
  // A sign is no decoration: -1 is not 1.
  if (!spelt || text === '' || text[0] === '-') return undefined;
  return (isFix ? decoded(field, text) : undefined) ?? spelt(text) ?? undefined;
}
