import { mkdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { scratchFolder } from '../../db/testing/sample.ts';
import { clock } from '../../engine/time.ts';
import { readScenario } from '../files/scenario.ts';
import { begin } from '../host/beginning.ts';
import { open } from '../host/opening.ts';
import { operatorName } from '../host/settings.ts';
import { windowOn } from '../host/testing/window.ts';
import { starterPath } from '../starters.ts';
import { record, reviewing, SIGN_OFF, tamper } from './testing/sessions.ts';

const trading = (path) => readSession(path, (reader) => [...reader.links()].filter(({ table }) => table !== 'reviews'));

test('notes and sign-offs are appended, with one key, and leave the trading record alone', async () => {
  const { path, operator, supervisor, review } = await reviewing();
  const before = trading(path);
  const states = [review.summary().state];
  for (const remark of [{ finding: review.summary().questions[0].key }, { outcome: 'escalated', note: 'Why?' }, {}]) {
    supervisor.remark({ ...SIGN_OFF, ...remark });
    states.push(review.summary().state);
  }
  expect(states).toEqual(['new', 'begun', 'escalated', 'accepted']);
  const { remarks } = review.summary();
  expect(remarks.map(({ isValid, key }) => [isValid, key])).toEqual(Array(3).fill([true, remarks[0].key]));
  expect(trading(path)).toEqual(before);
  if (process.platform !== 'win32') expect(statSync(join(operator.home, 'reviewer-key.pem')).mode & 0o777).toBe(0o600);
});

test.each([
  [{ reviewer: 'Trainee One' }, 'someone else must review it'],
  [{ reviewer: 'TRAINÉE  one.' }, 'someone else must review it'],
  [{ reviewer: '\u200b' }, 'Give your name'],
  [{ outcome: 'escalated' }, 'Write a note'],
  [{ finding: 'edge:1' }, 'no such finding'],
])('%o is refused, and adds nothing', async (remark, words) => {
  const { path, supervisor } = await reviewing();
  const before = readFileSync(path);
  expect(() => supervisor.remark({ ...SIGN_OFF, ...remark })).toThrow(words);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a damaged key is named, and kept', async () => {
  const { operator, supervisor } = await reviewing();
  writeFileSync(join(operator.home, 'reviewer-key.pem'), 'half a key');
  expect(() => supervisor.remark(SIGN_OFF)).toThrow('is not an Ed25519 key');
  expect(readFileSync(join(operator.home, 'reviewer-key.pem'), 'utf8')).toBe('half a key');
});

test('only the rows that were reviewed are signed', async () => {
  const { path, supervisor } = await reviewing();
  (await reviewing(path)).supervisor.remark(SIGN_OFF);
  expect(() => supervisor.remark(SIGN_OFF)).toThrow('has changed since you opened it');
});

test('a session that is being played can be signed, and playing on outdates the sign-off', async () => {
  const { path, operator, supervisor } = await reviewing(record({ until: clock(15, 50) }));
  await open(operator, path);
  await supervisor.open({ path });
  supervisor.remark(SIGN_OFF);
  supervisor.close();
  await operator.skip();
  await supervisor.open({ path });
  const { state, checks } = supervisor.opened.review.summary();
  expect([state, checks[1].result]).toEqual(['stale', 'passed']);
  expect(checks[1].text).toContain('does not cover them');
});

test("opening another person's finished session reviews it, and one's own resumes", async () => {
  const { operator, path, supervisor } = await reviewing();
  supervisor.close();
  await open(operator, path);
  expect(windowOn(operator).state()).toMatchObject({ session: null, review: { path } });
  const own = record({ meta: { operator: operatorName(operator.home) } });
  await open(operator, own);
  expect(windowOn(operator).state()).toMatchObject({ session: { path: own }, review: null });
});

test('a review cannot be used to stop an exam', async () => {
  const { operator, path, supervisor } = await reviewing();
  await begin(operator, await readScenario(starterPath('the-band')), { mode: 'exam' });
  await expect(supervisor.open({ path })).rejects.toThrow('until it is over');
});

test('screening finds patterns, and sees a change to a file that it has already passed', async () => {
  const { path, supervisor } = await reviewing();
  expect(await supervisor.screener.screen([path])).toEqual([{ result: 'passed', patterns: ['XYZ', 'XYZ'] }]);
  tamper(path, "DELETE FROM events WHERE event = 'refused'");
  expect(await supervisor.screener.screen([path])).toEqual([{ result: 'failed', patterns: [] }]);
});

test('the inbox lists a folder, and says why it cannot list a file, which it leaves as it was', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'class'));
  const at = (name) => join(folder, `${name}.bellpost`);
  const { supervisor } = await reviewing(
    record({ path: at('class/good'), meta: { createdAt: '2026-03-02T20:00:00Z' } }),
  );
  supervisor.remark(SIGN_OFF);
  record({ path: at('early'), until: clock(15, 46), meta: { createdAt: '2026-03-01T20:00:00Z' } });
  tamper(record({ path: at('newer') }), 'PRAGMA user_version = 99');
  truncateSync(record({ path: at('short') }), 5000);
  writeFileSync(at('words'), 'no session');
  const bad = ['newer', 'short', 'words'].map(at);
  const before = bad.map((path) => readFileSync(path));

  const { sessions, unreadable } = await supervisor.inbox(folder);
  expect(sessions).toMatchObject([
    {
      operator: 'Trainee One',
      state: 'accepted',
      hasEnded: true,
      auctions: [{ symbol: 'XYZ' }, { symbol: 'ABC' }],
      flags: [
        { symbol: 'ABC', findings: 1, refused: 0 },
        { symbol: 'XYZ', findings: 0, refused: 3 },
      ],
    },
    { state: 'new', hasEnded: false, auctions: [] },
  ]);
  expect(unreadable.sort()).toEqual(
    ['newer Bellpost', 'damaged', 'not a Bellpost session'].map((words) => expect.stringContaining(words)),
  );
  for (const [index, path] of bad.entries()) await expect(supervisor.open({ path })).rejects.toThrow(unreadable[index]);
  expect(bad.map((path) => readFileSync(path))).toEqual(before);
  await expect(supervisor.inbox(join(folder, 'none'))).rejects.toThrow('no such file or folder');
});
