import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterEach, expect, test, vi } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { scratchFolder } from '../../db/testing/sample.ts';
import { clock } from '../../engine/time.ts';
import { BID_XYZ, CLOSE_XYZ, THIN_BOOK, writeScenario } from '../../tests/testing/scenarios.ts';
import { parseScenario } from '../files/scenario.ts';
import { begin } from './beginning.ts';
import { offer } from './opening.ts';
import { readSettings } from './settings.ts';
import { newOperator, windowOn } from './testing/window.ts';
import { connectWindow } from './window.ts';

afterEach(() => void vi.useRealTimers());

async function playing(scenario: object = THIN_BOOK) {
  const operator = newOperator();
  await begin(operator, parseScenario(JSON.stringify(scenario), 'scenario.json'));
  return windowOn(operator);
}

test('the clock keeps to its speed, stops when paused, and views are coalesced', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  const { operator, call, pushed } = await playing();
  await call('control', { paused: false, speed: 10 });
  pushed.length = 0;
  vi.advanceTimersByTime(2100);
  expect([operator.session.now, pushed.length]).toEqual([clock(15, 45, 21), 10]);
  await call('control', { paused: true });
  vi.advanceTimersByTime(2000);
  expect([pushed.at(-1).session.now, pushed.length]).toEqual([clock(15, 45, 21), 10 + 1]);
});

test('whatever is pushed or answered while the clock runs is already on disk', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  const { operator, call } = await playing();
  const onDisk = () => readSession(operator.session.log.path, (reader) => [...reader.entries()].at(-1).command.at);
  const ahead = [];
  connectWindow(operator, ({ session }) => ahead.push(session.now - onDisk()));
  await call('control', { paused: false });
  vi.advanceTimersByTime(500);
  expect(ahead).toEqual([0, 0, 0, 0]);
  expect(onDisk()).toBeLessThan(operator.session.now);
  await call('check', { action: BID_XYZ });
  expect(onDisk()).toBe(operator.session.now);
});

test('the panel lists the larger Unpaired Quantity by value first, and a closed symbol last', async () => {
  const prices = { MANY: 2, DEAR: 100, NONE: 10 };
  const { call, view } = await playing({
    start: '15:49:00',
    symbols: Object.entries(prices).map(([symbol, priorClose]) => ({ symbol, priorClose, quotingDuty: false })),
    script: [
      { at: '15:49:00', symbol: 'MANY', id: 'M', side: 'buy', qty: 9000, type: 'moc' },
      { symbol: 'DEAR', id: 'D', side: 'sell', qty: 300, type: 'moc' },
    ],
  });
  const order = () => view().panel.map(({ symbol }) => symbol);
  while (view().now < clock(16)) await call('skip');
  expect(order()).toEqual(['DEAR', 'MANY', 'NONE']);
  await call('act', { action: { do: 'auction', by: 'dmm', symbol: 'DEAR', price: 1_000_000, side: 'buy', qty: 300 } });
  expect(order()).toEqual(['MANY', 'NONE', 'DEAR']);
});

test('a proposal goes at once, and is on disk when it is answered', async () => {
  const { operator, call, view } = await playing();
  expect(await call('propose', { action: BID_XYZ })).toEqual({ result: { refusal: null, warnings: [], risks: [] } });
  expect([operator.session.log.unsavedRows, view().symbol.orders.length]).toEqual([0, 1]);
});

test('a session is played to its close, listed, and resumed as it stood', async () => {
  const { operator, call, view } = await playing();
  expect(await call('act', { action: BID_XYZ })).toEqual({ result: { refusal: null, id: '#1' } });
  for (const { at } of view().cutOffs.filter(({ at }) => at > view().now)) {
    await call('skip');
    expect(view().now).toBeGreaterThanOrEqual(at);
  }
  const illegal = await call('act', { action: { ...CLOSE_XYZ, price: 100_500 } });
  expect(illegal).toMatchObject({ result: { refusal: { rule: expect.stringMatching(/^7\.35B\(g\)/) } } });
  const before = view();
  await call('leave');
  await call('open', { path: before.path });
  expect(view()).toEqual(before);
  await call('act', { action: CLOSE_XYZ });
  expect(view()).toMatchObject({ finished: true, paused: true });
  expect(operator.library.recent()).toMatchObject([{ finished: true, closed: [{ symbol: 'XYZ', price: '10.02' }] }]);
});

test('a long scenario comes whole from its thread, and resumes as it stood', async () => {
  const orders = Array.from({ length: 5000 }, (_, n) => ({ id: `M${n}`, side: 'sell', qty: 100, type: 'moc' }));
  const script = [...THIN_BOOK.script, ...orders];
  const { operator, call, view } = windowOn(newOperator());
  await call('open', { path: writeScenario(operator.home, { ...THIN_BOOK, script }) });
  expect(operator.session.loaded.scenario.script.map(({ id }) => id)).toEqual(script.map(({ id }) => id));
  await call('skip');
  const before = view();
  await call('leave');
  await call('open', { path: before.path });
  expect(view()).toEqual(before);
});

test("a seat cannot reach another's order, and a Floor broker cannot work the post", async () => {
  const { call, view } = await playing();
  await call('act', { action: BID_XYZ });
  await call('sit', { seat: 'broker:you' });
  expect(view().symbol).toMatchObject({ orders: [], post: null });
  for (const id of ['#1', 'B1', 'nobody']) {
    expect(await call('act', { action: { do: 'cancel', id } })).toEqual({ error: 'This seat has no such order.' });
  }
  const onlyDmm = { error: expect.stringContaining('Only the DMM') };
  expect(await call('act', { action: CLOSE_XYZ })).toEqual(onlyDmm);
  expect(await call('preview', { symbol: 'XYZ' })).toEqual(onlyDmm);
});

test.each([
  ['constructor', undefined],
  ['control', { speed: -1 }],
  ['sit', { seat: 'book' }],
  ['focus', { symbol: 'NOPE' }],
  ['start', { starter: '../icon' }],
  ['act', { action: { ...BID_XYZ, by: 'book' } }],
  ['act', { action: { ...BID_XYZ, price: 9.9 } }],
  ['act', { action: { do: 'halt', symbol: 'XYZ', reason: 'news' } }],
])('%s with %j is turned away, and changes nothing', async (name, args) => {
  const { operator, call, view } = await playing();
  const before = [view(), operator.session.log.head];
  expect(await call(name, args)).toEqual({ error: expect.stringMatching(/\.$/) });
  expect([view(), operator.session.log.head]).toEqual(before);
});

test('an open that fails or is cancelled leaves the session open', async () => {
  const { operator, call, view, pushed } = await playing();
  const { path } = view();
  await offer(operator, join(operator.home, 'gone.yaml'));
  expect(pushed.at(-1)).toMatchObject({ problem: 'gone.yaml: there is no such file.', session: { path } });
  const opening = call('open', { path: writeScenario(operator.home, { ...THIN_BOOK, title: 'Other' }) });
  await new Promise(setImmediate);
  await call('dismiss');
  expect(await opening).toEqual({ result: undefined });
  expect(pushed.at(-1)).toMatchObject({ problem: null, job: null, session: { path } });
  expect(operator.library.recent()).toHaveLength(1);
});

test('an edited session is not carried on, and is left as it was', async () => {
  const { call, view } = await playing();
  const { path } = view();
  await call('leave');
  new Sqlite(path).exec("UPDATE commands SET detail = replace(detail, '1000', '2000')").close();
  const before = readFileSync(path);
  expect(await call('open', { path })).toEqual({ error: expect.stringContaining('has been changed since') });
  expect(readFileSync(path)).toEqual(before);
});

test('if the engine fails, nothing of that step is saved and the session can be opened again', async () => {
  const { operator, call, view } = await playing();
  vi.spyOn(operator.session.simulation, 'submit').mockImplementation(() => {
    throw new Error('bought is not sold');
  });
  expect(await call('act', { action: BID_XYZ })).toEqual({ error: expect.stringContaining('bought is not sold') });
  await call('open', { path: view().path });
  expect(await call('act', { action: BID_XYZ })).toEqual({ result: { refusal: null, id: '#1' } });
});

test.each(['', '{"window":', 'null', '[]', '\0\0\0', '{"window":{"width":-5},"opened":7,"operator":""}'])(
  'settings of %j fall back to the defaults',
  (text) => {
    const home = scratchFolder();
    const defaults = readSettings(home);
    writeFileSync(join(home, 'settings.json'), text);
    expect(readSettings(home)).toEqual(defaults);
    expect(defaults.window).toEqual({ width: 1280, height: 800, maximized: false });
  },
);

test('one broken setting loses no other', () => {
  const home = scratchFolder();
  writeFileSync(join(home, 'settings.json'), '{"window":"wide","operator":"Post 5"}');
  expect(readSettings(home)).toMatchObject({ operator: 'Post 5', window: { width: 1280 } });
});
