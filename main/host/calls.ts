import type { z } from 'zod';

export interface Handler<Target, Args = unknown, Result = unknown> {
  args: z.ZodType<Args>;
  run(target: Target, args: Args): Result | Promise<Result>;
  /** It changes nothing in the state, so no new state is pushed after it. That may depend on its result. */
  asks?: true | { given(result: Result): boolean };
  /** It saves the market's last steps along with its own, so that a key waits for the disk only once. */
  saves?: true;
}

/** A handler for each call of an API. */
export type Calls<Target, Api> = {
  [Name in keyof Api]: Api[Name] extends (args: infer Args) => infer Result ? Handler<Target, Args, Result> : never;
};

export type BoundCall = [name: string, handler: Handler<void>];

/** A table's calls, on whatever `target` gives when each is made. */
export function bind<Target>(table: Record<string, Handler<Target>>, target: () => Target): BoundCall[] {
  return Object.entries(table).map(([name, handler]) => [
    name,
    { ...handler, run: (_, args) => handler.run(target(), args) },
  ]);
}
