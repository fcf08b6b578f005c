import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../db/testing/sample.ts';
import { bellpost, kill } from '../testing/program.ts';
import { writeScenario } from '../testing/scenarios.ts';
import { Client } from './client.ts';
import { hostWithFix } from './hosted.ts';
import { brief, MARKET } from './venue.ts';

async function hosting(home: string, args: string[]) {
  const { child, ready } = hostWithFix(home, args);
  onTestFinished(() => kill(child));
  return { child, ...(await ready) };
}

test('FIRM1 is the default, trades before the clock starts, and has its orders cancelled after a kill', async () => {
  const home = scratchFolder();
  const log = join(home, 'day.bellpost');
  const args = [writeScenario(home, MARKET), '--log', log];
  const first = await hosting(home, args);
  expect(first.sessions).toEqual([{ senderCompId: 'FIRM1', password: expect.any(String), seat: 'book' }]);
  const firm = new Client('FIRM1', first.sessions[0].password);
  await firm.logon(first.port, { 95: 3, 96: '10T' });
  expect(brief(await firm.order('A'))).toEqual(['A 0']);
  await kill(first.child);

  const second = await hosting(home, args);
  expect(second.sessions).toEqual(first.sessions);
  expect(await firm.logon(second.port)).toMatchObject({ 35: 'A', 34: '5', 96: '10T' });
  expect(brief(await firm.ask('2', { 7: 4, 16: 4 }))).toEqual(['A 4 R126']);
  await kill(second.child);
  expect(readFileSync(log, 'latin1')).not.toContain(firm.password);
  if (process.platform !== 'win32') expect(statSync(join(home, 'fix', 'FIRM1.password')).mode & 0o777).toBe(0o600);
  await expect(hosting(home, [...args, '--fix-seat', 'FIRM1=dmm'])).rejects.toThrow('has the seat book:FIRM1');
});

test('the model DMM closes while a client is away, and its reports wait for it', async () => {
  const home = scratchFolder();
  const args = [writeScenario(home, MARKET), '--dmm', 'auto'];
  const first = await hosting(home, args);
  const firm = new Client('FIRM1', first.sessions[0].password);
  await firm.logon(first.port);
  await firm.order('MOC', { 40: 1, 44: undefined, 59: 7 });
  await firm.order('LOW', { 44: '9.50' });
  await kill(first.child);

  const second = await hosting(home, [...args, '--start', '--speed', '1000']);
  await firm.logon(second.port);
  firm.send('2', { 7: 6, 16: 0 });
  const heard = new Set<string>();
  while (heard.size < 2) for (const each of brief([await firm.hear()])) if (!each.startsWith('35=')) heard.add(each);
  expect([...heard].sort()).toEqual(['LOW 3 R104', 'MOC 2']);
});

test('bad options are refused in a sentence', async () => {
  const home = scratchFolder();
  const taken = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void taken.close());
  await once(taken, 'listening');
  const scenario = writeScenario(home, MARKET);
  for (const [options, why] of [
    ['--fix-seat A=book', 'needs --fix'],
    ['--fix 0 --format posts', 'one market for all'],
    ['--fix 0 --fix-seat ../A=book', '1 to 16 letters'],
    ['--fix 0 --fix-seat A=floor', 'book, dmm or broker:NAME'],
    ['--fix 0 --fix-seat A=dmm --fix-seat B=dmm', 'cannot share a seat'],
    [`--fix ${(taken.address() as AddressInfo).port}`, 'is in use'],
  ]) {
    const { status, stderr } = await bellpost(['host', scenario, ...options.split(' ')], { BELLPOST_HOME: home });
    expect([status, stderr]).toEqual([2, expect.stringContaining(why)]);
  }
});
