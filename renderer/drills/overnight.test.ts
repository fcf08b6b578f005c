import { expect, test } from 'vitest';
import { gainAt } from './overnight.ts';

test('a short that was sold above the midpoint gains as the close gives most of that back', () => {
  expect(gainAt(0.5, { position: -5000, price: 501_000, midpoint: 500_000 })).toBe(425);
  expect(gainAt(0.5, { position: 5000, price: 501_000, midpoint: 500_000 })).toBe(-425);
});

test.each([2000, -2000])('%i shares at $50 vary by $1,000, around nothing where there was no midpoint', (position) => {
  const gains = Array.from({ length: 9999 }, (_, index) =>
    gainAt((index + 1) / 10_000, { position, price: 500_000, midpoint: null }),
  );
  expect(gains).toEqual(gains.toSorted((a, b) => a - b));
  expect(gains[0]).toBe(-gains.at(-1));
  expect(Math.sqrt(gains.reduce((sum, gain) => sum + gain ** 2, 0) / gains.length) / 1000).toBeCloseTo(1, 1);
});
