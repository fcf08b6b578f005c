import { readdirSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { clock } from '../../engine/time.ts';
import { BID_XYZ, THIN_BOOK } from '../../tests/testing/scenarios.ts';
import { parseScenario } from '../files/scenario.ts';
import { createSession } from '../session/describe.ts';
import { startSession } from '../session/start.ts';
import { Progress } from './jobs.ts';
import { open } from './opening.ts';
import { OPERATOR_CALLS } from './operator-calls.ts';
import { floor, seated } from './testing/floor.ts';
import { newOperator, windowOn } from './testing/window.ts';

afterEach(() => void vi.useRealTimers());

const SYMBOLS = ['XYZ', 'ABC'].map((symbol) => ({ symbol, priorClose: 10, quotingDuty: false }));
const SEATS = [
  { name: 'dmm:north', symbols: ['XYZ'] },
  { name: 'dmm:south', symbols: ['ABC'] },
  { name: 'broker:east' },
  { name: 'book:upper' },
];
const load = (document: object = { start: '15:45:00', symbols: SYMBOLS }) =>
  parseScenario(JSON.stringify(document), 'scenario.json');

test("a seat's connection has none of the operator's calls, and is not told where the file is", async () => {
  const operator = newOperator();
  const [dmm] = await floor(operator, load(), SEATS);
  for (const name of Object.keys(OPERATOR_CALLS)) {
    expect(await dmm.call(name)).toEqual({ error: expect.stringContaining('no such call') });
  }
  expect(dmm.heard.join()).not.toContain('.bellpost');
});

test('two connections to one seat share its orders at once, and each has its own focus', async () => {
  const operator = newOperator();
  const [, , first] = await floor(operator, load(), SEATS);
  const second = seated(operator, first.seat, first.person);
  await first.call('focus', { symbol: 'ABC' });
  await first.act(BID_XYZ);
  expect(first.view.symbol).toMatchObject({ symbol: 'ABC', orders: [] });
  expect(second.view.symbol).toMatchObject({ symbol: 'XYZ', orders: [{ id: '#1' }] });
});

test('a window that is reloaded looks where it did', async () => {
  const operator = newOperator();
  await floor(operator, load(), SEATS);
  await windowOn(operator).call('focus', { symbol: 'ABC' });
  expect(windowOn(operator).view().symbol.symbol).toBe('ABC');
});

test('every seat is there again when the session is resumed, with its own ids', async () => {
  const operator = newOperator();
  const clients = await floor(operator, load(), SEATS);
  for (const client of clients) await client.act({ ...BID_XYZ, id: 'A' });
  const { path } = operator.session.log;
  operator.push();
  const before = clients.map(({ view }) => view);
  operator.leave();
  expect(await clients[0].act(BID_XYZ)).toEqual({ error: 'The session has been closed.' });
  await open(operator, path);
  const again = clients.map(({ seat, person }) => seated(operator, seat, person));
  expect(again.map(({ view }) => view)).toEqual(before);
  await again[3].act({ do: 'cancel', id: 'A' });
  operator.push();
  const statuses = again.map(({ view }) => view.symbol.orders[0]?.status);
  expect(statuses).toEqual(['open', undefined, 'open', 'cancelled']);
});

test('the DMM who ends a freeze is not told of the held orders that are then refused', async () => {
  const preOpen = { start: '09:00:00', symbols: SYMBOLS.map((listed) => ({ ...listed, phase: 'pre-open' })) };
  const operator = newOperator();
  const [dmm, , broker] = await floor(operator, load(preOpen), SEATS);
  await dmm.act({ do: 'freeze', symbol: 'XYZ' });
  await broker.act({ ...BID_XYZ, price: 99_001 });
  expect(await dmm.act({ do: 'freeze', symbol: 'XYZ', lift: true })).toEqual({ result: { refusal: null, id: null } });
  operator.push();
  expect(broker.view.symbol.tape[0].text).toContain('Refused');
});

test("a firm's self-trade prevention reaches its own orders only", async () => {
  const [upper, lower] = await floor(newOperator(), load(), [{ name: 'book:upper' }, { name: 'book:lower' }]);
  const order = { ...BID_XYZ, stp: 'newest' };
  await upper.act(order);
  for (const client of [upper, lower]) await client.act({ ...order, side: 'sell' });
  expect([upper, lower].map(({ view }) => view.symbol.orders.find(({ side }) => side === 'sell').status)).toEqual([
    'cancelled',
    'filled',
  ]);
});

test.each([
  [[{ name: 'dmm' }, { name: 'dmm:south', symbols: ['ABC'] }], 'ABC is dealt to two DMMs.'],
  [[{ name: 'broker:east' }, { name: 'broker:east' }], 'Two seats are named broker:east.'],
  [[{ name: 'book:a/b' }], 'book:a/b is no seat'],
  [[{ name: 'dmm', symbols: ['NOPE'] }], 'This session has no symbol NOPE.'],
])('the seats %j are refused, and leave no file', async (seats, message) => {
  const operator = newOperator();
  await expect(floor(operator, load(), seats)).rejects.toThrow(message);
  expect(readdirSync(operator.library.folder)).toEqual([]);
});

test('one host runs several markets by one clock, and keeps each seat up to date with its own', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  const { host, library } = newOperator();
  const clients = [];
  for (const person of ['Trainee 1', 'Trainee 2']) {
    const [path, loaded] = [library.freePath(person), load(THIN_BOOK)];
    createSession(path, loaded, { operator: person, dmm: 'none' });
    const session = await startSession(path, loaded, new Progress());
    host.add(session);
    session.control({ paused: false, speed: 10 });
    clients.push(seated({ host, session }, 'dmm', person));
  }
  await clients[0].act(BID_XYZ);
  vi.advanceTimersByTime(1000);
  expect(clients.map(({ view }) => view.symbol.orders.length)).toEqual([1, 0]);
  expect(clients[0].view.now).toBeGreaterThan(clock(15, 45, 5));
  expect(clients[1].view.now).toBe(clients[0].view.now);
});
