import { expect, test } from 'vitest';
import { readSeeds } from './seeds.ts';
import { Spread } from './spread.ts';

function spreadOf(values) {
  const spread = new Spread();
  for (const value of values) spread.add(value);
  return spread;
}

test('quantiles are by nearest rank', () => {
  const figures = spreadOf(Array.from({ length: 40 }, (_, index) => 40 - index)).figures();
  expect(figures).toEqual({ count: 40, mean: 20.5, sd: 11.69, min: 1, p5: 2, median: 20, p95: 38, max: 40 });
});

test("the interval is that of Student's own ten differences in sleep", () => {
  const interval = spreadOf([1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4]).interval();
  expect(interval).toEqual({ count: 10, mean: 1.58, low: 0.7, high: 2.46 });
  expect([spreadOf([3]).interval().low, spreadOf([]).interval()]).toEqual([null, null]);
});

test('seeds come in order, and once each', () => {
  const seeds = readSeeds('9, 2-5,4-6,3');
  expect([seeds.count, ...seeds]).toEqual([6, 2, 3, 4, 5, 6, 9]);
  expect(['', '1-', 'a', '1.5'].map(readSeeds)).toEqual([null, null, null, null]);
});
