/** A long run is one with SEEDS set, as in `.ci/run`. */
export const IS_LONG_RUN = process.env.SEEDS !== undefined;

/** How many runs a random test makes: `count` times SEEDS in a long run, and otherwise `quick`. */
export function runs(count: number, quick = count) {
  return IS_LONG_RUN ? count * Number(process.env.SEEDS) : quick;
}
