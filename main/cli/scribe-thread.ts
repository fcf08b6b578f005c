// Commits the batches that a Scribe sends. After the last it answers with the first fault, or null.
import { parentPort, workerData } from 'node:worker_threads';
import { SessionLog, type Batch } from '../../db/log.ts';
import type { ScribeData } from './scribe.ts';

const { path, waiting } = workerData as ScribeData;
let log: SessionLog | undefined;
let fault: string | null = null;

parentPort?.on('message', (batch: string | null) => {
  try {
    if (batch === null) log?.close();
    else if (fault === null) (log ??= SessionLog.open(path)).commitBatch(JSON.parse(batch) as Batch);
  } catch (error) {
    fault = (error as Error).message;
  }
  if (batch === null) parentPort?.postMessage(fault);
  Atomics.sub(waiting, 0, 1);
  Atomics.notify(waiting, 0);
});
