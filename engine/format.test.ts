import { expect, test } from 'vitest';
import { formatTime, parseTime } from './format.ts';
import { clock } from './time.ts';

test.each([
  ['9:30', clock(9, 30), '09:30:00'],
  [' 15:59:50 ', clock(15, 59, 50), '15:59:50'],
  ['9:30:01.5', clock(9, 30, 1) + 500, '09:30:01.500'],
  ['23:59:59.007999', clock(23, 59, 59) + 7, '23:59:59.007'],
])('%j is read, and written in full', (text, time, written) => {
  expect([parseTime(text), formatTime(time)]).toEqual([time, written]);
});

test.each(['', '24:00', '9:3', '15:60', '15:45.5', '15:45:00.', '１５:45'])('%j is no time', (text) => {
  expect(parseTime(text)).toBeNull();
});
