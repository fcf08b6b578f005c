import { randomInt } from 'node:crypto';
import type { EngineEvent } from '../../engine/events.ts';

/** The deal ids of one command. They are random, since a count would tell each seat how much the others trade. */
export class Deals {
  private readonly events: readonly EngineEvent[];
  private readonly ids = new Map<number, string>();
  /** The fills from the first of these to the second belong to the print at the second. */
  private span = [0, -1];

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
