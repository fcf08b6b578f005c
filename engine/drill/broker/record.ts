import { sideOf } from '../../book/order.ts';
import type { Command, OrderAction, OrderType } from '../../commands.ts';
import type { Engine } from '../../engine.ts';
import { TYPES } from '../../entry/types.ts';
import type { EngineEvent, EventOf } from '../../events.ts';
import type { Instruction } from '../../exercise.ts';
import { formatShares } from '../../format.ts';
import type { Price } from '../../price.ts';
import type { Wall } from '../../seats/wall.ts';
import { Account, type Breach, type Standing } from './account.ts';
import { lockedFrom } from './deal.ts';
import {
  instructionFor,
  termsAt,
  total,
  type CustomerTicket,
  type DealtTicket,
  type TicketOrder,
} from '../../ticket.ts';

type OwnEvent = Extract<EngineEvent, { id: string | null }>;

/** What one Floor broker did with its tickets. It is built from commands, so a log rebuilds it. */
export class BrokerRecord {
  readonly accounts: Account[];
  readonly refusals: EventOf<'refused'>[] = [];
  /** Those that belong to no ticket. */
  readonly breaches = new Map<string, Breach>();
  /** The kinds of order that were entered for a ticket. */
  readonly used = new Set<OrderType | 'reserve'>();
  private readonly engine: Engine;
  private readonly wall: Wall;
  /** By the engine's id. */
  private readonly orders = new Map<string, { order: TicketOrder; account: Account | undefined }>();

  constructor(engine: Engine, wall: Wall, tickets: DealtTicket[]) {
    this.engine = engine;
    this.wall = wall;
    this.accounts = tickets.map((ticket) => new Account(ticket, lockedFrom(engine.market)));
  }

  get arrived(): Account[] {
    return this.accounts.filter(({ ticket }) => ticket.versions[0].at <= this.engine.now);
  }

  tickets(): CustomerTicket[] {
    return this.arrived.map((account) => account.view(this.engine.now));
  }

  /** The chance to trade has ended for the tickets with these instructions. It comes before that step's fills. */
  settle(symbol: string, instructions: Instruction[], standing: (account: Account) => Omit<Standing, 'orders'>): void {
    for (const account of this.arrived) {
      const { ticket } = account;
      if (ticket.symbol !== symbol || !instructions.includes(ticket.instruction)) continue;
      account.standing ??= { ...standing(account), orders: account.orders.map((order) => ({ ...order })) };
    }
  }

  /** `sent` is the command that led to the event, if a seat sent it. */
  note(event: OwnEvent, sent: Command | null, market: Price | undefined): void {
    const { id } = event;
    const isAnswer = sent !== null && 'id' in sent && sent.id === id;
    if (id === null) return;
    if (isAnswer && sent.do === 'order' && (event.event === 'accepted' || event.event === 'held')) this.enter(sent);
    const { order, account } = this.orders.get(id) ?? {};
    if (event.event === 'refused') {
      if (isAnswer || order) this.refusals.push(this.wall.withOwnId(event));
      // An order that a freeze held can still be refused when it ends.
      if (order && !isAnswer && event.action === 'order') order.open = 0;
    }
    if (!order) return;
    if (event.event === 'replaced') {
      Object.assign(order, { open: event.open, price: event.price, discretion: event.discretion });
    } else if (event.event === 'cancelled') {
      if (isAnswer && 'error' in sent && sent.error) this.noteError(event, order, account);
      order.open = event.open;
    } else if (event.event === 'fill') {
      order.open -= event.qty;
      order.filled += event.qty;
      if (account) account.noteFill(order, event, market ?? event.price);
      else if (!this.breaches.has(id)) {
        const message = `Order ${order.id} traded ${event.symbol} for no ticket. A Floor broker trades only for customers.`;
        this.breaches.set(id, {
          at: event.at,
          from: order.at,
          symbol: event.symbol,
          rule: TYPES[order.type].rule,
          message,
        });
      }
    }
  }

  /** Once the broker's own order or change has come to rest. */
  checkDisplay(id: string): void {
    const { account } = this.orders.get(id) ?? {};
    if (!account?.ticket.display) return;
    const { symbol, display } = account.ticket;
    const ids = [...this.orders].filter(([, each]) => each.account === account && each.order.open > 0);
    const shown = total(ids, ([each]) => this.engine.orderState(each)?.displayed ?? 0);
    // A Reserve Order refills while an odd lot is still shown.
    if (shown < display + this.engine.security(symbol).roundLot) return;
    const what = `showed ${formatShares(shown)} shares, and the customer allowed ${formatShares(display)}.`;
    account.breach('display', this.engine.now, this.engine.now, '7.31(d)(1)', what);
  }

  private noteError({ at }: OwnEvent, order: TicketOrder, account: Account | undefined): void {
    if (!account || at < this.engine.exchange.freezeTime || instructionFor(order.type) === 'work') return;
    if (order.type === 'closing-d' || account.wasInError(order)) return;
    const what = `had order ${order.id} taken back as a Legitimate Error, but it was as the ticket stood. A change of mind is no error.`;
    account.breach('error', at, order.at, '7.35B(f)', what);
  }

  private enter(sent: Command & OrderAction): void {
    const { at, type, qty, price = null, discretion = null } = sent;
    const order = { id: this.wall.withOwnId(sent).id, at, type, qty, price, discretion, open: qty, filled: 0 };
    const account = this.accountFor(sent);
    this.orders.set(sent.id, { order, account });
    if (!account) return;
    account.orders.push(order);
    this.used.add(type);
    if (sent.display && sent.display < qty) this.used.add('reserve');
  }

  /** An order that names no ticket goes to the likeliest in its symbol and side, or the oldest of equals. */
  private accountFor({ ticket: named, symbol, side, type, qty }: OrderAction): Account | undefined {
    const likelihood = ({ ticket, filled, working }: Account): number => {
      const left = termsAt(ticket, this.engine.now).qty - filled - working;
      const suits = instructionFor(type) === ticket.instruction;
      return 8 * Number(left > 0) + 4 * Number(suits) + 2 * Number(left === qty) + Number(left >= qty);
    };
    return this.arrived
      .filter(
        ({ ticket }) => ticket.symbol === symbol && ticket.side === sideOf(side) && ticket.id === (named ?? ticket.id),
      )
      .sort((a, b) => likelihood(b) - likelihood(a))[0];
  }
}
