import { zoneIn } from '../cells/zones.ts';
import { type FieldName, PRICES } from '../fields.ts';
import { wordsOf } from '../table.ts';

const QUANTITY = {
  name: 'shares',
  ours: /^(shares|shs)$/,
  other: /\b(lots?|0?00s?|100s|hundreds|thousands|k|contracts)\b/,
};
const PRICE = { name: 'dollars', ours: /^(usd|(us )?dollars)$/, other: /\b(cents?|ticks)\b/ };

function unitsOf(field: FieldName): typeof PRICE | null {
  if (field === 'qty') return QUANTITY;
  return PRICES.has(field) ? PRICE : null;
}

/** Whether the words name a unit or time zone that the field could be given in. */
export function isUnit(field: FieldName, words: string): boolean {
  if (field === 'at' || field === 'date') return zoneIn(words) !== null;
  const units = unitsOf(field);
  return units !== null && (units.ours.test(words) || units.other.test(words));
}

/** Our unit, where a header names one that would change every value. */
export function unitWanted(field: FieldName, header: string): string | null {
  const units = unitsOf(field);
  return units?.other.test(wordsOf(header)) ? units.name : null;
}
