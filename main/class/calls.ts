import * as z from 'zod';
import type { Debrief } from '../drills/api.ts';
import type { Calls } from '../host/calls.ts';
import { none } from '../host/schemas.ts';
import type { ClassApi } from './api.ts';

interface Caller {
  debrief(): Promise<Debrief | null>;
  switchAlgorithm(on: boolean): void;
}

export const CLASS_CALLS: Calls<Caller, ClassApi> = {
  seatAlgorithm: { args: z.strictObject({ on: z.boolean() }), run: (caller, { on }) => caller.switchAlgorithm(on) },
  ping: { args: none, asks: true, run: () => undefined },
  debrief: { args: none, run: (caller) => caller.debrief() },
};
