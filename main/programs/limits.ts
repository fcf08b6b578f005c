import { formatTime } from '../../engine/format.ts';
import type { Time } from '../../engine/time.ts';
import { InputError } from '../files/input-error.ts';

export const TURN_SECONDS = 5;
/** On top of the first turn's, for loading. */
export const START_SECONDS = 10;
export const ANSWER_BYTES = 2 ** 20;
export const STEPS_A_RUN = 1_000_000;
export const MODULE_MEGABYTES = 1024;

export function stepsATurn(symbols: number): number {
  return Math.max(1000, 10 * symbols);
}

/** Each turn lists them all, so a program that only ever adds to them would crawl. */
export function mostOpenOrders(symbols: number): number {
  return 10 * stepsATurn(symbols);
}

export function tooSlow(seconds: number): string {
  return `it gave no answer in ${seconds} s`;
}

/** What a program did wrong, as the end of a sentence. */
export class Misbehaviour extends Error {}

/** A run that its program ended. */
export class ProgramError extends InputError {
  /** `at` is null before the first turn. */
  constructor(name: string, at: Time | null, cause: string) {
    super(`${name} failed ${at === null ? 'before its first turn' : `in its turn at ${formatTime(at)}`}: ${cause}.`);
  }
}

/** With the program's own line, where the stack has one. */
export function thrown(error: unknown): Misbehaviour {
  if (error instanceof Misbehaviour) return error;
  const { stack = '', code } = Object(error) as NodeJS.ErrnoException;
  if (code === 'ERR_WORKER_OUT_OF_MEMORY') return new Misbehaviour(`it used over ${MODULE_MEGABYTES} MB of memory`);
  const [, place] = /file:\/\/[^\s)]*\/([^/\s):]+:\d+)/.exec(String(stack)) ?? [];
  const text = typeof error === 'object' && !(error instanceof Error) ? JSON.stringify(error) : String(error);
  return new Misbehaviour(
    `it threw ${text.replace(/\s+/g, ' ').slice(0, 500).replace(/\.$/, '')}${place ? ` (${unescape(place)})` : ''}`,
  );
}
