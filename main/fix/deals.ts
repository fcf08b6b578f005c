import { randomInt } from 'node:crypto';
import type { EngineEvent } from '../../engine/events.ts';

/** The deal ids of one command. They are random, since a count would tell each seat how much the others trade. */
export class Deals {
  private readonly events: readonly EngineEvent[];
  private readonly ids = new Map<number, string>();
  /** The fills from the first of these to the second belong to the print at the second. */
  private span = [0, -1];
  private shares: number[] | null = null;

  constructor(events: readonly EngineEvent[]) {
    this.events = events;
  }

  /** Of the fill at this index. All the fills of one print share it, and so do those of one auction. */
  idAt(index: number): string {
    const fill = this.events[index];
    const key = fill?.event === 'fill' && fill.reason === 'away' ? index : this.printAfter(index);
    let id = this.ids.get(key);
    if (!id) this.ids.set(key, (id = `${randomInt(1e8, 1e9)}${randomInt(1e8, 1e9)}`));
    return id;
  }

  /**
   * The engine gives an order one fill for each rule that it trades under, such as the setter's share and then parity.
   * A client sees one execution a deal, so the first of those fills has all their shares, and the others none.
   */
  sharesAt(index: number): number {
    return (this.shares ??= this.merged())[index] ?? 0;
  }

  private merged(): number[] {
    const shares = this.events.map(() => 0);
    const firsts = new Map<string | null, number>();
    for (const [index, event] of this.events.entries()) {
      if (event.event === 'trade' || event.event === 'auction') firsts.clear();
      else if (event.event === 'fill' && event.reason !== 'away') {
        const first = firsts.get(event.id) ?? index;
        firsts.set(event.id, first);
        shares[first] = (shares[first] ?? 0) + event.qty;
      } else if ('id' in event) {
        firsts.delete(event.id);
        if (event.event === 'fill') shares[index] = event.qty;
      }
    }
    return shares;
  }

  private printAfter(index: number): number {
    const { events } = this;
    const [from = 0, known = -1] = this.span;
    if (from <= index && index <= known) return known;
    let to = index;
    while (to < events.length && events[to]?.event !== 'trade' && events[to]?.event !== 'auction') to++;
    this.span = [index, to];
    return to;
  }
}
