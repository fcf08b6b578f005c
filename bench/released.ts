import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { median, seconds } from './measure.ts';

/** The release that speed is measured against. */
export const RELEASED = '11c2124';
export const ROOT = join(import.meta.dirname, '..');
export const ROUNDS = Number(process.env.ROUNDS ?? 3);

/** Builds the checkout at `root`, and returns it. */
export function built(root: string): string {
  execFileSync(process.execPath, ['scripts/build.ts', 'cli'], { cwd: root, stdio: 'inherit' });
  return root;
}

/** A checkout of the release, taken from git and built on today's dependencies. It is kept for the next run. */
export function releasedBuild(): string {
  const root = join(ROOT, `dist-${RELEASED}`);
  if (existsSync(join(root, 'dist', 'cli.cjs'))) return root;
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root);
  const archive = execFileSync('git', ['archive', RELEASED], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: root, input: archive });
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  return built(root);
}

/** The seconds that one `bellpost` command takes, from the start of its process to its end. */
export function timeCommand(root: string, ...args: string[]): number {
  const command = [join(root, 'bin', 'bellpost.js'), ...args];
  return seconds(() => execFileSync(process.execPath, command, { maxBuffer: Infinity, stdio: 'pipe' }));
}

/** The release and this checkout take turns, ROUNDS times (3 unless set). Each figure is a median. */
export function againstRelease(
  time: (root: string) => number,
): Record<'releasedSeconds' | 'seconds' | 'ratio', number> {
  const [released, ours] = [releasedBuild(), built(ROOT)];
  const rounds = Array.from({ length: ROUNDS }, () => [time(released), time(ours)] as const);
  const [before, now] = [median(rounds.map(([taken]) => taken)), median(rounds.map(([, taken]) => taken))];
  return { releasedSeconds: before, seconds: now, ratio: before / now };
}
