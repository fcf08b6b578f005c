import type { Price, Shares } from '../../../engine/price.ts';
import { MINUTE, type Time } from '../../../engine/time.ts';
import type { BookMessage } from '../feeds/book-message.ts';
import type { Setting } from './close.ts';
import { type Cross, crossesOf, REOPENING_WITHIN } from './crosses.ts';

/** An open or a reopening. With no cross, it is on a quote. */
export interface Opening {
  kind: 'opening';
  at: Time;
  cross: Cross | null;
}

export type DayEvent = BookMessage | Opening;

/** One symbol's day on the source market, from which its steps and its volumes are both taken. */
export interface Day {
  /** Up to the bell. Each `halt` lasts until the next `opening`, and holds no fill. */
  events: DayEvent[];
  startsUnopened: boolean;
  halts: number;
  /** Halts that are not among those, since they end too late for a reopening here. */
  lateHalts: number;
  /** Displayed and crossed shares from the open to the bell, by price. */
  traded: Map<Price, Shares>;
  hidden: Shares;
  /** Before the open, in the closing cross, and after it. */
  outsideHours: Shares;
}

/** A stretch with no trading, by index among the events. */
interface Pause {
  /** -1 for the time before the open. */
  from: number;
  until: number;
  cross: Cross | null;
}

/** A venue may trade for a moment before its opening cross, and start its closing cross a moment early. */
const AUCTION_SLACK = MINUTE;

/** The messages, with an opening in place of each cross's parts. */
function withCrosses(messages: BookMessage[], crosses: Cross[]): DayEvent[] {
  const crossOf = new Map(crosses.flatMap((cross) => cross.parts.map((part) => [part, cross])));
  const seen = new Set<Cross>();
  return messages.flatMap((message): DayEvent | [] => {
    const cross = crossOf.get(message);
    if (!cross) return message;
    if (seen.has(cross)) return [];
    seen.add(cross);
    return { kind: 'opening', at: message.at, cross };
  });
}

function pausesOf(events: DayEvent[], open: Time): Pause[] {
  const pauses: Pause[] = [];
  let halt: Pause | null = null;
  let lastFill = -1;
  const timeOf = (index: number): Time => events[index]?.at ?? Infinity;
  for (const [index, event] of events.entries()) {
    const last = pauses.at(-1);
    if (event.kind === 'halt' && !halt) pauses.push((halt = { from: index, until: Infinity, cross: null }));
    if (event.kind === 'fill' && event.at >= open) {
      lastFill = index;
      // If the feed never says that the halt ended, its first trade does.
      if (halt) halt.until = Math.min(halt.until, index);
    }
    const cross = event.kind === 'opening' && event.at >= open ? event.cross : null;
    if (event.kind !== 'resume' && !cross) continue;
    // A halt that is over before the open leaves the symbol to open as any other does.
    if (event.at < open) {
      [pauses.length, halt] = [0, null];
      continue;
    }
    const hasJustResumed = last && !last.cross && event.at - timeOf(last.until) <= REOPENING_WITHIN;
    const ended = halt ?? (cross && hasJustResumed ? last : null);
    halt = null;
    if (ended) Object.assign(ended, { until: index, cross });
    else if (!cross) continue;
    else if (!last && (lastFill < 0 ? timeOf(0) : event.at) < open + AUCTION_SLACK)
      pauses.push({ from: -1, until: index, cross });
    else if (event.at >= open + AUCTION_SLACK) {
      // A feed of orders alone does not announce a halt. It began no later than the book crossed.
      const crossedAt = cross.crossedBy ? events.lastIndexOf(cross.crossedBy, index) : index;
      pauses.push({ from: Math.max(crossedAt, lastFill + 1, (last?.until ?? -1) + 1), until: index, cross });
    }
  }
  return pauses;
}

/** Writes the pauses in. What the source traded inside one, as another venue may, waits for its end. */
function* withPauses(events: DayEvent[], pauses: Pause[], open: Time): Generator<DayEvent> {
  const waiting: BookMessage[] = [];
  let next = 0;
  for (const [index, event] of events.entries()) {
    const { at } = event;
    const pause = pauses[next];
    if (pause?.from === index) yield { kind: 'halt', at, venue: 0 };
    if (pause?.until === index) {
      yield { kind: 'opening', at, cross: pause.cross };
      for (const fill of waiting.splice(0)) yield { ...fill, at };
      next++;
      if (pause.cross) continue;
    }
    if (event.kind === 'fill' && at >= open && pause && pause.from <= index && index < pause.until) {
      yield { kind: 'reduce', at, venue: event.venue, id: event.id, qty: event.qty };
      waiting.push({ ...event, id: '' });
    } else if (event.kind !== 'halt') yield event;
  }
}

export function dayOf(messages: BookMessage[], { rules, close }: Pick<Setting, 'rules' | 'close'>): Day {
  const open = rules.coreOpen;
  const shares = { traded: new Map<Price, Shares>(), hidden: 0, outsideHours: 0 };
  const events = withCrosses(messages, crossesOf(messages, open)).filter((event) => {
    const end = event.kind === 'opening' ? close - AUCTION_SLACK : close;
    const traded = event.kind === 'opening' ? event.cross : event.kind === 'fill' ? event : null;
    const hidden = 'hidden' in event ? event.hidden : 0;
    if (event.at < open || event.at >= end) shares.outsideHours += hidden + (traded?.qty ?? 0);
    else if (traded) shares.traded.set(traded.price, (shares.traded.get(traded.price) ?? 0) + traded.qty);
    else shares.hidden += hidden;
    return event.at < end && !('hidden' in event);
  });
  // From the MOC cut-off the next auction is the close, so a halt that ends later is played as a lull.
  const canEnd = ({ until }: Pause): boolean => (events[until]?.at ?? 0) < close - rules.freezeBeforeClose;
  const all = pausesOf(events, open);
  const pauses = all.filter(canEnd);
  const startsUnopened = pauses[0]?.from === -1;
  const [halts, lateHalts] = [pauses.length - Number(startsUnopened), all.length - pauses.length];
  return { events: [...withPauses(events, pauses, open)], startsUnopened, halts, lateHalts, ...shares };
}
