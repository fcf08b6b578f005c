import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Wheel } from './wheel.ts';

/** What each claim is left with, the turn, and who would be served next. */
function allocate(roundLot, entries, shares, skips) {
  const wheel = new Wheel(roundLot);
  const claims = entries.map(([, size], time) => ({ shares: size, time, place: null, previous: null, next: null }));
  claims.forEach((claim, index) => wheel.add(claim, entries[index][0]));
  let [left, steps] = [shares, 0];
  const fill = ([claim, taken]) => {
    wheel.resize(claim, claim.shares - taken);
    left -= taken;
  };
  for (let claim = wheel.front(); claim && left > 0; claim = wheel.front(), steps++) {
    const taken = Math.min(left, wheel.most(claim));
    wheel.took(claim, taken);
    fill([claim, taken]);
    if (skips && left > 0 && wheel.maySkip) wheel.skipRounds(left, () => true).forEach(fill);
  }
  const order = wheel.claims().map(({ time }) => time);
  return { steps, state: [claims.map((claim) => claim.shares), wheel.turn, wheel.front()?.time, order] };
}

test('skipping rounds ends where single turns would', () => {
  const entry = fc.tuple(fc.constantFrom('book', 'dmm', 'broker:A', 'broker:B'), fc.integer({ min: 1, max: 900 }));
  const terms = [fc.constantFrom(1, 3, 10), fc.array(entry, { minLength: 1 }), fc.integer({ min: 1, max: 4000 })];
  fc.assert(
    fc.property(...terms, (roundLot, entries, shares) => {
      expect(allocate(roundLot, entries, shares, true).state).toEqual(allocate(roundLot, entries, shares, false).state);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('ninety million shares in lots of one take a few hundred steps', () => {
  const entries = ['book', 'dmm', 'broker:A', 'broker:A'].map((participant) => [participant, 50_000_000]);
  const { steps, state } = allocate(1, entries, 90_000_000, true);
  expect(state[0]).toEqual([20_000_000, 20_000_000, 35_000_000, 35_000_000]);
  expect(steps).toBeLessThan(300);
});
