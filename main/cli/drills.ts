import type { Command } from 'commander';
import type { Grade } from '../../engine/drill/grading/grade.ts';
import { formatTime } from '../../engine/format.ts';
import { listDrills } from '../drills/course.ts';
import { dataFolder } from '../paths.ts';
import { printable } from './terminal.ts';

/** `grade` in `run --json`. People script against these names: add to them, and change none. */
export function gradeReport({ score, parts, objectives, mistakes }: Grade): object {
  return {
    score,
    parts: parts.map(({ name, points, most, note }) => ({ name, points, most, note })),
    objectives: objectives.map(({ text, met }) => ({ text, met })),
    mistakes: mistakes.map(({ at, symbol, part, rule, cost, message }) => {
      return { at: formatTime(at), symbol, part, rule, cost, message };
    }),
  };
}

export function gradeSummary({ score, parts, mistakes }: Grade): string {
  const rows = parts.map(
    ({ label, points, most, note }) => `${label.padEnd(22)}${`${points} of ${most}`.padEnd(14)}${note}`,
  );
  const faults = mistakes
    .filter(({ cost }) => cost > 0)
    .map(({ at, rule, cost, message }) => `${formatTime(at)} ${rule}, -${cost}: ${message}`);
  return ['', `Score: ${score} of 100`, ...[...rows, ...faults].map((line) => `  ${line}`)].map(printable).join('\n');
}

async function list({ json }: { json?: boolean }): Promise<void> {
  const { drills, problems } = await listDrills(dataFolder());
  for (const problem of problems) console.error(printable(`bellpost: ${problem}`));
  if (json) return console.log(JSON.stringify(drills, null, 2));
  const width = Math.max(...drills.map(({ name }) => name.length)) + 2;
  for (const { lesson, name, title } of drills) {
    console.log(printable(`${String(lesson ?? '').padStart(2)}  ${name.padEnd(width)}${title}`));
  }
  console.log('\nPlay one from Drills in the console, or watch the model DMM: bellpost run NAME --dmm auto --seed 7');
}

export function addDrills(program: Command): void {
  program.command('drills').description('list the drills').option('--json', 'print the list as JSON').action(list);
}
