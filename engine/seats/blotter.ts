import type { Engine } from '../engine.ts';
import { TYPES } from '../entry/types.ts';
import { DMM_LIQUIDITY, type EngineEvent, type EventOf, type OrderStatus } from '../events.ts';
import type { Price, Shares, Side } from '../price.ts';
import type { OrderState } from '../states.ts';
import type { Time } from '../time.ts';
import type { OwnFill } from './views.ts';
import type { Wall } from './wall.ts';
import { whyFilled } from './wording.ts';

type Shown = 'symbol' | 'id' | 'side' | 'price' | 'discretion' | 'status' | 'filled' | 'open';

export interface BlotterOrder extends Pick<OrderState, Shown> {
  /** Counts up from 1, in order of entry. */
  key: number;
  at: Time;
  /** As the ticket names it. */
  type: string;
  /** As entered or last changed. Null for an order that was refused on arrival. */
  qty: Shares | null;
  /** To the nearest $0.0001. */
  average: Price | null;
  /** Why it was refused, or last lost shares. */
  why: string;
  rule: string;
}

export interface BlotterFill extends OwnFill {
  symbol: string;
}

export interface BlotterRows {
  orders: BlotterOrder;
  fills: BlotterFill;
}

export interface BlotterFilter {
  /** The start of a symbol, or an order's whole id, in either case. */
  text?: string;
  side?: Side;
  /** Of orders only. */
  status?: OrderStatus;
}

function matcher({ text = '', side }: BlotterFilter): (row: BlotterOrder | BlotterFill) => boolean {
  const sought = text.trim().toUpperCase();
  return (row) =>
    (!side || (row.side === 'buy') === (side === 'buy')) &&
    (!sought || row.symbol.toUpperCase().startsWith(sought) || row.id.toUpperCase() === sought);
}

/** Every order and fill of one seat, oldest first. It is told only what has passed the seat's wall. */
export class Blotter {
  private readonly engine: Engine;
  private readonly wall: Wall;
  private readonly entered: BlotterOrder[] = [];
  private readonly filled: BlotterFill[] = [];
  /** The orders that were open when last read, by the engine's id, each with the value of its fills in $0.0001. */
  private readonly working = new Map<string, { row: BlotterOrder; value: bigint }>();

  constructor(engine: Engine, wall: Wall) {
    this.engine = engine;
    this.wall = wall;
  }

  note(event: EngineEvent): void {
    if (event.event === 'fill') return this.noteFill(event);
    if (event.event === 'refused') return this.noteRefusal(event);
    if (!('id' in event)) return;
    const row = this.working.get(event.id)?.row;
    if (event.event === 'accepted' || (event.event === 'held' && event.action === 'order')) {
      const entered = row ?? this.enter(event.id, event.at);
      if (entered) entered.qty = event.event === 'accepted' ? event.qty : entered.open;
    } else if (row && event.event === 'replaced') row.qty = row.filled + event.open;
    else if (row && event.event === 'cancelled') [row.why, row.rule] = [event.cause, event.rule];
  }

  orders(filter: BlotterFilter): BlotterOrder[] {
    for (const id of this.working.keys()) this.refresh(id);
    const matches = matcher(filter);
    return this.entered.filter((row) => (!filter.status || row.status === filter.status) && matches(row));
  }

  fills(filter: BlotterFilter): BlotterFill[] {
    return this.filled.filter(matcher(filter));
  }

  /** What it has filled is left to the events that follow. */
  private enter(id: string, at: Time): BlotterOrder | null {
    const state = this.engine.orderState(id);
    if (!state || !this.wall.owns(state)) return null;
    const { id: ownId, symbol, side, type, price, discretion, status, open } = this.wall.withOwnId(state);
    const terms = { id: ownId, symbol, side, type: TYPES[type].label, price, discretion, status, open };
    const row = { key: this.entered.length + 1, at, ...terms, qty: null, filled: 0, average: null, why: '', rule: '' };
    this.entered.push(row);
    this.working.set(id, { row, value: 0n });
    return row;
  }

  private refresh(id: string): void {
    const [entry, state] = [this.working.get(id), this.engine.orderState(id)];
    if (!entry || !state) return;
    const { price, discretion, status, open } = state;
    Object.assign(entry.row, { price, discretion, status, open });
    // A routed order's fills come back later.
    if (status !== 'open' && status !== 'routed') this.working.delete(id);
  }

  private noteRefusal(event: EventOf<'refused'>): void {
    const { action, id, at } = event;
    // An id that is in use belongs to the earlier order.
    if (action !== 'order' || id === null || this.engine.orderState(id)?.status !== 'rejected') return;
    const row = this.working.get(id)?.row ?? this.enter(id, at);
    if (row) [row.why, row.rule] = [this.wall.withOwnId(event).message, event.rule];
    this.refresh(id);
  }

  private noteFill(fill: EventOf<'fill'>): void {
    const { at, symbol, side, qty, price, rule } = fill;
    const id = fill.id === DMM_LIQUIDITY ? 'Liquidity' : this.wall.withOwnId(fill).id;
    this.filled.push({ key: this.filled.length + 1, at, symbol, id, side, qty, price, why: whyFilled(fill), rule });
    const entry = this.working.get(fill.id);
    if (!entry) return;
    entry.value += BigInt(qty) * BigInt(price);
    const shares = BigInt((entry.row.filled += qty));
    entry.row.average = Number((2n * entry.value + shares) / (2n * shares)) as Price;
  }
}
