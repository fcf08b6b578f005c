import { AuctionInterest } from './auction/interest.ts';
import { BookSide } from './book/book-side.ts';
import type { Order } from './book/order.ts';
import type { Route } from './book/routing.ts';
import type { Command, HaltReason } from './commands.ts';
import { Luld } from './day/luld-bands.ts';
import { Conduct } from './duties/conduct.ts';
import type { AuctionResult, Band, EngineEvent, Imbalance, Phase, SidedShares } from './events.ts';
import type { Exchange } from './exchange.ts';
import { better, cents, type Price, type Shares, type Side } from './price.ts';
import type { Rulebook } from './rulebook.ts';
import type { SymbolSettings } from './scenario.ts';
import type { Time } from './time.ts';

export interface Halt {
  reason: HaltReason;
  /** No reopening before this. */
  until: Time | null;
  /** After a pause: the Exchange's reference and collars, and how far an extension widens one. */
  pause: { reference: Price; low: Price; high: Price; step: number } | null;
}

/** Orders on `side` are wanted, at `limit` or further from the market. */
export interface Solicitation {
  side: Side;
  limit: Price;
  until: Time;
}

const DEFAULT_PPP = cents(10);

type Unstamped<Event> = Event extends EngineEvent ? Omit<Event, 'at' | 'symbol'> : never;

/** One symbol's state. The rules that change it are in book/, auction/, day/ and duties/. */
export class Security {
  declare readonly exchange: Exchange;
  declare readonly rules: Rulebook;
  declare readonly settings: SymbolSettings;
  declare readonly symbol: string;
  declare readonly roundLot: Shares;
  declare readonly isUtp: boolean;
  declare readonly assigned: boolean;
  declare bids: BookSide;
  declare offers: BookSide;
  interest = new AuctionInterest();
  declare readonly conduct: Conduct;
  declare readonly luld: Luld | null;

  declare phase: Phase;
  declare opened: boolean;
  /** The Exchange publishes a quote: while trading, and after a bell that found it trading. */
  declare quoted: boolean;
  halt: Halt | null = null;
  declare shortSalePeriod: boolean;
  /** Kept in a Short Sale Period, for auctions. */
  lastNbb: Price | null = null;
  declare lastSale: Price;
  declare consolidatedLastSale: Price;
  officialClose: Price | null = null;

  routes: Route[] = [];
  toReplenish: Order[] = [];
  /** Resting orders whose price depends on another. */
  followerCount = 0;
  /** Commands held by the Pre-Auction Freeze; null when it is off. */
  held: Command[] | null = null;

  publicationPending = false;
  /** Figures have been published for the coming auction. */
  hasPublished = false;
  imbalance: Imbalance | null = null;
  /** The last-published non-zero Continuous Book Clearing Price for the close. */
  lastClearing: Price | null = null;
  regulatory: SidedShares | null = null;
  manualImbalance = false;
  indication: { low: Price; high: Price; at: Time } | null = null;
  solicitation: Solicitation | null = null;
  /** The band as it stood when the symbol closed. */
  finalBand: Band | null = null;
  readonly auctions: AuctionResult[] = [];
  /** Oral Floor Broker Interest, in the order that it was voiced. */
  readonly oral: Order[] = [];
  /** Closing D Orders, which are ranked afresh when their discretion starts to count. */
  readonly closingD: Order[] = [];
  dmmPosition: Shares = 0;

  /** Orders that were open when last looked at. */
  private orders: Order[] = [];
  private pruneAt = 0;

  constructor(exchange: Exchange, settings: SymbolSettings) {
    const isNew = settings.listing === 'ipo' || settings.listing === 'direct';
    this.exchange = exchange;
    this.rules = exchange.rules;
    this.settings = settings;
    this.symbol = settings.symbol;
    this.roundLot = settings.roundLot ?? 100;
    this.isUtp = settings.listing === 'utp';
    this.assigned = (settings.assigned ?? true) && !this.isUtp;
    this.bids = new BookSide('buy', this.roundLot);
    this.offers = new BookSide('sell', this.roundLot);
    this.phase = settings.phase ?? (isNew ? 'pre-open' : 'trading');
    this.opened = this.quoted = this.phase === 'trading';
    this.shortSalePeriod = settings.shortSalePeriod ?? false;
    const offering = isNew && !this.opened ? settings.offering : undefined;
    this.lastSale = this.consolidatedLastSale = offering ?? settings.lastSale ?? settings.priorClose;
    this.conduct = new Conduct(this.lastSale);
    this.luld = settings.tier ? new Luld(exchange, settings.tier, settings.priorClose, this.lastSale) : null;
  }

  book(side: Side): BookSide {
    return side === 'buy' ? this.bids : this.offers;
  }

  contra(side: Side): BookSide {
    return side === 'buy' ? this.offers : this.bids;
  }

  /** The Exchange's own bid or offer. */
  quote(side: Side): Price | null {
    return this.quoted ? this.book(side).depth.quote() : null;
  }

  /** The NBB or NBO, which here is also the PBB or PBO. */
  national(side: Side): Price | null {
    return better(side, this.quote(side), this.book(side).away);
  }

  /** How far from an Aggressing Transaction the Price Participation Point lies. */
  get ppp(): Price {
    return this.settings.ppp ?? DEFAULT_PPP;
  }

  get isPastBell(): boolean {
    return this.phase === 'closing' || this.phase === 'closed';
  }

  /** Returns the orders that were open. */
  dropBooks(): Order[] {
    const orders = this.prune();
    this.orders = [];
    this.closingD.length = 0;
    this.bids = new BookSide('buy', this.roundLot);
    this.offers = new BookSide('sell', this.roundLot);
    this.interest = new AuctionInterest();
    this.followerCount = 0;
    return orders;
  }

  remember(order: Order): void {
    const { orders } = this;
    // V8 stops inlining `push` once it has met both an empty array and a full one.
    orders[orders.length] = order;
    if (orders.length > this.pruneAt) this.prune();
    if (order.type === 'closing-d') this.closingD.push(order);
  }

  /** In order of entry. Ending an order does not change a list already returned. */
  openOrders(): readonly Order[] {
    return this.prune().slice();
  }

  /** In order of entry, in one pass and with no copy, for a visit that changes nothing. */
  forEachOpenOrder(visit: (order: Order) => void): void {
    this.orders.forEach((order) => order.open > 0 && visit(order));
  }

  private prune(): Order[] {
    const { orders } = this;
    let kept = 0;
    for (const order of orders) if (order.open > 0) orders[kept++] = order;
    orders.length = kept;
    this.pruneAt = 3 * kept + 64;
    return orders;
  }

  /** For events off the hot path, which writes its own to keep their shapes fixed. */
  emit(body: Unstamped<EngineEvent>): void {
    this.exchange.report({ at: this.exchange.now, symbol: this.symbol, ...body } as EngineEvent);
  }
}
