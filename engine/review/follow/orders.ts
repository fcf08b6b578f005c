import { count, uncount } from '../../book/interest.ts';
import type { Order, Slice } from '../../book/order.ts';
import { restingPrices, type Prices } from '../../book/pricing.ts';
import { reentryRank } from '../../book/repricing.ts';
import { assignPrices, hide, rest, show } from '../../book/resting.ts';
import { seatSetter } from '../../book/setter.ts';
import { execute, lift, reduce, sendToListingMarket, shrink } from '../../book/shares.ts';
import { recordConsolidatedTrade } from '../../book/trades.ts';
import type { OrderAction, OrderSide } from '../../commands.ts';
import { admit } from '../../entry/enter.ts';
import type { EventOf } from '../../events.ts';
import { invariant } from '../../invariant.ts';
import type { Shares } from '../../price.ts';
import type { Followed } from './followed.ts';

/** Makes so many of an order's shares loose, from these slices in turn. */
function loosen(order: Order, qty: Shares, slices: (Slice | null)[]): void {
  for (const slice of slices) {
    const taken = Math.min(qty - order.loose, slice?.shares ?? 0);
    if (!slice || taken <= 0) continue;
    shrink(slice, taken);
    order.loose += taken;
  }
}

function takeLoose(order: Order, qty: Shares, slices: (Slice | null)[]): void {
  loosen(order, qty, slices);
  invariant(qty <= order.loose, 'an order gave up more shares than it had');
  order.loose -= qty;
}

function takeRouted(order: Order, qty: Shares): void {
  const { routes } = order.security.book;
  const route = routes.find((each) => each.order === order);
  invariant(route !== undefined && qty <= route.shares, 'shares came back that were never routed');
  order.routed -= qty;
  route.shares -= qty;
  if (route.shares === 0) routes.splice(routes.indexOf(route), 1);
}

function fillAway(order: Order, { qty, price }: EventOf<'fill'>): void {
  const market = order.security.book.contra(order.side);
  takeRouted(order, qty);
  market.awayShares = Math.max(0, market.awayShares - qty);
  if (market.awayShares === 0) market.away = null;
  recordConsolidatedTrade(order.security, price, qty);
}

function restAt(order: Order, prices: Prices | null): void {
  if (prices && order.loose > 0) return void rest(order, prices);
  assignPrices(order, null);
  if (order.type === 'mpl') order.time = order.security.exchange.newWorkingTime();
  order.lifted = null;
}

/** Does to orders what their recorded events say. Nothing here matches, refuses or decides. */
export class Orders {
  /** Orders that are off the book until the instant's events are over, and whether each has just arrived. */
  private readonly unrested = new Map<Order, boolean>();
  private readonly setters: Order[] = [];

  accept(security: Followed, terms: OrderAction): void {
    invariant(!security.exchange.orders.has(terms.id), 'two orders had one id');
    const order = admit(security, terms);
    if (order.type !== 'oral' && !order.ioc) count(order);
    security.book.remember(order);
    this.unrest(order, true);
  }

  fill(order: Order, fill: EventOf<'fill'>): void {
    const { qty, reason, auction } = fill;
    const { child, laterChild, reserve, lifted } = order;
    const isReserve = reason === 'undisplayed' || reason === 'reserve' || reason === 'yielding-reserve';
    invariant(fill.side === order.side && fill.by === order.by, "a fill was not on its order's terms");
    if (reason === 'away') fillAway(order, fill);
    else
      takeLoose(
        order,
        qty,
        isReserve || reason === 'taker' ? [reserve, laterChild, child] : [child, laterChild, reserve],
      );
    if (lifted && !isReserve && (auction || reason !== 'taker')) lifted.shown = Math.max(0, lifted.shown - qty);
    execute(order, qty, fill.price);
  }

  /** `endsIt` is false for a reduction, which leaves routed shares their order. */
  cancel(order: Order, { qty, open, rule, cause }: EventOf<'cancelled'>, endsIt: boolean): void {
    reduce(order, qty, rule, cause);
    // An incoming order's own fill at a price comes after its cancellation there.
    invariant(order.open >= open, 'a cancellation did not add up');
    if (!endsIt || open === 0 || open > order.routed) return;
    order.isCutShort = true;
    if (order.type !== 'market') order.endedUnder = rule;
  }

  replace(order: Order, { open, price, discretion, keptTime }: EventOf<'replaced'>, marking: OrderSide): void {
    const isRepriced = price !== order.price;
    if (isRepriced || !keptTime || marking !== order.marking) this.unrest(order, isRepriced || !keptTime);
    uncount(order);
    if (!keptTime) {
      order.lifted = order.displayPrice = null;
      order.time = order.security.exchange.newWorkingTime();
    }
    order.loose += open - order.open;
    Object.assign(order, { open, price, marking });
    if (discretion !== order.modifiers.discretion) order.modifiers = { ...order.modifiers, discretion };
    count(order);
  }

  reprice(order: Order, { workingPrice: working, displayPrice: display }: EventOf<'repriced'>): void {
    this.unrested.delete(order);
    lift(order);
    restAt(order, working === null ? null : { working, display });
  }

  replenish(order: Order, qty: Shares): void {
    if (this.unrested.has(order)) this.rest(order);
    const { workingPrice: working, displayPrice: display, laterChild } = order;
    if (working === null) return;
    if (laterChild) loosen(order, order.loose + laterChild.shares, [laterChild]);
    loosen(order, qty, [order.reserve]);
    if (order.loose > 0)
      show(order, Math.min(qty, order.loose), { working, display }, order.security.exchange.newWorkingTime());
    hide(order, working);
  }

  route(order: Order, { qty, price, to, rule }: EventOf<'routed'>): void {
    const { security } = order;
    if (to !== 'away' || order.waitsForAuction || price === null) return sendToListingMarket(order, to, rule);
    takeLoose(order, qty, [order.reserve, order.laterChild, order.child]);
    order.routed += qty;
    security.book.routes.push({ order, shares: qty, price, due: security.exchange.now + security.rules.routingDelay });
  }

  takeBack(order: Order, qty: Shares): void {
    takeRouted(order, qty);
    if (!order.child && !order.reserve) order.time = order.security.exchange.newWorkingTime();
    order.loose += qty;
    this.unrested.set(order, false);
  }

  grantSetterPriority(order: Order): void {
    this.setters.push(order);
  }

  /** Takes an order off the book, to rest it afresh. */
  unrest(order: Order, isArriving: boolean): void {
    if (order.waitsForAuction || order.security.day.isPastBell) return;
    if (order.child ?? order.reserve) lift(order);
    this.unrested.set(order, isArriving);
  }

  /** The record names an order's working price only when it changes, so the first is worked out from the market. */
  restAll(): void {
    if (this.unrested.size > 0) {
      const orders = [...this.unrested.keys()].sort((a, b) => reentryRank(a) - reentryRank(b) || a.time - b.time);
      for (const order of orders) this.rest(order);
    }
    for (let order = this.setters.pop(); order; order = this.setters.pop()) {
      const slice = order.laterChild ?? order.child;
      if (slice) seatSetter(slice);
    }
  }

  private rest(order: Order): void {
    const isArriving = this.unrested.get(order) ?? false;
    this.unrested.delete(order);
    if (order.open === 0) return;
    if (order.child ?? order.reserve) lift(order);
    restAt(order, restingPrices(order, isArriving));
  }
}
