import { sideOf } from '../book/order.ts';
import { ALL_SYMBOLS, type Action, type Command, type OrderAction, type Refusal } from '../commands.ts';
import type { Engine } from '../engine.ts';
import type { EngineEvent } from '../events.ts';
import type { Security } from '../security.ts';
import type { CustomerTicket } from '../ticket.ts';
import type { SeatAction } from './views.ts';
import { SOLO_SEATS, type Wall } from './wall.ts';

/** What a seat may not send at all, so that the engine never hears of it. */
export class NotSendable extends Error {
  readonly rule: string;

  constructor(rule: string, message: string) {
    super(message);
    this.rule = rule;
  }
}

export interface Customers {
  tickets(): CustomerTicket[];
}

export function listed(engine: Engine, symbol: string): Security {
  const security = engine.exchange.securities.get(symbol);
  if (!security) throw new NotSendable('7.31', `This session has no symbol ${symbol}.`);
  return security;
}

export function requirePost(engine: Engine, wall: Wall, symbol: string): Security {
  if (wall.member !== 'dmm') throw new NotSendable('104(a)', "Only the DMM may do that. Take the DMM's seat first.");
  const security = listed(engine, symbol);
  if (!wall.isAtPost(security)) throw new NotSendable('104(a)', `${symbol} is assigned to another DMM.`);
  return security;
}

/** The end of a freeze brings the refusals of other seats' held orders with it, so the kind of action must match. */
export function refusalOf(action: Pick<Command, 'do'>, events: EngineEvent[]): Refusal | null {
  const refused = events.find((event) => event.event === 'refused' && event.action === action.do);
  return refused?.event === 'refused' ? refused : null;
}

/** What one seat may send. Whether the market's rules allow it is for the engine to say. */
export class Sending {
  private readonly engine: Engine;
  private readonly wall: Wall;
  /** Ids that the seat must not be given, because the script has or will. */
  private readonly scripted: ReadonlySet<string>;
  private readonly customers: Customers | null;
  private lastNumber = 0;

  constructor(engine: Engine, wall: Wall, scripted: ReadonlySet<string>, customers: Customers | null) {
    this.engine = engine;
    this.wall = wall;
    this.scripted = scripted;
    this.customers = customers;
  }

  /** Throws a sentence if the seat may not send it at all. */
  admit(action: SeatAction): Action {
    const { engine, wall } = this;
    switch (action.do) {
      case 'order':
        return this.order(action);
      case 'cancel':
      case 'reduce':
      case 'replace': {
        const id = this.find(action.id);
        // One answer whether the order is another's or nobody's, so that asking reveals nothing.
        if (id === null) throw new NotSendable('7.36(f)', 'This seat has no such order.');
        return { ...action, id };
      }
      case 'accept': {
        const id = requirePost(engine, wall, action.symbol).book.oral[action.ticket - 1]?.id;
        if (id === undefined) throw new NotSendable('7.35B(a)(1)', 'That oral interest is no longer waiting.');
        return { do: 'accept', id };
      }
      default:
        if (action.do === 'auction' && action.symbol === ALL_SYMBOLS && wall.isDmmIn(ALL_SYMBOLS)) return action;
        requirePost(engine, wall, action.symbol);
        return action;
    }
  }

  /** The engine's answer to an admitted action, in the seat's own ids. */
  reworded(action: Action, { rule, message }: Refusal): Refusal {
    return { rule, message: 'id' in action ? this.wall.withOwnId({ id: action.id, message }).message : message };
  }

  private order({ unit, ...action }: SeatAction & { do: 'order' }): OrderAction {
    const { wall } = this;
    const { symbol } = listed(this.engine, action.symbol);
    if (!wall.has(symbol)) throw new NotSendable('7.31', `${symbol} is not one of this seat's symbols.`);
    if (action.ticket !== undefined) this.requireTicket(action.ticket, action);
    const id = action.id === undefined ? this.freeId() : (this.find(action.id) ?? wall.prefix + action.id);
    if (unit !== undefined) return { ...action, id, by: wall.member, firm: wall.prefix + unit };
    return { ...action, id, by: wall.member, ...(wall.member === 'book' && { firm: wall.name }) };
  }

  private requireTicket(id: string, { symbol, side }: Pick<OrderAction, 'symbol' | 'side'>): void {
    const ticket = this.customers?.tickets().find((each) => each.id === id);
    if (!ticket) throw new NotSendable('7.31', `This seat has no ticket ${id}.`);
    if (ticket.symbol !== symbol || ticket.side !== sideOf(side)) {
      throw new NotSendable('7.31', `Ticket ${id} is to ${ticket.side} ${ticket.symbol}, and this order is not.`);
    }
  }

  /** The engine's id for the order that the seat knows by this one. */
  private find(ownId: string): string | null {
    const { engine, wall } = this;
    for (const id of [wall.prefix + ownId, ownId]) {
      const order = engine.orderState(id);
      if (order && wall.owns(order) && wall.withOwnId(order).id === ownId) return id;
    }
    return null;
  }

  private freeId(): string {
    const prefix = SOLO_SEATS.includes(this.wall.name) ? '' : this.wall.prefix;
    for (; ; this.lastNumber++) {
      const ownId = `#${this.lastNumber + 1}`;
      const id = prefix + ownId;
      if (!this.scripted.has(id) && !this.engine.orderState(id) && !this.find(ownId)) return id;
    }
  }
}
