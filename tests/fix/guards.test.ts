import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Dice } from '../../engine/testing/model/seeds.ts';
import { frame, SOH } from '../../main/fix/codec.ts';
import { mutated } from '../../main/fix/testing/mutate.ts';
import { ORDER } from './client.ts';
import { brief, venue } from './venue.ts';

test.each([
  ['another protocol', 'GET / HTTP/1.1\r\n\r\n', 'must begin with'],
  ['another version', `8=FIX.4.4${SOH}9=5${SOH}`, 'must begin with'],
  ['an oversized message', `8=FIX.4.2${SOH}9=5000000${SOH}`, 'over the limit'],
  ['an endless length', `8=FIX.4.2${SOH}9=${'0'.repeat(100_000)}`, 'over the limit'],
  ['an endless field', `8=FIX.4.2${SOH}9=60${SOH}35=D${SOH}58=${'x'.repeat(5_000_000)}`, 'is not where'],
])('%s is told why and disconnected, before or after a Logon', async (_, text, why) => {
  const { client, logon, port } = await venue();
  const two = await logon('TWO');
  for (const sender of [await client().connect(port), await logon()]) {
    sender.socket.write(text);
    expect(await sender.rest()).toMatchObject([{ 35: '5', 58: expect.stringContaining(why) }]);
  }
  expect(brief(await two.order('A'))).toEqual(['A 0']);
});

test('a wrong CheckSum is rejected without using its number', async () => {
  const one = await (await venue()).logon();
  one.socket.write(one.text('D', { ...ORDER, 11: 'A', 34: 2 }).replace('38=100', '38=900'));
  expect(await one.order('A')).toMatchObject([
    { 35: '3', 371: '10', 789: '2' },
    { 150: '0', 38: '100' },
  ]);
});

test('an order before a Logon is turned away', async () => {
  const { client, port, session } = await venue();
  const eager = await client().connect(port);
  eager.send('D', { ...ORDER, 11: 'A' });
  expect(await eager.rest()).toMatchObject([{ 35: '5', 58: expect.stringContaining('must be a Logon') }]);
  expect(session.simulation.engine.orderState('book:ONE/A')).toBeNull();
});

test('so is half a message that never ends', async () => {
  const { client, port } = await venue({ limits: { logon: 100 } });
  const idle = await client().connect(port);
  idle.socket.write(`8=FIX.4.2${SOH}9=100${SOH}35=A`);
  expect(await idle.rest()).toMatchObject([{ 35: '5', 58: expect.stringContaining('No Logon') }]);
});

test('idle connections cannot keep a client out', async () => {
  const { client, logon, port } = await venue({ limits: { strangers: 5 } });
  const two = await logon('TWO');
  const idle = [];
  for (let count = 0; count < 20; count++) idle.push(await client().connect(port));
  await logon();
  await Promise.all(idle.slice(0, 15).map(({ closed }) => closed));
  expect(brief(await two.order('A'))).toEqual(['A 0']);
});

test('a client that stops reading is disconnected, while another trades, and loses no report', async () => {
  const { logon, gateway, port } = await venue();
  const [one, two] = [await logon(), await logon('TWO')];
  for (let count = 0; count < 1000; count++) one.send('D', { ...ORDER, 11: `A${count}` });
  await one.drain();
  one.socket.pause();
  for (let count = 0; count < 200; count++) one.send('2', { 7: 1, 16: 0 });
  expect(brief(await two.order('A'))).toEqual(['A 0']);
  gateway.limits.stall = 200;
  await expect.poll(() => gateway.connections().map(({ connected }) => connected)).toEqual([false, true, false, false]);
  gateway.limits.stall = Infinity;
  one.socket.destroy();
  await one.logon(port);
  expect((await one.ask('2', { 7: 1, 16: 0 })).filter((each) => each[150] === '0')).toHaveLength(1000);
});

test('while the file cannot be saved nothing is acknowledged, and afterwards once', async () => {
  const { logon, path, session } = await venue();
  const one = await logon();
  const reader = new Sqlite(path, { readonly: true });
  const cursor = reader.prepare('SELECT * FROM meta').iterate();
  cursor.next();
  const heard: object[] = [];
  one.onMessage = (message) => heard.push(message);
  one.send('D', { ...ORDER, 11: 'A' });
  await expect.poll(() => session.fault).toContain('another program is using it');
  expect(heard).toEqual([]);
  one.onMessage = null;
  cursor.return!();
  session.tick(0);
  expect(brief(await one.drain())).toEqual(['A 0']);
  expect(reader.prepare('SELECT count(*) FROM fix_reports').pluck().get()).toBe(1);
  reader.close();
});

test('a disconnect while the file cannot be saved cancels once it can', async () => {
  const { logon, leave, path, port, session } = await venue();
  const one = await logon('ONE', { 95: 3, 96: '10T' });
  const reader = new Sqlite(path, { readonly: true });
  const cursor = reader.prepare('SELECT * FROM meta').iterate();
  cursor.next();
  one.send('D', { ...ORDER, 11: 'A' });
  await expect.poll(() => session.fault).not.toBeNull();
  await leave(one);
  cursor.return!();
  reader.close();
  session.tick(0);
  await one.logon(port);
  expect(brief(await one.ask('2', { 7: 2, 16: 3 }))).toEqual(['A 0', 'A 4 R126']);
});

test('no password reaches the messages that are shown, or the session file', async () => {
  const { client, logon, gateway, port, path, session } = await venue();
  await client().logon(port, { 554: 'secret-of-elsewhere' });
  await client().logon(port, { 553: 'secret-of-ONE' });
  await (await logon()).order('A', { 554: 'secret-of-ONE' });
  const shown = gateway.journal.latest(0, 100, () => true);
  expect(shown).toHaveLength(10);
  expect(JSON.stringify([shown, gateway.connections()])).not.toContain('secret-of');
  session.close();
  expect(readFileSync(path, 'latin1')).not.toContain('secret-of');
});

test('mutated orders in sound frames each get an answer or none, and never stop the market', async () => {
  const { logon, session } = await venue({ limits: { strikes: Infinity, throttleMessages: 100_000 } });
  const dice = new Dice(Number(process.env.SEED ?? 1));
  const [one, two] = [await logon(), await logon('TWO')];
  await two.order('N1');
  const seen = new Set<string>();
  for (let batch = 0; batch < 20 * Number(process.env.SEEDS ?? 1); batch++) {
    for (let count = 0; count < 100; count++) {
      const type = dice.pick(['D', 'D', 'G', 'F']);
      const [id, original] = [`N${dice.int(1, 30)}`, type === 'D' ? undefined : `N${dice.int(1, 30)}`];
      const terms = type === 'F' ? { 115: 'AAAA', 54: 1, 55: 'XYZ' } : { ...ORDER, 59: dice.pick([0, 2, 3, 7]) };
      const text = one.text(type, { ...terms, 11: id, 41: original });
      // The type, the number and the sender stay, so that the session does.
      const [, head = '', rest = ''] = /(35=.*?.34=\d+.)(.*).10=\d{3}.$/s.exec(text)!;
      one.socket.write(frame(head + mutated(rest, dice) + SOH), 'latin1');
    }
    for (const each of await one.drain()) seen.add(each[150] ?? `35=${each[35]}`);
  }
  expect([...seen]).toEqual(expect.arrayContaining(['0', '4', '8', '35=3', '35=9']));
  expect(session.fault).toBeNull();
  expect(brief(await two.cancel('N1', 'C'))).toEqual(['C 4']);
});
