export const MOST_SEEDS = 10_000_000;

export interface Seeds extends Iterable<number> {
  text: string;
  count: number;
}

/** Ranges and single seeds with commas between, such as 1-1000 or 3,7,20-29. Null if it is not that. */
export function readSeeds(text: string): Seeds | null {
  const ranges: [number, number][] = [];
  for (const part of text.split(',')) {
    const [, from, to = from] = /^\s*(\d{1,15})(?:(?:-|\.\.)(\d{1,15}))?\s*$/.exec(part) ?? [];
    if (from === undefined || Number(to) < Number(from)) return null;
    ranges.push([Number(from), Number(to)]);
  }
  // A seed that is named twice would count twice in the figures.
  let next = 0;
  for (const range of ranges.sort(([a], [b]) => a - b)) {
    range[0] = Math.max(range[0], next);
    next = Math.max(next, range[1] + 1);
  }
  return {
    text,
    count: ranges.reduce((total, [from, to]) => total + Math.max(0, to - from + 1), 0),
    *[Symbol.iterator](): Generator<number> {
      for (const [from, to] of ranges) for (let seed = from; seed <= to; seed++) yield seed;
    },
  };
}
