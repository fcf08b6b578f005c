import { HOUR } from '../../../../engine/time.ts';

export const DAY = 24 * HOUR;
/** Spreadsheets count days from 1900. These are about 1954 and 2119. */
export const SERIAL_DAYS = { least: 20_000, most: 80_000, of1970: 25_569 };
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** A date as it was written, and the days since 1970 that it could be: two for 03/10/2026, and none for "Day 1". */
export interface Day {
  text: string;
  readings: number[];
}

function dayOf(year: number, month: number, day: number): number[] {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === day && date.getTime() > 0;
  return isReal ? [date.getTime() / DAY] : [];
}

function readings(text: string): number[] {
  if (/^\d{5}$/.test(text)) return [Number(text) - SERIAL_DAYS.of1970].filter((day) => day > 0);
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [a = 0, b = 0, c = 0] = parts.map(Number);
  const month = MONTHS.findIndex((name) => text.toLowerCase().includes(name)) + 1;
  if (parts.length !== (month ? 2 : 3)) return [];
  if (month) return a > 31 ? dayOf(a, month, b) : dayOf(b, month, a);
  if (a > 31) return dayOf(a, b, c);
  // No American writes a date with dots.
  return [...(text.includes('.') ? [] : dayOf(c, a, b)), ...dayOf(c, b, a)];
}

let last: Day = { text: '', readings: [] };

/** Row after row has the same date, which is read once. */
export function readDay(text: string): Day {
  return text === last.text ? last : (last = { text, readings: readings(text) });
}

export function isSameDay(a: Day, b: Day): boolean {
  if (a.text === b.text) return true;
  // Two dates in one form are read in one way, so 03/10 is not 10/03.
  if (a.readings.length > 1 && b.readings.length > 1) return a.readings[0] === b.readings[0];
  return a.readings.some((day) => b.readings.includes(day));
}
