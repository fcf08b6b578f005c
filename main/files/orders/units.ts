import { type FieldName, PRICES } from './columns.ts';
import { narrow } from './table.ts';

interface Units {
  ours: RegExp;
  isOther(words: string): boolean;
  wanted: string;
}

const EASTERN = /\b(e[sd]?t|eastern|nyc?|nyse|new york|toronto|montreal|detroit)\b/;
const OTHER_ZONES = [
  'utc gmt zulu bst [cew]es?t mes?z msk [cmp][sd]?t [ijk]st hkt sgt ae[sd]t central mountain pacific',
  'uk europe asia india china japan frankfurt milan geneva mumbai beijing dallas houston francisco seattle',
].join(' ');
const OTHER_ZONE = new RegExp(`\\b(${OTHER_ZONES.replaceAll(' ', '|')})\\b`);

let cities: string[] | undefined;

/** Lower case, with one space between words. "LmtPx" is two. */
export function wordsOf(header: string): string {
  return narrow(header.slice(0, 100))
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replaceAll('¢', ' cents ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

function isOtherZone(words: string): boolean {
  if (OTHER_ZONE.test(words)) return true;
  cities ??= Intl.supportedValuesOf('timeZone').map((zone) => ` ${wordsOf(zone.replace(/.*\//, ''))} `);
  return !EASTERN.test(words) && cities.some((city) => ` ${words} `.includes(city));
}

const TIME: Units = { ours: EASTERN, isOther: isOtherZone, wanted: 'Eastern time, or with a date and an offset' };
const QUANTITY: Units = {
  ours: /^(shares|shs)$/,
  isOther: (words) => /\b(lots?|0?00s?|100s|hundreds|thousands|k)\b/.test(words),
  wanted: 'shares',
};
const PRICE: Units = {
  ours: /^(usd|(us )?dollars)$/,
  isOther: (words) => /\b(cents?|ticks)\b/.test(words),
  wanted: 'dollars',
};

function unitsOf(field: FieldName): Units | null {
  if (field === 'at' || field === 'date') return TIME;
  if (field === 'qty') return QUANTITY;
  return PRICES.has(field) ? PRICE : null;
}

/** Whether the words name a unit or time zone that the field could be given in. */
export function isUnit(field: FieldName, words: string): boolean {
  const units = unitsOf(field);
  return units !== null && (units.ours.test(words) || units.isOther(words));
}

/** Our unit, where a header names one that would change every value. */
export function unitWanted(field: FieldName, header: string): string | null {
  const units = field === 'date' ? null : unitsOf(field);
  return units?.isOther(wordsOf(header)) ? units.wanted : null;
}
