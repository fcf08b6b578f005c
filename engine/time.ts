/** Whole milliseconds since midnight, Eastern. */
export type Time = number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const END_OF_DAY: Time = 24 * HOUR - 1;

export function clock(hours: number, minutes = 0, seconds = 0): Time {
  return hours * HOUR + minutes * MINUTE + seconds * SECOND;
}

export function nextWholeSecond(time: Time): Time {
  return (Math.trunc(time / SECOND) + 1) * SECOND;
}
