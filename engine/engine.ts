import type { Action, Command, Verdict } from './commands.ts';
import { scheduleDay } from './day/cut-offs.ts';
import type { EngineEvent } from './events.ts';
import { Exchange } from './exchange.ts';
import { invariant } from './invariant.ts';
import { dispatch, perform, verdictOn } from './perform.ts';
import type { Side } from './price.ts';
import type { Market } from './scenario.ts';
import type { Security } from './security.ts';
import { symbolState } from './snapshot.ts';
import type { DepthLevel, OrderState, Snapshot, SymbolState } from './states.ts';
import type { Time } from './time.ts';

/** Commands go in and events come out. The same commands always give the same events. */
export class Engine {
  readonly market: Market;
  /** For the seats and the review to read. Only `apply` changes it. */
  readonly exchange: Exchange;

  constructor(market: Market) {
    this.market = market;
    this.exchange = new Exchange(market);
    scheduleDay(this.exchange);
  }

  get now(): Time {
    return this.exchange.now;
  }

  /** Every symbol has closed. */
  get finished(): boolean {
    return this.exchange.unclosed === 0;
  }

  /** What the clock brings up to the command's instant happens first. A refusal is an event, not an error. */
  apply(command: Command): EngineEvent[] {
    const { exchange } = this;
    const { timers } = exchange;
    invariant(command.at >= exchange.now, 'a command came from the past');
    exchange.events = [];
    while (timers.nextAt <= command.at) {
      exchange.now = timers.nextAt;
      timers.runNext();
    }
    exchange.now = command.at;
    perform(exchange, command);
    return exchange.events;
  }

  /** As `apply`, at the present instant, but null in place of a refusal, which leaves no trace. */
  attempt(command: Command): EngineEvent[] | null {
    const { exchange } = this;
    if (exchange.timers.nextAt <= command.at) return this.check(command).refusal ? null : this.apply(command);
    invariant(command.at === exchange.now, 'a command was attempted at another instant');
    exchange.events = [];
    return dispatch(exchange, command) ? null : exchange.events;
  }

  check(action: Action): Verdict {
    return verdictOn(this.exchange, action);
  }

  security(symbol: string): Security {
    const security = this.exchange.securities.get(symbol);
    invariant(security !== undefined, 'a symbol was asked for that is not in the session');
    return security;
  }

  symbolState(symbol: string): SymbolState {
    return symbolState(this.security(symbol));
  }

  orderState(id: string): OrderState | null {
    return this.exchange.orders.state(id);
  }

  /** Displayed shares, best price first. */
  depth(symbol: string, side: Side, levels: number): DepthLevel[] {
    return this.security(symbol).book.side(side).depth.top(levels);
  }

  snapshot(): Snapshot {
    const { now, securities, orders, findings } = this.exchange;
    return {
      now,
      symbols: Array.from(securities.values(), symbolState),
      orders: [...orders.states(), ...orders.unentered.values()],
      findings: [...findings],
    };
  }
}
