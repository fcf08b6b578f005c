import { ALL_SYMBOLS } from '../commands.ts';
import { DMM_WALL, refusalOf, type Recorded } from './recorded.ts';
import { Track, type Rows } from './track.ts';

/** Sorts a session's commands and events by symbol. */
export class Tracks {
  readonly bySymbol: Map<string, Track>;
  /** The symbols of orders that were routed. One that is all away is cancelled with no event to name its symbol. */
  private readonly routed = new Map<string, string>();

  /** Without `showsOrders` no order but the DMM's is shown. */
  constructor(symbols: string[], rows: Rows, showsOrders: boolean) {
    this.bySymbol = new Map(symbols.map((symbol) => [symbol, new Track(symbol, rows, showsOrders)]));
  }

  add(entry: Recorded): void {
    const { seq, events, early } = entry;
    for (let index = 0; index <= events.length; index++) {
      if (index === early) this.route(entry);
      const event = events[index];
      if (!event) break;
      for (const track of this.tracksOf(event.symbol))
        track.addEvent(seq + 1 + index, event.at, DMM_WALL.maySee(event));
      if (event.event === 'routed') this.routed.set(event.id, event.symbol);
    }
  }

  private tracksOf(symbol: string): Iterable<Track> {
    const track = this.bySymbol.get(symbol);
    return track ? [track] : symbol === ALL_SYMBOLS ? this.bySymbol.values() : [];
  }

  private route(entry: Recorded): void {
    const { seq, command, events, early } = entry;
    if (command.do === 'clock') return;
    const refusal = refusalOf(entry);
    const attempt = refusal && DMM_WALL.maySee(refusal) ? refusal : null;
    const named = 'symbol' in command ? command.symbol : (events[early]?.symbol ?? this.routed.get(command.id) ?? '');
    const reached =
      named === ALL_SYMBOLS && !refusal ? new Set(events.slice(early).map(({ symbol }) => symbol)) : [named];
    for (const symbol of reached) {
      for (const track of this.tracksOf(symbol)) track.addCommand(seq, command.at, refusal !== null, attempt);
    }
  }
}
