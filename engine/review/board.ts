import type { Engine } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import type { Security } from '../security.ts';
import { countUpTo, type Recorded } from './track.ts';
import type { BoardRow } from './views.ts';
import type { Time } from '../time.ts';

const MOVERS = new Set<EngineEvent['event']>(['trade', 'fill', 'imbalance', 'auction', 'halted', 'closed', 'cut-off']);

function rowOf({ symbol, phase, lastSale, officialClose, imbalance, hasPublished, dmmPosition }: Security): BoardRow {
  const side = hasPublished && phase !== 'closed' ? imbalance?.unpairedSide : null;
  const unpaired = imbalance && side ? { side, qty: imbalance.unpaired } : null;
  return { symbol, phase, lastSale: officialClose ?? lastSale, unpaired, position: dmmPosition };
}

/** The DMM's panel of all symbols, at any instant. */
export class Board {
  private readonly rows = new Map<string, (BoardRow & { seq: number; at: Time })[]>();
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    for (const [symbol, security] of engine.exchange.securities) {
      this.rows.set(symbol, [{ ...rowOf(security), seq: 0, at: 0 }]);
    }
  }

  /** For events that the engine has just brought, at one instant. `seq` is the row before them. */
  note({ seq, events }: Pick<Recorded, 'seq' | 'events'>): void {
    const { securities, now } = this.engine.exchange;
    let noted = '';
    for (const { event, symbol } of events) {
      if (symbol === noted || !MOVERS.has(event)) continue;
      noted = symbol;
      const moved = securities.get(symbol);
      for (const security of moved ? [moved] : securities.values()) {
        this.rows.get(security.symbol)?.push({ ...rowOf(security), seq: seq + 1, at: now });
      }
    }
  }

  upTo(field: 'seq' | 'at', most: number): BoardRow[] {
    return [...this.rows.values()].flatMap((rows) => rows[countUpTo(rows, most, (row) => row[field]) - 1] ?? []);
  }
}
