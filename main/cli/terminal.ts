import type { Job } from '../files/job.ts';

/** In a log, a line for each tenth of a slow stage stands in for the bar that a terminal redraws. */
const LOGGED_AFTER_MS = 5000;
const BAR_WIDTH = 25;

/** Text from a file must not reach a terminal as its control codes. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}

/** As one word of a command that a person can paste. */
export function shellWord(text: string): string {
  if (/^[\w./:=@+-]+$/.test(text)) return text;
  return process.platform === 'win32' ? `"${text.replaceAll('"', '""')}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

export async function withProgress<Result>(label: string, work: (job: Job) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  const began = performance.now();
  let shown = -1;
  const onProgress = (done: number): void => {
    const percent = stderr.isTTY ? Math.floor(done * 100) : Math.floor(done * 10) * 10;
    if (percent === shown || (!stderr.isTTY && performance.now() - began < LOGGED_AFTER_MS)) return;
    shown = percent;
    const bar = '#'.repeat(Math.floor(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    stderr.write(stderr.isTTY ? `\r${label} [${bar}] ${percent}%` : `${label}: ${percent}%\n`);
  };
  try {
    return await work({ onProgress });
  } finally {
    if (stderr.isTTY) stderr.write('\r\x1b[K');
  }
}
