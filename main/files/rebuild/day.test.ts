import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatPrice, formatTime } from '../../../engine/format.ts';
import { clock } from '../../../engine/time.ts';
import { runs } from '../../../tests/testing/seeds.ts';
import { RULEBOOK_NAMES } from '../scenario-schema.ts';
import { lobster, mbo, replay } from '../testing/replay.ts';

const QUOTE = ['36000,1,1,100,400000,1', '36001,1,2,100,400500,-1'];
const HALT = ['36100,7,0,0,-1,-1', '36200,7,0,0,0,-1', '36210,1,3,300,410000,1'];
const RESUME = '36500,7,0,0,1,-1';
const FILLS = ['36500,4,3,300,405000,1', '36500,4,2,100,405000,-1'];
const CROSSED = ['A B 40.50 300 1', 'A A 39.50 500 2'];
const CROSS = ['T N 40.00 300 0', 'F B 40.00 300 1', 'C B 40.50 300 1', 'F A 40.00 300 2', 'C A 39.50 300 2'];
const at = (time: string, rows: string[]) => rows.map((row) => `${time} ${row}`);

describe.each(RULEBOOK_NAMES)('under %s', (rulebook) => {
  test('orders that cross in a halt do not trade', async () => {
    const path = lobster([...QUOTE, ...HALT, '36220,3,3,300,410000,1', RESUME]);
    expect(await replay(path, { rulebook })).toMatchObject({
      tape: ['10:01:40 halt', '10:08:20 reopen on a quote'],
      book: ['buy 100 at 40.00', 'sell 100 at 40.05'],
    });
  });

  test.each([
    ['its executions, then its cross', [...FILLS, '36500,6,-3,300,405000,-1', RESUME]],
    ['a cross after the resumption', [RESUME, '36500,6,-3,300,405000,-1', ...FILLS]],
    ['a cross alone', ['36500,6,-3,300,405000,-1', RESUME]],
    ['executions alone', [RESUME, ...FILLS]],
  ])('a halt ends in one auction, given %s', async (_, rows) => {
    expect(await replay(lobster([...QUOTE, ...HALT, ...rows]), { rulebook })).toMatchObject({
      tape: ['10:01:40 halt', '10:08:20 reopen 300 at 40.50'],
      book: ['buy 100 at 40.00'],
      volume: { source: 300, halts: 1 },
    });
  });

  test.each([
    ['fills', CROSS],
    ['fills before its print', [...CROSS.slice(1), CROSS[0]]],
    ['cancels', CROSS.filter((row) => row[0] !== 'F')],
  ])("a book that is crossed before 9:30 opens at the feed's price, given %s", async (_, rows) => {
    expect(await replay(mbo([...at('09:00:00', CROSSED), ...at('09:32:00', rows)]), { rulebook })).toMatchObject({
      tape: ['09:32:00 open 300 at 40.00'],
      book: ['sell 200 at 39.50'],
    });
  });
});

test('an opening cross trades its unseen interest, and what traded just before it follows', async () => {
  const rows = ['34200.1,1,1,100,400100,-1', '34200.2,4,1,40,400100,-1', '34200.5,6,-1,9000,400000,-1'];
  expect(await replay(lobster(rows))).toMatchObject({
    tape: ['09:30:00.500 open 9000 at 40.00', '40 at 40.01'],
    book: ['sell 60 at 40.01'],
  });
});

test('a print that names no order is the open only when the open is due', async () => {
  const rows = ['09:00:00 A B 39.00 100 1', '09:30:00 T N 40.00 9000 0', '09:31:00 T N 40.01 50 0'];
  expect(await replay(mbo(rows))).toMatchObject({ tape: ['09:30:00 open 9000 at 40.00'], volume: { hidden: 50 } });
});

test('a cross in the day, where the feed has no halts, was a halt from when the book crossed', async () => {
  const rows = [`10:00:00 ${CROSSED[0]}`, `11:00:00 ${CROSSED[1]}`, ...at('11:05:00', CROSS)];
  expect((await replay(mbo(rows))).tape).toEqual(['11:00:00 halt', '11:05:00 reopen 300 at 40.00']);
});

test.each([
  ['began before the open', ['30000,7,0,0,-1,-1', QUOTE[0], RESUME], ['09:30:00 halt', '10:08:20 reopen on a quote']],
  [
    'is over before the open',
    ['28000,7,0,0,-1,-1', '29000,7,0,0,1,-1', '33000,1,1,300,405000,1', '34200.2,6,-1,300,400000,-1'],
    ['09:30:00.200 open 300 at 40.00'],
  ],
  ['began before the file', [...HALT.slice(1), RESUME], ['10:03:20 halt', '10:08:20 reopen on a quote']],
  ['never ends', [...QUOTE, ...HALT], ['10:01:40 halt']],
  [
    'ends unannounced',
    [...QUOTE, HALT[0], '36500,4,1,100,400000,1'],
    ['10:01:40 halt', '10:08:20 reopen on a quote', '100 at 40.00'],
  ],
])('a halt that %s', async (_, rows, tape) => {
  expect((await replay(lobster(rows))).tape).toEqual(tape);
});

test('a halt that ends after the MOC cut-off is left out and counted, and its cross still trades', async () => {
  const rows = [...QUOTE, '56900,7,0,0,-1,-1', '57200,6,-3,700,400200,-1', '57200,7,0,0,1,-1'];
  expect(await replay(lobster(rows))).toMatchObject({ tape: ['700 at 40.02'], volume: { halts: 0, lateHalts: 1 } });
});

test('a half day closes at 13:00, unless told otherwise', async () => {
  const path = lobster([...QUOTE, '46801,4,1,100,400000,1'], '2025-11-28');
  expect(await replay(path)).toMatchObject({ close: '13:00:00', tape: [] });
  expect(await replay(path, { close: clock(16) })).toMatchObject({ close: '16:00:00', tape: ['100 at 40.00'] });
});

/** Rows with no regard for one another: ids that were never added, books that cross, halts that overlap. */
const anyRows = fc.array(
  fc.record({
    what: fc.constantFrom(...'AAAAAACCMFFFFXHSR'),
    id: fc.nat(9),
    buys: fc.boolean(),
    price: fc.integer({ min: 3996, max: 4004 }).map((cents) => cents * 100),
    qty: fc.constantFrom(1, 30, 100, 250),
    venue: fc.nat(1),
  }),
  { minLength: 30, maxLength: 80 },
);

test.each(RULEBOOK_NAMES)('under %s, any day trades what its rows do, price by price', async (rulebook) => {
  const holds = async (draws) => {
    const rows = [{ ...draws[0], what: 'A' }, ...draws, { ...draws[0], what: 'S' }];
    const timeOf = (index: number) => clock(9, 30, 20 * index);
    const asLobster = rows.map(({ what, id, buys, price, qty }, index) => {
      const type = { A: 1, M: 1, C: 2, R: 3, F: 4, X: 6, H: 7, S: 7 }[what];
      return [timeOf(index) / 1000, type, id, qty, { H: -1, S: 1 }[what] ?? price, buys ? 1 : -1].join();
    });
    const asMbo = rows.map(({ what, id, buys, price, qty, venue }, index) => {
      const action = { X: 'F', H: 'N', S: 'N' }[what] ?? what;
      return [formatTime(timeOf(index)), action, buys ? 'B' : 'A', formatPrice(price), qty, id, 'on', venue].join(' ');
    });
    const traded = rows.filter(({ what }) => 'FX'.includes(what)).reduce((sum, { qty }) => sum + qty, 0);
    for (const path of [lobster(asLobster), mbo(asMbo)])
      expect((await replay(path, { rulebook })).volume).toMatchObject({ replayed: traded, differs: [] });
  };
  await fc.assert(fc.asyncProperty(anyRows, holds), { seed: 930, numRuns: runs(8) });
});
