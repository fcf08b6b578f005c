import type { EngineEvent, Finding } from './events.ts';
import { Register } from './register/register.ts';
import type { Rulebook } from './rulebook.ts';
import type { Market } from './scenario.ts';
import { Security } from './security.ts';
import type { OrderState } from './states.ts';
import type { Time } from './time.ts';
import { Timers } from './timers.ts';

/** The state that all symbols share. */
export class Exchange {
  declare readonly rules: Rulebook;
  declare readonly close: Time;
  /** The Closing Auction Imbalance Freeze Time, 7.35(a)(8). */
  declare readonly freezeTime: Time;
  readonly securities = new Map<string, Security>();
  readonly orders = new Register();
  /** Orders that never reached a book: rejected, or held by a Pre-Auction Freeze. */
  readonly unentered = new Map<string, OrderState>();
  readonly findings: Finding[] = [];
  readonly timers = new Timers();
  declare now: Time;
  /** What the current command has brought so far. */
  events: EngineEvent[] = [];
  /** Closing D Orders rank at their discretion, 7.35(b)(1)(C). */
  discretionCounts = false;
  declare unclosed: number;
  private sequence = 0;
  private latest: Security | undefined = undefined;

  constructor(market: Market) {
    this.rules = market.rules;
    this.close = market.close;
    this.freezeTime = market.close - market.rules.freezeBeforeClose;
    this.now = market.start;
    for (const settings of market.symbols) this.securities.set(settings.symbol, new Security(this, settings));
    this.unclosed = this.securities.size;
  }

  /** Most commands bring one event, and an empty array makes room for many at its first push. */
  report(event: EngineEvent): void {
    if (this.events.length === 0) this.events = [event];
    else this.events.push(event);
  }

  /** Commands come in runs for one symbol, so the latest is tried first. */
  security(symbol: string): Security | undefined {
    return this.latest?.symbol === symbol ? this.latest : (this.latest = this.securities.get(symbol));
  }

  orderState(id: string): OrderState | null {
    return this.orders.state(id) ?? this.unentered.get(id) ?? null;
  }

  /** Working times are a sequence, so that no two are equal. */
  newWorkingTime(): number {
    return ++this.sequence;
  }
}
