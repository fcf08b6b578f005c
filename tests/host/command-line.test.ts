import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { scratchFolder } from '../../db/testing/sample.ts';
import { bellpost, start } from '../testing/program.ts';
import { THIN_BOOK, writeScenario } from '../testing/scenarios.ts';

const close = (price: number) => ({ at: '16:00:01', do: 'auction', price, side: 'sell', qty: 700 });
const CLOSED = { ...THIN_BOOK, end: undefined, script: [...THIN_BOOK.script, close(10.05), close(10.02)] };

test('run --json reports the close, and the same input gives the same bytes', async () => {
  const file = writeScenario(scratchFolder(), CLOSED);
  const first = await bellpost(['run', file, '--json']);
  expect(first).toEqual({ ...(await bellpost(['run', file, '--json'])), status: 0, stderr: '' });
  const report = JSON.parse(first.stdout);
  expect(report).toMatchObject({
    symbols: {
      XYZ: {
        phase: 'closed',
        bid: null,
        bidQty: 0,
        imbalance: { reference: '10.00', paired: 300, total: 700, side: 'buy', clearing: '10.04' },
        band: { low: '10.00', high: '10.04' },
        auctions: [{ kind: 'close', by: 'dmm', price: '10.02', volume: 1000, dmmSold: 700, collarLow: null }],
        officialClose: '10.02',
        dmmPosition: -700,
      },
    },
    orders: { B1: { status: 'filled', filled: 1000, open: 0, workingPrice: null } },
    refused: [{ step: 3, rule: expect.stringMatching(/^7\.35B\(g\)/) }],
    grade: null,
  });
  expect(report.symbols.XYZ).not.toHaveProperty('imbalances');
});

test('--history, --dmm auto and --log together', async () => {
  const folder = scratchFolder();
  const log = join(folder, 'kept.bellpost');
  const args = ['run', writeScenario(folder), '--json', '--history', '--dmm', 'auto', '--log', log];
  const { XYZ } = JSON.parse((await bellpost(args)).stdout).symbols;
  expect(XYZ.phase).toBe('closed');
  expect(XYZ.imbalances[0]).toMatchObject({ at: '15:50:00', total: 700 });
  const commands = readSession(log, (reader) => [...reader.entries()].map(({ command }) => command.do));
  expect(commands).toContain('auction');
  expect(await bellpost(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('already exists') });
});

test('the summary gives the close, and each refusal with its rule', async () => {
  const { stdout } = await bellpost(['run', writeScenario(scratchFolder(), CLOSED)]);
  expect(stdout).toContain('1,000 at 10.02, by the DMM, who sold 700');
  expect(stdout).toMatch(/step 3, 7\.35B\(g\)/);
});

test('a drill runs by its name', async () => {
  const { stdout } = await bellpost(['run', 'first-close', '--dmm', 'auto', '--json']);
  expect(Object.values(JSON.parse(stdout).symbols)).toMatchObject([{ phase: 'closed' }]);
});

test.each([
  [['run'], 'missing required argument'],
  [['run', 'first-close', '--fast'], "unknown option '--fast'"],
  [['run', 'first-close', '--rulebook', 'lse'], 'nyse-filed'],
  [['run', 'first-close', '--seed', 'x'], 'A seed is a whole number'],
  [['run', 'no-such-drill'], 'there is no such file or drill'],
  [['run', 'frist-close'], 'did you mean "first-close"?'],
  [['run', 'first-close', '--prior-close', '25,00'], '--prior-close must be a price'],
  [['import', 'feed.pcap', '--out', 'orders.csv'], 'ends in .yaml or .json'],
  [['run', 'missing.yaml'], 'missing.yaml: there is no such file'],
  [['missing.yaml'], 'missing.yaml: there is no such file'],
  [['rnu', 'first-close'], 'rnu is not a command'],
  [['--browser', '--port', '70000'], 'A port is a number up to 65535'],
])('bellpost %j exits with 2 and a sentence', async (args, message) => {
  const result = await bellpost(args);
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('a broken scenario, and files that are no session, each get one sentence and stay as they were', async () => {
  const folder = scratchFolder();
  const [typo, text, foreign] = ['typo.yaml', 'text.bellpost', 'foreign.db'].map((name) => join(folder, name));
  writeFileSync(typo, 'format: 1\nsymbols:\n  - { symbol: XYZ, priorClose: 10, lastSael: 10 }\nscript: []\n');
  writeFileSync(text, 'not a database');
  new Sqlite(foreign).exec('CREATE TABLE notes (text)').close();
  const before = readFileSync(foreign);
  const said = async (file: string) => (await bellpost(['--browser', file], { BELLPOST_HOME: folder })).stderr;
  expect(await said(typo)).toMatch(/^bellpost: typo.yaml, line 3: .*lastSael.*\n$/);
  expect(await said(text)).toBe('bellpost: text.bellpost: this is not a Bellpost session.\n');
  expect(await said(foreign)).toBe('bellpost: foreign.db: this is not a Bellpost session.\n');
  expect(readFileSync(foreign)).toEqual(before);
});

test.runIf(process.platform === 'linux').each([
  ['There is no display', { DISPLAY: '', WAYLAND_DISPLAY: '' }],
  ['Electron is not available', { DISPLAY: ':unused' }],
])('%s: one line says so, and the console is served to a browser', async (reason, env) => {
  const home = scratchFolder();
  const server = await start([], { ...env, BELLPOST_HOME: home, ELECTRON_OVERRIDE_DIST_PATH: home });
  onTestFinished(server.stop);
  expect(server.stderr).toBe(`${reason}, so the console is served to a browser instead.\n`);
  expect((await fetch(server.url)).status).toBe(200);
});
