import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { clock } from '../../engine/time.ts';
import { BID_XYZ, CLOSE_XYZ, THIN_BOOK } from '../../tests/testing/scenarios.ts';
import { parseScenario } from '../files/scenario.ts';
import { Progress } from './jobs.ts';
import { open } from './opening.ts';
import { floor, seated } from './testing/floor.ts';
import { newOperator, windowOn } from './testing/window.ts';

const SEATS = [{ name: 'dmm:north', symbols: ['XYZ'] }, { name: 'broker:east' }];
const ALL = { filter: {}, page: 0 };

async function opened(more: object[] = []) {
  const operator = newOperator();
  const symbols = [...THIN_BOOK.symbols, { symbol: 'ABC', priorClose: 20 }];
  const document = {
    ...THIN_BOOK,
    end: undefined,
    start: '15:45:00',
    symbols,
    script: [...THIN_BOOK.script, ...more].map((step) => ({ symbol: 'XYZ', ...step })),
  };
  const [dmm, broker] = await floor(operator, parseScenario(JSON.stringify(document), 'scenario.json'), SEATS);
  return { operator, dmm, broker, runTo: (time: number) => operator.session.runTo(time, new Progress()) };
}

async function exported(client, list: string, filter = {}) {
  let text = '';
  for (let after = 0; after !== null;) {
    const { result } = await client.call('exportBlotter', { list, filter, after });
    text += result.text;
    after = result.next;
  }
  return parse(text, { bom: true, columns: true });
}

test("a DMM's board has its own symbols with their posts, and a broker's has all with none", async () => {
  const { dmm, broker, runTo } = await opened();
  await runTo(clock(16));
  const post = {
    band: { low: 100_000, high: 100_400 },
    atReference: { side: 'sell', qty: 700 },
    least: { price: 100_400, liquidity: null },
  };
  expect((await dmm.call('board')).result).toMatchObject([{ symbol: 'XYZ', trend: Array(13).fill(700), post }]);
  expect((await broker.call('board')).result).toMatchObject([
    { symbol: 'XYZ', post: null },
    { symbol: 'ABC', post: null },
  ]);
  await dmm.act(CLOSE_XYZ);
  expect((await dmm.call('board')).result).toMatchObject([{ trend: [], post: null }]);
});

test('the trend is what stood at each five seconds of the last minute', async () => {
  const { broker, runTo } = await opened([
    { at: '15:45:01', id: 'D1', by: 'broker:x', side: 'sell', qty: 900, type: 'closing-d', price: 11, discretion: 9.9 },
  ]);
  await runTo(clock(15, 55, 12));
  const [{ trend }] = (await broker.call('board')).result;
  expect(trend).toEqual([...Array(10).fill(700), -200, -200, -200]);
});

test("an exam's board names no price to choose", async () => {
  const { call, operator } = windowOn(newOperator());
  const leastIn = async (mode: string) => {
    await call('startDrill', { name: 'first-close', mode });
    await operator.session.runTo(clock(16), new Progress());
    return (await call('board')).result[0].post.least;
  };
  expect(await leastIn('practice')).toMatchObject({ price: expect.any(Number) });
  expect(await leastIn('exam')).toBeNull();
});

test('the blotter follows an order through a change, fills and a cancel, and lists refusals and Auction Liquidity', async () => {
  const { dmm, broker, runTo } = await opened();
  await broker.act({ ...BID_XYZ, side: 'sell', price: 100_100 });
  await broker.act({ ...BID_XYZ, side: 'sell', qty: 200, price: 100_200 });
  await dmm.act({ ...BID_XYZ, id: 'A' });
  await dmm.act({ do: 'replace', id: 'A', qty: 500, price: 100_200 });
  await dmm.act({ ...BID_XYZ, id: 'A' });
  await dmm.act({ ...BID_XYZ, id: 'B', type: 'moc', price: undefined });
  await runTo(clock(16));
  await dmm.act(CLOSE_XYZ);
  expect((await dmm.call('ownOrders', ALL)).result.rows).toMatchObject([
    { id: 'B', status: 'rejected', why: expect.stringContaining('DMM') },
    { id: 'A', status: 'cancelled', qty: 500, price: 100_200, filled: 300, average: 100_167, open: 0 },
  ]);
  const fills = (await dmm.call('ownFills', ALL)).result;
  expect(fills.rows.map(({ id, qty }) => `${id} ${qty}`)).toEqual(['Liquidity 700', 'A 200', 'A 100']);
  expect(fills.traded).toEqual({ buy: 300, sell: 700 });
  const count = async (filter: object) => (await dmm.call('ownFills', { filter, page: 0 })).result.count;
  expect([
    await count({ side: 'sell' }),
    await count({ text: ' a' }),
    await count({ text: 'xy' }),
    await count({ text: 'AB' }),
  ]).toEqual([1, 2, 3, 0]);
});

test('a long day is all there after a resume, in pages and in the export', async () => {
  const orders = Array.from({ length: 2050 }, (_, index) => ({
    id: `E${index}`,
    by: 'broker:east',
    side: 'buy',
    qty: 100,
    price: 9,
  }));
  const { operator, runTo } = await opened(orders);
  await runTo(clock(15, 46));
  const { path } = operator.session.log;
  operator.leave();
  await open(operator, path);
  const broker = seated(operator, 'broker:east', 'Trainee');
  const { result: last } = await broker.call('ownOrders', { filter: {}, page: 99 });
  expect(last).toMatchObject({ count: 2050, page: 10, pages: 11 });
  expect([last.rows.length, last.rows.at(-1).id]).toEqual([50, 'E0']);
  expect((await exported(broker, 'orders')).map(({ order }) => order)).toEqual(orders.map(({ id }) => id));
});

test('an exported id is never a formula', async () => {
  const ids = ['=1+1', '@SUM(A1)', '-2', 'a,"b"'];
  const { broker, runTo } = await opened(ids.map((id) => ({ id, by: 'broker:east', side: 'buy', qty: 100, price: 9 })));
  await runTo(clock(15, 46));
  expect((await exported(broker, 'orders')).map(({ order }) => order)).toEqual(["'=1+1", "'@SUM(A1)", "'-2", 'a,"b"']);
});

test('a broken preference loses no other', async () => {
  const { call, operator } = windowOn(newOperator());
  const stored = { theme: 'light', preferences: { sizes: { side: 'wide' }, muted: ['bell'] } };
  writeFileSync(join(operator.home, 'settings.json'), JSON.stringify(stored));
  expect(await call('preferences')).toEqual({ result: { sizes: {}, places: {}, muted: ['bell'] } });
  expect(await call('theme')).toEqual({ result: 'light' });
});
