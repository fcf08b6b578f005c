import type { ReactNode } from 'react';
import type { Refusal } from '../../engine/commands.ts';
import type { SeatVerdict } from '../../engine/seats/views.ts';
import type { SeatAction, SeatApi } from '../../main/api.ts';
import { call, follow, hostState, message } from '../parts/host.ts';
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

/** The host would refuse too, since it gives an onlooker no such call. */
function sending<Name extends 'attempt' | 'act' | 'propose'>(
  name: Name,
  action: SeatAction,
): Promise<ReturnType<SeatApi[Name]>> {
  const view = hostState.get()?.class;
  if (view?.as === 'instructor' && !view.watching?.mayAct)
    throw new Error('This screen is read-only: nothing was sent.');
  return call(name as 'act', { action }) as Promise<ReturnType<SeatApi[Name]>>;
}

function showSent(done: string, waits: boolean | undefined): void {
  message.set(waits ? { text: 'Sent to the Trading Official.', tone: 'warning' } : { text: done, tone: 'good' });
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
    const verdict = await sending('attempt', action);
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
  let isWaiting = false;
  for (const action of actions) {
    const { refusal, waits = false } = await sending('act', action);
    if (refusal) return showRefusal(refusal);
    isWaiting ||= waits;
  }
  showSent(done, isWaiting);
  onDone?.();
}

async function sendIfClear(request: Request): Promise<Cautions | null> {
  const [action, ...more] = request.actions;
  if (action && more.length === 0) {
    message.set(null);
    const verdict = await sending('propose', action);
    if (verdict.refusal) showRefusal(verdict.refusal);
    else if (isClear(verdict)) showSent(request.done, verdict.waits);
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
