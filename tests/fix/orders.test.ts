import { expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { REASONS, reasonText, type ReasonCode } from '../../main/fix/reasons.ts';
import { FLOOR } from './client.ts';
import { brief, MARKET, venue } from './venue.ts';

const UNPRICED = { 40: 1, 44: undefined };
const MOC = { ...UNPRICED, 59: 7 };
const CLOSING_D = { ...FLOOR, 59: 7, 9416: 'L', 9565: '10.10' };

function commands(path: string) {
  const entries = readSession(path, (reader) => [...reader.entries()]);
  return entries.flatMap(({ sender, command }) => (sender ? [command] : []));
}

test('an acknowledgement repeats the order, and has the tags that Pillar always sends', async () => {
  const one = await (await venue()).logon();
  const [ack] = await one.order('A', { 1: 'ACCOUNT', 58: 'note', 116: 'DESK', 50: 'MM1', 55: 'BRK', 65: 'B' });
  const header = { 49: 'XNYS', 56: 'ONE', 128: 'AAAA', 57: 'MM1', 50: 'ONE', 116: 'DESK' };
  expect(ack).toMatchObject({ ...header, 1: 'ACCOUNT', 11: 'A', 20: '0', 38: '100', 39: '0', 40: '2', 44: '9.90' });
  expect(ack).toMatchObject({ 54: '1', 55: 'BRK', 65: 'B', 59: '0', 386: '1', 336: '2', 528: 'A', 20005: '0' });
  expect(ack).toMatchObject({ 14: '0', 151: '100', 31: '0', 32: '0', 20004: '9.90', 20009: `${ack[52]}000000` });
  expect(ack[37]).toMatch(/^\d+$/);
  expect(ack[20010]).toMatch(/^\d{8}-(19|20):40:00\.0{9}$/);
  expect([ack[6], ack[58], ack[102], ack[103]].filter(Boolean)).toEqual([]);
});

test('each combination of tags enters its type', async () => {
  const { logon, path } = await venue();
  const [one, booth] = [await logon(), await logon('BOOTH')];
  const cases = [
    [one, UNPRICED, { type: 'market' }],
    [one, { 9303: 'R' }, { type: 'limit', price: 99_000 }],
    [one, { 9303: 'N', 20002: 2 }, { type: 'non-routable', ndRemove: true }],
    [one, { 59: 3 }, { type: 'limit', tif: 'ioc' }],
    [one, { ...UNPRICED, 59: 2 }, { type: 'moo' }],
    [one, { 59: 2 }, { type: 'loo' }],
    [one, MOC, { type: 'moc' }],
    [one, { 59: 7 }, { type: 'loc' }],
    [one, { 59: 7, 9416: 8 }, { type: 'closing-io' }],
    [one, { 38: 500, 111: 100 }, { type: 'limit', display: 100 }],
    [one, { 18: 'N' }, { type: 'hidden' }],
    [one, { 18: 'M', 40: 'P' }, { type: 'mpl' }],
    [one, { 9416: 'A', 9303: 'N' }, { type: 'alo' }],
    [one, { 18: 'f' }, { type: 'iso' }],
    [one, { 18: 'f', 9416: 'A' }, { type: 'iso-alo' }],
    [one, { 54: 5, 114: 'N', 44: '10.50' }, { side: 'short' }],
    [booth, CLOSING_D, { type: 'closing-d', discretion: 101_000, by: 'broker:north' }],
    [booth, { ...CLOSING_D, 59: 2, 9416: 9 }, { type: 'opening-d' }],
    [booth, { ...FLOOR, 40: 'P', 18: 'R', 111: 100 }, { type: 'peg' }],
    [booth, { ...FLOOR, 9478: 'Y' }, { yielding: true }],
  ] as const;
  for (const [index, [client, tags]] of cases.entries()) {
    expect(brief(await client.order(`N${index}`, tags))[0]).toBe(`N${index} 0`);
  }
  expect(commands(path)).toMatchObject(cases.map(([, , entered]) => entered));
});

test('a refusal has its code, and our citation and sentence', async () => {
  const { logon } = await venue();
  const [one, booth, post] = [await logon(), await logon('BOOTH'), await logon('POST')];
  await one.order('OPEN');
  for (const [client, tags, code] of [
    [one, { 11: 'OPEN' }, 11],
    [one, { 11: 'X'.repeat(21) }, 11],
    [one, { 18: 'Z' }, 12],
    [one, { 38: 0 }, 14],
    [one, { 38: 5_000_001 }, 14],
    [one, { ...MOC, 38: 25_000_001 }, 14],
    [one, { 40: 3 }, 15],
    [one, { 44: '9.901' }, 16],
    [one, { 44: undefined }, 16],
    [one, { 40: 1 }, 16],
    [one, { 54: 3 }, 19],
    [one, { 55: 'NONE' }, 20],
    [one, { 59: 1 }, 22],
    [one, { 59: 3, 9416: 'A' }, 22],
    [one, { 38: 500, 111: 50 }, 30],
    [one, { 54: 5 }, 31],
    [one, { 54: 6, 114: 'Y' }, 31],
    [one, { 336: 3 }, 42],
    [one, { 9416: 8 }, 59],
    [one, { 44: '19.00' }, 81],
    [one, { 110: 100 }, 98],
    [one, CLOSING_D, 98],
    [one, { 9478: 'Y' }, 98],
    [one, { 115: 'AB' }, 160],
    [booth, { ...FLOOR, 9448: 'x' }, 60],
    [booth, { ...CLOSING_D, 9565: '9.00' }, 70],
    [booth, { ...FLOOR, 18: 'f' }, 98],
    [post, { 59: 7 }, 98],
  ] as const) {
    expect(await client.order('A', tags), JSON.stringify(tags)).toMatchObject([
      { 150: '8', 39: '8', 151: '0', 58: reasonText(code), 30058: expect.stringMatching(/^\S+: .+\.$/) },
    ]);
  }
  expect(await booth.order('A')).toMatchObject([{ 35: '3', 371: '116', 373: '1' }]);
  for (const code of Object.keys(REASONS)) expect(reasonText(Number(code) as ReasonCode)).toMatch(/^R\d{3}: .{1,34}$/);
});

test("two firms with one ClOrdID trade, share a deal id, and cannot touch each other's orders", async () => {
  const { logon } = await venue();
  const [one, two] = [await logon(), await logon('TWO')];
  const [ack] = await one.order('A', { 38: 300, 44: '10.00' });
  const [{ 58: text, 30058: sentence }] = await two.cancel('nobody', 'C');
  expect(await two.cancel('A', 'C')).toMatchObject([
    { 35: '9', 37: '0', 39: '8', 434: '1', 58: text, 30058: sentence },
  ]);
  expect(await two.replace('A', 'R', { 38: 0 })).toMatchObject([{ 35: '9', 434: '2', 58: text }]);
  expect(await two.ask('F', { 115: 'AAAA', 11: 'C', 37: 7 })).toEqual([]);
  const [, taken] = await two.order('A', { 54: 2, 44: '10.00' });
  expect(taken).toMatchObject({ 150: '2', 31: '10.00', 32: '100', 30: 'XNYS', 9730: 'R', 20008: '1' });
  const fill = { 150: '1', 37: ack[37], 14: '100', 151: '200', 9483: taken[9483], 9730: 'A' };
  expect(await one.drain()).toMatchObject([fill]);
  expect(brief(await two.order('A', { 54: 2, 44: '10.50' }))).toEqual(['A 0']);
});

test("a firm's ids are the same whatever the others do", async () => {
  const ids = async (others: number) => {
    const { logon } = await venue();
    const [one, two] = [await logon(), await logon('TWO')];
    for (let count = 0; count < others; count++) await two.order(`A${count}`, UNPRICED);
    return (await one.order('A0', UNPRICED)).map((each) => [each[34], each[37], each[17]]);
  };
  expect(await ids(3)).toEqual(await ids(0));
});

test('a replace states the total, and only a cut or a new marking keeps the OrderID', async () => {
  const { logon } = await venue();
  const [one, two] = [await logon(), await logon('TWO')];
  const sale = { 54: 2, 44: '10.00' };
  const [ack] = await one.order('A', { ...sale, 38: 500 });
  await two.order('B', { 44: '10.00', 38: 200 });
  await one.drain();
  const cut = { 150: '5', 11: 'A2', 41: 'A', 37: ack[37], 38: '400', 14: '200', 151: '200' };
  expect(await one.replace('A', 'A2', { ...sale, 38: 400 })).toMatchObject([cut]);
  const marked = await one.replace('A2', 'A3', { ...sale, 38: 400, 54: 5, 114: 'N' });
  expect(marked).toMatchObject([{ 150: '5', 37: ack[37], 54: '5' }]);
  expect(brief(await one.replace('A', 'A4', sale))).toEqual(['A4 35=9 R107']);
  expect(brief(await one.replace('A3', 'A4', { 54: 1 }))).toEqual(['A4 35=9 R019']);
  expect(brief(await one.replace('A3', 'A4', { ...sale, 38: 400, 44: '10.001' }))).toEqual(['A4 35=9 R016']);
  const [raised] = await one.replace('A3', 'A4', { ...sale, 38: 900 });
  expect(raised).toMatchObject({ 150: '5', 151: '700' });
  expect(raised[37]).not.toBe(ack[37]);
  const [reserve] = await one.replace('A4', 'A5', { ...sale, 38: 900, 111: 100 });
  expect(reserve).toMatchObject({ 150: '5', 41: 'A4', 111: '100', 14: '200', 151: '700' });
  expect(await one.replace('A5', 'A6', { ...sale, 38: 300, 111: 100, 44: '9.95' })).toMatchObject([
    { 150: '5', 151: '100' },
    { 150: '2', 11: 'A6', 14: '300', 32: '100' },
  ]);
  await one.order('A');
  expect(await one.replace('A', 'Z', { 38: 0 })).toMatchObject([{ 150: '4', 11: 'Z', 41: 'A', 151: '0' }]);
});

test('an IOC loses its remainder, and a cancel is confirmed once', async () => {
  const one = await (await venue()).logon();
  expect(brief(await one.order('I', { 59: 3, 38: 1500, 44: '10.05' }))).toEqual(['I 0', 'I 1', 'I 4 R106']);
  await one.order('A');
  expect(await one.cancel('A', 'C')).toMatchObject([{ 150: '4', 39: '4', 11: 'C', 41: 'A', 151: '0' }]);
  expect(brief(await one.cancel('A', 'D'))).toEqual(['D 35=9 R107']);
});

test('a cancel waits for shares that are away', async () => {
  const away = { do: 'away', symbol: 'XYZ', bid: 9.9, ask: 10.01, askQty: 100 };
  const { logon, runTo } = await venue({ scenario: { script: [...MARKET.script, away] } });
  const one = await logon();
  expect(brief(await one.order('A', { 38: 300, 44: '10.01' }))).toEqual(['A 0']);
  expect(brief(await one.cancel('A', 'C'))).toEqual(['C 6']);
  await runTo('15:40:02');
  expect(await one.drain()).toMatchObject([
    { 150: '1', 11: 'A', 9730: 'X' },
    { 150: '4', 11: 'C', 14: '100', 151: '0' },
  ]);
});

test.each([
  ['N', ['S 4 R133']],
  ['O', ['B 4 R133']],
  ['C', ['B C R133', 'B 4 R133', 'S C R133', 'S 4 R133']],
  ['D', ['B C R133', 'S C R133', 'S 4 R133']],
  ['T', ['B 1', 'S 2']],
])('self-trade prevention %s', async (mode, reports) => {
  const one = await (await venue()).logon('ONE', { 95: 3, 96: '00N' });
  await one.order('B', { 38: 300, 44: '10.00' });
  const [, ...heard] = await one.order('S', { 54: 2, 44: '10.00', 7928: mode });
  expect(brief(heard)).toEqual(reports);
  if (mode === 'D') expect(heard[0]).toMatchObject({ 32: '100', 31: '10.00', 14: '0', 151: '200' });
});

test('it matches on the MPID and the desk, and never across sessions', async () => {
  const { logon } = await venue();
  const [one, two] = [await logon(), await logon('TWO')];
  const sale = { 54: 2, 44: '10.00', 7928: 'N', 116: 'EAST' };
  await one.order('B', { ...sale, 54: 1, 38: 900 });
  expect(brief(await one.order('S', { ...sale, 116: 'WEST' })).at(-1)).toBe('S 2');
  expect(brief(await one.order('S', { ...sale, 115: 'BBBB' })).at(-1)).toBe('S 2');
  expect(brief(await two.order('S', sale)).at(-1)).toBe('S 2');
  expect(brief(await one.order('S', sale)).at(-1)).toBe('S 4 R133');
});

test.each([
  ['01T', ['R 1', 'R 0']],
  ['00T', ['R 1']],
])('with %s a reserve refill gives %o', async (choices, reports) => {
  const { logon } = await venue();
  const [one, two] = [await logon('ONE', { 95: 3, 96: choices }), await logon('TWO')];
  const [ack] = await one.order('R', { 38: 500, 111: 100, 44: '10.00' });
  await two.order('S', { 54: 2, 44: '10.00' });
  const heard = await one.drain();
  expect(brief(heard)).toEqual(reports);
  expect(heard.slice(1).filter((each) => each[20007] !== '2' || each[37] === ack[37])).toEqual([]);
});

test.each([
  [{ 37: 1 }, 'day sale other'],
  [{ 37: 2 }, 'day sale other open close'],
  [{ 37: 3, 54: 1 }, 'day other open'],
  [{ 37: 4 }, 'day sale open'],
  [{ 37: 5, 55: 'BRK', 65: 'B' }, ''],
  [{ 37: 7 }, 'open close'],
  [{ 37: 10 }, ''],
])('a bulk cancel with %o', async (tags, cancelled) => {
  const one = await (await venue()).logon();
  const orders = { day: {}, sale: { 54: 2, 44: '11' }, other: { 115: 'BBBB' }, open: { 59: 2 }, close: MOC };
  for (const [id, each] of Object.entries(orders)) await one.order(id, each);
  const expected = cancelled.split(' ').flatMap((id) => (id ? `${id} 4 R111` : []));
  expect(brief(await one.ask('F', { 115: 'AAAA', 11: 'C', ...tags })).sort()).toEqual(expected.sort());
});

test('a blocked MPID enters nothing until it is unblocked', async () => {
  const one = await (await venue()).logon();
  await one.ask('F', { 115: 'AAAA', 11: 'C', 37: 9 });
  expect(brief([...(await one.order('A')), ...(await one.order('A', { 115: 'BBBB' }))])).toEqual(['A 8 R164', 'A 0']);
  await one.ask('F', { 115: 'AAAA', 11: 'C', 37: 11 });
  expect(brief(await one.order('A'))).toEqual(['A 0']);
  expect(brief(await one.ask('F', { 115: 'AAAA', 11: 'C', 37: 6 }))).toEqual(['C 35=9 R011']);
});

test.each([
  ['00T', '15:45', []],
  ['10T', '15:45', ['day']],
  ['20T', '15:45', ['day', 'close']],
  ['20T', '15:51', ['day']],
  ['20T', '16:00', []],
])('cancel on disconnect with %s at %s', async (choices, time, cancelled) => {
  const { logon, leave, runTo, port } = await venue();
  const one = await logon('ONE', { 95: 3, 96: choices });
  await one.order('day');
  await one.order('close', MOC);
  await runTo(time);
  await leave(one);
  await one.logon(port);
  const resent = (await one.ask('2', { 7: 6, 16: 0 })).filter((each) => each[35] === '8');
  expect(brief(resent)).toEqual(cancelled.map((id) => `${id} 4 R126`));
});

test('a whole close: the cut-offs, the auction and the end of the day', async () => {
  const { logon, runTo, dmm } = await venue();
  const [one, booth] = [await logon(), await logon('BOOTH')];
  await one.order('BIG', { ...MOC, 38: 60_000 });
  await one.order('DAY');
  await runTo('15:50:01');
  expect(brief(await one.order('MORE', MOC))).toEqual(['MORE 8 R117']);
  expect(brief(await one.cancel('BIG', 'C'))).toEqual(['C 35=9 R107']);
  expect(brief(await one.replace('BIG', 'R', { ...MOC, 38: 100 }))).toEqual(['R 35=9 R141']);
  expect(brief(await one.replace('DAY', 'R', MOC))).toEqual(['R 35=9 R117']);
  expect(brief(await booth.order('OFFSET', { ...FLOOR, ...MOC, 54: 2, 38: 60_000 }))).toEqual(['OFFSET 0']);
  await runTo('15:59:55');
  expect(brief(await booth.order('LATE', CLOSING_D))).toEqual(['LATE 8 R142']);
  await runTo('16:00:01');
  expect(brief(await one.order('AFTER'))).toEqual(['AFTER 8 R083']);
  dmm({ do: 'auction', symbol: 'XYZ', by: 'dmm', price: 100_000 });
  const [sold] = await booth.drain();
  expect(sold).toMatchObject({ 150: '2', 20008: '5' });
  expect(await one.drain()).toMatchObject([
    { 11: 'BIG', 150: '2', 31: '10.00', 32: '60000', 9730: 'C', 9483: sold[9483] },
    { 11: 'DAY', 150: '3', 39: '3', 151: '0', 58: 'R104: Done for day' },
  ]);
});

test('the Pre-Auction Freeze holds requests, which are answered in turn when it ends', async () => {
  const { logon, dmm, restart, port } = await venue({
    scenario: { start: '09:00:00', symbols: [{ symbol: 'XYZ', priorClose: 10, phase: 'pre-open' }], script: [] },
  });
  const one = await logon();
  await one.order('A', { 38: 500 });
  await one.order('B');
  expect(brief(await one.order('I', { 59: 3 }))).toEqual(['I 8 R153']);
  dmm({ do: 'freeze', symbol: 'XYZ' });
  const held = [
    await one.replace('A', 'A2', { 38: 400 }),
    await one.replace('A2', 'A3', { 38: 400, 44: '9.80' }),
    await one.cancel('B', 'C'),
    await one.order('N'),
    await one.order('BAD', { 44: '9.901' }),
  ];
  expect(brief(held.flat())).toEqual(['A2 M R120', 'A3 E R119', 'C 6 R118', 'N 0 R144', 'BAD 0 R144']);
  await restart();
  await one.logon(port);
  dmm({ do: 'freeze', symbol: 'XYZ', lift: true });
  expect(brief(await one.drain())).toEqual(['A2 5', 'A3 5', 'C 4', 'BAD 8 R016']);
  expect(brief(await one.cancel('N', 'C'))).toEqual(['C 4']);
});

test('what a person at the same seat does to an order is reported', async () => {
  const { logon, dmm } = await venue();
  const post = await logon('POST');
  await post.order('A', { 38: 500 });
  dmm({ do: 'reduce', id: 'A', qty: 100 });
  dmm({ do: 'replace', id: 'A', qty: 300, price: 98_000 });
  dmm({ do: 'cancel', id: 'A' });
  expect(await post.drain()).toMatchObject([
    { 150: '5', 38: '400' },
    { 150: '5', 38: '300', 44: '9.80' },
    { 150: '4', 58: reasonText(126) },
  ]);
});

test('what happened while the file was open without a gateway is reported when one is back', async () => {
  const at = await venue();
  const one = await at.logon();
  const [ack] = await one.order('A', { 44: '10.00' });
  await at.restart(async () =>
    at.dmm({ do: 'order', symbol: 'XYZ', side: 'sell', qty: 100, type: 'limit', price: 100_000 }),
  );
  expect(await one.rest()).toMatchObject([{ 35: '5', 34: '4', 1409: '4' }]);
  expect(await one.logon(at.port)).toMatchObject({ 34: '6' });
  expect(await one.ask('2', { 7: 5, 16: 5 })).toMatchObject([{ 150: '2', 11: 'A', 37: ack[37], 43: 'Y' }]);
});
