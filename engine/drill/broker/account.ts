import { TYPES } from '../../entry/types.ts';
import type { EventOf } from '../../events.ts';
import { formatPrice, formatShares } from '../../format.ts';
import { isBetter, opposite, type Price, type Shares } from '../../price.ts';
import type { Time } from '../../time.ts';
import { TIME_TO_ACT } from './deal.ts';
import { instructionFor, reachOf, termsAt, total } from '../../ticket.ts';
import type { CustomerTicket, DealtTicket, TicketOrder, TicketTerms } from '../../ticket.ts';

export interface TicketFill {
  at: Time;
  qty: Shares;
  price: Price;
  inAuction: boolean;
  /** The midpoint just before it. */
  market: Price;
}

/** An instruction that was broken. `from` is a moment at which it could still be kept. */
export interface Breach {
  at: Time;
  from: Time;
  symbol: string;
  rule: string;
  message: string;
}

/** How a ticket stood as its chance to trade ended: at its auction, or for one worked on the book at the bell. */
export interface Standing {
  at: Time;
  orders: TicketOrder[];
  /** The auction's price, or the midpoint. */
  price: Price | null;
  /** The published imbalance against the ticket's side, in shares. Negative if it is on the same side. */
  against: Shares;
}

/** What has been done for one ticket. */
export class Account {
  readonly ticket: DealtTicket;
  readonly orders: TicketOrder[] = [];
  readonly fills: TicketFill[] = [];
  /** The first of each kind. */
  readonly breaches = new Map<string, Breach>();
  standing: Standing | null = null;
  private readonly lockedFrom: Time;

  constructor(ticket: DealtTicket, lockedFrom: Time) {
    this.ticket = ticket;
    this.lockedFrom = lockedFrom;
  }

  get filled(): Shares {
    return total(this.orders, ({ filled }) => filled);
  }

  get working(): Shares {
    return total(this.orders, ({ open }) => open);
  }

  /** Under a rulebook with no Closing D Orders, a ticket can come when nothing would be taken for it. */
  get cameTooLate(): boolean {
    return this.ticket.instruction === 'close' && this.ticket.versions[0].at > this.lockedFrom - TIME_TO_ACT;
  }

  /** The latest terms, and those that there has been time to act on. Keeping to either is keeping to the ticket. */
  binding(at: Time): [latest: TicketTerms, settled: TicketTerms] {
    const last = this.ticket.instruction === 'work' ? at : Math.min(at, this.lockedFrom);
    return [termsAt(this.ticket, at), termsAt(this.ticket, last - TIME_TO_ACT)];
  }

  view(now: Time): CustomerTicket {
    const { ticket, filled, working, fills } = this;
    const { qty, limit } = termsAt(ticket, now);
    const [first, ...changes] = ticket.versions.map((terms) => ({ ...terms })) as DealtTicket['versions'];
    const versions: DealtTicket['versions'] = [first, ...changes.filter(({ at }) => at <= now)];
    const average = filled ? (Math.round(total(fills, (fill) => fill.qty * fill.price) / filled) as Price) : null;
    const orders = this.orders.map((order) => ({ ...order }));
    return { ...ticket, versions, qty, limit, filled, working, average, orders };
  }

  /** Whether the order said something else than the ticket did when it was sent: a Legitimate Error, 7.35(a). */
  wasInError(order: TicketOrder): boolean {
    const { side, instruction } = this.ticket;
    const { qty, limit } = termsAt(this.ticket, order.at);
    const reach = reachOf(side, order);
    const isMispriced = limit === null ? order.price !== null && order.type === 'loc' : reach !== limit;
    const earlier = this.orders.slice(0, this.orders.indexOf(order));
    const isTooMany = order.qty + total(earlier, ({ open, filled }) => open + filled) > qty;
    return isMispriced || isTooMany || instructionFor(order.type) !== instruction;
  }

  breach(kind: string, at: Time, from: Time, rule: string, what: string): void {
    const { id, symbol } = this.ticket;
    if (!this.breaches.has(kind)) this.breaches.set(kind, { at, from, symbol, rule, message: `${id} ${what}` });
  }

  /** The order's own figures already count it. */
  noteFill(order: TicketOrder, { at, qty, price, auction }: EventOf<'fill'>, market: Price): void {
    const { side, instruction } = this.ticket;
    this.fills.push({ at, qty, price, inAuction: auction !== null, market });
    const binding = this.binding(at);
    const [latest] = binding;
    const isLocked = ['moc', 'loc', 'closing-io'].includes(order.type) && latest.at > order.at;
    const from = isLocked ? order.at : Math.max(order.at, latest.at);
    // The fault in an order that could not be taken back lies where it was entered.
    const when = isLocked ? order.at : at;
    const rule = isLocked ? '7.35B(f)' : latest.at > order.at ? '7.36(f)' : TYPES[order.type].rule;
    const why = isLocked ? ' The customer was not firm, and only a Closing D Order can be changed that late.' : '';
    const traded = `${side === 'buy' ? 'bought' : 'sold'} at $${formatPrice(price)}`;

    const isPast = (reach: Price): boolean => binding.every(({ limit }) => limit && isBetter(side, reach, limit));
    const limit = latest.limit && `its limit of $${formatPrice(latest.limit)}`;
    if (binding.every((terms) => this.filled > terms.qty)) {
      const what = latest.qty === 0 ? 'after it was pulled' : `more than its ${formatShares(latest.qty)} shares`;
      this.breach('size', when, from, rule, `traded ${what}.${why}`);
    } else if (isPast(price)) this.breach('limit', when, from, rule, `${traded}, past ${limit}.${why}`);
    else if (auction && isPast(reachOf(side, order))) {
      this.breach(
        'limit',
        when,
        from,
        rule,
        `went into the auction with an order that could trade past ${limit}.${why}`,
      );
    }
    const wanted = instruction === 'open' ? 'open' : 'close';
    if (instruction !== 'work' && (auction === 'reopen' ? 'open' : auction) !== wanted) {
      const isD = order.type === 'closing-d';
      const hint = isD ? ' A Closing D Order trades on the book at its limit price: keep that behind the market.' : '';
      this.breach(
        'place',
        at,
        order.at,
        isD ? '7.31(c)(2)(C)' : '7.31(c)',
        `asked for the ${wanted}, and ${traded} outside it.${hint}`,
      );
    } else if (instruction === 'offset' && order.type !== 'closing-io' && !this.isOffsetting) {
      const what = `${traded} with no imbalance to ${opposite(side)}. A Closing IO Order would have stayed out.`;
      this.breach('side', at, order.at, '7.35B(h)(2)(D)', what);
    }
  }

  /** The imbalance was on the other side, but for what the ticket's own orders had taken off it. */
  get isOffsetting(): boolean {
    const { orders = [], against = 0 } = this.standing ?? {};
    return against + total(orders, ({ type, open }) => (type === 'closing-io' ? 0 : open)) > 0;
  }
}
