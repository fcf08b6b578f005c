import { sideOf } from '../../engine/book/order.ts';
import type { Action, OrderAction } from '../../engine/commands.ts';
import { isBroker } from '../../engine/entry/types.ts';
import type { Seat } from '../../engine/seats/seat.ts';
import type { Session } from '../session/session.ts';
import { BULK_CANCELS, isInBulk, ON_DISCONNECT } from './bulk.ts';
import { refusalReason } from './causes.ts';
import { floorFlaw, refuseEntry, refuseIds } from './checks.ts';
import type { Message } from './codec.ts';
import { routeOf, statedIn, type FixOrder, type Request, type Stated } from './ledger.ts';
import { gatewayReason, type Reason } from './reasons.ts';
import type { Desk, Reports } from './reports.ts';
import type { Application } from './session.ts';
import { FIX_SIDES, isReason, isSameKind, symbolOf, termsOf } from './terms.ts';
import type { Flaw } from './validate.ts';

const OVER: Reason = { code: 83, rule: '7.34(a)', message: 'The session is over.' };

/** Takes one SenderCompID's orders, cancels and replaces to the market, through its seat. */
export class Orders implements Application {
  private readonly name: string;
  private readonly market: Session;
  private readonly seat: Seat;
  private readonly desk: Desk;
  private readonly reports: Reports;

  constructor(name: string, market: Session, seat: Seat, desk: Desk, reports: Reports) {
    this.name = name;
    this.market = market;
    this.seat = seat;
    this.desk = desk;
    this.reports = reports;
  }

  take(message: Message): Flaw | null {
    const { ledger, writer, wall } = this.desk;
    const flaw = isBroker(wall.member) ? floorFlaw(message) : null;
    if (flaw) return flaw;
    writer.at = this.market.now;
    if (message.type === 'D') {
      const reason = refuseIds(message) ?? this.enter(message);
      if (reason) writer.rejectOrder(message, reason);
      return null;
    }
    const origClOrdId = message.get(41);
    const request: Request = {
      do: message.type === 'F' ? 'cancel' : 'replace',
      clOrdId: message.get(11) ?? '',
      origClOrdId,
    };
    const order = origClOrdId === undefined ? undefined : ledger.find(message.get(115) ?? '', origClOrdId);
    const reason =
      refuseIds(message) ??
      (origClOrdId === undefined ? this.cancelInBulk(message) : this.change(message, request, order));
    if (reason) writer.rejectChange({ route: routeOf(message), orderId: order?.orderId ?? '0' }, request, reason);
    return null;
  }

  disconnected(): boolean {
    if (this.market.fault) return false;
    const tifs = ON_DISCONNECT[this.desk.choices.cancelOnDisconnect] ?? '';
    this.cancelAll(({ tif }) => tifs.includes(tif), gatewayReason(126, 'Cancelled on disconnect.'));
    return true;
  }

  /** What a D or a G asks for, unless the gateway refuses it. */
  private read(message: Message): Stated | Reason {
    const { ledger, engine, wall, choices } = this.desk;
    const terms = termsOf(message, choices.stp);
    if (isReason(terms)) return terms;
    const refusal = refuseEntry(message, terms, isBroker(wall.member));
    if (refusal) return refusal;
    const stated = statedIn(message, terms);
    if (!engine.exchange.securities.has(terms.symbol) || !wall.has(terms.symbol)) {
      return { code: 20, rule: '7.31', message: 'This seat has no such symbol.' };
    }
    if (ledger.find(stated.mpid, stated.clOrdId)) return gatewayReason(11, 'An open order has this ClOrdID.');
    if (ledger.isBlocked(stated.mpid) && terms.qty > 0)
      return gatewayReason(164, 'Send 35=F with 37=11 to unblock it.');
    return this.market.proctor.isOver ? OVER : stated;
  }

  private enter(message: Message): Reason | null {
    const stated = this.read(message);
    if (isReason(stated)) return stated;
    const orderId = this.desk.ledger.next('orders');
    const { qty: leaves } = stated.terms;
    const action = this.admitted(stated, leaves, orderId);
    const order = { id: action.id, orderId, filled: 0, carried: 0, leaves, cut: 0, names: [], requests: [], ...stated };
    this.submit(order, { do: 'order', clOrdId: stated.clOrdId }, action);
    return null;
  }

  /** A ClOrdID may be used again, and an id of the engine's may not. No ClOrdID has a semicolon. */
  private admitted({ terms, clOrdId, unit }: Stated, qty: number, serial: string): OrderAction {
    const admit = (id: string): OrderAction =>
      this.seat.admit({ do: 'order', ...terms, qty, id, ...(terms.stp && { unit }) }) as OrderAction;
    const action = admit(clOrdId);
    return this.desk.engine.orderState(action.id) ? admit(`${clOrdId};${Number(serial.slice(-9))}`) : action;
  }

  private change(message: Message, request: Request, order: FixOrder | undefined): Reason | null {
    // One answer whether the order is over, another's or nobody's, so that asking reveals nothing.
    if (!order) return { code: 107, rule: '7.36(f)', message: 'This MPID has no open order with that OrigClOrdID.' };
    const side = FIX_SIDES[message.get(54) ?? ''];
    if (symbolOf(message) !== order.terms.symbol) return gatewayReason(20, 'The order is in another symbol.');
    if (!side || sideOf(side) !== sideOf(order.terms.side)) return gatewayReason(19, 'The order is on the other side.');
    if (order.requests.some((each) => each.do === 'cancel')) return gatewayReason(107, 'A cancel is already waiting.');
    if (request.do === 'cancel') return this.market.proctor.isOver ? OVER : this.cancel(order, request);
    if (message.get(50) !== order.mmid) return gatewayReason(160, "SenderSubID (50) must be the order's own.");
    const stated = this.read(message);
    if (isReason(stated)) return stated;
    const { terms } = stated;
    if (terms.qty <= order.filled) return this.cancel(order, { ...request, do: 'cancel', stated });
    const isRecast = !isSameKind(terms, order.terms) || (terms.stp && stated.unit !== order.unit);
    if (isRecast) return this.recast(order, request, stated);
    if (terms.price === undefined && order.terms.price !== undefined) {
      return gatewayReason(16, 'A replace states the whole order, with its Price (44).');
    }
    // The engine takes what has filled from the total when the replace has its turn, which a freeze may put off.
    const { price, discretion } = terms;
    const total = terms.qty - order.carried;
    const action = { do: 'replace', id: this.ownId(order), total, price, discretion, side } as const;
    this.submit(order, { ...request, stated }, this.seat.admit(action));
    return null;
  }

  /** A replace that the engine sees as a cancel and a new order. Neither is sent unless both would be taken. */
  private recast(order: FixOrder, request: Request, stated: Stated): Reason | null {
    const { engine, ledger } = this.desk;
    const security = engine.security(order.terms.symbol);
    if (security.day.held || engine.exchange.orders.get(order.id)?.routed) {
      return gatewayReason(184, 'In a freeze, or while shares are away, only the size and the prices can be replaced.');
    }
    const cancel = this.cancelOf(order);
    const action = this.admitted(stated, stated.terms.qty - order.filled, ledger.next('orders'));
    const [early, late] = [engine.check(cancel).refusal, engine.check(action).refusal];
    if (early) return refusalReason(early, security, 'replace', order.terms);
    if (late) return refusalReason(late, security, 'order', stated.terms);
    this.submit(order, { ...request, do: 'cancel', isSilent: true }, cancel);
    ledger.move(order, action.id);
    this.submit(order, { ...request, do: 'order', stated }, action);
    return null;
  }

  private cancel(order: FixOrder, request: Request): null {
    this.submit(order, request, this.cancelOf(order));
    // Shares that are away must come back first.
    if (order.requests.includes(request) && !request.isPending) this.reports.pending(order, request, '6');
    return null;
  }

  private cancelInBulk(message: Message): Reason | null {
    const bulk = BULK_CANCELS.get(message.get(37) ?? '');
    const side = message.get(54);
    if (!bulk)
      return gatewayReason(11, `Send OrigClOrdID (41), or in 37 one of ${[...BULK_CANCELS.keys()].join(' ')}.`);
    if (side !== undefined && !Object.hasOwn(FIX_SIDES, side)) return gatewayReason(19, 'Side (54) is 1, 2, 5 or 6.');
    if (bulk.blocks !== undefined) this.desk.ledger.block(message.get(115) ?? '', bulk.blocks);
    this.cancelAll((order) => isInBulk(bulk, message, order), gatewayReason(111, 'Cancelled in bulk.'));
    return null;
  }

  /** It spares what the market would not let be cancelled now. */
  private cancelAll(isWanted: (order: FixOrder) => boolean, reason: Reason): void {
    const { ledger, engine } = this.desk;
    if (this.market.proctor.isOver || this.market.now >= engine.exchange.close) return;
    for (const order of [...ledger.orders.values()].filter(isWanted)) {
      if (order.leaves === 0 || order.requests.some((each) => each.do === 'cancel')) continue;
      if (!engine.check(this.cancelOf(order)).refusal)
        this.cancel(order, { do: 'cancel', clOrdId: order.clOrdId, reason });
    }
  }

  private cancelOf(order: FixOrder): Action {
    return this.seat.admit({ do: 'cancel', id: this.ownId(order) });
  }

  private ownId({ id }: FixOrder): string {
    return this.desk.wall.withOwnId({ id }).id;
  }

  /** The answer comes with the command's events, by way of the reports. */
  private submit(order: FixOrder, request: Request, action: Action): void {
    order.requests.push(request);
    this.desk.ledger.update(order);
    this.market.actInBulk(this.seat, this.name, action);
  }
}
