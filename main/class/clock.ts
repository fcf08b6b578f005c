import { nextWholeSecond, type Time } from '../../engine/time.ts';
import type { Market } from './market.ts';

/** Markets run this long between two looks at the network. */
const SLICE_MS = 3;
/** If the markets cannot keep up, the clock slows for all of them. */
const LONGEST_LAP_MS = 1000;

export interface Keeper {
  /** Real time that a lap covers at least. */
  lapMs: number;
  /** The clock has come to a new second, and no market has followed it yet. */
  onSecond(): void;
  /** The live markets have all arrived, or since then a latecomer's has moved. */
  onLap(): void;
}

/** One clock for many markets. It moves in laps: all that are live reach its time before it takes another step. */
export class ClassClock {
  now: Time;
  paused = true;
  readonly markets = new Set<Market>();
  /** It goes no further. */
  readonly until: Time;
  private readonly keeper: Keeper;
  /** Those that have yet to reach it, in the order of their turns. */
  private readonly behind = new Set<Market>();
  /** Real time that no lap has covered yet. */
  private owed = 0;
  private tickedAt = performance.now();
  private turn: NodeJS.Immediate | null = null;
  private arrivals: (() => void)[] = [];

  constructor(now: Time, until: Time, keeper: Keeper) {
    this.now = now;
    this.until = until;
    this.keeper = keeper;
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

  tick(speed: number): void {
    const elapsed = performance.now() - this.tickedAt;
    this.tickedAt += elapsed;
    this.owed = this.paused ? 0 : Math.min(LONGEST_LAP_MS, this.owed + elapsed);
    if (this.owed < this.keeper.lapMs || !this.isLapDone) return;
    this.moveTo(this.now + Math.round(this.owed * speed));
    this.owed = 0;
  }

  /** Begins a lap. It may be to the present, for what was just thrown in. */
  moveTo(time: Time): void {
    const before = this.now;
    this.now = Math.max(before, Math.min(time, this.until));
    if (this.now >= nextWholeSecond(before)) this.keeper.onSecond();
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
    this.keeper.onLap();
    for (const arrive of this.arrivals.splice(0)) arrive();
  }
}
