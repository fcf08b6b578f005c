import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { scratchFolder } from '../../db/testing/sample.ts';
import { clock } from '../../engine/time.ts';
import { connect } from '../testing/client.ts';
import { bellpost } from '../testing/program.ts';
import { fixHost, QUIET } from './floor.ts';
import { type QuickFix, type Tags, WHY_SKIPPED } from './quickfix.ts';

beforeEach(({ skip }) => skip(WHY_SKIPPED !== null, WHY_SKIPPED ?? ''));
if (WHY_SKIPPED) console.warn(WHY_SKIPPED);

async function hosted(flags: string[] = [], scenario?: object) {
  const stops = [];
  const home = scratchFolder();
  onTestFinished(async () => void (await Promise.all(stops.map((stop) => stop()))));
  return Object.assign(await fixHost(home, stops, flags, scenario), { home, log: join(home, 'day.bellpost') });
}

const seats = (...pairs: string[]) => pairs.flatMap((pair) => ['--fix-seat', pair]);
const told = (tags: Tags, ...wanted: number[]) => wanted.flatMap((tag) => tags[tag] ?? []).join(' ');
const BID = '35=D 54=1 38=100 40=2 44=9.95';

/** QuickFIX answers with a Reject whatever its dictionary or its session rules do not allow. */
async function expectNoQuarrel(...clients: QuickFix[]) {
  for (const client of clients) {
    await client.settle();
    expect([client.sent('35=3'), client.received('35=3')]).toEqual([[], []]);
  }
}

/** The orders in a session file, as the engine was given them. */
function ordersIn(path: string) {
  const commands = readSession(path, (reader) => [...reader.entries()].map(({ command }) => command));
  return commands.filter((command) => command.do === 'order');
}

test('it logs on, keeps up heartbeats, logs out and on again', async () => {
  const client = await (await hosted()).logOn('FIRM1', { HeartBtInt: 1 });
  expect(told(await client.receive('35=A'), 49, 56, 34, 108, 96, 553, 789, 1409)).toBe('XNYS FIRM1 1 1 00T FIRM1 2 0');
  await client.receive('35=0');
  client.say('logout');
  expect(told(await client.receive('35=5'), 1409)).toBe('0');
  await client.reach('logout');
  client.say('logon');
  await client.reach('logon', 2);
  await expectNoQuarrel(client);
});

test('a wrong password is refused, and the right one then works', async () => {
  const host = await hosted();
  const mistaken = host.client('FIRM1', { Password: 'guess' });
  expect(told(await mistaken.receive('35=5', 2), 1409, 58)).toBe('5 Invalid username or password');
  await mistaken.kill();
  const client = await host.logOn('FIRM1');
  await client.receive('35=2');
  await expect.poll(() => client.sent('35=4')).not.toEqual([]);
  expect(told(await client.request(`${BID} 11=A`), 150)).toBe('0');
});

/** Each type's tags, and the seats that have it. */
const TYPES: [tags: string, meant: object, seats: string][] = [
  ['40=1', { type: 'market' }, 'book broker'],
  ['40=2 44=9.80 9303=R', { type: 'limit' }, 'book broker dmm'],
  ['40=2 44=9.80 59=3', { type: 'limit', tif: 'ioc' }, 'book broker dmm'],
  ['40=2 44=9.80 111=100', { type: 'limit', display: 100 }, 'book broker dmm'],
  ['40=2 44=9.80 7928=N', { type: 'limit', stp: 'newest' }, 'book broker dmm'],
  ['40=2 44=9.80 9478=Y', { type: 'limit', yielding: true }, 'broker'],
  ['40=2 44=10.50 54=5 114=N', { type: 'limit', side: 'short' }, 'book broker dmm'],
  ['40=2 44=10.50 54=6 114=N', { type: 'limit', side: 'short-exempt' }, 'book broker dmm'],
  ['40=2 44=9.80 9303=N', { type: 'non-routable' }, 'book broker dmm'],
  ['40=2 44=9.80 9303=N 9416=A', { type: 'alo' }, 'book broker dmm'],
  ['40=2 44=9.80 18=f', { type: 'iso' }, 'book dmm'],
  ['40=2 44=9.80 18=f 9416=A', { type: 'iso-alo' }, 'book dmm'],
  ['40=2 44=9.80 18=N 20002=2', { type: 'hidden', ndRemove: true }, 'book broker dmm'],
  ['40=2 44=9.80 18=M', { type: 'mpl' }, 'book broker dmm'],
  ['40=P 44=9.95 18=R 111=100', { type: 'peg' }, 'broker'],
  ['40=1 59=2 55=NEW', { type: 'moo' }, 'book broker'],
  ['40=2 44=9.80 59=2 55=NEW', { type: 'loo' }, 'book broker dmm'],
  ['40=2 44=9.80 59=2 55=NEW 9416=L 9565=9.85', { type: 'opening-d', discretion: 98_500 }, 'broker'],
  ['40=1 59=7', { type: 'moc' }, 'book broker'],
  ['40=2 44=9.80 59=7', { type: 'loc' }, 'book broker'],
  ['40=2 44=9.80 59=7 9416=8', { type: 'closing-io' }, 'book broker'],
  ['40=2 44=9.80 59=7 9416=L 9565=9.85', { type: 'closing-d', discretion: 98_500 }, 'broker dmm'],
];

test('each seat has its own types of order, and is refused the others with a reason', async () => {
  const host = await hosted(seats('FIRM1=book', 'BOOTH=broker:Ames', 'POST=dmm'));
  const senders = [
    ['book', 'FIRM1', ''],
    ['broker', 'BOOTH', ' 116=B1 9448=77 9451=P1'],
    ['dmm', 'POST', ' 50=MM1'],
  ];
  const clients = await Promise.all(senders.map(([, name]) => host.logOn(name)));
  const entered = [];
  for (const [index, [seat, , own]] of senders.entries())
    for (const [number, [tags, meant, holders]] of TYPES.entries()) {
      const answer = await clients[index].request(`35=D 11=${seat}${number} 54=1 38=200 ${tags}${own}`);
      const isHeld = holders.includes(seat);
      expect.soft(told(answer, 150, 58, 30058), `${seat}: ${tags}`).toMatch(isHeld ? /^0$/ : /^8 R098: .+ \S+: .+\.$/);
      if (isHeld) entered.push({ id: `${seat}${number}`, qty: 200, ...meant });
    }
  await expectNoQuarrel(...clients);
  await host.kill();
  const logged = ordersIn(host.log);
  for (const { id, ...terms } of entered)
    expect(
      logged.find((order) => order.id.endsWith(id)),
      id,
    ).toMatchObject(terms);
});

test('fills, a replace, a cancel, a self-trade and refusals all pass the dictionary', async () => {
  const host = await hosted(seats('FIRM1=book', 'FIRM2=book'));
  const [buyer, seller] = await Promise.all([host.logOn('FIRM1'), host.logOn('FIRM2', { MPID: 'FRMB' })]);
  await buyer.request('35=D 11=A 54=1 38=1000 40=2 44=10 1=ACCT 58=note');
  await seller.request('35=D 11=A 54=2 38=400 40=1');
  const [bought, sold] = await Promise.all([buyer.receive('150=1'), seller.receive('150=2')]);
  expect(told(bought, 1, 31, 32, 14, 151, 30, 128, 9483)).toBe(`ACCT 10.00 400 400 600 XNYS FRMA ${sold[9483]}`);
  expect(told(await seller.request('35=F 11=X 41=A 54=1'), 35, 434, 58)).toBe('9 1 R107: Too late to cancel');
  expect(told(await buyer.request('35=G 11=B 41=A 54=1 38=700 40=2 44=10'), 150, 151, 37)).toBe(`5 300 ${bought[37]}`);
  expect(told(await buyer.request('35=F 11=C 41=B 54=1'), 150, 41, 14, 151)).toBe('4 B 400 0');
  await buyer.request(`${BID} 11=D 7928=C`);
  await buyer.request(`${BID} 11=E 54=2 7928=C`);
  await buyer.receive('150=C', 2);
  for (const [tags, reason] of [
    ['59=1', 'R022'],
    ['40=3', 'R015'],
    ['54=9', 'R019'],
    ['54=5', 'R031'],
    ['44=9.951', 'R016'],
    ['55=NONE', 'R020'],
    ['336=3', 'R042'],
  ])
    expect(told(await buyer.request(`${BID} 11=R ${tags}`), 150, 58)).toMatch(`8 ${reason}`);
  await buyer.request(`${BID} 11=F`);
  buyer.say('35=F|11=ALL|37=2');
  await buyer.receive('11=F 150=4');
  await expectNoQuarrel(buyer, seller);
  buyer.send(`${BID} 11=G 21=1`);
  expect(told(await buyer.receive('35=3'), 371, 373)).toBe('21 2');
});

test('after a gap the gateway asks again, and enters each order once', async () => {
  const host = await hosted();
  const client = await host.logOn('FIRM1');
  await client.request(`${BID} 11=A`);
  client.say('skip 3');
  for (const id of 'BC') client.send(`${BID} 11=${id}`);
  expect(told(await client.receive('35=2'), 7, 16)).toBe('3 0');
  await client.receive('11=C');
  await expectNoQuarrel(client);
  expect(client.sent('11=B 43=Y')).not.toEqual([]);
  expect(client.received('35=8').map((tags) => told(tags, 11, 150))).toEqual(['A 0', 'B 0', 'C 0']);
  await host.kill();
  expect(ordersIn(host.log)).toHaveLength(3);
});

test('reports that were lost are resent as they were', async () => {
  const client = await (await hosted()).logOn('FIRM1');
  await client.request(`${BID} 11=A`);
  await client.settle();
  await client.request(`${BID} 11=B`);
  await client.settle();
  client.say('forget 4');
  await client.request(`${BID} 11=C`);
  const kept = ({ 9: length, 10: sum, 43: flag, 52: sent, 122: first = sent, ...tags }: Tags) => ({ ...tags, first });
  expect(client.received('35=8 43=Y').slice(0, 2).map(kept)).toEqual(client.received('35=8').slice(0, 2).map(kept));
  expect(client.received('35=8').map((tags) => tags[11])).toEqual([...'ABABC']);
  await expectNoQuarrel(client);
});

test('across a kill of the host the numbers carry on, and nothing is lost or entered twice', async () => {
  const host = await hosted(seats('FIRM1=book', 'FIRM2=book'));
  const [away, staying] = await Promise.all([host.logOn('FIRM1'), host.logOn('FIRM2')]);
  await away.request(`${BID} 11=A`);
  await away.quit();
  await staying.request(`${BID} 11=S 54=2 38=60`);
  await staying.receive('150=2');
  await host.kill();
  await staying.reach('logout');
  staying.send(`${BID} 11=T 54=2 38=40`);
  await host.startAgain();
  await staying.receive('11=T 150=2');
  const back = await host.logOn('FIRM1');
  await back.receive('11=A 150=2');
  await expectNoQuarrel(back, staying);
  expect(back.received('35=8').map((tags) => told(tags, 150, 32, 43))).toEqual(['1 60 Y', '2 40 Y']);
  expect(staying.received('35=8').map((tags) => told(tags, 11, 150))).toEqual(['S 0', 'S 2', 'T 0', 'T 2']);
  await host.kill();
  expect(ordersIn(host.log)).toHaveLength(3);
});

test('a whole close, whose log from QuickFIX then replays to the same price', async () => {
  const scenario = { ...QUIET, symbols: QUIET.symbols.slice(0, 1), script: [] };
  const host = await hosted(['--dmm', 'auto'], scenario);
  const [client, instructor] = await Promise.all([host.logOn('FIRM1'), connect(host.instructor)]);
  const skipTo = async (time: number) => {
    while (instructor.state.class.now < time) await instructor.call('classSkip');
  };
  await client.request('35=D 11=MOC 54=1 38=80000 40=1 59=7');
  await client.request('35=D 11=LOC 54=2 38=30000 40=2 44=10.02 59=7');
  await client.request('35=G 11=LOC2 41=LOC 54=2 38=20000 40=2 44=10.01 59=7');
  await client.request('35=D 11=FAR 54=2 38=500 40=2 44=10.90 59=7');
  await client.request(`${BID} 11=DAY 44=9.50`);
  await instructor.call('classControl', { paused: false });
  await instructor.call('classControl', { paused: true });
  await skipTo(clock(15, 50));
  expect(told(await client.request('35=D 11=LATE 54=1 38=100 40=1 59=7'), 150, 58, 30058)).toMatch(
    /^8 R117: .* 7\.35B\(f\): From 15:50:00/,
  );
  expect(told(await client.request('35=F 11=X 41=MOC 54=1'), 35, 58)).toBe('9 R107: Too late to cancel');
  expect(told(await client.request('35=D 11=OFFSET 54=2 38=60000 40=1 59=7'), 150)).toBe('0');
  await instructor.call('classControl', { paused: false, speed: 1000 });
  await Promise.all(['11=DAY 150=3', '11=FAR 151=0', '11=MOC 150=2'].map((wanted) => client.receive(wanted)));
  await expectNoQuarrel(client);
  const fills = client.received('9730=C');
  const [{ 31: price }] = fills;
  expect(fills.map((tags) => told(tags, 11, 32, 31)).sort()).toEqual(
    ['LOC2 20000', 'MOC 80000', 'OFFSET 60000'].map((fill) => `${fill} ${price}`),
  );
  await client.quit();
  await host.kill();
  expect((await bellpost(['verify', host.log])).status).toBe(0);

  expect(readFileSync(client.logPath, 'latin1')).toContain(host.passwordOf('FIRM1'));
  const replay = join(host.home, 'replay.bellpost');
  const run = await bellpost([
    'run',
    client.logPath,
    '--prior-close',
    '10',
    '--dmm',
    'auto',
    '--json',
    '--log',
    replay,
  ]);
  const { symbols, orders, refused } = JSON.parse(run.stdout);
  expect([symbols.XYZ.officialClose, orders.MOC.filled, orders.LOC.filled, refused]).toEqual([
    price,
    80_000,
    20_000,
    [],
  ]);
  expect(readFileSync(replay, 'latin1') + run.stderr).not.toContain(host.passwordOf('FIRM1'));
});
