import { formatTime, parseTime } from '../../../../engine/format.ts';
import { HOUR, SECOND, type Time } from '../../../../engine/time.ts';
import { quoted } from '../../input-error.ts';
import { BadCell, type Cell, type Format, narrow } from '../table.ts';
import { DAY, type Day, readDay, SERIAL_DAYS } from './dates.ts';
import { EASTERN, toEastern, UTC, type Zone, zoneIn } from './zones.ts';

/** What the header and the rest of the row say of a time. The cell's own word comes first. */
export interface Setting {
  zone?: Zone;
  day?: Day;
  /** A bare number counts seconds from midnight. */
  inSeconds?: boolean;
}

/** A time as it was written. `isBare` if nothing shows which half of the day it is in. */
interface Written extends Setting {
  at: Time;
  isBare?: boolean;
}

/** Written 3:45, an hour before this is more likely the afternoon's. */
const EARLIEST_BARE_HOUR = 7;
const HALF = /(?:(?<half>[ap])\.?\s?m?\.?(?![a-z]))?\s*/.source;
const ZONE = /\(?(?<zone>(?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?|[a-z][a-z_/ ]*)?\)?$/.source;
const CLOCK = new RegExp(
  [
    // A day holds no clock, or an offset such as -04:00 would pass for the time.
    /^(?:(?<day>[^:]*\d)(?<!\dT\d+)(?:[,;]\s*|[\sT-]+))?/.source,
    /(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?\s*/.source,
    HALF,
    ZONE,
  ].join(''),
  'i',
);
/** 15.40.00 is a clock only at the end; before one it is a date. 154000 is one alone, or after a date. */
const UNPARTED = new RegExp(
  String.raw`(?<=^|[\sT;]|^\d{8}[-,])(?:(\d\d?)\.(\d\d)\.(\d\d)|(\d\d)(\d\d)(\d\d))(?=(?:[.,]\d+)?\s*${HALF}${ZONE})`,
  'i',
);
const SOME_CLOCK = /\d:\d\d|\d\s?[ap]\.?m\b|\d\s\d\d?\.\d\d\.\d\d|\d[\s;T]\d{6}\b|^(0|\d{5})[.,]0*[1-9]\d*$/i;
const MIDNIGHT = /(^|[\sT]|^\d{8}-)(0?0[:.]00([:.]0+)*(?![:.\d])|12[:.]00([:.]0+)*\s*a)/i;
/** Seconds since 1970, or a finer unit. */
const EPOCH = /^([12]\d{9})(?:\.(\d+)|((?:\d{3}){1,3}))?$/;

/** Whether a cell gives a time of day. Programs write a plain date with midnight after it. */
export function hasClock(cell: Cell, format?: Format): boolean {
  if (typeof cell === 'number' && format) return !Number.isInteger(cell);
  const text = String(cell).slice(0, 64);
  return SOME_CLOCK.test(text) && !MIDNIGHT.test(text);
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
function fromSerial(cell: Cell, serial: number, doubt: number, format?: Format): Written {
  const days = Math.floor(serial);
  // Python dates a bare time 1 January 1900, which is day 1 to Excel and day 2 to LibreOffice.
  const isDateless = days === 0 || (format?.date && (days === 1 || days === 2));
  if (days === serial || (!isDateless && (days < SERIAL_DAYS.least || days > SERIAL_DAYS.most))) throw notATime(cell);
  const exact = (serial - days) * DAY;
  const second = Math.round(exact / SECOND) * SECOND;
  if (doubt > SECOND / 2 && Math.abs(exact - second) > 1)
    throw new BadCell(`${quoted(cell)} has too few digits to tell the second; format the column as a time`);
  const at = Math.abs(exact - second) <= doubt ? second : Math.round(exact);
  return { at, day: isDateless ? undefined : readDay(String(days)), isBare: isEarly(at / DAY) && !format?.amPm };
}

/** Also 3.40 PM, a date after the time, milliseconds after a colon, and the "0 days" that pandas puts before a duration. */
function plainClock(cell: string): string {
  return narrow(cell)
    .replace(/^(\d\d?:\d\d[\d:.]*(?: ?[a-z]+){0,2}?),? ((?:\d\d?|\d{4}|[a-z]{3})[-/]\w+[-/]\d+)$/i, '$2 $1')
    .replace(UNPARTED, '$1$4:$2$5:$3$6')
    .replace(/(?<=^|\s)(\d\d?)\.(\d\d)(?=\s*[ap]\.?m)/i, '$1:$2')
    .replace(/(?<=\d:\d\d:\d\d):(?=\d{3}\b)/, '.')
    .replace(/^0 days /, '');
}

function fromClock(cell: string): Written {
  const parts = CLOCK.exec(plainClock(cell))?.groups;
  const { day, hour = '', minute, second = '00', fraction = '0', half, zone: named } = parts ?? {};
  if (!(minute ?? half) || (half && Number(hour) > 12 && /a/i.test(half))) throw notATime(cell);
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const at = Number(hour) < 24 ? parseTime(`${hours}:${minute ?? '00'}:${second}.${fraction}`) : null;
  if (at === null) throw notATime(cell);
  return {
    at,
    day: day ? readDay(day) : undefined,
    zone: named ? readZone(named) : undefined,
    isBare: !half && hour.length === 1,
  };
}

let lastZone = { text: 'ET', zone: EASTERN };

export function readZone(text: string): Zone {
  if (text === lastZone.text) return lastZone.zone;
  const zone = zoneIn(text);
  if (zone === null || zone === 'unclear')
    throw new BadCell(`${quoted(text)} is no sure time zone; write one such as ET, UTC, +01:00 or Europe/Paris`);
  return (lastZone = { text, zone }).zone;
}

export function asWritten(cell: Cell, format?: Format, inSeconds = false): Written {
  const text = String(cell);
  if (text.length > 64) throw notATime(cell);
  const clock = /^\d\d:/.test(text) ? parseTime(text) : null;
  if (clock !== null) return { at: clock };
  if (inSeconds && /^\d{4,5}(\.\d+)?$/.test(text) && Number(text) * SECOND < DAY)
    return { at: Math.round(Number(text) * SECOND) };
  const [, seconds, decimals, finer] = EPOCH.exec(text) ?? [];
  if (seconds) {
    const instant = Number(seconds + (decimals ?? finer ?? '').padEnd(3, '0').slice(0, 3));
    return { at: instant % DAY, day: { text, readings: [Math.floor(instant / DAY)] }, zone: UTC };
  }
  if (typeof cell === 'number' && !/^\d{6}$/.test(text)) return fromSerial(cell, cell, 0, format);
  const digits = /^\d{0,5}[.,](\d+)$/.exec(text)?.[1];
  return digits ? fromSerial(cell, Number(text.replace(',', '.')), DAY / 2 / 10 ** digits.length) : fromClock(text);
}

function eitherHalf(cell: Cell, at: Time): BadCell {
  const isText = typeof cell === 'string' && !/^[\d.,]+$/.test(cell);
  const cure = isText ? 'add AM or PM, or use the 24-hour clock' : 'type it with AM or PM, in a format that shows them';
  return new BadCell(`${quoted(isText ? cell : formatTime(at).slice(1))} could be morning or afternoon; ${cure}`);
}

/** A 12-hour, 24-hour or spreadsheet time, with or without its date and zone, as Eastern time. */
export function readTime(cell: Cell, format?: Format, setting: Setting = {}): { at: Time; day?: Day } {
  const { at, isBare, day = setting.day, zone = setting.zone ?? EASTERN } = asWritten(cell, format, setting.inSeconds);
  if ('behind' in zone) {
    if (isBare && at + zone.behind < EARLIEST_BARE_HOUR * HOUR) throw eitherHalf(cell, at);
    if (at + zone.behind >= DAY) throw new BadCell(`${quoted(cell)} is past midnight in New York`);
    return { at: at + zone.behind, day };
  }
  // Whether 03/10 is in March or October matters only if New York's clock differs between them.
  const moments = day?.readings.map((reading) => toEastern(reading, at, zone)) ?? [];
  const [first] = moments;
  if (!day || !first || moments.some((moment) => moment.at !== first.at))
    throw new BadCell(`${quoted(cell)} needs its date, as 2025-07-17, to become Eastern time`);
  if (first.day === day.readings[0]) return { at: first.at, day };
  const text = new Date(first.day * DAY).toISOString().slice(0, 10);
  return { at: first.at, day: { text, readings: moments.map((moment) => moment.day) } };
}
