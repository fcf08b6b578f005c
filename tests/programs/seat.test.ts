import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { scratch } from '../../main/files/testing/scratch.ts';
import { run } from '../../main/programs/library.ts';
import { bellpost } from '../testing/program.ts';
import { CLOSES, commandOf, example, moduleOf, thinBook } from './sources.ts';

const report = async (...args) => JSON.parse((await bellpost(['run', ...args, '--json'])).stdout);

/** Every turn of a run, with the report. */
async function turnsOf(file, answer = () => [], options = {}) {
  const turns = [];
  const result = await run(file, () => (turn) => (turns.push(structuredClone(turn)), answer(turn)), options);
  return { turns, result };
}

test('a turn comes each second, has prices only while the close is due, and stops five minutes after the bell', async () => {
  const { turns, result } = await turnsOf(thinBook());
  expect([turns[0].at, turns.at(-1).at, turns.length]).toEqual(['15:59:50', '16:05:00', 311]);
  expect(turns.findIndex(({ symbols }) => symbols.XYZ.auction)).toBe(10);
  const sell = { side: 'sell', qty: 700 };
  expect(turns[10].symbols.XYZ.auction.prices).toEqual([
    ...['10.00', '10.01', '10.02', '10.03'].map((price) => ({ price, least: sell, most: sell })),
    { price: '10.04', least: null, most: sell },
  ]);
  expect(result.symbols.XYZ.phase).toBe('closing');
  expect(JSON.stringify(turns)).not.toMatch(/B1|S1/);
});

test.each(['gap-open', 'solicitation', 'yielding-and-io', 'halt-into-close'])(
  'in %s the first, a middle and the last price that it is offered are all taken, with the least or the most',
  async (drill) => {
    for (const [part, amount] of [
      [0, 'least'],
      [0.5, 'most'],
      [1, 'least'],
    ]) {
      const result = await run(
        drill,
        () =>
          ({ symbols }) =>
            Object.entries(symbols).flatMap(([symbol, { auction }]) => {
              const choice = auction?.prices[Math.round(part * (auction.prices.length - 1))];
              return choice ? [{ do: 'auction', symbol, price: choice.price, ...choice[amount] }] : [];
            }),
      );
      expect([result.refused, ...new Set(Object.values(result.symbols).map(({ phase }) => phase))]).toEqual([
        [],
        'closed',
      ]);
    }
  },
);

test("its ids are its own: it can reuse the script's, and cannot touch the script's order", async () => {
  const steps = [
    { do: 'cancel', id: 'S1' },
    { do: 'order', id: 'B1', side: 'sell', qty: 100, price: 10.5, display: null },
    { do: 'order', id: 'odd', side: 'buy', qty: 100, price: 9.001 },
  ];
  const { turns, result } = await turnsOf(thinBook(), ({ at }) => (at === '15:59:50' ? steps : []));
  expect(turns[1].orders).toMatchObject({ B1: { status: 'open', open: 100, displayPrice: '10.50', side: 'sell' } });
  expect(turns[1].refused.map(({ id }) => id).sort()).toEqual(['S1', 'odd']);
  expect(turns[2].refused).toEqual([]);
  expect([result.orders.S1.open, result.orders.B1.open, result.refused.length]).toEqual([300, 1000, 2]);
});

test('a broker is shown no auction, hears of its fills, and the model closes', async () => {
  const moc = { do: 'order', id: 'm', side: 'sell', qty: 200, type: 'moc' };
  const hit = [
    { do: 'order', id: 'a', side: 'sell', qty: 100, price: 10 },
    { do: 'order', id: 'b', side: 'buy', qty: 100, price: 10 },
  ];
  const answer = ({ at }) => (at === '15:59:50' ? [moc, ...hit] : []);
  const { turns, result } = await turnsOf(thinBook(), answer, { seat: 'broker:acme' });
  expect(turns.some(({ symbols }) => symbols.XYZ.auction)).toBe(false);
  expect(turns[1].fills.map(({ id, qty, price }) => `${id} ${qty} ${price}`)).toEqual(['a 100 10.00', 'b 100 10.00']);
  expect([result.symbols.XYZ.phase, result.orders['broker:acme/m'].filled]).toEqual(['closed', 200]);
});

test('the Exchange runs what no DMM may', async () => {
  const { result } = await turnsOf(thinBook(), () => [], { rulebook: 'nyse-american' });
  expect(result.symbols.XYZ.auctions).toMatchObject([{ by: 'exchange' }]);
});

test('a module and a command give the same bytes, with chance in the one and notes on standard error from both', async () => {
  const body = `if (turn.at === '15:55:00') console.error('thinking'); ${CLOSES}`;
  const results = await Promise.all(
    [
      ['--program', moduleOf(`console.log(''); ${body}`)],
      ['--exec', commandOf(body)],
    ].map((how) => bellpost(['run', 'late-flip', '--seed', '7', '--json', ...how])),
  );
  expect(results[1].stdout).toBe(results[0].stdout);
  expect(results.map(({ stderr }) => stderr.trim())).toEqual(['thinking', 'thinking']);
  const offer = { at: '15:59:50', id: 'S', side: 'sell', qty: 5000, price: 10 };
  const dice = moduleOf(
    `return [{ do: 'order', id: turn.at, side: 'buy', qty: 1 + Math.floor(Math.random() * 99), price: 10 }];`,
  );
  const [first, again] = await Promise.all([1, 2].map(() => report(thinBook({ script: [offer] }), '--program', dice)));
  expect(again).toEqual(first);
  expect(new Set(Object.values(first.orders).map(({ filled }) => filled)).size).toBeGreaterThan(4);
});

test('its run is logged under its name and hash, with its score, and verifies', async () => {
  const [log, program] = [scratch('run.bellpost'), example('closer.ts')];
  const { grade } = await report('late-flip', '--program', program, '--log', log);
  const sha256 = createHash('sha256').update(readFileSync(program)).digest('hex');
  const name = `closer.ts (${sha256.slice(0, 12)})`;
  expect(grade.score).toBeGreaterThanOrEqual(80);
  expect(
    readSession(log, (reader) => [
      ...['operator', 'program'].map((key) => reader.meta(key)),
      reader.meta('result').score,
      [...reader.entries()].at(-1).sender,
    ]),
  ).toEqual([name, { name: 'closer.ts', sha256 }, grade.score, { seat: 'dmm', person: name }]);
  expect((await bellpost(['verify', log])).status).toBe(0);
});

test('TypeScript with an enum loads, even in a CommonJS package', async () => {
  const source = `enum Do { Auction = 'auction' }\nexport default () => (turn: any) => { ${CLOSES.replace("'auction'", 'Do.Auction')} };`;
  const program = scratch('mine.ts', source);
  process.getBuiltinModule('fs').writeFileSync(program.replace('mine.ts', 'package.json'), '{"type":"commonjs"}');
  expect((await report(thinBook(), '--program', program)).symbols.XYZ.officialClose).toBe('10.00');
});

test('no scenario can name a program', async () => {
  for (const key of ['program', 'exec']) {
    const { status, stderr } = await bellpost(['run', thinBook({ [key]: 'mine.js' })]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`unknown key "${key}"`)]);
  }
});

test('the quoting example keeps its quote', async () => {
  const { grade, refused } = await report('keep-a-quote', '--program', example('quoter.js'));
  expect([refused, grade.score >= 80]).toEqual([[], true]);
});

test("the Python example works a broker's tickets", async ({ skip }) => {
  skip(spawnSync('python3', ['--version']).status !== 0, 'There is no python3.');
  const { grade } = await report(
    'first-tickets',
    '--exec',
    `python3 "${example('broker.py')}"`,
    '--seat',
    'broker:acme',
  );
  expect(grade.score).toBeGreaterThanOrEqual(80);
});
