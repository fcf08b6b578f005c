import type { ReactNode } from 'react';
import type { Refusal, Verdict } from '../../engine/commands.ts';
import type { SeatAction } from '../../main/api.ts';
import { call, follow, message } from '../parts/host.ts';
import { createStore } from '../parts/store.ts';

/** Actions that go together, and what to say once they are on disk. */
export interface Request {
  actions: SeatAction[];
  done: string;
}

export interface Confirmation extends Request {
  title: string;
  body?: ReactNode;
  warnings?: Refusal[];
}

/** What awaits the person's second key. */
export const confirmation = createStore<Confirmation | null>(null);

function showRefusal({ message: text, rule }: Refusal): void {
  message.set({ text, rule, tone: 'bad' });
}

export async function checkAll(actions: SeatAction[]): Promise<Verdict> {
  const verdicts = await Promise.all(actions.map((action) => call('check', { action })));
  return {
    refusal: verdicts.find((verdict) => verdict.refusal)?.refusal ?? null,
    warnings: verdicts.flatMap((verdict) => verdict.warnings),
  };
}

/**
 * The person has asked for these. A refusal is shown and logged, and gives null. Otherwise nothing is sent yet, and
 * the answer is the duties that would come with them.
 */
export async function attempt(actions: SeatAction[]): Promise<Refusal[] | null> {
  message.set(null);
  const duties: Refusal[] = [];
  for (const action of actions) {
    const { refusal, warnings } = await call('attempt', { action });
    if (refusal) {
      showRefusal(refusal);
      return null;
    }
    duties.push(...warnings);
  }
  return duties;
}

/** Sends in order, and stops at the first refusal. */
export async function act({ actions, done }: Request): Promise<void> {
  for (const action of actions) {
    const { refusal } = await call('act', { action });
    if (refusal) return showRefusal(refusal);
  }
  message.set({ text: done, tone: 'good' });
}

async function sendUnlessWarned(request: Request): Promise<Refusal[]> {
  const [action, ...more] = request.actions;
  if (action && more.length === 0) {
    message.set(null);
    const { refusal, warnings } = await call('propose', { action });
    if (refusal) showRefusal(refusal);
    else if (warnings.length === 0) message.set({ text: request.done, tone: 'good' });
    return warnings;
  }
  // None of several may go until all have been tried.
  const warnings = await attempt(request.actions);
  if (warnings?.length === 0) await act(request);
  return warnings ?? [];
}

/** Sends at once, unless a duty would come with it: then the person sees the warning first. */
export function propose(request: Request): void {
  follow(
    sendUnlessWarned(request).then((warnings) => {
      if (warnings.length > 0) confirmation.set({ ...request, title: 'Send it anyway?', warnings });
    }),
  );
}
