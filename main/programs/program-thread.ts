import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { BUILT } from '../paths.ts';
import { adoptChild, endChild, forgetChild } from './children.ts';
import { MODULE_MEGABYTES, thrown } from './limits.ts';

/** A process that the thread has started, or seen end. */
export interface ChildNews {
  pid: number;
  isRunning: boolean;
}

interface Listeners<Message> {
  onMessage(message: Message): void;
  /** The thread has died, for this cause. */
  onEnd(cause: string): void;
}

/** A thread in which a program runs, and which can be stopped wherever it is. */
export class ProgramThread<Message extends object> {
  private readonly worker: Worker;
  private readonly children = new Set<number>();
  private isStopped = false;

  constructor(bundle: 'program' | 'trial', workerData: unknown, { onMessage, onEnd }: Listeners<Message>) {
    const resourceLimits = { maxOldGenerationSizeMb: MODULE_MEGABYTES };
    const end = (cause: string): void => (this.isStopped ? undefined : onEnd(cause));
    this.worker = new Worker(join(BUILT, `${bundle}.cjs`), { workerData, resourceLimits })
      .on('error', (error) => end(thrown(error).message))
      .on('exit', (status) => end(`it exited with status ${status}`))
      .on('message', (message: Message | ChildNews) => {
        if ('pid' in message) this.noteChild(message);
        else if (!this.isStopped) onMessage(message);
      });
  }

  send(message: unknown): void {
    this.worker.postMessage(message);
  }

  stop(): void {
    this.isStopped = true;
    void this.worker.terminate();
    for (const pid of this.children) endChild(pid);
    this.children.clear();
  }

  private noteChild({ pid, isRunning }: ChildNews): void {
    if (!isRunning) {
      this.children.delete(pid);
      forgetChild(pid);
    } else if (this.isStopped) endChild(pid);
    else {
      this.children.add(pid);
      adoptChild(pid);
    }
  }
}
