/** A broken invariant is a fault of ours, never a refusal. These stay on in production. */
export function invariant(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`Engine invariant broken: ${what}`);
}
