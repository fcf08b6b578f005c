import { ALL_SYMBOLS, type Command } from '../commands.ts';
import type { EngineEvent } from '../events.ts';
import type { Time } from '../time.ts';
import { Column } from './column.ts';
import type { Moment } from './views.ts';

/** Reads rows of the record again, given in rising order. A track holds only their numbers. */
export interface Rows {
  commands(seqs: number[]): Command[];
  events(seqs: number[]): EngineEvent[];
}

/** A symbol's first `applied` commands, and then the clock up to `at`. */
export interface Position {
  applied: number;
  at: Time;
}

/** For each of some events: its row, its time, and how many commands have been carried out by then. */
export class Marks {
  readonly seqs = new Column();
  readonly times = new Column();
  readonly applied = new Column();

  countUpTo({ applied, at }: Position): number {
    return Math.min(this.applied.countUpTo(applied), this.times.countUpTo(at));
  }
}

/** One symbol's part of a session. No symbol affects another, so its rows alone rebuild its book. */
export class Track {
  readonly symbol: string;
  readonly events = new Marks();
  /** The events that may be shown. */
  readonly shown: Marks;
  readonly commandSeqs = new Column();
  readonly commandTimes = new Column();
  /** 1 for each command that was refused, and 0 for the rest. */
  private readonly refusals = new Column();
  /** The DMM's refusals, by its commands' places. One may rest on other symbols, so it is not worked out again. */
  private readonly attempts = new Map<number, EngineEvent>();
  private readonly rows: Rows;

  constructor(symbol: string, rows: Rows, showsAll: boolean) {
    this.symbol = symbol;
    this.rows = rows;
    this.shown = showsAll ? this.events : new Marks();
  }

  get length(): number {
    return this.commandSeqs.length;
  }

  addCommand(seq: number, at: Time, isRefused: boolean, attempt: EngineEvent | null): void {
    if (attempt) this.attempts.set(this.length, attempt);
    this.commandSeqs.push(seq);
    this.commandTimes.push(at);
    this.refusals.push(Number(isRefused));
  }

  addEvent(seq: number, at: Time, isForTheDmm: boolean): void {
    this.mark(this.events, seq, at);
    if (isForTheDmm && this.shown !== this.events) this.mark(this.shown, seq, at);
  }

  isRefused(index: number): boolean {
    return this.refusals.get(index) === 1;
  }

  attemptAt(index: number): EngineEvent | undefined {
    return this.attempts.get(index);
  }

  /** A command for all symbols is given as one for this symbol. */
  readCommands(from: number, to: number): Command[] {
    const commands = this.rows.commands(this.commandSeqs.slice(from, to));
    return commands.map((command, index) =>
      'symbol' in command && command.symbol === ALL_SYMBOLS && !this.isRefused(from + index)
        ? { ...command, symbol: this.symbol }
        : command,
    );
  }

  readEvents(from: number, to: number): EngineEvent[] {
    return this.rows.events(this.events.seqs.slice(from, to));
  }

  /** The last row that the position takes in. */
  rowAt(position: Position): number {
    const event = this.events.seqs.get(this.events.countUpTo(position) - 1);
    return Math.max(event ?? 0, this.commandSeqs.get(position.applied - 1) ?? 0);
  }

  /** `shown` counts the events up to the moment. */
  locate(moment: Moment): Position & { shown: number } {
    const marks = this.shown;
    if ('at' in moment) {
      const { at } = moment;
      return { applied: this.commandTimes.countUpTo(at), at, shown: marks.times.countUpTo(at) };
    }
    const shown = Math.max(1, marks.seqs.countUpTo('seq' in moment ? moment.seq : moment.before));
    const [applied = 0, at = 0] = [marks.applied.get(shown - 1), marks.times.get(shown - 1)];
    if ('seq' in moment || applied === 0) return { applied, at, shown };
    return { applied: applied - 1, at, shown: marks.applied.countUpTo(applied - 1) };
  }

  private mark({ seqs, times, applied }: Marks, seq: number, at: Time): void {
    seqs.push(seq);
    times.push(at);
    applied.push(this.length);
  }
}
