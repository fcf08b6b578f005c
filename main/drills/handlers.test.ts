import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { clock } from '../../engine/time.ts';
import { Progress } from '../host/jobs.ts';
import { newOperator, windowOn } from '../host/testing/window.ts';

let operator, window;
beforeEach(() => void (window = windowOn((operator = newOperator()))));

async function call(name, args) {
  const reply = await window.call(name, args);
  if ('error' in reply) throw new Error(reply.error);
  return reply.result;
}

const view = () => window.view();
const meta = (path, key) => readSession(path, (reader) => reader.meta(key));

const runTo = (time) => operator.session.runTo(time, new Progress());

async function closeAtTheClearingPrice() {
  await runTo(clock(16));
  const { symbol, post } = view().symbol;
  await call('act', { action: { do: 'auction', by: 'dmm', symbol, price: post.auction.clearing } });
}

test('a rewind is a new session that names its parent, changes nothing in it, and meets the same market', async () => {
  await call('startDrill', { name: 'the-band', mode: 'practice', seed: 4 });
  await runTo(clock(15, 52));
  await call('act', { action: { do: 'order', symbol: 'BAND', type: 'limit', side: 'buy', qty: 300, price: 313_000 } });
  await closeAtTheClearingPrice();
  const [parent, snapshot] = [view().path, operator.session.simulation.engine.snapshot()];
  const bytes = readFileSync(parent);

  await call('rewind', { to: clock(15, 56, 1) + 500 });
  expect(view()).toMatchObject({
    now: clock(15, 56, 1) + 500,
    paused: true,
    drill: { parent: basename(parent), score: null },
  });
  const { seq, hash } = meta(view().path, 'parent');
  expect(readSession(parent, (reader) => [...reader.links()][seq - 1].hash)).toBe(hash);

  const child = view().path;
  await call('leave');
  await call('open', { path: child });
  await closeAtTheClearingPrice();
  expect(operator.session.simulation.engine.snapshot()).toEqual(snapshot);
  expect(readFileSync(parent).equals(bytes)).toBe(true);
  await expect(call('rewind', { to: clock(9) })).rejects.toThrow('Choose a time from 15:49:30 to 16:00:00.');
});

test('an exam is sent no help, refuses every control of the clock, and its log says what it was', async () => {
  await call('startDrill', { name: 'first-close', mode: 'exam' });
  await call('control', { paused: false });
  const { path, guide, drill, symbol } = view();
  expect([guide, drill.hints]).toEqual([[], []]);
  expect(symbol.post.auction.suggestion).toEqual({ price: symbol.post.auction.reference, liquidity: null });
  expect(symbol.post.auction.curve.best).toBeNull();
  const refused = [
    ['control', { paused: true }],
    ['control', { speed: 10 }],
    ['skip'],
    ['rewind', { to: drill.start }],
    ['sit', { seat: 'broker:you' }],
    ['review', { path }],
  ];
  for (const [name, args] of refused) await expect(call(name, args)).rejects.toThrow('An exam runs in real time');
  await expect(call('debrief')).rejects.toThrow('once the drill is over');
  expect(meta(path, 'mode')).toBe('exam');
});

test('an exam cannot be stopped by the preview of an order file', async () => {
  const path = join(operator.home, 'orders.csv');
  writeFileSync(path, 'time,symbol,side,qty,price\n15:45:00,XYZ,buy,100,10.00\n');
  await call('startDrill', { name: 'first-close', mode: 'exam' });
  await expect(call('open', { path })).rejects.toThrow('you cannot stop its clock');
  expect(window.state()).toMatchObject({ orders: null, session: { drill: { mode: 'exam' } } });
});

test('an exam that is left and carried on says so', async () => {
  await call('startDrill', { name: 'first-close', mode: 'exam' });
  await call('control', { paused: false });
  await runTo(clock(15, 50));
  const { path, drill } = view();
  expect(drill.interrupted).toBe(false);
  await call('leave');
  await call('open', { path });
  await call('control', { paused: false });
  await closeAtTheClearingPrice();
  expect((await call('course')).attempts).toMatchObject([{ mode: 'exam', interrupted: true }]);
});

test('a drill that runs out of time ends there, is scored once, and names the rule to work on', async () => {
  await call('startDrill', { name: 'gap-open', mode: 'practice' });
  await call('skip');
  await expect(call('skip'), 'one press too many forfeits no auction').rejects.toThrow('no cut-off left');
  expect(view().now).toBe(clock(9, 30));
  await runTo(clock(9, 36));
  expect(view()).toMatchObject({ finished: true, drill: { score: 25 } });
  expect(operator.library.recent()).toMatchObject([{ finished: true, closed: [] }]);
  await expect(call('act', { action: { do: 'freeze', symbol: 'GAPS' } })).rejects.toThrow('The drill is over');
  const debrief = await call('debrief');
  expect([debrief.grade.score, debrief.model.grade.score, debrief.next.name]).toEqual([25, 100, 'market-wide-halt']);
  const { attempts, weakest } = await call('course');
  expect(attempts).toMatchObject([{ title: 'A gap open', score: 25, rewound: false }]);
  expect(weakest).toMatchObject({ rule: '7.35A(a)', drill: { name: 'gap-open' } });
});

test('a saved drill joins the course, replaces no file, and a broken file beside it hides nothing', async () => {
  const symbols = [{ symbol: 'AAA', price: 125_000 }];
  const choices = {
    auction: 'close',
    side: 'buy',
    imbalance: 9000,
    volatility: 'calm',
    events: [],
    rulebook: 'nyse-2026',
  };
  const { name, path } = await call('saveDrill', { title: '../The band', symbols, ...choices });
  expect([name, path]).toEqual(['the-band-2', join(operator.home, 'drills', 'the-band-2.yaml')]);
  writeFileSync(join(operator.home, 'drills', 'broken.yaml'), 'symbols: []\nflwo: {}\n');
  const { drills, problems } = await call('course');
  expect(drills.at(-1)).toMatchObject({ name, lesson: null, rulebook: 'nyse-2026', symbols: ['AAA'] });
  expect(problems).toEqual([expect.stringContaining('broken.yaml')]);
  await call('startDrill', { name, mode: 'practice' });
  await runTo(clock(15, 50));
  expect(view().symbol.imbalance.side).toBe('buy');
});

test("a broker's exam keeps its seat, is carried on with its tickets, and ends in a debrief and an attempt", async () => {
  await call('startDrill', { name: 'first-tickets', mode: 'exam', seed: 2 });
  const { path, seat, tickets, symbol } = view();
  const [{ id, side, qty }] = tickets;
  expect([seat, symbol.post]).toEqual(['broker:you', null]);
  await expect(call('sit', { seat: 'dmm' })).rejects.toThrow("at the Floor broker's seat");
  await call('act', { action: { do: 'order', symbol: 'BOOTH', type: 'moc', side, qty, ticket: id } });
  await runTo(clock(15, 55));
  const before = view().tickets;

  await call('leave');
  await call('open', { path });
  expect(view().tickets).toEqual(before);
  await runTo(clock(16, 5));
  const { grade, model, next } = await call('debrief');
  expect(grade.tickets.map(({ filled }) => filled)).toEqual([qty, 0]);
  expect([model.grade.score, next.name]).toEqual([100, 'second-thoughts']);
  expect((await call('course')).attempts).toMatchObject([{ mode: 'exam', score: grade.score }]);
});
