import { expect, test } from 'vitest';
import { share } from './store.ts';

test('what has not changed keeps its identity', () => {
  const before = { rows: [{ qty: 1 }, { qty: 2 }], quote: { bid: null } };
  const after = share(before, { rows: [{ qty: 1 }, { qty: 3 }], quote: { bid: null } });
  expect(after.quote).toBe(before.quote);
  expect(after.rows[0]).toBe(before.rows[0]);
  expect(after.rows[1]).toEqual({ qty: 3 });
  expect(share(before, structuredClone(before))).toBe(before);
});

test.each([
  [[1, 2], [1]],
  [{ a: undefined }, { b: undefined }],
  [{}, []],
  [{ a: 1 }, null],
])('%j gives way to %j', (before, next) => {
  expect(share(before, next)).toStrictEqual(next);
});
