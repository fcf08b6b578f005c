import { expect, onTestFinished, test } from 'vitest';
import { exported } from './export.ts';
import { Opened } from './opened.ts';
import { objectionTo } from './signing.ts';
import { record, SIGN_OFF, tamper } from './testing/sessions.ts';

/** As if it were long. Nothing of it has been verified when this returns. */
async function early(path = record()) {
  const opened = await Opened.open(path, new AbortController().signal, 0);
  onTestFinished(() => opened.close());
  return opened;
}

test('a long session shows its auctions first, and says that it is being verified until it has been', async () => {
  const opened = await early();
  const first = opened.summary();
  const pages = await Promise.all(first.auctions.map(({ seq }) => opened.page(seq)));
  expect([first.verifying, opened.review.isRead]).toEqual([0, false]);
  expect(first.checks.map(({ result }) => result)).toEqual(['unknown', 'unknown', 'unknown']);
  expect(objectionTo(opened.review, SIGN_OFF)).toMatch('still being verified');

  await opened.ready;
  const last = opened.summary();
  expect([last.verifying, last.checks[0].result, last.auctions]).toEqual([null, 'passed', first.auctions]);
  expect(last.questions.filter(({ kind }) => kind === 'finding')).toEqual(first.questions);
  expect(pages).toMatchObject(await Promise.all(last.auctions.map(({ seq }) => opened.page(seq))));
  expect(pages.map(({ checks }) => checks.length)).toEqual([3, 3]);
  expect(objectionTo(opened.review, SIGN_OFF)).toBeNull();
});

test('a break that is found later takes back what was shown, and an export waits to say so', async () => {
  const path = record();
  const row = tamper(
    path,
    "UPDATE events SET hash = '0' WHERE seq = ?",
    "SELECT min(seq) FROM events WHERE event = 'fill'",
  );
  const opened = await early(path);
  expect(opened.summary().auctions).toHaveLength(2);
  expect((await exported(opened.review, 'html').next()).value).toContain(`row ${row} (events) differs`);
  expect(opened.summary()).toMatchObject({ isCut: true, auctions: [] });
});

test('rows that cannot be read are left to verifying, which names them', async () => {
  const path = record();
  const row = tamper(
    path,
    "UPDATE events SET detail = '{' WHERE seq = ?",
    "SELECT min(seq) FROM events WHERE event = 'auction'",
  );
  expect((await early(path)).summary().checks[0].text).toContain(`row ${row} (events) differs`);
});

test('a long row that is hashed in pieces gives the same chain, wherever a piece ends', async () => {
  for (const lead of ['', 'x']) {
    const opened = await early(record({ meta: { title: lead + '"' + '🔔'.repeat(600_000) } }));
    await opened.ready;
    expect(opened.summary().checks[0].result).toBe('passed');
  }
});
