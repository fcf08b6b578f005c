/** Real time that the market covers in one step. A key may have to wait for a step, so they are short. */
const STEP_MS = 20;
/** Steps grow with the backlog, so that a slow machine still catches up. */
const STEPS_TO_CATCH_UP = 10;
/** About as long as the console takes to paint an answer. */
const GIVE_WAY_MS = 35;
/** Further behind than this, as under a key that is held down, the market no longer gives way. */
const PATIENCE_MS = 160;
/** After a longer gap, such as a laptop's sleep, the market carries on from where it was. */
const LONGEST_BACKLOG_MS = 1000;

/** Shares one thread between the market and the person: the person goes first, and the market then catches up. */
export class Pace {
  /** The real time up to which the market has run. */
  private reached: number;
  private waitsUntil = 0;

  constructor(now: number) {
    this.reached = now;
  }

  giveWay(now: number): void {
    this.waitsUntil = now + GIVE_WAY_MS;
  }

  isGivingWay(now: number): boolean {
    return now < this.waitsUntil && now - this.reached < PATIENCE_MS;
  }

  /** Forgets the backlog, for a clock that is not running. */
  reset(now: number): void {
    this.reached = now;
  }

  /** The whole milliseconds that the market should cover now, or zero if no step is due. */
  take(now: number): number {
    const backlog = Math.min(now - this.reached, LONGEST_BACKLOG_MS);
    if (backlog < STEP_MS) return 0;
    const step = Math.max(STEP_MS, Math.floor(backlog / STEPS_TO_CATCH_UP));
    this.reached = now - backlog + step;
    return step;
  }
}
