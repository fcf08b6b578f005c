import { setImmediate } from 'node:timers/promises';

/** How a caller follows and stops a long piece of work. `done` runs from 0 to 1. */
export interface Job {
  signal?: AbortSignal;
  onProgress?(done: number): void;
}

/** Reports progress and lets the event loop turn. Throws the signal's reason if the job was cancelled. */
export async function breathe(job: Job, done: number): Promise<void> {
  job.onProgress?.(Math.min(1, done));
  await setImmediate();
  job.signal?.throwIfAborted();
}
