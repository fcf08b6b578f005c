import { on } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { BUILT } from '../paths.ts';
import type { Playable } from '../session/session.ts';
import type { Reply, Tasks } from '../worker.ts';
import type { Progress } from './jobs.ts';

function workerFile(): string {
  const bundle = join(BUILT, 'worker.cjs');
  return existsSync(bundle) ? bundle : join(BUILT, 'worker.ts');
}

/** A thread for the tasks of main/worker.ts, one at a time. It keeps its memory until it is stopped. */
export class Background {
  private worker: Worker | null = null;

  /** Cancelling stops the thread wherever it is. */
  async run<Name extends keyof Tasks>(
    task: Name,
    args: Parameters<Tasks[Name]>[0],
    progress: Progress,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const worker = (this.worker ??= new Worker(workerFile()));
    let last: Reply = { done: 0 };
    try {
      worker.postMessage({ task, args });
      for await (const [reply] of on(worker, 'message', { signal: progress.signal })) {
        last = reply as Reply;
        if (!('done' in last)) break;
        progress.done = last.done;
      }
    } catch (error) {
      this.stop();
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new Error('That file needs more memory than Bellpost has. Try a part of it.', { cause: error });
    }
    if ('error' in last) throw new Error(last.error);
    return (last as { result: Awaited<ReturnType<Tasks[Name]>> }).result;
  }

  /** Fetches the script of the scenario that the thread last gave in outline. */
  async fill({ scenario: { script } }: Playable, progress: Progress): Promise<void> {
    for (;;) {
      const steps = await this.run('steps', script.length, progress);
      if (steps.length === 0) return;
      script.push(...steps);
    }
  }

  stop(): void {
    void this.worker?.terminate();
    this.worker = null;
  }
}
