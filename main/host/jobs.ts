import { setImmediate } from 'node:timers/promises';
import type { HostState } from '../api.ts';

const SLICE_MS = 25;
/** A job that ends sooner never shows its bar. */
const SHOWN_AFTER_MS = 150;

/** How a long job says where it is, gives the host a turn, and learns that it was cancelled. */
export class Progress {
  done = 0;
  readonly signal: AbortSignal;
  private lastTurn = performance.now();

  constructor(signal: AbortSignal = new AbortController().signal) {
    this.signal = signal;
  }

  /** The job has run long enough to owe a `report`. */
  get due(): boolean {
    return performance.now() - this.lastTurn > SLICE_MS;
  }

  /** Throws if the job was cancelled. */
  async report(done: number): Promise<void> {
    this.done = done;
    await setImmediate();
    this.signal.throwIfAborted();
    this.lastTurn = performance.now();
  }
}

/** Runs one long job at a time. A new one cancels the one before. */
export class Jobs {
  private running: { label: string; progress: Progress; control: AbortController; began: number } | null = null;
  private settled: Promise<unknown> = Promise.resolve();

  get busy(): boolean {
    return this.running !== null;
  }

  get shown(): HostState['job'] {
    if (!this.running || performance.now() - this.running.began < SHOWN_AFTER_MS) return null;
    return { label: this.running.label, done: this.running.progress.done };
  }

  /** A job that is cancelled ends quietly. */
  async run(label: string, work: (progress: Progress) => Promise<void>): Promise<void> {
    this.cancel();
    const control = new AbortController();
    const progress = new Progress(control.signal);
    this.running = { label, progress, control, began: performance.now() };
    // The job before may hold a file that this one wants.
    const job = this.settled.then(() => (control.signal.aborted ? undefined : work(progress)));
    this.settled = job.catch(() => null);
    try {
      await job;
    } catch (error) {
      if (!control.signal.aborted) throw error;
    } finally {
      if (this.running?.control === control) this.running = null;
    }
  }

  cancel(): void {
    this.running?.control.abort();
    this.running = null;
  }
}
