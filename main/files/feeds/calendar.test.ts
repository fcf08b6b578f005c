import { expect, test } from 'vitest';
import { isHalfDay } from './calendar.ts';

test.each([
  [2002, '07-05 11-29 12-24'],
  [2003, '07-03 11-28 12-24 12-26'],
  [2012, '07-03 11-23 12-24'],
  [2019, '07-03 11-29 12-24'],
  [2020, '11-27 12-24'],
  [2021, '11-26'],
  [2023, '07-03 11-24'],
  [2025, '07-03 11-28 12-24'],
  [2026, '11-27 12-24'],
])('the half days of %i are %s', (year, days) => {
  const dates = Array.from({ length: 365 }, (_, day) =>
    new Date(Date.UTC(year, 0, day + 1)).toISOString().slice(0, 10),
  );
  expect(dates.filter(isHalfDay)).toEqual(days.split(' ').map((day) => `${year}-${day}`));
});
