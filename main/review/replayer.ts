import { firstDifference, type LoggedEntry } from '../../db/reader.ts';
import { toEvent } from '../../db/rows.ts';
import type { Command } from '../../engine/commands.ts';
import { Engine } from '../../engine/engine.ts';
import type { EngineEvent } from '../../engine/events.ts';
import type { Recorded } from '../../engine/review/track.ts';
import type { Market } from '../../engine/scenario.ts';

/** Whoever wants more of a replay than its verdict. */
export interface Witness {
  /** The engine has brought these events, which follow row `seq`. */
  applied?(step: Pick<Recorded, 'seq' | 'events'>): void;
  /** The command is about to run the auctions of these symbols. */
  measure(engine: Engine, command: Command, symbols: string[]): void;
  add(entry: Recorded): void;
}

/** Gives each logged command to this engine, until the two first differ. What it passes on is always the record. */
export class Replayer {
  readonly engine: Engine | null;
  /** The first row that the engine does not give again. */
  differsAt: number | null = null;
  commands = 0;

  constructor(market: Market | null) {
    this.engine = market && new Engine(market);
  }

  take(entry: LoggedEntry, witness: Witness | null): void {
    const { seq, command } = entry;
    this.commands++;
    if (this.engine && this.differsAt === null) {
      const replayed = this.replay(this.engine, entry, witness);
      this.differsAt = replayed ? firstDifference(entry, replayed.events) : seq;
      if (replayed && this.differsAt === null) return witness?.add(replayed);
    }
    if (!witness) return;
    const events = entry.events.map(toEvent);
    witness.add({ seq, command, events, early: events.filter(({ at }) => at < command.at).length });
  }

  private replay(
    engine: Engine,
    { seq, command, events: logged }: LoggedEntry,
    witness: Witness | null,
  ): Recorded | null {
    const { timers } = engine.exchange;
    const events: EngineEvent[] = [];
    const apply = (step: Command): void => {
      const brought = engine.apply(step);
      witness?.applied?.({ seq: seq + events.length, events: brought });
      for (const event of brought) events.push(event);
    };
    try {
      while (timers.nextAt <= command.at) apply({ do: 'clock', at: timers.nextAt });
      const early = events.length;
      if (witness && command.do === 'auction') {
        const symbols = logged.flatMap(([, name, symbol]) => (name === 'auction' && symbol) || []);
        witness.measure(engine, command, symbols);
      }
      apply(command);
      return { seq, command, events, early };
    } catch {
      // No engine of this version could have logged the command.
      return null;
    }
  }
}
