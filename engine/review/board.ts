import { ALL_SYMBOLS } from '../commands.ts';
import { Engine } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import { sign, type Shares } from '../price.ts';
import type { Market } from '../scenario.ts';
import type { Time } from '../time.ts';
import { countUpTo } from './column.ts';
import type { Recorded } from './recorded.ts';
import type { BoardRow } from './views.ts';

type Stamped = BoardRow & { seq: number; at: Time };

function changeIn(row: BoardRow, event: EngineEvent, roundLot: Shares): Partial<BoardRow> | null {
  switch (event.event) {
    case 'trade':
      return event.qty >= roundLot && event.price !== row.lastSale ? { lastSale: event.price } : null;
    case 'fill':
      return event.by === 'dmm' ? { position: row.position + sign(event.side) * event.qty } : null;
    case 'imbalance':
      return { unpaired: event.unpairedSide && { side: event.unpairedSide, qty: event.unpaired } };
    case 'auction': {
      const lastSale = (event.volume >= roundLot && event.price) || row.lastSale;
      return event.kind === 'close' ? { lastSale } : { lastSale, phase: 'trading', unpaired: null };
    }
    case 'halted':
      return { phase: 'halted' };
    case 'cut-off':
      return event.cutOff === 'bell' && row.phase !== 'closed' ? { phase: 'closing' } : null;
    case 'closed':
      return { phase: 'closed', lastSale: event.officialClose, unpaired: null };
    default:
      return null;
  }
}

/** The DMM's panel of all symbols, at any instant. */
export class Board {
  private readonly symbols = new Map<string, { roundLot: Shares; rows: Stamped[] }>();

  constructor(market: Market) {
    const engine = new Engine(market);
    engine.apply({ do: 'clock', at: market.start });
    for (const { symbol } of market.symbols) {
      const { phase, lastSale } = engine.symbolState(symbol);
      const rows = [{ symbol, phase, lastSale, unpaired: null, position: 0, seq: 0, at: 0 }];
      this.symbols.set(symbol, { roundLot: engine.security(symbol).roundLot, rows });
    }
  }

  add({ seq, events, early }: Recorded): void {
    events.forEach((event, index) => {
      // A command moves the panel all at once, as it does the book.
      const row = seq + 1 + Math.min(index, early);
      if (event.symbol !== ALL_SYMBOLS) this.note(event.symbol, event, row);
      else for (const symbol of this.symbols.keys()) this.note(symbol, event, row);
    });
  }

  upTo(field: 'seq' | 'at', most: number): BoardRow[] {
    return [...this.symbols.values()].flatMap(({ rows }) => rows[countUpTo(rows, most, (row) => row[field]) - 1] ?? []);
  }

  private note(symbol: string, event: EngineEvent, seq: number): void {
    const known = this.symbols.get(symbol);
    const last = known?.rows.at(-1);
    const change = known && last && changeIn(last, event, known.roundLot);
    if (change && last.seq === seq) Object.assign(last, change);
    else if (change) known.rows.push({ ...last, ...change, seq, at: event.at });
  }
}
