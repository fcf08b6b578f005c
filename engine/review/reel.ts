import { Engine } from '../engine.ts';
import type { Market } from '../scenario.ts';
import { Seat } from '../seats/seat.ts';
import { copyOf } from './copy.ts';
import { OpenRegister } from './open-register.ts';
import { countUpTo, type Position, type Track } from './track.ts';

/** Commands between checkpoints. It grows with the book, so that all the copies together stay in proportion. */
const LEAST_SPACING = 4000;
const SPACING_PER_OPEN_ORDER = 1.5;

/** One symbol's engine and the DMM's seat at it, after `applied` commands. */
export interface Stage {
  engine: Engine;
  seat: Seat;
  orders: OpenRegister;
  applied: number;
}

export function marketOf(market: Market, symbol: string): Market {
  const { rules, start, close, symbols } = market;
  return { rules, start, close, symbols: symbols.filter((settings) => settings.symbol === symbol) };
}

/** Any instant of one symbol, from the checkpoint before it. */
export class Reel {
  private readonly track: Track;
  private readonly leastSpacing: number;
  private readonly checkpoints: [Stage, ...Stage[]];
  private latest: Stage | null = null;

  constructor(market: Market, track: Track, leastSpacing = LEAST_SPACING) {
    const engine = new Engine(marketOf(market, track.symbol));
    const orders = new OpenRegister();
    Object.assign(engine.exchange, { orders });
    this.track = track;
    this.leastSpacing = leastSpacing;
    this.checkpoints = [{ engine, seat: new Seat(engine, 'dmm'), orders, applied: 0 }];
  }

  /** Lays the checkpoints, and yields how far it is after each. Without them a seek is slower, and no less right. */
  *wind(): Generator<number> {
    const { length } = this.track.commands;
    const stage = copyOf(this.checkpointFor(length));
    for (;;) {
      const open = stage.orders.openCount;
      const next = stage.applied + Math.max(this.leastSpacing, Math.ceil(SPACING_PER_OPEN_ORDER * open));
      if (next >= length) return;
      this.run(stage, next);
      this.shed(stage);
      this.checkpoints.push(copyOf(stage));
      yield next / length;
    }
  }

  /** To be read, and only until the next call. Going forwards, as in playing, copies nothing. */
  at(position: Position): Stage {
    const { latest } = this;
    const isAhead = latest && latest.applied <= position.applied && latest.engine.now <= position.at;
    const isNear = isAhead && latest.applied >= this.checkpointFor(position.applied).applied;
    this.latest = null;
    return (this.latest = this.reach(isNear ? latest : copyOf(this.checkpointFor(position.applied)), position));
  }

  /** A stage of the caller's own, to change at will. */
  fork(position: Position): Stage {
    const stage = copyOf(this.at(position));
    stage.orders.diverge();
    return stage;
  }

  private checkpointFor(applied: number): Stage {
    const count = countUpTo(this.checkpoints, applied, (stage) => stage.applied);
    return this.checkpoints[count - 1] ?? this.checkpoints[0];
  }

  private reach(stage: Stage, { applied, at }: Position): Stage {
    this.run(stage, applied);
    stage.seat.observe(stage.engine.apply({ do: 'clock', at: Math.max(at, stage.engine.now) }));
    return stage;
  }

  private run(stage: Stage, applied: number): void {
    const { engine, seat } = stage;
    for (const command of this.track.commands.slice(stage.applied, applied)) {
      const refusal = this.track.refusals.get(command);
      seat.observe(engine.apply(refusal ? { do: 'clock', at: command.at } : command));
      if (refusal) seat.observe([refusal]);
      stage.applied++;
    }
  }

  /** Each of these drops what it still holds of ended orders. */
  private shed({ engine, seat }: Stage): void {
    const { symbol } = this.track;
    engine.security(symbol).openOrders();
    seat.view({ symbol, auctionCentre: null, depthCentre: null });
  }
}
