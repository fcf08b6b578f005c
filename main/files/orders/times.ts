import { formatTime, parseTime } from '../../../engine/format.ts';
import { HOUR, SECOND, type Time } from '../../../engine/time.ts';
import { eastern } from '../feeds/eastern.ts';
import { quoted } from '../input-error.ts';
import { BadCell, type Cell, narrow } from './table.ts';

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
const CLOCK = new RegExp(
  [
    /^(?:(?<day>.*\d),?[\sT-]+)?/,
    /(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?\s*/,
    /(?:(?<half>[ap])\.?\s?m?\.?)?\s*/,
    /(?<zone>E[SD]?T|Z|UTC|GMT|[+-]\d\d:?\d\d)?$/,
  ]
    .map((part) => part.source)
    .join(''),
  'i',
);

function notATime(cell: Cell): BadCell {
  return new BadCell(`${quoted(cell)} is not a time of day, such as 15:45:00 or 3:45 PM`);
}

/** A spreadsheet's time: a fraction of a day. `doubt` is how far rounding may have moved it, in milliseconds. */
function fromSerial(cell: Cell, serial: number, doubt: number): Moment {
  const days = Math.floor(serial);
  if (days === serial || (days !== 0 && (days < SERIAL_DAYS.least || days > SERIAL_DAYS.most))) throw notATime(cell);
  const exact = (serial - days) * DAY;
  const second = Math.round(exact / SECOND) * SECOND;
  if (doubt > SECOND / 2 && Math.abs(exact - second) > 1)
    throw new BadCell(`${quoted(cell)} has too few digits to tell the second; format the column as a time`);
  const at = Math.abs(exact - second) <= doubt ? second : Math.round(exact);
  return { at: formatTime(at), day: days === 0 ? null : String(days) };
}

function fromZone(cell: string, day: string | undefined, at: Time, zone: string): Moment {
  const offset = /\d/.test(zone) ? zone.replace(/(\d\d):?(\d\d)/, '$1:$2') : 'Z';
  const instant = /^20\d\d-\d\d-\d\d$/.test(day ?? '') ? Date.parse(`${day}T${formatTime(at)}${offset}`) : NaN;
  if (Number.isNaN(instant)) throw new BadCell(`${quoted(cell)} needs its date, as 2025-07-17, to become Eastern time`);
  const local = eastern(instant);
  return { at: formatTime(local.at), day: local.date };
}

function fromClock(cell: string): Moment {
  const parts = CLOCK.exec(narrow(cell).replace(/(?<=^|\s)(\d\d?)\.(\d\d)\.(\d\d)(?=$|[\s,.])/, '$1:$2:$3'))?.groups;
  const { day, hour = '', minute, second = '00', fraction = '0', half, zone } = parts ?? {};
  if (!(minute ?? half) || (half && Number(hour) > 12 && /a/i.test(half))) throw notATime(cell);
  if (!half && !zone && hour.length === 1 && Number(hour) < EARLIEST_BARE_HOUR)
    throw new BadCell(`${quoted(cell)} could be morning or afternoon; add AM or PM, or use the 24-hour clock`);
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const at = Number(hour) < 24 ? parseTime(`${hours}:${minute ?? '00'}:${second}.${fraction}`) : null;
  if (at === null) throw notATime(cell);
  return zone && !/^E/i.test(zone) ? fromZone(cell, day, at, zone) : { at: formatTime(at), day: day ?? null };
}

/** A 12-hour, 24-hour or spreadsheet time, with or without its date, as Eastern time. */
export function readTime(cell: Cell): Moment {
  if (typeof cell === 'number') return fromSerial(cell, cell, 0);
  if (cell.length > 64) throw notATime(cell);
  const digits = /^\d*[.,](\d+)$/.exec(cell)?.[1];
  return digits ? fromSerial(cell, Number(cell.replace(',', '.')), DAY / 2 / 10 ** digits.length) : fromClock(cell);
}
