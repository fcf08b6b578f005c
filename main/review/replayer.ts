import { firstDifference, type LoggedEntry } from '../../db/reader.ts';
import { toEvent } from '../../db/rows.ts';
import type { Command } from '../../engine/commands.ts';
import { Engine } from '../../engine/engine.ts';
import { Follower } from '../../engine/review/follow/follower.ts';
import { addsUp, recorded, type Recorded } from '../../engine/review/recorded.ts';
import type { Seam } from '../../engine/review/reel.ts';
import type { Market } from '../../engine/scenario.ts';
import manifest from '../../package.json' with { type: 'json' };
import type { Listing } from './listing.ts';

/** Whoever wants more of a replay than its verdict. */
export interface Witness {
  /** The command is about to run the auctions of these symbols. */
  measure(engine: Engine, command: Command, symbols: string[]): void;
  add(entry: Recorded): void;
}

type Origin = Pick<Listing, 'engineVersion' | 'parent'>;

/** In a session that this version carried on from another's, the parent's last row. Otherwise 0. */
export function inheritedTo({ engineVersion, parent }: Origin): number {
  return engineVersion === manifest.version && parent?.recordedBy ? parent.seq : 0;
}

export function decoded({ seq, command, events }: LoggedEntry): Recorded {
  return recorded(seq, command, events.map(toEvent));
}

function measure(witness: Witness | null, engine: Engine, { command, events }: LoggedEntry): void {
  if (!witness || command.do !== 'auction') return;
  const symbols = events.flatMap(([, name, symbol]) => (name === 'auction' && symbol) || []);
  witness.measure(engine, command, symbols);
}

/**
 * Gives each logged command to this engine, until the two first differ. Where another version recorded the rows, a
 * second engine follows their events, so that there is a book either way. What it passes on is always the record.
 */
export class Replayer {
  readonly isReadable: boolean;
  /** The first row that the engine does not give again. */
  differsAt: number | null = null;
  /** The first command whose events no engine could have given. */
  impossibleAt: number | null = null;
  /** There is no book from this row on. */
  bookEndsAt: number;
  seam: Seam | null = null;
  commands = 0;
  /** Of those, the parent's, in a session that was carried on. */
  inherited = 0;
  private engine: Engine | null;
  private follower: Follower | null;
  private readonly inheritedTo: number;

  constructor(market: Market | null, origin: Origin) {
    const isOurs = origin.engineVersion === manifest.version;
    this.isReadable = market !== null;
    this.bookEndsAt = market ? Infinity : 0;
    this.inheritedTo = inheritedTo(origin);
    this.engine = market && this.inheritedTo === 0 ? new Engine(market) : null;
    this.follower = market && (!isOurs || this.inheritedTo > 0) ? new Follower(new Engine(market)) : null;
    if (this.inheritedTo > 0) this.seam = { row: Infinity, at: Infinity, followed: 'before' };
  }

  take(entry: LoggedEntry, witness: Witness | null): void {
    this.commands++;
    if (entry.seq <= this.inheritedTo) this.inherited++;
    else if (this.inheritedTo > 0 && this.follower) this.handOver(this.follower, entry.seq);
    const replayed = this.engine && this.replay(this.engine, entry, witness);
    if (!witness && !this.follower) return;
    const record = replayed ?? decoded(entry);
    if (this.follower)
      this.follow(this.follower, record, replayed ? undefined : (engine) => measure(witness, engine, entry));
    witness?.add(record);
  }

  /** Lets go of the engines, which are as large as the session. */
  finish(): void {
    this.engine = this.follower = null;
  }

  private handOver(follower: Follower, row: number): void {
    this.seam = { row, at: follower.engine.now, followed: 'before' };
    follower.handOver();
    this.engine = follower.engine;
    this.follower = null;
  }

  /** Null if the engine does not give the entry's events. */
  private replay(engine: Engine, entry: LoggedEntry, witness: Witness | null): Recorded | null {
    const { seq, command } = entry;
    const at = engine.now;
    try {
      const early = engine.apply({ do: 'clock', at: command.at });
      measure(witness, engine, entry);
      const events = early.length === 0 ? engine.apply(command) : early.concat(engine.apply(command));
      this.differsAt = firstDifference(entry, events);
      if (this.differsAt === null) return { seq, command, events, early: early.length };
    } catch {
      // No engine of this version could have logged the command.
      this.differsAt = seq;
    }
    this.engine = null;
    if (this.follower) this.seam = { row: seq, at, followed: 'after' };
    else this.bookEndsAt = seq;
    return null;
  }

  private follow(follower: Follower, record: Recorded, before?: (engine: Engine) => void): void {
    try {
      if (addsUp(record.events)) return follower.take(record, () => before?.(follower.engine));
    } catch {
      // Its invariants say what cannot have happened.
    }
    this.follower = null;
    // What this engine gives too is possible, whatever the follower makes of it.
    if (!this.engine) this.impossibleAt = this.bookEndsAt = record.seq;
  }
}
