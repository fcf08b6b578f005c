import { expect, test } from 'vitest';
import { drawnRange, pageFrom, priceAt, scaleOf } from './band-scale.ts';

const WIDE = {
  reference: 100_000,
  clearing: 600_000,
  band: { low: 100_000, high: 600_000 },
  curve: { best: 233_300, points: [{ price: 70_000 }, { price: 630_000 }] },
};
const scale = scaleOf(drawnRange(WIDE), 0, 200);

test('a pointer gives a legal price on the tick, and finds a landmark that is narrower than a pixel', () => {
  expect([-50, 0, 200, 900].map((y) => priceAt(WIDE, scale, y))).toEqual([600_000, 600_000, 100_000, 100_000]);
  expect(priceAt(WIDE, scale, 100)).toBe(350_000);
  expect(priceAt(WIDE, scale, scale.y(233_300) + 2)).toBe(233_300);
});

test('long steps stop at the best price and at the end of the band, unless it has none', () => {
  expect([150_000, 200_000, 233_300, 590_000, 600_000].map((from) => pageFrom(WIDE, from, 1))).toEqual([
    200_000, 233_300, 283_300, 600_000, 600_000,
  ]);
  expect(pageFrom({ ...WIDE, band: { low: 100_000, high: null } }, 630_000, 1)).toBeGreaterThan(630_000);
});
