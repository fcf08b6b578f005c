import { ALL_SYMBOLS, type Command } from '../commands.ts';
import { DMM_LIQUIDITY, type EngineEvent, type EventOf } from '../events.ts';
import type { Time } from '../time.ts';
import type { Moment } from './views.ts';

/** A logged command and what it brought. The events are the rows that follow `seq`. */
export interface Recorded {
  seq: number;
  command: Command;
  events: EngineEvent[];
  /** How many of the events the clock brought before the command was carried out. */
  early: number;
}

/** A symbol's first `applied` commands, and then the clock up to `at`. */
export interface Position {
  applied: number;
  at: Time;
}

/** How many items of a rising list are at most `most`. */
export function countUpTo<Item>(items: readonly Item[], most: number, valueOf: (item: Item) => number): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (valueOf(items[middle] as Item) <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The DMM's seat is told of these refusals, and of no others. */
export function isDmmAttempt({ id, by, action }: EventOf<'refused'>): boolean {
  return id === null ? action !== 'away' && action !== 'halt' : by === 'dmm';
}

/** The refusal of the command itself, as against one of those that a freeze had held. */
export function refusalOf({ command, events, early }: Recorded): EventOf<'refused'> | null {
  const only = events.length === early + 1 ? events[early] : undefined;
  return only?.event === 'refused' && only.action === command.do ? only : null;
}

/** One symbol's part of a session. No symbol affects another, so its commands alone rebuild its book. */
export class Track {
  readonly symbol: string;
  readonly commands: Command[] = [];
  /** A refusal may rest on other symbols, so it is kept and not worked out again. */
  readonly refusals = new Map<Command, EngineEvent>();
  /** For each event that may be shown: its row, its time, and how many commands have been carried out by then. */
  readonly seqs: number[] = [];
  private readonly times: Time[] = [];
  private readonly applied: number[] = [];

  constructor(symbol: string) {
    this.symbol = symbol;
  }

  mark(seq: number, at: Time): void {
    this.seqs.push(seq);
    this.times.push(at);
    this.applied.push(this.commands.length);
  }

  /** `shown` counts the events up to the moment. */
  locate(moment: Moment): Position & { shown: number } {
    if ('at' in moment) {
      const applied = countUpTo(this.commands, moment.at, (command) => command.at);
      return { applied, at: moment.at, shown: countUpTo(this.times, moment.at, Number) };
    }
    const shown = Math.max(1, countUpTo(this.seqs, 'seq' in moment ? moment.seq : moment.before, Number));
    const [applied = 0, at = 0] = [this.applied[shown - 1], this.times[shown - 1]];
    if ('seq' in moment || applied === 0) return { applied, at, shown };
    return { applied: applied - 1, at, shown: countUpTo(this.applied, applied - 1, Number) };
  }
}

/** Where an order's rows lie. */
export interface Whereabouts {
  track: Track;
  command: Command | null;
  first: number;
  last: number;
}

function isForTheDmm(event: EngineEvent): boolean {
  if (event.event === 'refused') return isDmmAttempt(event);
  return !('id' in event) || event.by === 'dmm';
}

/** Sorts a session's commands and events by symbol. */
export class Tracks {
  readonly bySymbol: Map<string, Track>;
  readonly orders = new Map<string, Whereabouts>();
  private readonly showsOrders: boolean;

  /** Without `showsOrders` no order but the DMM's is indexed, so no other can be found. */
  constructor(symbols: string[], showsOrders: boolean) {
    this.bySymbol = new Map(symbols.map((symbol) => [symbol, new Track(symbol)]));
    this.showsOrders = showsOrders;
  }

  add(entry: Recorded): void {
    const { seq, command, events, early } = entry;
    for (let index = 0; index <= events.length; index++) {
      if (index === early) this.route(entry);
      const event = events[index];
      if (!event) break;
      const isShown = this.showsOrders || isForTheDmm(event);
      if (isShown) for (const track of this.tracksOf(event.symbol)) track.mark(seq + 1 + index, event.at);
      if ('id' in event && event.id !== null && event.id !== DMM_LIQUIDITY) {
        this.place(event.id, event, seq + 1 + index, command);
      }
    }
  }

  private tracksOf(symbol: string): Iterable<Track> {
    const track = this.bySymbol.get(symbol);
    return track ? [track] : symbol === ALL_SYMBOLS ? this.bySymbol.values() : [];
  }

  private route(entry: Recorded): void {
    const { command, events, early } = entry;
    const refusal = refusalOf(entry);
    if (command.do === 'clock') return;
    const symbol = 'symbol' in command ? command.symbol : this.orders.get(command.id)?.track.symbol;
    if (symbol === ALL_SYMBOLS && !refusal) {
      for (const reached of new Set(events.slice(early).map((event) => event.symbol))) {
        this.bySymbol.get(reached)?.commands.push({ ...command, symbol: reached } as Command);
      }
      return;
    }
    for (const track of this.tracksOf(symbol ?? '')) {
      track.commands.push(command);
      if (refusal) track.refusals.set(command, refusal);
    }
  }

  private place(id: string, { symbol, event }: EngineEvent, seq: number, command: Command): void {
    const known = this.orders.get(id);
    const track = this.bySymbol.get(symbol);
    const entered = command.do === 'order' && command.id === id ? command : null;
    if (!known) return void (track && this.orders.set(id, { track, command: entered, first: seq, last: seq }));
    known.last = seq;
    // The id of a rejected order is free for another.
    if (track && entered && (event === 'accepted' || event === 'held')) Object.assign(known, { track, command });
  }
}
