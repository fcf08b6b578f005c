import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export class Dice {
  private readonly generator;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Neighbouring seeds start out alike.
    for (let throws = 0; throws < 20; throws++) this.int(0, 1);
  }

  /** Both ends included. */
  int(low: number, high: number): number {
    return uniformInt(this.generator, low, high);
  }

  percent(chance: number): boolean {
    return this.int(1, 100) <= chance;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)]!;
  }
}

/** The kinds of thing that have occurred, so that a test cannot pass by never meeting them. */
export type Seen = Set<string>;

/**
 * Runs `trial` on seeds 1 to `count`, and returns those of `expected` that no seed met.
 * SEEDS=100 runs a hundred times as many; SEED=7 runs that one alone.
 */
export function forSeeds(count: number, expected: string[], trial: (dice: Dice, seen: Seen) => void): string[] {
  const { SEED, SEEDS = 1 } = process.env;
  const seeds = SEED ? [Number(SEED)] : Array.from({ length: count * Number(SEEDS) }, (_, index) => index + 1);
  const seen: Seen = new Set();
  for (const seed of seeds) {
    try {
      trial(new Dice(seed), seen);
    } catch (error) {
      (error as Error).message = `SEED=${seed}: ${(error as Error).message}`;
      throw error;
    }
  }
  return SEED ? [] : expected.filter((kind) => !seen.has(kind));
}

/** A long run takes as long as it takes. */
export const PATIENCE = { timeout: 120_000 * Number(process.env.SEEDS ?? 1) };
