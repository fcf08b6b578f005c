import { expect, test } from 'vitest';
import type { HostState } from '../api.ts';
import { abridged } from './abridge.ts';

const [a, b, c, d] = [1, 2, 3, 4].map((at) => ({ at }));
const showing = (...history: unknown[]) => ({ session: { symbol: { history } } }) as HostState;

test('only the new imbalances are sent, though the oldest have gone', () => {
  expect(abridged(showing(b, c, d), showing(a, b, c))).toEqual({ state: showing(d), kept: 2 });
  expect(abridged(showing(a, b), showing(a, b))).toEqual({ state: showing(), kept: 2 });
});

test("another symbol's are sent whole, and so are any that reach further back", () => {
  for (const before of [null, showing(), showing(d), showing(b)]) {
    expect(abridged(showing(a, b, c), before)).toEqual({ state: showing(a, b, c) });
  }
});
