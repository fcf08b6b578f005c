import { expect, test } from 'vitest';
import { inboxRows, NO_FILTER } from './inbox-rows.ts';

const close = (seq, symbol) => ({ seq, symbol, kind: 'close', price: 100_000 });
const session = (path, day, fields) => ({
  path,
  createdAt: new Date(2026, 2, day, 23, 30).toISOString(),
  ...{ operator: 'one', title: 'The band', state: 'new', symbols: ['XYZ'], flags: [], auctions: [close(9, 'XYZ')] },
  ...fields,
});
const SESSIONS = [
  session('a', 1, { state: 'escalated', flags: [{ symbol: 'XYZ', findings: 2, refused: 0 }] }),
  session('b', 2, { operator: 'two', symbols: ['XYZ', 'QRS'], auctions: [close(9, 'XYZ'), close(12, 'QRS')] }),
  session('c', 3, { title: 'The wheel', flags: [{ symbol: 'XYZ', findings: 0, refused: 1 }] }),
];
const SCREENINGS = new Map([
  ['b', { result: 'passed', patterns: ['QRS'] }],
  ['c', { result: 'failed', patterns: [] }],
]);

test.each([
  [{}, ['0 a', '0 b', '0 c']],
  [{ search: ' QRS  band' }, ['0 b']],
  [{ search: '2026-03-03' }, ['0 c']],
  [{ operator: 'one', title: 'The band' }, ['0 a']],
  [{ state: 'escalated' }, ['0 a']],
  [{ from: '2026-03-02', to: '2026-03-02' }, ['0 b']],
  [{ flagged: 'findings' }, ['0 a', '0 b']],
  [{ flagged: 'refused' }, ['0 c']],
  [{ flagged: 'failed' }, ['0 c']],
  [{ unit: 'auctions', flagged: 'findings' }, ['9 a', '12 b']],
  [{ unit: 'auctions', flagged: 'none' }, ['9 b']],
])('%o leaves %o', (filter, ids) => {
  const rows = inboxRows(SESSIONS, SCREENINGS, { unit: 'sessions', ...NO_FILTER, ...filter }, String);
  expect(rows.map(({ id }) => id)).toEqual(ids);
});
