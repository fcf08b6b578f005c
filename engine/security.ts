import { Auctions } from './auction/state.ts';
import { Book } from './book/book.ts';
import type { Order } from './book/order.ts';
import { Luld } from './day/luld.ts';
import { awaitRoute } from './day/settle.ts';
import { Day } from './day/state.ts';
import { beforeTaking, reviewTransaction } from './duties/aggressing.ts';
import { Conduct } from './duties/conduct.ts';
import { checkDepthGuideline } from './duties/depth-guideline.ts';
import type { Registry } from './entry/state.ts';
import type { EngineEvent } from './events.ts';
import type { Unstamped } from './listing.ts';
import { cents, type Price, type Shares, type Side } from './price.ts';
import type { Rulebook } from './rulebook.ts';
import type { SymbolSettings } from './scenario.ts';
import type { Time } from './time.ts';

const DEFAULT_PPP = cents(10);

/** One symbol: the state of each folder, which nothing else may change, and what the book must tell the others. */
export class Security {
  readonly exchange: Registry;
  readonly rules: Rulebook;
  readonly settings: SymbolSettings;
  readonly symbol: string;
  readonly roundLot: Shares;
  readonly isUtp: boolean;
  readonly assigned: boolean;
  readonly ppp: Price;
  readonly book: Readonly<Book<Order>>;
  readonly auctions: Readonly<Auctions> = new Auctions();
  readonly conduct: Readonly<Conduct>;
  readonly day: Readonly<Day>;

  constructor(exchange: Registry, settings: SymbolSettings) {
    const isNew = settings.listing === 'ipo' || settings.listing === 'direct';
    const phase = settings.phase ?? (isNew ? 'pre-open' : 'trading');
    const offering = isNew && phase === 'pre-open' ? settings.offering : undefined;
    const lastSale = offering ?? settings.lastSale ?? settings.priorClose;
    this.exchange = exchange;
    this.rules = exchange.rules;
    this.settings = settings;
    this.symbol = settings.symbol;
    this.roundLot = settings.roundLot ?? 100;
    this.isUtp = settings.listing === 'utp';
    this.assigned = (settings.assigned ?? true) && !this.isUtp;
    this.ppp = settings.ppp ?? DEFAULT_PPP;
    this.day = new Day(phase, settings.tier ? new Luld(exchange, settings.tier, settings.priorClose, lastSale) : null);
    this.book = new Book(this, lastSale);
    this.conduct = new Conduct(lastSale);
  }

  /** For events off the hot path, which writes its own to keep their shapes fixed. */
  emit(body: Unstamped): void {
    this.exchange.report({ at: this.exchange.now, symbol: this.symbol, ...body } as EngineEvent);
  }

  onTrade(price: Price, isHere: boolean): void {
    if (isHere) this.conduct.noteTrade(price);
    this.day.luld?.noteTrade(price);
  }

  onPrint(price: Price, qty: Shares): void {
    checkDepthGuideline(this, price, qty);
  }

  onDmmTaking(side: Side): () => void {
    const before = beforeTaking(this, side);
    return () => reviewTransaction(this, side, before);
  }

  onRoute(due: Time): void {
    this.exchange.timers.add(due, 'route', awaitRoute, this);
  }

  onEnd(order: Order): void {
    this.exchange.orders.end(order);
  }
}
