import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Batch, type Batched } from '../../db/batch.ts';
import { eachRow, type NewEntry } from '../../db/entry.ts';
import { SessionError } from '../../db/errors.ts';
import type { SessionLog } from '../../db/log.ts';
import type { Meta } from '../../db/meta.ts';
import { BUILT } from '../paths.ts';

/** A run with fewer rows is over before a thread would have started. */
const ROWS_FOR_A_THREAD = 10_000;
/** Small enough for its text to die young in both threads. */
const ROWS_PER_BATCH = 400;
const MOST_BATCHES_WAITING = 500;

export interface ScribeData {
  path: string;
  /** The batches that were sent and are not yet with SQLite. */
  waiting: Int32Array;
}

/** A batch that ends with a whole entry, or at last the facts that end the session. */
export type ScribeMessage = Batched | Partial<Meta>;

/** Keeps the log of a run that nobody is watching. Once the run proves long, a second thread does the writing. */
export class Scribe {
  private readonly log: SessionLog;
  private readonly waiting = new Int32Array(new SharedArrayBuffer(4));
  private readonly batch: Batch;
  private thread: Worker | null = null;

  constructor(log: SessionLog) {
    this.log = log;
    this.batch = new Batch(log.head);
  }

  append(entry: NewEntry): void {
    const { batch } = this;
    eachRow(entry, batch.seq + 1, (table, row) => batch.add(table, row));
    if (batch.size >= (this.thread ? ROWS_PER_BATCH : ROWS_FOR_A_THREAD)) this.send();
  }

  /** Returns once all is on disk. */
  async finish(meta: Partial<Meta>): Promise<void> {
    const { log, thread } = this;
    if (!thread) {
      log.addBatch(this.batch.take());
      log.note(meta);
      return log.flush();
    }
    this.send();
    thread.postMessage(meta satisfies ScribeMessage);
    const [fault] = (await once(thread, 'message')) as [string | null];
    if (fault !== null) throw new SessionError(fault);
  }

  close(): void {
    this.log.close();
    void this.thread?.terminate();
  }

  private send(): void {
    const { log, waiting } = this;
    if (!this.thread) {
      log.close();
      const workerData: ScribeData = { path: log.path, waiting };
      this.thread = new Worker(join(BUILT, 'scribe.cjs'), { workerData });
    }
    // The wait is bounded, since a thread that has died counts nothing down.
    Atomics.wait(waiting, 0, MOST_BATCHES_WAITING, 10_000);
    Atomics.add(waiting, 0, 1);
    this.thread.postMessage(this.batch.take() satisfies ScribeMessage);
  }
}
