import type { Member } from '../commands.ts';
import type { EngineEvent } from '../events.ts';
import type { Security } from '../security.ts';
import type { Time } from '../time.ts';
import type { SeatName } from './views.ts';

/** Someone who plays alone takes turns in these, so their orders are numbered in one series. */
export const SOLO_SEATS: readonly SeatName[] = ['dmm', 'broker:you'];

/** Who a seat is, and so what is its own: Rule 98 and 104(e)(ii). Its views and its commands both go by this. */
export class Wall {
  readonly name: SeatName;
  readonly member: Member;
  /** Begins the engine's id for an order of this seat's, so that no two seats' ids can meet. */
  readonly prefix: string;
  /** Null for all. */
  readonly symbols: ReadonlySet<string> | null;
  /** When it was added, if the market was running by then. */
  readonly from: Time | undefined;

  constructor(name: SeatName, symbols?: string[], from?: Time) {
    this.from = from;
    this.name = name;
    this.member = name.startsWith('dmm') ? 'dmm' : name.startsWith('book') ? 'book' : (name as Member);
    this.prefix = `${name}/`;
    this.symbols = symbols ? new Set(symbols) : null;
  }

  has(symbol: string): boolean {
    return this.symbols === null || this.symbols.has(symbol);
  }

  isDmmIn(symbol: string): boolean {
    return this.member === 'dmm' && this.has(symbol);
  }

  isAtPost({ symbol, assigned }: Security): boolean {
    return assigned && this.isDmmIn(symbol);
  }

  /** A DMM or a Floor broker also owns what a script or the model enters in its name. The Book is many firms. */
  owns({ id, by, symbol }: { id: string; by: Member | null; symbol: string }): boolean {
    if (by !== this.member) return false;
    return by === 'book' ? id.startsWith(this.prefix) : by !== 'dmm' || this.has(symbol);
  }

  /** One of the seat's own orders, events or sentences, with the id as the seat knows it. */
  withOwnId<Item extends { id: string | null; message?: string }>(item: Item): Item {
    if (!item.id?.startsWith(this.prefix)) return item;
    const id = item.id.slice(this.prefix.length);
    return { ...item, id, ...(item.message && { message: item.message.replace(item.id, () => id) }) };
  }

  maySee(event: EngineEvent): boolean {
    switch (event.event) {
      case 'refused':
        if (event.id !== null) return this.owns({ ...event, id: event.id });
        return this.isDmmIn(event.symbol) && event.action !== 'away' && event.action !== 'halt';
      case 'approval':
      case 'reentry-owed':
      case 'reentry-met':
      case 'finding':
        return this.isDmmIn(event.symbol);
      default:
        return !('id' in event) || this.owns(event);
    }
  }
}
