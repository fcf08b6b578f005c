import type { Command } from '../commands.ts';
import { Engine } from '../engine.ts';
import { keepRejected } from '../entry/refusals.ts';
import type { Market } from '../scenario.ts';
import { Seat } from '../seats/seat.ts';
import type { SeatName } from '../seats/views.ts';
import type { Time } from '../time.ts';
import { countUpTo } from './column.ts';
import { copyOf } from './copy.ts';
import { Follower } from './follow/follower.ts';
import { OpenRegister } from './open-register.ts';
import type { Position, Track } from './track.ts';

/** Commands between checkpoints. It grows with the book, so that all the copies together stay in proportion. */
const LEAST_SPACING = 4000;
const SPACING_PER_OPEN_ORDER = 2;
/** Commands that are read at a time. */
const STRETCH = 2000;

/** Where a session passes from being replayed to being followed from its record, or the other way. */
export interface Seam {
  /** The row of the first command after it, and the time of the last before it. */
  row: number;
  at: Time;
  followed: 'before' | 'after';
}

/** One symbol's engine and a seat at it, after `applied` commands. */
export interface Stage {
  engine: Engine;
  seat: Seat;
  orders: OpenRegister;
  applied: number;
  isPastSeam: boolean;
  /** While the record is being followed, and how many of the symbol's events it has been given. */
  follower: Follower | null;
  heard: number;
}

export function marketOf(market: Market, symbol: string): Market {
  const { rules, start, close, symbols, desk } = market;
  return { rules, start, close, desk, symbols: symbols.filter((settings) => settings.symbol === symbol) };
}

/** A refused command changes nothing, but for the terms under the id of an order that was rejected before. */
function passOver({ orders }: Stage, command: Command): void {
  if ('id' in command && orders.unentered.has(command.id)) keepRejected(orders, command);
}

/** Any instant of one symbol, from the checkpoint before it. */
export class Reel {
  private readonly track: Track;
  private readonly seam: Seam | null;
  private readonly leastSpacing: number;
  private readonly checkpoints: [Stage, ...Stage[]];
  private latest: Stage | null = null;

  constructor(
    market: Market,
    track: Track,
    seam: Seam | null,
    options: { seat?: SeatName; leastSpacing?: number } = {},
  ) {
    const { seat: name = 'dmm', leastSpacing = LEAST_SPACING } = options;
    const engine = new Engine(marketOf(market, track.symbol));
    const orders = new OpenRegister();
    Object.assign(engine.exchange, { orders });
    const follower = seam?.followed === 'before' ? new Follower(engine) : null;
    const seat = new Seat(engine, name);
    this.track = track;
    this.seam = seam;
    this.leastSpacing = leastSpacing;
    this.checkpoints = [{ engine, seat, orders, applied: 0, isPastSeam: false, follower, heard: 0 }];
  }

  /** Lays the checkpoints, and yields how far it is. Without them a seek is slower, and no less right. */
  *wind(): Generator<number> {
    const { length, commandTimes } = this.track;
    const stage = copyOf(this.checkpointFor(length));
    for (;;) {
      const next = stage.applied + Math.max(this.leastSpacing, SPACING_PER_OPEN_ORDER * stage.orders.openCount);
      if (next >= length) return;
      while (stage.applied < next) {
        const applied = Math.min(next, stage.applied + STRETCH);
        this.reach(stage, { applied, at: commandTimes.get(applied - 1) ?? 0 });
        yield applied / length;
      }
      this.shed(stage);
      this.checkpoints.push(copyOf(stage));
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

  /** An engine of the caller's own, to change at will. */
  fork(position: Position): Engine {
    return copyOf(this.at(position).engine);
  }

  private checkpointFor(applied: number): Stage {
    const count = countUpTo(this.checkpoints, applied, (stage) => stage.applied);
    return this.checkpoints[count - 1] ?? this.checkpoints[0];
  }

  private reach(stage: Stage, position: Position): Stage {
    const { seam, track } = this;
    if (seam && !stage.isPastSeam && (position.at > seam.at || track.rowAt(position) >= seam.row))
      this.cross(stage, seam);
    if (stage.follower) this.follow(stage, stage.follower, position, track.events.countUpTo(position));
    else this.replay(stage, position);
    return stage;
  }

  private cross(stage: Stage, { row, at }: Seam): void {
    const { commandSeqs, events } = this.track;
    const { follower, engine } = stage;
    const position = { applied: commandSeqs.countUpTo(row - 1), at };
    const heard = events.seqs.countUpTo(row);
    if (follower) this.follow(stage, follower, position, heard);
    else this.replay(stage, position);
    follower?.handOver();
    Object.assign(stage, { isPastSeam: true, follower: follower ? null : new Follower(engine), heard });
  }

  private replay(stage: Stage, { applied, at }: Position): void {
    const { track } = this;
    const { engine, seat } = stage;
    for (const command of track.readCommands(stage.applied, applied)) {
      const attempt = track.attemptAt(stage.applied);
      const isRefused = track.isRefused(stage.applied);
      seat.observe(engine.apply(isRefused ? { do: 'clock', at: command.at } : command));
      if (isRefused) passOver(stage, command);
      if (attempt) seat.observe([attempt]);
      stage.applied++;
    }
    seat.observe(engine.apply({ do: 'clock', at: Math.max(at, engine.now) }));
  }

  private follow(stage: Stage, follower: Follower, { applied, at }: Position, heard: number): void {
    const { track } = this;
    const first = stage.applied;
    const commands = track.readCommands(first, applied);
    const tellUpTo = (count: number): void => {
      for (; stage.applied < count; stage.applied++) {
        const command = commands[stage.applied - first];
        if (command && track.isRefused(stage.applied)) passOver(stage, command);
        else if (command) follower.tell(command);
      }
    };
    const events = track.readEvents(stage.heard, heard);
    for (const event of events) {
      tellUpTo(track.events.applied.get(stage.heard++) ?? 0);
      follower.hear(event);
    }
    tellUpTo(applied);
    follower.reach(Math.max(at, stage.engine.now));
    stage.seat.observe(events);
  }

  /** Each of these drops what it still holds of ended orders. */
  private shed({ engine, seat, orders }: Stage): void {
    const { symbol } = this.track;
    engine.security(symbol).book.openOrders();
    const shown = seat.view({ symbol, auctionCentre: null, depthCentre: null }).symbol.orders;
    orders.keepOnly(shown.map(({ id }) => id));
  }
}
