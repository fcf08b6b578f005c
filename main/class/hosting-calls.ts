import * as z from 'zod';
import { InputError } from '../files/input-error.ts';
import type { Calls } from '../host/calls.ts';
import type { Operator } from '../host/operator.ts';
import { mode, none, path, rulebook } from '../host/schemas.ts';
import { sessionsIn } from '../review/inbox.ts';
import { FORMATS, type HostingApi } from './api.ts';
import { floorDebriefs } from './floor-debriefs.ts';
import { gradebookOf } from './gradebook.ts';
import { hostClass } from './hosting.ts';

export const HOSTING_CALLS: Calls<Operator, HostingApi> = {
  hostClass: {
    args: z.strictObject({
      source: path,
      format: z.enum(FORMATS),
      mode,
      lan: z.boolean(),
      seed: z.int().min(0).optional(),
      rulebook: rulebook.optional(),
      port: z.int().min(0).max(65_535).optional(),
      cert: path.optional(),
      key: path.optional(),
      isNew: z.boolean().optional(),
    }),
    run: async (operator, choice) => {
      if (operator.hosted) throw new InputError('A class is already being hosted. Stop that one first.');
      operator.leave();
      const hosted = await hostClass(operator, choice);
      // Another window may have got there first.
      operator.stopHosting();
      operator.hosted = hosted;
      return { carriedOn: hosted.origin !== 'new' };
    },
  },
  stopHosting: { args: none, run: (operator) => operator.stopHosting() },
  gradebook: {
    args: z.strictObject({ folder: path.optional() }),
    asks: true,
    run: async ({ library }, { folder }) =>
      gradebookOf(folder === undefined ? library.paths() : await sessionsIn(folder), { withPaths: true }),
  },
  floorDebriefs: {
    args: z.strictObject({ path }),
    run: ({ jobs }, args) => jobs.run('Grading each seat', (progress) => floorDebriefs(args.path, progress)),
  },
};
