import type { Time } from '../../engine/time.ts';
import type { Market } from './market.ts';

/** Markets run this long between two looks at the network. */
const SLICE_MS = 3;
/** Real time that a lap covers at least, where there are several markets. One alone moves at every tick. */
const LAP_MS = 200;
/** If the markets cannot keep up, the clock slows for all of them. */
const LONGEST_LAP_MS = 1000;

/** One clock for many markets. It moves in laps: all that are live reach its time before it takes another step. */
export class ClassClock {
  now: Time;
  paused = true;
  readonly markets = new Set<Market>();
  private readonly until: Time;
  private readonly onLap: () => void;
  /** Those that have yet to reach it, in the order of their turns. */
  private readonly behind = new Set<Market>();
  private owed = 0;
  private turn: NodeJS.Immediate | null = null;
  private arrivals: (() => void)[] = [];

  /** `onLap` is called when the live markets have all arrived, and again whenever a latecomer's has moved. */
  constructor(now: Time, until: Time, onLap: () => void) {
    this.now = now;
    this.until = until;
    this.onLap = onLap;
  }

  get isLapDone(): boolean {
    for (const market of this.behind) if (market.isLive || !market.isLate) return false;
    return true;
  }

  add(market: Market): void {
    this.markets.add(market);
    this.behind.add(market);
    this.goOn();
  }

  remove(market: Market): void {
    this.markets.delete(market);
    this.behind.delete(market);
    market.close();
    this.goOn();
  }

  tick(elapsed: number, speed: number): void {
    this.owed = this.paused ? 0 : Math.min(LONGEST_LAP_MS, this.owed + elapsed);
    if (this.owed === 0 || (this.markets.size > 1 && this.owed < LAP_MS) || !this.isLapDone) return;
    this.moveTo(this.now + Math.round(this.owed * speed));
    this.owed = 0;
  }

  /** Begins a lap. It may be to the present, for what was just thrown in. */
  moveTo(time: Time): void {
    this.now = Math.max(this.now, Math.min(time, this.until));
    for (const market of this.markets) this.behind.add(market);
    this.goOn();
  }

  /** Resolves when the lap that is under way is done. */
  arrived(): Promise<void> {
    return this.isLapDone ? Promise.resolve() : new Promise((arrive) => this.arrivals.push(arrive));
  }

  close(): void {
    for (const market of this.markets) this.remove(market);
    if (this.turn) clearImmediate(this.turn);
    for (const arrive of this.arrivals) arrive();
  }

  private goOn(): void {
    this.turn ??= setImmediate(() => this.runSome());
  }

  private runSome(): void {
    this.turn = null;
    const deadline = performance.now() + SLICE_MS;
    for (const market of this.behind) {
      this.behind.delete(market);
      if (!market.follow(this.now, SLICE_MS)) this.behind.add(market);
      if (performance.now() >= deadline) break;
    }
    if (this.behind.size > 0) this.goOn();
    if (!this.isLapDone) return;
    this.onLap();
    for (const arrive of this.arrivals.splice(0)) arrive();
  }
}
