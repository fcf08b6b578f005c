import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { scratch } from '../../main/files/testing/scratch.ts';
import { bellpost, PROGRAM } from '../testing/program.ts';
import { commandOf, isRunning, moduleOf, thinBook } from './sources.ts';

const ORDER = `{ do: 'order', id: turn.at, side: 'buy', qty: 100, price: 9 }`;
const STARTS_CHILD = `console.error('child', process.getBuiltinModule('child_process')
  .spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'ignore' }).pid);`;
const inThirdTurn = (act) =>
  `if (turn.at === '15:59:50') { ${STARTS_CHILD} } if (turn.at < '15:59:52') return [${ORDER}]; ${act}`;

test.each([
  ['module', 'throws', 'null.price', /it threw TypeError: Cannot read .* \(mine\.js:3\)/],
  ['module', 'exits', 'process.exit(3)', /it exited with status 3/],
  ['module', 'spins', 'for (;;);', /it gave no answer in 2 s/],
  ['module', 'answers nothing', 'return;', /must be an array of steps, not null/],
  [
    'module',
    'misspells a key',
    `return [{ ...${ORDER}, prise: 9 }];`,
    /step 1 .* unknown key "prise" .*did you mean "price"/,
  ],
  ['module', 'passes for another', `return [{ ...${ORDER}, by: 'book' }];`, /it has "by"/],
  ['module', 'halts the market', `return [{ do: 'halt' }];`, /the seat dmm cannot send "halt"/],
  ['module', 'floods', `return Array(1001).fill(${ORDER});`, /1001 steps, and a turn takes at most 1000/],
  ['command', 'exits', 'process.exit(3)', /it exited with status 3/],
  ['command', 'hangs', 'for (;;);', /it gave no answer in 2 s/],
  ['command', 'chats', `console.log('hello'); return [];`, /it printed "hello", which is no line of JSON/],
  ['command', 'answers twice', `console.log('[]\\n[]');`, /more than one line/],
  ['command', 'never ends its line', `process.stdout.write(' '.repeat(2 ** 21));`, /a line of over 1 MB/],
])('a %s that %s ends its run, keeps its log and leaves no process', async (kind, _, act, cause) => {
  const log = scratch('run.bellpost');
  const how = kind === 'module' ? ['--program', moduleOf(inThirdTurn(act))] : ['--exec', commandOf(inThirdTurn(act))];
  const limit = /no answer/.test(cause.source) ? '2' : '60';
  const { status, stderr } = await bellpost(['run', thinBook(), ...how, '--log', log, '--turn-limit', limit]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/failed in its turn at 15:59:52: /)]);
  expect(stderr).toMatch(cause);
  const sent = readSession(log, (reader) => [...reader.entries()].filter(({ sender }) => sender));
  expect(sent.map(({ command }) => command.id)).toEqual(['dmm/15:59:50', 'dmm/15:59:51']);
  await expect.poll(() => isRunning(Number(/child (\d+)/.exec(stderr)[1]))).toBe(false);
});

test.each([
  [() => ['--program', 'absent.js'], /absent\.js: there is no such file/],
  [() => ['--program', scratch('a.py', '')], /no JavaScript or TypeScript module/],
  [() => ['--program', scratch('a.js', 'export const a = 1;')], /before its first turn: its default export must be/],
  [() => ['--program', scratch('a.ts', 'export default (;')], /before its first turn: it threw SyntaxError/],
  [() => ['--exec', 'no-such-command-here'], /exited with status/],
  [() => ['--program', moduleOf(''), '--seat', 'book'], /A seat is dmm or broker:NAME/],
])('what cannot start says why (%#)', async (how, cause) => {
  const { status, stderr } = await bellpost(['run', thinBook(), ...how()]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});

test.for(['run', 'trial'])('interrupting a %s ends its program too', async (command, { skip }) => {
  skip(process.platform === 'win32', 'Windows has no signal to send.');
  const hangs = commandOf(`console.error(process.pid); for (;;);`);
  const seeds = command === 'trial' ? ['--seeds', '1'] : [];
  const child = spawn(process.execPath, [
    PROGRAM,
    command,
    'late-flip',
    ...seeds,
    '--exec',
    hangs,
    '--turn-limit',
    '600',
  ]);
  const [pid] = await once(child.stderr, 'data');
  child.kill('SIGINT');
  await once(child, 'exit');
  await expect.poll(() => isRunning(parseInt(pid))).toBe(false);
});
