import { Pace } from './pace.ts';

const TICK_MS = 10;
const PUSH_EVERY_MS = 200;
/** A large audience is shown its state a few at a time, so that a call waits no longer than this for its turn. */
const PUSH_SLICE_MS = 3;

/** A session, or a class with all of its own. */
export interface Clocked {
  /** Lets real time pass. Returns whether there is anything new to show. */
  tick(elapsed: number): boolean;
  /** Saves what the ticks have done. */
  settle(): void;
  close(): void;
}

export interface Onlooker {
  /** What it shares with the same person's other windows. */
  holder: object;
  /** Sends the other end its state. */
  show(): void;
}

/** Runs any number of sessions by one real clock, and shows each connection its state a few times a second. */
export class Host {
  readonly pace = new Pace(performance.now());
  readonly audience = new Set<Onlooker>();
  private readonly sessions = new Map<Clocked, () => boolean>();
  private readonly timer = setInterval(() => this.tick(), TICK_MS).unref();
  /** Those who have not been shown the latest change. Null once it is on disk and all have. */
  private behind: Set<Onlooker> | null = null;
  private lastPush = 0;
  /** Those whom the push that is under way has yet to reach. */
  private readonly waiting = new Set<Onlooker>();

  /** The session's clock stands still for as long as `isHeld` says so. */
  add(session: Clocked, isHeld = (): boolean => false): void {
    this.sessions.set(session, isHeld);
  }

  remove(session: Clocked): void {
    this.sessions.delete(session);
    session.close();
  }

  /** Whoever made the change is shown it at once, and the rest with the next push. */
  changed(by?: Onlooker): void {
    const behind = (this.behind = new Set(this.audience));
    if (!by) return;
    for (const onlooker of behind) {
      if (onlooker.holder !== by.holder) continue;
      behind.delete(onlooker);
      this.waiting.delete(onlooker);
      onlooker.show();
    }
    if (behind.size === 0) this.push(behind);
    else this.pace.giveWay(performance.now());
  }

  /** Only the clock's own pushes are sliced. Any other has reached everyone when it returns. */
  push(to = this.audience, sliceMs = Infinity): void {
    this.behind = null;
    this.lastPush = performance.now();
    for (const session of this.sessions.keys()) session.settle();
    for (const onlooker of to) this.waiting.add(onlooker);
    this.showSome(sliceMs);
    if (this.audience.size > 0) this.pace.giveWay(performance.now());
  }

  close(): void {
    clearInterval(this.timer);
    this.waiting.clear();
    for (const session of this.sessions.keys()) this.remove(session);
  }

  private showSome(sliceMs: number): void {
    const deadline = performance.now() + sliceMs;
    for (const onlooker of this.waiting) {
      this.waiting.delete(onlooker);
      if (this.audience.has(onlooker)) onlooker.show();
      if (performance.now() >= deadline) break;
    }
    if (this.waiting.size > 0) setImmediate(() => this.showSome(sliceMs));
  }

  private tick(): void {
    const now = performance.now();
    if (this.pace.isGivingWay(now)) return;
    const isDue = this.waiting.size === 0 && now - this.lastPush >= PUSH_EVERY_MS;
    if (this.behind && isDue) return this.push(this.behind, PUSH_SLICE_MS);
    const elapsed = this.pace.take(now);
    if (elapsed === 0) return;
    let hasRun = false;
    for (const [session, isHeld] of this.sessions) if (!isHeld() && session.tick(elapsed)) hasRun = true;
    if (hasRun) this.changed();
    else this.pace.reset(now);
  }
}
