import type { ReactNode } from 'react';
import type { Refusal } from '../../engine/commands.ts';
import type { SeatVerdict } from '../../engine/seats/views.ts';
import type { SeatAction } from '../../main/api.ts';
import { call, follow, message } from '../parts/host.ts';
import { createStore } from '../parts/store.ts';

/** Actions that go together, and what to say once they are on disk. */
export interface Request {
  actions: SeatAction[];
  done: string;
}

/** What would come with an action that the rules allow. */
export type Cautions = Omit<SeatVerdict, 'refusal'>;

export interface Confirmation extends Request, Partial<Cautions> {
  title: string;
  body?: ReactNode;
  /** Called once all the actions have been carried out. */
  onDone?: () => void;
}

/** What awaits the person's second key. */
export const confirmation = createStore<Confirmation | null>(null);

function showRefusal({ message: text, rule }: Refusal): void {
  message.set({ text, rule, tone: 'bad' });
}

function merged(verdicts: SeatVerdict[]): SeatVerdict {
  return {
    refusal: verdicts.find((verdict) => verdict.refusal)?.refusal ?? null,
    warnings: verdicts.flatMap((verdict) => verdict.warnings),
    risks: verdicts.flatMap((verdict) => verdict.risks),
  };
}

function isClear({ warnings, risks }: Cautions): boolean {
  return warnings.length + risks.length === 0;
}

export async function checkAll(actions: SeatAction[]): Promise<SeatVerdict> {
  return merged(await Promise.all(actions.map((action) => call('check', { action }))));
}

/**
 * The person has asked for these. A refusal is shown and logged, and gives null. Otherwise nothing is sent yet, and
 * the answer is the duties and risks that would come with them.
 */
export async function attempt(actions: SeatAction[]): Promise<Cautions | null> {
  message.set(null);
  const verdicts: SeatVerdict[] = [];
  for (const action of actions) {
    const verdict = await call('attempt', { action });
    if (verdict.refusal) {
      showRefusal(verdict.refusal);
      return null;
    }
    verdicts.push(verdict);
  }
  return merged(verdicts);
}

/** Sends in order, and stops at the first refusal. */
export async function act({ actions, done, onDone }: Request & Pick<Confirmation, 'onDone'>): Promise<void> {
  for (const action of actions) {
    const { refusal } = await call('act', { action });
    if (refusal) return showRefusal(refusal);
  }
  message.set({ text: done, tone: 'good' });
  onDone?.();
}

async function sendIfClear(request: Request): Promise<Cautions | null> {
  const [action, ...more] = request.actions;
  if (action && more.length === 0) {
    message.set(null);
    const verdict = await call('propose', { action });
    if (verdict.refusal) showRefusal(verdict.refusal);
    else if (isClear(verdict)) message.set({ text: request.done, tone: 'good' });
    return verdict;
  }
  // None of several may go until all have been tried.
  const cautions = await attempt(request.actions);
  if (cautions && isClear(cautions)) await act(request);
  return cautions;
}

/** Sends at once, unless a duty or a risk would come with it: then the person sees the warning first. */
export function propose(request: Request): void {
  follow(
    sendIfClear(request).then((cautions) => {
      if (cautions && !isClear(cautions)) confirmation.set({ ...request, ...cautions, title: 'Send it anyway?' });
    }),
  );
}
