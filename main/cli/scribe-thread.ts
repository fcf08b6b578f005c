// Saves what a Scribe sends. After the last message it answers with the first fault, or null.
import { parentPort, workerData } from 'node:worker_threads';
import { ROWS_PER_COMMIT, SessionLog } from '../../db/log.ts';
import type { ScribeData, ScribeMessage } from './scribe.ts';

const { path, waiting } = workerData as ScribeData;
let log: SessionLog | undefined;
let fault: string | null = null;

function save(message: ScribeMessage): void {
  log ??= SessionLog.open(path);
  if ('head' in message) {
    log.addBatch(message);
    if (log.unsavedRows >= ROWS_PER_COMMIT) log.flush();
    else log.stage();
  } else {
    log.note(message);
    log.flush();
    log.close();
  }
}

parentPort?.on('message', (message: ScribeMessage) => {
  try {
    if (fault === null) save(message);
  } catch (error) {
    fault = (error as Error).message;
  }
  if (!('head' in message)) parentPort?.postMessage(fault);
  Atomics.sub(waiting, 0, 1);
  Atomics.notify(waiting, 0);
});
