import { HOUR, MINUTE, type Time } from '../../../../engine/time.ts';
import { BEHIND_NEW_YORK, OFFSETS, PLACES, VAGUE } from '../spellings/zones.ts';
import { wordsOf } from '../table.ts';

/** So many milliseconds behind New York, so many ahead of UTC, or a place in the time zone database. */
export type Zone = { behind: number } | { offset: number } | { place: string };

export const EASTERN: Zone = { behind: 0 };
export const UTC: Zone = { offset: 0 };
const NEW_YORK: Zone = { place: 'America/New_York' };
const DAY = 24 * HOUR;

const NAMED = new Map<string, Zone>([
  ...Object.entries(OFFSETS).map(([name, hours]): [string, Zone] => [name, { offset: hours * HOUR }]),
  ...Object.entries(PLACES).map(([name, place]): [string, Zone] => [name, { place }]),
  ...BEHIND_NEW_YORK.flatMap((names, hours) =>
    names.split(' ').map((name): [string, Zone] => [name, { behind: hours * HOUR }]),
  ),
]);

let cities: [city: string, place: string][] | undefined;

/** The zone that a header, a cell or a sentence names. Null if it names none. */
export function zoneIn(text: string): Zone | 'unclear' | null {
  const [, sign, hours, minutes = 0] = /(?:^|UTC|GMT)\s?([+-])(\d\d?)(?::?(\d\d))?\b/i.exec(text) ?? [];
  if (sign) return { offset: Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE) };
  const words = wordsOf(text);
  cities ??= Intl.supportedValuesOf('timeZone').map((place) => [` ${wordsOf(place.replace(/.*\//, ''))} `, place]);
  const place = cities.find(([city]) => ` ${words} `.includes(city))?.[1];
  const named = words.split(' ').flatMap((word) => NAMED.get(word) ?? [])[0];
  if (named && 'behind' in named && !/\b(europe|european|australia|australian|asia)\b/.test(words)) return named;
  if (place) return { place };
  return named && !('behind' in named) ? named : VAGUE.test(words) || named ? 'unclear' : null;
}

const clocks = new Map<string, { format: Intl.DateTimeFormat; offsets: Map<number, number> }>();

/** Looking an offset up is slow, and none changes within a quarter of an hour. */
function offsetAt(zone: Zone, instant: number): number {
  if ('offset' in zone) return zone.offset;
  if ('behind' in zone) return offsetAt(NEW_YORK, instant) - zone.behind;
  let clock = clocks.get(zone.place);
  if (!clock) {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: zone.place, timeZoneName: 'longOffset' });
    clocks.set(zone.place, (clock = { format, offsets: new Map() }));
  }
  const quarter = instant - (instant % (15 * MINUTE));
  let offset = clock.offsets.get(quarter);
  if (offset === undefined) {
    const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(clock.format.format(quarter)) ?? [];
    clock.offsets.set(quarter, (offset = Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE)));
  }
  return offset;
}

/** A zone's day, counted from 1970, and time of day, as New York's. */
export function toEastern(day: number, at: Time, zone: Zone): { day: number; at: Time } {
  const shown = day * DAY + at;
  const instant = shown - offsetAt(zone, shown - offsetAt(zone, shown));
  const eastern = instant + offsetAt(NEW_YORK, instant);
  return { day: Math.floor(eastern / DAY), at: eastern % DAY };
}
