import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../../main/files/testing/scratch.ts';
import { bellpost } from '../testing/program.ts';
import { CLOSES, commandOf, example, moduleOf } from './sources.ts';

const trial = (seeds, ...args) => bellpost(['trial', 'late-flip', '--seeds', seeds, ...args]);
const json = async (seeds, ...args) => JSON.parse((await trial(seeds, '--json', ...args)).stdout);

test('ranges give the rows of one run, whatever the workers, and a row is what `run` scores', async () => {
  const program = ['--program', moduleOf(CLOSES)];
  const whole = await json('1-5', ...program, '--workers', '2');
  const parts = [await json('1-2', ...program, '--workers', '1'), await json('5,3-4', ...program)];
  expect(parts.flatMap(({ runs }) => runs)).toEqual(whole.runs);
  const [worst] = whole.summary.worst;
  expect(worst.score).toBe(Math.min(...whole.runs.map(({ score }) => score)));
  expect(worst.command).toMatch(`bellpost run late-flip --seed ${worst.seed} --program `);
  const alone = JSON.parse(
    (await bellpost(['run', 'late-flip', '--seed', `${worst.seed}`, ...program, '--json'])).stdout,
  );
  const row = whole.runs[worst.seed - 1];
  expect([alone.grade.score, Math.abs(alone.symbols.FLIP.dmmPosition)]).toEqual([row.score, row.position]);
  expect(whole.summary.model.difference.score.high).toBeLessThan(0);
  expect((await json(`${worst.seed}`)).runs).toEqual([{ seed: worst.seed, ...row.model }]);
});

test('a seed whose program throws, exits or spins is reported, and the rest go on', async () => {
  const fails = `if (turn.at === '15:55:00') [0, () => null.a, () => process.exit(4), () => { for (;;); }][setup.seed - 1]?.call?.();`;
  const args = ['--program', moduleOf(fails + CLOSES), '--workers', '1', '--turn-limit', '2', '--min-score', '1'];
  const { status, stdout, stderr } = await trial('1-5', '--json', '--no-model', ...args);
  const failure = (cause) => [null, expect.stringContaining(`mine.js failed in its turn at 15:55:00: it ${cause}`)];
  const scored = [expect.any(Number), null];
  expect(JSON.parse(stdout).runs.map(({ score, error }) => [score, error])).toEqual([
    scored,
    ...['threw TypeError', 'exited with status 4', 'gave no answer in 2 s'].map(failure),
    scored,
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('failed on 3 of 5 seeds')]);
});

test('two programs are compared, a minimum is a check, and a name stays text in the CSV and the page', async () => {
  const [csv, html] = [scratch('a.csv'), scratch('a.html')];
  const rival = moduleOf(`if (setup.seed === 2) throw '<b>'; ${CLOSES}`, '=cmd.js');
  const closer = ['--program', example('closer.ts'), '--min-score', '80'];
  const { status, stdout } = await trial('1-3', ...closer, '--against', rival, '--csv', csv, '--html', html);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Difference from =cmd\.js: \+\d.* \(95% confidence/)]);
  const rows = readFileSync(csv, 'utf8').trim().split('\r\n');
  expect(rows[0]).toMatch(/^seed,score,move,position,findings,error,against_score,.*,model_error$/);
  expect([rows.length, rows[2]]).toEqual([4, expect.stringContaining(",'=cmd.js failed")]);
  const page = readFileSync(html, 'utf8');
  expect([page.match(/<svg/g).length, page.includes('<b>'), page.includes('&#60;b&#62;')]).toEqual([4, false, true]);
  const weak = await trial('1-2', '--exec', commandOf(CLOSES), '--min-score', '90');
  expect([weak.status, weak.stderr]).toEqual([1, expect.stringMatching(/The mean score, [\d.]+, is under 90/)]);
});

test.each([
  [['5-1'], /Give a range/],
  [['1-99999999'], /at most 10,000,000 seeds/],
  [['1', '--workers', '0'], /from 1 to 256/],
  [['1', '--html', '/absent/a.html'], /its folder does not exist/],
])('bad usage is refused at once: %j', async (args, cause) => {
  expect(await trial(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});
