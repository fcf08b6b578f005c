/** How many runs a random test makes: `count` in `npm test`, and SEEDS times as many in a long run. */
export function runs(count: number) {
  return count * Number(process.env.SEEDS ?? 1);
}
