import type { Debrief } from '../drills/api.ts';
import type { Calls } from '../host/calls.ts';
import { none } from '../host/schemas.ts';
import type { ClassApi } from './api.ts';

export const CLASS_CALLS: Calls<{ debrief(): Promise<Debrief | null> }, ClassApi> = {
  ping: { args: none, asks: true, run: () => undefined },
  debrief: { args: none, run: (caller) => caller.debrief() },
};
