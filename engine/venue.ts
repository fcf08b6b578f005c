import type { EngineEvent, Finding } from './events.ts';
import type { Rulebook } from './rulebook.ts';
import type { Market } from './scenario.ts';
import type { Time } from './time.ts';
import { Timers } from './timers.ts';

/** What all symbols share: the rules, the clock and the tape. */
export class Venue {
  readonly rules: Rulebook;
  readonly close: Time;
  /** The Closing Auction Imbalance Freeze Time, 7.35(a)(8). */
  readonly freezeTime: Time;
  readonly findings: Finding[] = [];
  readonly timers = new Timers();
  now: Time;
  /** What the current command has brought so far. */
  events: EngineEvent[] = [];
  unclosed: number;
  private sequence = 0;

  constructor({ rules, start, close, symbols }: Market) {
    this.rules = rules;
    this.close = close;
    this.freezeTime = close - rules.freezeBeforeClose;
    this.now = start;
    this.unclosed = symbols.length;
  }

  /** Closing D Orders rank at their discretion, 7.35(b)(1)(C). */
  get discretionCounts(): boolean {
    return this.now >= this.close - this.rules.discretionBeforeClose;
  }

  report(event: EngineEvent): void {
    // Most commands bring one event, and a first push would make room for seventeen.
    if (this.events.length === 0) this.events = [event];
    else this.events.push(event);
  }

  /** Working times are a sequence, so that no two are equal. */
  newWorkingTime(): number {
    return ++this.sequence;
  }
}
