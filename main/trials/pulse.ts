import type { Time } from '../../engine/time.ts';

const [CALLS, AT] = [0, 1];
const BEFORE_FIRST_TURN = -1;

/** Memory that a thread shares with its watcher, which tells from it whether a module is stuck, and in which turn. */
export class Pulse {
  readonly beats: Int32Array;

  constructor(beats: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {
    this.beats = beats;
  }

  /** It counts entries and returns, so it is odd while the module has the thread. */
  get calls(): number {
    return Atomics.load(this.beats, CALLS);
  }

  get at(): Time | null {
    const at = Atomics.load(this.beats, AT);
    return at === BEFORE_FIRST_TURN ? null : at;
  }

  async during<Result>(at: Time | null, call: () => Result | Promise<Result>): Promise<Result> {
    Atomics.store(this.beats, AT, at ?? BEFORE_FIRST_TURN);
    Atomics.add(this.beats, CALLS, 1);
    try {
      return await call();
    } finally {
      Atomics.add(this.beats, CALLS, 1);
    }
  }
}
