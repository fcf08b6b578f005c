import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { bellpost } from '../testing/program.ts';

const home = mkdtempSync(join(tmpdir(), 'bellpost-'));
const run = (...args) => bellpost(args, { BELLPOST_HOME: home });
afterAll(() => rmSync(home, { recursive: true, force: true }));

test('drills lists the course in order', async () => {
  const drills = JSON.parse((await run('drills', '--json')).stdout);
  expect(drills.length).toBeGreaterThanOrEqual(14);
  expect(drills.map(({ lesson }) => lesson)).toEqual(drills.map((_, index) => index + 1));
  expect((await run('drills')).stdout).toMatch(/^ 1 {2}first-close +Your first close$/m);
});

test('a seed gives the same bytes each time, another seed does not, and both are graded', async () => {
  const withSeed = async (seed) => (await run('run', 'late-flip', '--seed', seed, '--dmm', 'auto', '--json')).stdout;
  const [first, again, other] = [await withSeed('7'), await withSeed('7'), await withSeed('8')];
  expect(again).toBe(first);
  expect(JSON.parse(other).stateHash).not.toBe(JSON.parse(first).stateHash);
  const { grade, refused } = JSON.parse(first);
  expect([grade.score, refused]).toEqual([100, []]);
  expect(grade.parts.reduce((sum, { most }) => sum + most, 0)).toBe(100);
});

test('a run with no DMM says what it lost and why, and its log holds the score and verifies', async () => {
  const log = join(home, 'idle.bellpost');
  const { stdout } = await run('run', 'the-band', '--log', log);
  expect(stdout).toMatch(/Score: 18 of 100[^]*BAND was due at 16:00:00, and was never closed/);
  expect(await run('verify', log)).toMatchObject({ status: 0 });
  expect(readSession(log, (reader) => reader.meta('result'))).toMatchObject({ score: 18 });
});

test("the model broker plays a broker's drill, whose log verifies", async () => {
  const drills = JSON.parse((await run('drills', '--json')).stdout);
  expect(new Set(drills.map(({ seat }) => seat))).toEqual(new Set(['dmm', 'broker']));
  const log = join(home, 'broker.bellpost');
  const { grade, symbols } = JSON.parse(
    (await run('run', 'first-tickets', '--broker', 'auto', '--json', '--log', log)).stdout,
  );
  expect(grade).toMatchObject({
    score: 100,
    tickets: [{ id: 'T1', average: symbols.BOOTH.officialClose }, { id: 'T2' }],
  });
  expect(await run('verify', log)).toMatchObject({ status: 0 });
});
