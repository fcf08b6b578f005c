import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 25;
/** A job that ends sooner never shows its bar. */
const SHOWN_AFTER_MS = 150;

/** How a long job says where it is, gives the host a turn, and learns that it was cancelled. */
export class Progress {
  done = 0;
  readonly signal: AbortSignal;
  private readonly sliceMs: number;
  private lastTurn = performance.now();

  constructor(signal: AbortSignal = new AbortController().signal, sliceMs = SLICE_MS) {
    this.sliceMs = sliceMs;
    this.signal = signal;
  }

  /** The job has run long enough to owe a `report`. */
  get due(): boolean {
    return performance.now() - this.lastTurn > this.sliceMs;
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
  private running: { label: string; progress: Progress; control: AbortController; isShown: boolean } | null = null;
  private settled: Promise<unknown> = Promise.resolve();
  private readonly onProgress: () => void;

  /** `onProgress` is called again and again while a job's bar is shown. */
  constructor(onProgress: () => void) {
    this.onProgress = onProgress;
  }

  get busy(): boolean {
    return this.running !== null;
  }

  get shown(): { label: string; done: number } | null {
    if (!this.running?.isShown) return null;
    return { label: this.running.label, done: this.running.progress.done };
  }

  /** A job that is cancelled ends quietly, with null. */
  async run<Result>(label: string, work: (progress: Progress) => Promise<Result>): Promise<Result | null> {
    this.cancel();
    const control = new AbortController();
    const progress = new Progress(control.signal);
    const running = (this.running = { label, progress, control, isShown: false as boolean });
    const bar = setInterval(() => {
      running.isShown = true;
      this.onProgress();
    }, SHOWN_AFTER_MS);
    // The job before may hold a file that this one wants.
    const job = this.settled.then(() => (control.signal.aborted ? null : work(progress)));
    this.settled = job.catch(() => null);
    try {
      return await job;
    } catch (error) {
      if (!control.signal.aborted) throw error;
      return null;
    } finally {
      clearInterval(bar);
      if (this.running === running) this.running = null;
    }
  }

  cancel(): void {
    this.running?.control.abort();
    this.running = null;
  }
}
