import type { Command } from 'commander';
import type { Check } from '../review/api.ts';
import { printable } from './terminal.ts';

const CHECK_FAILED = 1;
const MARKS: Record<Check['result'], string> = { passed: 'ok', failed: 'FAILED', unknown: '-' };

/** Sets the exit status, and says on standard error what failed. */
export function reportFailures(checks: Check[]): void {
  for (const { result, text } of checks) {
    if (result !== 'failed') continue;
    console.error(printable(`bellpost: ${text}`));
    process.exitCode = CHECK_FAILED;
  }
}

async function run(path: string, { json }: { json?: boolean }): Promise<void> {
  const { verify } = await import('../review/examination.ts');
  const { Progress } = await import('../host/jobs.ts');
  const checks = await verify(path, new Progress());
  const lines = checks.map(({ name, result, text }) => printable(name.padEnd(12) + MARKS[result].padEnd(8) + text));
  console.log(json ? JSON.stringify({ checks }, null, 2) : lines.join('\n'));
  reportFailures(checks);
}

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description("check a session's chain and sign-offs, and replay its commands against its events")
    .argument('<session>')
    .option('--json', 'print the checks as JSON')
    .action(run);
}
