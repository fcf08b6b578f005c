import type { Listing } from '../listing.ts';
import { better, type Price, type Shares, type Side } from '../price.ts';
import type { Time } from '../time.ts';
import { BookSide } from './book-side.ts';
import type { Resting } from './level.ts';
import type { Tally } from './tally.ts';

/** The interest that auctions count, by kind. Short sales stand apart, as their floor moves. */
type Interest = Record<Side | 'short', Tally[]>;

/** A symbol's orders in order of entry. Those that have ended are swept out now and then. */
class Entered<Owner extends Resting<Owner>> {
  /** With some that have ended. */
  readonly orders: Owner[] = [];
  private sweepAt = 0;

  add(order: Owner): void {
    if (this.orders.push(order) > this.sweepAt) this.open();
  }

  open(): readonly Owner[] {
    const { orders } = this;
    let kept = 0;
    for (const order of orders) if (order.open > 0) orders[kept++] = order;
    if (kept < orders.length) orders.length = kept;
    this.sweepAt = 3 * kept + 64;
    return orders;
  }
}

/** One symbol's orders and trades. Only book/ changes it. */
export class Book<Owner extends Resting<Owner>> {
  readonly listing: Listing;
  bids: BookSide<Owner>;
  offers: BookSide<Owner>;
  interest: Interest = { buy: [], sell: [], short: [] };
  entered = new Entered<Owner>();
  /** Kept apart as well, so that an auction finds them without a walk of the whole book. */
  enteredByDmm = new Entered<Owner>();
  /** Oral Floor Broker Interest, in the order that it was voiced. */
  readonly oral: Owner[] = [];
  readonly routes: { order: Owner; shares: Shares; price: Price; due: Time }[] = [];
  readonly toReplenish: Owner[] = [];
  /** Resting orders whose price depends on another. */
  followerCount = 0;
  shortSalePeriod: boolean;
  /** Kept in a Short Sale Period, for auctions. */
  lastNbb: Price | null = null;
  lastSale: Price;
  consolidatedLastSale: Price;
  dmmPosition: Shares = 0;

  constructor(listing: Listing, lastSale: Price) {
    this.listing = listing;
    this.bids = new BookSide('buy', listing);
    this.offers = new BookSide('sell', listing);
    this.shortSalePeriod = listing.settings.shortSalePeriod ?? false;
    this.lastSale = this.consolidatedLastSale = lastSale;
  }

  side(side: Side): BookSide<Owner> {
    return side === 'buy' ? this.bids : this.offers;
  }

  contra(side: Side): BookSide<Owner> {
    return side === 'buy' ? this.offers : this.bids;
  }

  /** The Exchange's own bid or offer. */
  quote(side: Side): Price | null {
    return this.listing.day.quoted ? this.side(side).depth.quote() : null;
  }

  /** The NBB or NBO, which here is also the PBB or PBO. */
  national(side: Side): Price | null {
    return better(side, this.quote(side), this.side(side).away);
  }

  remember(order: Owner): void {
    this.entered.add(order);
    if (order.participant === 'dmm') this.enteredByDmm.add(order);
    if (order.type === 'oral') this.oral.push(order);
  }

  /** In order of entry. Ending an order does not change a list already returned. */
  openOrders(keep?: (order: Owner) => boolean): Owner[] {
    return keep ? this.entered.open().filter(keep) : this.entered.open().slice();
  }

  /** Returns the orders that were open. */
  drop(): readonly Owner[] {
    const orders = this.entered.open();
    this.entered = new Entered();
    this.enteredByDmm = new Entered();
    this.bids = new BookSide('buy', this.listing);
    this.offers = new BookSide('sell', this.listing);
    this.interest = { buy: [], sell: [], short: [] };
    this.followerCount = 0;
    return orders;
  }
}
