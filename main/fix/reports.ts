import type { Engine } from '../../engine/engine.ts';
import type { EngineEvent, EventOf } from '../../engine/events.ts';
import { formatPrice } from '../../engine/format.ts';
import type { Price, Shares } from '../../engine/price.ts';
import type { Wall } from '../../engine/seats/wall.ts';
import { cancelReason, OWNER_ASKED, refusalReason, SELF_TRADE } from './causes.ts';
import { field } from './codec.ts';
import type { Deals } from './deals.ts';
import type { FixOrder, Ledger, Request } from './ledger.ts';
import type { Choices } from './logon.ts';
import { gatewayReason, type Reason } from './reasons.ts';
import { EXCHANGE } from './tags.ts';
import { because, lastOf, type Writer } from './writer.ts';

export interface Desk {
  engine: Engine;
  wall: Wall;
  ledger: Ledger;
  writer: Writer;
  choices: Choices;
}

const AUCTIONS = { open: 'O', reopen: 'H', close: 'C' };

function liquidityOf({ auction, reason }: EventOf<'fill'>): string {
  return auction ? AUCTIONS[auction] : reason === 'away' ? 'X' : reason === 'taker' ? 'R' : 'A';
}

function isPrevention(event?: EngineEvent): event is EventOf<'cancelled'> {
  return event?.event === 'cancelled' && event.cause === SELF_TRADE;
}

/** A size cut, or a new marking for a sale. */
function isModify({ terms }: FixOrder, { stated }: Request): boolean {
  const { qty = Infinity, price, discretion } = stated?.terms ?? {};
  return qty <= terms.qty && price === terms.price && discretion === terms.discretion;
}

/** Turns the engine's events into one SenderCompID's reports. It reads only those of the orders in its ledger. */
export class Reports {
  private readonly desk: Desk;
  /** The resting half of the latest self-trade that was prevented, and its price. */
  private resting: { event: EngineEvent; price: Price | undefined } | null = null;

  constructor(desk: Desk) {
    this.desk = desk;
  }

  observe(events: readonly EngineEvent[], deals: Deals): void {
    const { ledger, writer } = this.desk;
    if (ledger.orders.size === 0) return;
    for (const [index, event] of events.entries()) {
      writer.at = event.at;
      if (event.event === 'closed') this.endDay(event.symbol);
      const order = 'id' in event && event.id !== null ? ledger.orders.get(event.id) : undefined;
      if (!order) continue;
      if (event.event === 'accepted') this.accepted(order);
      else if (event.event === 'fill') this.filled(order, { ...event, qty: deals.sharesAt(index) }, deals.idAt(index));
      else if (event.event === 'cancelled') this.cancelled(order, event, events, index);
      else if (event.event === 'replaced') this.replaced(order, event);
      else if (event.event === 'held') this.held(order, event);
      else if (event.event === 'refused') this.refused(order, event);
      else if (event.event === 'replenished') this.refilled(order);
      else continue;
      ledger.update(order);
    }
  }

  /** For orders that the engine does not end: those sent to a listing market, and all when a drill stops early. */
  endDay(symbol?: string): void {
    if (symbol === undefined) this.desk.writer.at = this.desk.engine.now;
    for (const order of [...this.desk.ledger.orders.values()]) {
      const isSpared = symbol !== undefined && (order.terms.symbol !== symbol || order.requests[0]?.do === 'order');
      if (isSpared || order.leaves === 0) continue;
      this.end(order, { code: 104, rule: '7.34(a)', message: 'The day is over.' });
      if (symbol === undefined) order.requests = [];
      this.desk.ledger.update(order);
    }
  }

  /** Tells the client that a request waits. */
  pending(order: FixOrder, request: Request, type: string, reason?: Reason): void {
    request.isPending = true;
    this.desk.writer.report(order, type, because(reason), request);
  }

  private accepted(order: FixOrder): void {
    const request = order.requests.shift();
    if (request?.stated) this.restate(order, request, request.stated.terms.qty - order.filled, false);
    else if (!request?.isPending) this.desk.writer.report(order, '0', this.working(order));
  }

  private working(order: FixOrder): string {
    const { workingPrice = null, displayPrice = null } = this.desk.engine.orderState(order.id) ?? {};
    const isAway = displayPrice !== null && displayPrice !== workingPrice;
    return workingPrice === null ? '' : field(20004, formatPrice(workingPrice)) + field(20006, Number(isAway));
  }

  private filled(order: FixOrder, fill: EventOf<'fill'>, deal: string): void {
    if (fill.qty === 0) return;
    const { wall, writer } = this.desk;
    const participant = wall.member === 'book' ? 1 : wall.member === 'dmm' ? 3 : 5;
    order.filled += fill.qty;
    order.leaves -= fill.qty;
    const extra = field(30, EXCHANGE) + field(9483, deal) + field(9730, liquidityOf(fill)) + field(20008, participant);
    writer.report(order, order.leaves === 0 ? '2' : '1', extra, order, lastOf(fill.qty, fill.price));
    if (order.leaves === order.cut) this.settleAway(order);
  }

  /** The last shares that were away have traded, so a cancel that waited for them has its answer. */
  private settleAway(order: FixOrder): void {
    const [head] = order.requests;
    const request = head?.do === 'cancel' ? order.requests.shift() : undefined;
    if (order.leaves > 0) this.end(order, request ? request.reason : this.remainder(order), request);
    else if (request?.origClOrdId) this.desk.writer.rejectChange(order, request, gatewayReason(107, 'It has filled.'));
  }

  private remainder({ terms }: FixOrder): Reason {
    return gatewayReason(terms.tif === 'ioc' ? 106 : 126, 'The rest was cancelled while some shares were away.');
  }

  private cancelled(order: FixOrder, event: EventOf<'cancelled'>, events: readonly EngineEvent[], index: number): void {
    const request = event.rule === OWNER_ASKED ? order.requests[0] : undefined;
    const next = events[index + 1];
    // A replace takes shares off first, and then says what it made.
    if (next?.event === 'replaced' && next.id === event.id) return;
    if (request?.isSilent) return void order.requests.shift();
    if (isPrevention(event)) this.prevented(order, event, events[index - 1], next);
    if (event.open === 0) {
      if (request) order.requests.shift();
      this.end(order, request ? request.reason : cancelReason(event), request);
    } else if (event.rule === OWNER_ASKED && !request) {
      order.terms = { ...order.terms, qty: order.filled + event.open };
      this.restate(order, { do: 'replace', clOrdId: order.clOrdId }, event.open, true);
    } else order.cut = order.leaves - event.open;
  }

  /** Cancel Both and Decrement take shares from the resting order and then from the incoming one, together. */
  private prevented(order: FixOrder, event: EventOf<'cancelled'>, before?: EngineEvent, after?: EngineEvent): void {
    const { writer, engine } = this.desk;
    const isBuy = (id: string): boolean => engine.orderState(id)?.side === 'buy';
    const pairs = (other?: EngineEvent): other is EventOf<'cancelled'> =>
      isPrevention(other) && isBuy(other.id) !== isBuy(event.id);
    const isInAuction = event.rule !== '7.31(i)(2)';
    const isIncoming = !isInAuction && pairs(before) && this.resting?.event === before;
    const other = isIncoming ? before : !isInAuction && pairs(after) ? after : null;
    if (!other && !isInAuction) return;
    if (!isIncoming) this.resting = { event, price: order.terms.price };
    const qty = Math.min(event.qty, other?.qty ?? Infinity);
    order.leaves -= qty;
    writer.report(order, 'C', because(cancelReason(event)), order, lastOf(qty, this.resting?.price));
  }

  private end(order: FixOrder, reason: Reason | undefined, request?: Request): void {
    order.leaves = order.cut = 0;
    const asked = request?.origClOrdId === undefined ? order : request;
    this.desk.writer.report(order, reason?.code === 104 ? '3' : '4', because(reason), asked);
  }

  private replaced(order: FixOrder, { open, price, discretion, keptTime }: EventOf<'replaced'>): void {
    const request = order.requests[0]?.do === 'replace' ? order.requests.shift() : undefined;
    if (request) return this.restate(order, request, open, keptTime && isModify(order, request));
    // Somebody else at the seat did it.
    const changed = { qty: order.filled + open, price: price ?? undefined, discretion: discretion ?? undefined };
    order.terms = { ...order.terms, ...changed };
    this.restate(order, { do: 'replace', clOrdId: order.clOrdId }, open, keptTime);
  }

  private restate(order: FixOrder, request: Request, leaves: Shares, keepsRank: boolean): void {
    Object.assign(order, request.stated, { leaves, cut: 0 });
    if (!keepsRank) order.orderId = this.desk.ledger.next('orders');
    this.desk.writer.report(order, '5', this.working(order), request);
  }

  private held(order: FixOrder, { action, rule }: EventOf<'held'>): void {
    const request = order.requests.at(-1);
    if (request?.do !== action || request.isPending) return;
    const message = 'The Pre-Auction Freeze holds it, and it is judged when that ends.';
    if (action === 'order') this.pending(order, request, '0', { code: 144, rule, message });
    else if (action === 'cancel') this.pending(order, request, '6', { code: 118, rule, message });
    else if (isModify(order, request)) this.pending(order, request, 'M', { code: 120, rule, message });
    else this.pending(order, request, 'E', { code: 119, rule, message });
  }

  private refused(order: FixOrder, event: EventOf<'refused'>): void {
    const { engine, wall, writer } = this.desk;
    const index = order.requests.findIndex((each) => each.do === event.action);
    const [request] = index < 0 ? [] : order.requests.splice(index, 1);
    if (!request) return;
    const { terms } = request.stated ?? order;
    const reason = refusalReason(wall.withOwnId(event), engine.security(terms.symbol), request.do, terms);
    if (request.origClOrdId !== undefined) writer.rejectChange(order, request, reason);
    if (request.do !== 'order') return;
    // New terms that were refused once the old had been taken away leave no order.
    if (request.stated) return this.end(order, reason);
    order.leaves = 0;
    writer.report(order, '8', because(reason));
  }

  private refilled(order: FixOrder): void {
    const { choices, ledger, writer } = this.desk;
    if (!choices.acksRefills) return;
    order.orderId = ledger.next('orders');
    writer.report(order, '0', field(20007, 2));
  }
}
