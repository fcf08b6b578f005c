import { formatTime, parseTime } from '../../../engine/format.ts';
import { HOUR, SECOND, type Time } from '../../../engine/time.ts';
import { eastern } from '../feeds/eastern.ts';
import { quoted } from '../input-error.ts';
import { BadCell, type Cell, type Format, narrow } from './table.ts';

/** `day` is only compared with other rows' days, so it need not be understood. */
export interface Moment {
  at: string;
  day: string | null;
}

const DAY = 24 * HOUR;
/** Spreadsheets count days from 1900. These are about 1954 and 2119. */
const SERIAL_DAYS = { least: 20_000, most: 80_000 };
/** Written 3:45, an hour before this is more likely the afternoon's. */
const EARLIEST_BARE_HOUR = 7;
const HALF = /(?:(?<half>[ap])\.?\s?m?\.?)?\s*/.source;
const OFFSET = /(?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?/.source;
const ZONE = `(?<zone>E[SD]?T|Z|UTC|GMT|${OFFSET})?$`;
const CLOCK = new RegExp(
  [
    // A day holds no clock, or an offset such as -04:00 would pass for the time.
    /^(?:(?<day>[^:]*\d)(?<!\d[\sT]\d{6}|\dT\d+),?[\sT-]+)?/.source,
    /(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?\s*/.source,
    HALF,
    ZONE,
  ].join(''),
  'i',
);
/** 15.40.00 is a clock only at the end; before one it is a date. */
const DOTTED = new RegExp(String.raw`(?<=^|[\sT])(\d\d?)\.(\d\d)\.(\d\d)(?=(?:[.,]\d+)?\s*${HALF}${ZONE})`, 'i');
const ZONED = new RegExp(String.raw`(Z|UTC|GMT|[:.]\d+\s*${HALF}${OFFSET})$`, 'i');
const SOME_CLOCK = /\d:\d\d|\d\s?[ap]\.?m\b|\d\s\d\d?\.\d\d\.\d\d|^(0|\d{5})[.,]0*[1-9]\d*$/i;
const MIDNIGHT = /(^|[\sT]|^\d{8}-)(0?0[:.]00([:.]0+)*(?![:.\d])|12[:.]00([:.]0+)*\s*a)/i;

/** Whether a cell gives a time of day. Programs write a plain date with midnight after it. */
export function hasClock(cell: Cell, format?: Format): boolean {
  if (typeof cell === 'number' && format) return !Number.isInteger(cell);
  const text = String(cell).slice(0, 64);
  return SOME_CLOCK.test(text) && !MIDNIGHT.test(text);
}

export function hasZone(cell: Cell): boolean {
  return ZONED.test(String(cell).slice(-64));
}

/** Whether a spreadsheet's time is one that typing an afternoon hour without PM gives. */
export function isEarly(serial: number): boolean {
  const hour = Math.floor(Math.round((serial % 1) * DAY) / HOUR);
  return hour > 0 && hour < EARLIEST_BARE_HOUR;
}

function notATime(cell: Cell): BadCell {
  return new BadCell(`${quoted(cell)} is not a time of day, such as 15:45:00 or 3:45 PM`);
}

/** A spreadsheet's time: a fraction of a day. `doubt` is how far rounding may have moved it, in milliseconds. */
function fromSerial(cell: Cell, serial: number, doubt: number, format?: Format): Moment {
  const days = Math.floor(serial);
  // Python dates a bare time 1 January 1900, which is day 1 to Excel and day 2 to LibreOffice.
  const isDateless = days === 0 || (format?.date && (days === 1 || days === 2));
  if (days === serial || (!isDateless && (days < SERIAL_DAYS.least || days > SERIAL_DAYS.most))) throw notATime(cell);
  const exact = (serial - days) * DAY;
  const second = Math.round(exact / SECOND) * SECOND;
  if (doubt > SECOND / 2 && Math.abs(exact - second) > 1)
    throw new BadCell(`${quoted(cell)} has too few digits to tell the second; format the column as a time`);
  const at = Math.abs(exact - second) <= doubt ? second : Math.round(exact);
  if (isEarly(at / DAY) && !format?.amPm) {
    const cure = 'type it with AM or PM, in a format that shows them';
    throw new BadCell(`${quoted(formatTime(at).slice(1))} could be morning or afternoon; ${cure}`);
  }
  return { at: formatTime(at), day: isDateless ? null : String(days) };
}

function fromZone(cell: string, day: string | undefined, at: Time, zone: string): Moment {
  const [, sign = '+', hours = '0', minutes = '00'] = /([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  const offset = `${sign}${hours.padStart(2, '0')}:${minutes}`;
  const instant = /^20\d\d-\d\d-\d\d$/.test(day ?? '') ? Date.parse(`${day}T${formatTime(at)}${offset}`) : NaN;
  if (Number.isNaN(instant)) throw new BadCell(`${quoted(cell)} needs its date, as 2025-07-17, to become Eastern time`);
  const local = eastern(instant);
  return { at: formatTime(local.at), day: local.date };
}

/** Also 3.40 PM, milliseconds after a colon, and the "0 days" that pandas puts before a duration. */
function plainClock(cell: string): string {
  return narrow(cell)
    .replace(DOTTED, '$1:$2:$3')
    .replace(/(?<=^|\s)(\d\d?)\.(\d\d)(?=\s*[ap]\.?m)/i, '$1:$2')
    .replace(/(?<=\d:\d\d:\d\d):(?=\d{3}\b)/, '.')
    .replace(/^0 days /, '');
}

function fromClock(cell: string): Moment {
  const parts = CLOCK.exec(plainClock(cell))?.groups;
  const { day, hour = '', minute, second = '00', fraction = '0', half, zone } = parts ?? {};
  if (!(minute ?? half) || (half && Number(hour) > 12 && /a/i.test(half))) throw notATime(cell);
  const otherZone = zone && !/^E/i.test(zone) ? zone : null;
  if (!half && !otherZone && hour.length === 1 && Number(hour) < EARLIEST_BARE_HOUR)
    throw new BadCell(`${quoted(cell)} could be morning or afternoon; add AM or PM, or use the 24-hour clock`);
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const at = Number(hour) < 24 ? parseTime(`${hours}:${minute ?? '00'}:${second}.${fraction}`) : null;
  if (at === null) throw notATime(cell);
  return otherZone ? fromZone(cell, day, at, otherZone) : { at: formatTime(at), day: day ?? null };
}

/** A 12-hour, 24-hour or spreadsheet time, with or without its date, as Eastern time. */
export function readTime(cell: Cell, format?: Format): Moment {
  if (typeof cell === 'number') return fromSerial(cell, cell, 0, format);
  if (cell.length > 64) throw notATime(cell);
  const digits = /^\d*[.,](\d+)$/.exec(cell)?.[1];
  return digits ? fromSerial(cell, Number(cell.replace(',', '.')), DAY / 2 / 10 ** digits.length) : fromClock(cell);
}
