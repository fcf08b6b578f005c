import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../db/testing/sample.ts';
import { clock } from '../../engine/time.ts';
import { record, tamper } from '../../main/review/testing/sessions.ts';
import { bellpost } from '../testing/program.ts';

async function exported(path, format) {
  const out = join(dirname(path), `out.${format}`);
  const outcome = await bellpost(['export', path, '--format', format, '--out', out]);
  return { ...outcome, text: readFileSync(out, 'utf8') };
}

const rowsOf = ({ text }) => parse(text, { bom: true, columns: true });

test('a run verifies, until a row is changed', async () => {
  const path = join(scratchFolder(), 'run.bellpost');
  await bellpost(['run', join(import.meta.dirname, 'marked-close.yaml'), '--log', path]);
  const sound = await bellpost(['verify', path]);
  expect(sound).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^Chain +ok .*\n.*\nReplay +ok /),
  });

  const row = tamper(
    path,
    "UPDATE events SET detail = 'gone' WHERE seq = ?",
    "SELECT min(seq) FROM events WHERE event = 'auction'",
  );
  const { status, stdout, stderr } = await bellpost(['verify', path, '--json']);
  expect([status, JSON.parse(stdout).checks[0].result]).toEqual([1, 'failed']);
  expect(stderr).toBe(`bellpost: run.bellpost has been changed since it was written: row ${row} (events) differs.\n`);
  const trail = await exported(path, 'csv');
  expect([trail.status, rowsOf(trail).length]).toEqual([1, row - 1]);
  expect(await exported(path, 'html')).toMatchObject({
    status: 1,
    text: expect.stringContaining(`row ${row} (events)`),
  });
});

test('the audit trail holds every row, and no formula', async () => {
  const path = record({ meta: { operator: '@SUM(1)' } });
  const trail = await exported(path, 'csv');
  const rows = rowsOf(trail);
  expect([trail.status, rows.length]).toEqual([0, tamper(path, '', 'SELECT seq FROM head')]);
  expect(rows).toContainEqual(
    expect.objectContaining({ name: 'fill', order: "'=A1+1", qty: '900', price: '20.01', rule: '7.35B(h)(1)' }),
  );
  expect(rows.flatMap(Object.values).filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
});

test("the trail of a session that has not ended holds no order but the DMM's", async () => {
  const trail = await exported(record({ until: clock(16, 0, 10) }), 'csv');
  expect(trail.stderr).toContain('has not ended');
  expect(new Set(rowsOf(trail).map(({ order }) => order))).toEqual(new Set(['', 'TAKE', 'D1']));
  expect(trail.text).not.toContain('TARDY');
});

test('the report stands alone, with charts, and text stays text', async () => {
  const { status, text } = await exported(record({ meta: { title: '<img src=x> & co' } }), 'html');
  expect([status, text.match(/<svg/g).length]).toEqual([0, 4]);
  expect(text).toContain('XYZ Closing Auction, at $10.05');
  expect(text).toContain('<h1>&#60;img src=x&#62; &#38; co</h1>');
  expect(text).not.toMatch(/<(script|img|link)|https?:|NaN|undefined/);
});

test('bad input is one sentence and status 2, and no file is harmed', async () => {
  const path = record();
  const before = readFileSync(path);
  const [words, out] = ['words.bellpost', 'out.csv'].map((name) => join(dirname(path), name));
  writeFileSync(words, 'no session');
  const cases = [
    [['verify', words], 'is not a Bellpost session'],
    [['verify', out], 'no such file'],
    [['export', words, '--format', 'csv', '--out', out], 'is not a Bellpost session'],
    [['export', path, '--format', 'csv', '--out', path], 'never replaces one'],
    [['export', path, '--format', 'csv', '--out', join(out, 'deeper.csv')], 'no such file or folder'],
    [['export', path, '--format', 'xls', '--out', out], 'csv, html'],
  ];
  for (const [args, said] of cases) {
    expect(await bellpost(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(said) });
  }
  expect([existsSync(out), readFileSync(path).equals(before)]).toEqual([false, true]);
});
