import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { SessionError } from '../../db/errors.ts';
import { ROWS_PER_COMMIT, type NewEntry, type SessionLog } from '../../db/log.ts';
import type { Meta } from '../../db/meta.ts';
import { BUILT } from '../paths.ts';

const MOST_BATCHES_WAITING = 4;

export interface ScribeData {
  path: string;
  /** The batches that were sent and are not yet on disk. */
  waiting: Int32Array;
}

/** Keeps the log of a run that nobody is watching. Once the run proves long, a second thread does the writing. */
export class Scribe {
  private readonly log: SessionLog;
  private readonly waiting = new Int32Array(new SharedArrayBuffer(4));
  private thread: Worker | null = null;

  constructor(log: SessionLog) {
    this.log = log;
  }

  append(entry: NewEntry): void {
    this.log.append(entry);
    if (this.log.unsavedRows >= ROWS_PER_COMMIT) this.send();
  }

  /** Returns once all is on disk. */
  async finish(meta: Partial<Meta>): Promise<void> {
    this.log.note(meta);
    if (!this.thread) return this.log.flush();
    this.send().postMessage(null);
    const [fault] = (await once(this.thread, 'message')) as [string | null];
    if (fault !== null) throw new SessionError(fault);
  }

  close(): void {
    this.log.close();
    void this.thread?.terminate();
  }

  private send(): Worker {
    const { log, waiting } = this;
    if (!this.thread) {
      log.close();
      const workerData: ScribeData = { path: log.path, waiting };
      this.thread = new Worker(join(BUILT, 'scribe.cjs'), { workerData });
    }
    // Text crosses to a thread faster than the rows themselves would.
    const batch = JSON.stringify(log.takeBatch());
    // The wait is bounded, since a thread that has died counts nothing down.
    Atomics.wait(waiting, 0, MOST_BATCHES_WAITING, 10_000);
    Atomics.add(waiting, 0, 1);
    this.thread.postMessage(batch);
    return this.thread;
  }
}
