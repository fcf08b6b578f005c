import { useEffect, useState } from 'react';
import type { Api, Connection, HostState } from '../../main/api.ts';
import { homePage } from '../home/page.ts';
import { keepPreferences } from './preferences.ts';
import { createStore, share } from './store.ts';
import { toggleTheme } from './theme.ts';
import { holdKeysFor, listenIn } from './type-ahead.ts';

export interface Message {
  text: string;
  tone: 'good' | 'warning' | 'bad';
  rule?: string;
}

export const hostState = createStore<HostState | null>(null);
export const online = createStore(true);
/** The answer to the person's latest action. */
export const message = createStore<Message | null>(null);
/** Why the file that the person chose could not be opened. */
export const openProblem = createStore<string | null>(null);
/** False on a connection that has only a class's calls. It is settled before anything is drawn. */
export const isOperator = createStore(true);
export const keysShown = createStore(false);

let connection: Connection;

export async function attach(line: Connection): Promise<void> {
  connection = line;
  listenIn(window);
  isOperator.set(await keepPreferences(line, follow));
  line.onState((state) => hostState.set(share(hostState.get(), state)));
  line.onOnline(online.set);
  line.onMenu((command) => {
    if (command === 'theme') toggleTheme();
    if (command === 'keys') keysShown.set(true);
    if (command === 'host') homePage.set('Host a class');
  });
}

export function sentence(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function report(error: unknown): void {
  message.set({ text: sentence(error), tone: 'bad' });
}

export const call: Connection['call'] = (name, ...args) => connection.call(name, ...args);

/** Follows something that the person asked for. Their next keys wait for it, and a failure goes to the status bar. */
export function follow(action: Promise<unknown>): void {
  holdKeysFor(action.catch(report));
}

/** A call whose only answer is a new state. */
export function send<Name extends keyof Api>(name: Name, ...args: Parameters<Api[Name]>): void {
  follow(call(name, ...args));
}

/** Follows a call that opens something, and shows its failure as a problem. */
export function opening(work: Promise<unknown>): void {
  openProblem.set(null);
  work.catch((error: unknown) => openProblem.set(sentence(error)));
}

export function openFile(file: File): void {
  opening(connection.openFile(file));
}

export interface Asked<Answer> {
  answer: Answer | null;
  error: string | null;
}

const UNASKED = { answer: null, error: null };

/**
 * Keeps a question to the host answered as the market moves, with one call in flight at most.
 * The last answer stands until the next arrives, so nothing flickers. `ask` must be stable, and `question` plain data.
 * A costly question can `rest` for some milliseconds after each answer.
 */
export function useAnswer<Question, Answer>(
  ask: (question: Question) => Promise<Answer>,
  question: Question | null,
  rest = 0,
): Asked<Answer> {
  const [asked, setAsked] = useState<Asked<Answer>>(UNASKED);
  const key = question === null ? null : JSON.stringify(question);
  useEffect(() => {
    if (key === null) return;
    const status = { wanted: true, busy: false, stale: false };
    const refresh = (): void => {
      status.stale = status.busy;
      if (status.busy) return;
      status.busy = true;
      void ask(JSON.parse(key) as Question)
        .then(
          (answer): Asked<Answer> => ({ answer, error: null }),
          (error: unknown): Asked<Answer> => ({ answer: null, error: sentence(error) }),
        )
        .then((next) => {
          if (!status.wanted) return;
          setAsked((previous) => share(previous, next));
          if (rest > 0) setTimeout(ready, rest);
          else ready();
        });
    };
    const ready = (): void => {
      status.busy = false;
      if (status.wanted && status.stale) refresh();
    };
    refresh();
    const stop = hostState.subscribe(refresh);
    return (): void => {
      status.wanted = false;
      stop();
    };
  }, [ask, key, rest]);
  return key === null ? UNASKED : asked;
}
