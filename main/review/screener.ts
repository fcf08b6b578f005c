import { statSync } from 'node:fs';
import { Progress } from '../host/jobs.ts';
import type { Screening } from './api.ts';
import { hasFailed } from './checks.ts';
import { FileCache } from './file-cache.ts';
import { Review } from './review.ts';

/** The inbox is answered this often, so that its rows fill in as it is read. */
const BATCH_MS = 300;
/** A larger session would hold up all the others. It is checked when it is opened. */
const LARGEST_BYTES = 64 * 2 ** 20;

const UNREADABLE: Screening = { result: 'failed', patterns: [] };

async function screen(path: string): Promise<Screening> {
  if (statSync(path).size > LARGEST_BYTES) return { result: 'unknown', patterns: [] };
  const review = await Review.read(path, new Progress(), false);
  try {
    const { checks, questions } = review.summary();
    const patterns = questions.filter(({ kind }) => kind !== 'finding').map(({ symbol }) => symbol);
    return { result: hasFailed(checks) ? 'failed' : 'passed', patterns };
  } finally {
    review.close();
  }
}

/** Verifies the inbox's sessions and finds their patterns, which takes a replay, after the list is already up. */
export class Screener {
  private readonly known = new FileCache<Promise<Screening>>();

  /** For the first of the paths, and for as many more as there is time for. */
  async screen(paths: string[]): Promise<Screening[]> {
    const deadline = performance.now() + BATCH_MS;
    const screenings: Screening[] = [];
    for (const path of paths) {
      screenings.push(await this.known.get(path, () => screen(path).catch(() => UNREADABLE)));
      if (performance.now() > deadline) break;
    }
    return screenings;
  }
}
