import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Progress } from '../host/jobs.ts';
import { verify } from './examination.ts';
import { rechain, record, reviewing, SIGN_OFF, tamper } from './testing/sessions.ts';

async function signed() {
  const { path, supervisor, review } = await reviewing();
  const finding = review.summary().questions[0].key;
  supervisor.remark({ ...SIGN_OFF, finding, outcome: 'escalated', note: 'Ask about this.' });
  supervisor.remark(SIGN_OFF);
  supervisor.close();
  return path;
}

async function failure(path) {
  return (await verify(path, new Progress())).find(({ result }) => result === 'failed');
}

const first = (from) => `SELECT min(seq) FROM ${from}`;
const FILL = first("events WHERE event = 'fill'");
const AUCTION_FILL = first("events WHERE event = 'fill' AND detail ->> 'auction' = 'close'");
const swap = (table) =>
  `UPDATE ${table} SET seq = -seq WHERE seq IN (?, ? + 1); UPDATE ${table} SET seq = 2 * ? + 1 + seq WHERE seq < 0`;

test('a signed session passes every check, and is not changed by them', async () => {
  const path = await signed();
  const before = readFileSync(path);
  expect((await verify(path, new Progress())).map(({ result }) => result)).toEqual(['passed', 'passed', 'passed']);
  await reviewing(path);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test.each([
  ['meta edited', `UPDATE meta SET value = '"Another"' WHERE seq = ?`, first("meta WHERE key = 'operator'")],
  ['meta made unreadable', `UPDATE meta SET value = '{' WHERE seq = ?`, first("meta WHERE key = 'symbols'")],
  ['the scenario edited', `UPDATE meta SET value = '[]' WHERE seq = ?`, first("meta WHERE key = 'scenario'")],
  ['a command edited', `UPDATE commands SET at = '16:00:01' WHERE seq = ?`, first("commands WHERE action = 'auction'")],
  ['an event edited', `UPDATE events SET detail = json_set(detail, '$.qty', 1) WHERE seq = ?`, FILL],
  ['a hash edited', `UPDATE events SET hash = '0' WHERE seq = ?`, FILL],
  ['a note edited', `UPDATE reviews SET outcome = 'accepted' WHERE seq = ?`, first('reviews')],
  ['the head edited', `UPDATE head SET hash = '0'`, 'SELECT seq FROM head'],
  ['meta removed', 'DELETE FROM meta WHERE seq = ?', first("meta WHERE key = 'rules'")],
  ['a command removed', 'DELETE FROM commands WHERE seq = ?', first("commands WHERE action = 'auction'")],
  ['an event removed', 'DELETE FROM events WHERE seq = ?', first("events WHERE event = 'refused'")],
  ['a note removed', 'DELETE FROM reviews WHERE seq = ?', first('reviews')],
  ['the last row removed', 'DELETE FROM reviews WHERE seq = ?', 'SELECT max(seq) FROM reviews'],
  ['meta reordered', swap('meta'), first('meta')],
  ['events reordered', swap('events'), FILL],
  ['reviews reordered', swap('reviews'), first('reviews')],
  ['a row added', `INSERT INTO meta VALUES (?, 'operator', '"Another"', '')`, 'SELECT seq + 1 FROM head'],
])('%s is caught, and its row named', async (name, sql, select) => {
  const path = await signed();
  const row = tamper(path, sql, select);
  const named = name === 'the head edited' ? 'its head table differs' : `row ${row} `;
  expect(await failure(path)).toMatchObject({ name: 'Chain', text: expect.stringContaining(named) });

  const { supervisor, review } = await reviewing(path);
  expect(review.summary().auctions.filter(({ seq }) => seq >= row)).toEqual([]);
  expect(() => supervisor.remark(SIGN_OFF)).toThrow('The chain is broken');
});

test('a file without its head fails', async () => {
  const path = record();
  tamper(path, 'DELETE FROM head');
  expect((await failure(path)).text).toContain('head table');
});

test('a file that has been emptied fails', async () => {
  const path = record();
  tamper(path, "DELETE FROM meta; DELETE FROM commands; DELETE FROM events; UPDATE head SET seq = 0, hash = ''");
  expect((await failure(path)).text).toContain('does not say what recorded it');
});

test('a chain that is rewritten whole is caught by its signature', async () => {
  const path = await signed();
  const row = tamper(path, `UPDATE meta SET value = '"Another"' WHERE key = 'operator'`, first('reviews'));
  rechain(path);
  expect(await failure(path)).toMatchObject({ name: 'Signatures', text: expect.stringContaining(`row ${row} `) });
});

test.each(["reviewer = 'Another'", "outcome = 'accepted'", "note = ''", "at = '2020'", "public_key = 'x'"])(
  'a note rewritten with %s is caught by its signature',
  async (change) => {
    const path = await signed();
    tamper(path, `UPDATE reviews SET ${change} WHERE seq = ?`, first('reviews'));
    rechain(path);
    expect((await failure(path)).name).toBe('Signatures');
  },
);

const OTHER_VOLUME = [
  `UPDATE events SET detail = json_set(detail, '$.volume', 7) WHERE seq = ?`,
  first("events WHERE event = 'auction'"),
];

test('an unsigned chain that is rewritten is caught by the replay, if its events no longer follow', async () => {
  const path = record();
  const row = tamper(path, ...OTHER_VOLUME);
  rechain(path);
  expect(await failure(path)).toMatchObject({ name: 'Replay', text: expect.stringContaining(`row ${row}.`) });
  const { supervisor } = await reviewing(path);
  expect(() => supervisor.remark(SIGN_OFF)).toThrow('can only be escalated');
});

test.each([
  ['a volume', ...OTHER_VOLUME],
  [
    'the price of a fill',
    `UPDATE events SET detail = json_set(detail, '$.price', '10.00') WHERE seq = ?`,
    AUCTION_FILL,
  ],
  ['who was filled', `UPDATE events SET order_id = 'LOW' WHERE seq = ?`, AUCTION_FILL],
  [
    'an order',
    `UPDATE commands SET detail = json_set(detail, '$.qty', 7) WHERE seq = ?`,
    first("commands WHERE action = 'order'"),
  ],
])('an earlier version is no excuse for rewriting %s', async (_, sql, select) => {
  const path = record({ meta: { engineVersion: '0.0.1' } });
  tamper(path, sql, select);
  rechain(path);
  expect(await failure(path)).toMatchObject({
    name: 'Replay',
    text: expect.stringContaining('No version of Bellpost'),
  });
});

test("another version's different result is no failure, and the record is what is shown", async () => {
  const path = record({ meta: { engineVersion: '0.0.1' } });
  const same = await reviewing(record());
  const row = tamper(
    path,
    `UPDATE events SET detail = json_set(detail, '$.total', 7) WHERE seq = ?`,
    first("events WHERE event = 'imbalance'"),
  );
  rechain(path);
  expect(await failure(path)).toBeUndefined();
  const { review, projector, auction } = await reviewing(path);
  expect(review.summary().checks[2].text).toMatch(`The engine has changed: Bellpost 0.0.1`);
  expect(projector.frame('XYZ', { seq: row })).toMatchObject({
    isFollowed: true,
    seen: { symbol: { imbalance: { total: 7 } } },
  });
  expect(review.summary().questions).toEqual(same.review.summary().questions);
  for (const seq of ['XYZ', 'ABC'].map(auction)) {
    expect(review.dossier.page(review.auction(seq)).checks).toEqual(
      same.review.dossier.page(same.review.auction(seq)).checks,
    );
    expect(projector.entrants(seq, '', 0)).toEqual(same.projector.entrants(seq, '', 0));
  }
  expect(projector.why('S3')).toEqual(same.projector.why('S3'));
  const { notes, result } = await projector.whatIf(auction('ABC'), { by: 'exchange' });
  expect([notes[0], result.volume]).toEqual([expect.stringContaining('this version’s rules'), 900]);
});

test('a scenario that this version cannot read leaves the record on show', async () => {
  const { review } = await reviewing(record({ meta: { engineVersion: '9.0.0', scenario: { format: 2 } } }));
  expect(review.summary().checks[2]).toMatchObject({ result: 'unknown', text: expect.stringContaining('cannot read') });
  expect(review.dossier.auctions().map((each) => review.dossier.page(each).title)).toEqual([
    'XYZ Closing Auction, at $10.05',
    'ABC Closing Auction, at $20.01',
  ]);
});
