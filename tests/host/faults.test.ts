import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { ROWS_PER_COMMIT } from '../../db/log.ts';
import { readSession } from '../../db/reader.ts';
import { scratch } from '../../main/files/testing/scratch.ts';
import { connect, type Client } from '../testing/client.ts';
import { bellpost, PROGRAM } from '../testing/program.ts';
import { BID_XYZ } from '../testing/scenarios.ts';
import { hosted } from './hosted.ts';

const works = (command: string, ...args: string[]) => spawnSync(command, args).status === 0;

/** Permissions do not bind root until it gives up this capability. */
const UNPRIVILEGED = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : ['env'];

const ownOrders = (path: string) =>
  readSession(path, (reader) => [...reader.entries()].filter(({ source }) => source === 'person').length);

/** Sends orders until one cannot be saved, mends the fault, and checks that nothing was lost. */
async function survive(client: Client, cause: RegExp, mend: () => void) {
  const { path } = client.session;
  const sendOrders = async () => {
    for (let sent = 0; sent < 200; sent++) await client.call('act', { action: BID_XYZ });
  };
  await expect(sendOrders()).rejects.toThrow(cause);
  expect(client.session).toMatchObject({ paused: true, fault: expect.stringMatching(cause) });
  const saved = ownOrders(path);
  expect(client.session.symbol.orders).toHaveLength(saved);
  await expect(client.call('control', { paused: false })).rejects.toThrow(cause);

  mend();
  await expect.poll(() => client.session.fault).toBeNull();
  expect(client.session.paused).toBe(true);
  await client.call('act', { action: BID_XYZ });
  expect(ownOrders(path)).toBe(saved + 2);
}

test.runIf(works('prlimit', '--version'))('a full disk pauses the session until there is room', async () => {
  const { client, child, path } = await hosted();
  const limitFiles = (bytes: number | string) => execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:`]);
  limitFiles(statSync(path).size);
  await survive(client, /thin-book.bellpost cannot be saved: the disk is full/, () => limitFiles('unlimited'));
});

test.runIf(works('prlimit', '--version'))('a long run that fills the disk says so, and keeps whole commits', () => {
  const run = (log: string, limit: string) =>
    spawnSync('prlimit', [`--fsize=${limit}`, process.execPath, PROGRAM, 'run', 'rebalance-day', '--log', log]);
  const [whole, cut] = [scratch('whole.bellpost'), scratch('cut.bellpost')];
  const linksOf = (path: string) => readSession(path, (reader) => [...reader.links()].length);
  expect(run(whole, 'unlimited').status).toBe(0);
  const { status, stderr } = run(cut, String(statSync(whole).size >> 1));
  expect([status, String(stderr)]).toEqual([
    2,
    expect.stringContaining('cut.bellpost cannot be saved: the disk is full'),
  ]);
  expect(linksOf(cut)).toBeGreaterThanOrEqual(ROWS_PER_COMMIT);
  expect(linksOf(cut)).toBeLessThan(linksOf(whole));
});

test.runIf(process.platform !== 'win32' && works(UNPRIVILEGED[0], ...UNPRIVILEGED.slice(1), 'true'))(
  'a read-only folder pauses the session, and takes no new one',
  async () => {
    const { client, path } = await hosted([...UNPRIVILEGED, process.execPath, PROGRAM]);
    chmodSync(dirname(path), 0o555);
    await expect(client.call('start', { starter: 'first-close' })).rejects.toThrow('its folder is read-only');
    await survive(client, /its folder is read-only/, () => chmodSync(dirname(path), 0o755));
  },
);

test('a second program can read an open session, and cannot write to it', async () => {
  const { client, path, home } = await hosted();
  const second = await bellpost(['--browser', path], { BELLPOST_HOME: home });
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('another program is using it') });
  // Listing the library opens and closes the file inside the host, which must not cost it the lock.
  await client.call('home');
  const db = new Sqlite(path, { timeout: 0 });
  expect(() => db.exec('DELETE FROM events')).toThrow('database is locked');
  db.close();
  await client.call('act', { action: BID_XYZ });
  expect(ownOrders(path)).toBe(1);
});

test('the market carries on while no console is connected', async () => {
  const { client, url } = await hosted();
  await client.call('act', { action: BID_XYZ });
  await client.call('control', { paused: false });
  const { now } = client.session;
  client.socket.terminate();
  const again = await connect(url);
  expect(again.session).toMatchObject({ paused: false, symbol: { orders: [{ id: '#1' }] } });
  await expect.poll(() => again.session.now).toBeGreaterThan(now);
});
