import { expect, test } from 'vitest';
import { cents } from '../../engine/price.ts';
import { firstRow } from './ladder-frame.ts';

/** The top price, in cents, of eleven rows out of the 41 around `centre`. */
function topOf(centre: number, top: number | null, current: number | null, wheeled = false) {
  const prices = Array.from({ length: 41 }, (_, row) => cents(centre + 20 - row));
  const frame = { top: top && cents(top), current: current && cents(current), wheeled };
  return prices[firstRow(prices, 11, frame, cents(centre))] / 100;
}

test('it starts on the centre, or on the current price where that is too far from it', () => {
  expect([topOf(1000, null, null), topOf(1000, null, 1003), topOf(1000, null, 1012)]).toEqual([1005, 1005, 1017]);
});

test('prices stand still while the current one is in view, however the market moves', () => {
  expect([topOf(1007, 1005, 1000), topOf(993, 1005, 996)]).toEqual([1005, 1005]);
  expect(topOf(1000, 1005, 1005)).toBe(1010);
});

test('with no current price it follows the market, but not each tick', () => {
  expect([topOf(1002, 1005, null), topOf(1003, 1005, null)]).toEqual([1005, 1008]);
});

test('the wheel may leave the current price behind, but not the rows', () => {
  expect([topOf(1000, 1018, 1000, true), topOf(1000, 982, 1000, true)]).toEqual([1018, 990]);
});
