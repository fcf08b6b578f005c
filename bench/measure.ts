import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export function seconds(work: () => void): number {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** A whole number from `low` to `high`, both included. */
export type Dice = (low: number, high: number) => number;

export function dice(seed: number): Dice {
  const generator = xoroshiro128plus(seed);
  // Small integers, as a file reader gives: the generator returns boxed ones.
  return (low, high) => uniformInt(generator, low, high) | 0;
}

/** Runs a script that prints JSON in a process of its own, so that its memory is its own too. */
export function alone<Figures>(script: URL, ...args: (string | number)[]): Figures {
  const command = ['--expose-gc', fileURLToPath(script), ...args.map(String)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as Figures;
}

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'bellpost-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
