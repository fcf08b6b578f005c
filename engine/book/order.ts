import type { Member, OrderAction, OrderSide, OrderType } from '../commands.ts';
import type { OrderStatus } from '../events.ts';
import type { Listing } from '../listing.ts';
import { farthest, type Price, type Shares, type Side } from '../price.ts';
import type { Time } from '../time.ts';
import type { Book } from './book.ts';
import type { Followers } from './followers.ts';
import type { Part } from './level.ts';
import { modifiersOf, type Modifiers } from './modifiers.ts';
import type { Cell } from './tally.ts';

/** A symbol as book/ sees it. What other folders must learn at once, the book tells it. */
export interface Security extends Listing {
  readonly book: Book<Order>;
  onTrade(price: Price, isHere: boolean): void;
  /** A continuous trade here. */
  onPrint(price: Price, qty: Shares): void;
  /** The DMM is about to take liquidity. What this returns is called when it has. */
  onDmmTaking(side: Side): () => void;
  onRoute(due: Time): void;
  onEnd(order: Order): void;
}

/** A symbol as the folders above see it: they change its book only through book/'s functions. */
export interface Traded extends Omit<Security, 'book'> {
  readonly book: Readonly<Book<Order>>;
}

export type Slice = Part<Order>;

/** What an order carries while it is off the book between two prices. */
export interface Lifted {
  shown: Shares;
  shownTime: number;
  /** Of `shown`, the earlier of two children. */
  earlier: Shares;
  earlierTime: number;
  workingPrice: Price | null;
  displayPrice: Price | null;
  setter: boolean;
}

export function sideOf(marking: OrderSide): Side {
  return marking === 'buy' ? 'buy' : 'sell';
}

function isOpeningOnly(type: OrderType): boolean {
  return type === 'moo' || type === 'loo' || type === 'opening-d';
}

function isClosingOnly(type: OrderType): boolean {
  return type === 'moc' || type === 'loc' || type === 'closing-io';
}

export function isAuctionOnly(type: OrderType): boolean {
  return isOpeningOnly(type) || isClosingOnly(type) || type === 'oral';
}

/** Its open shares are always `loose` + `routed` + those of its slices. */
export class Order {
  readonly security: Security;
  readonly id: string;
  readonly by: Member;
  readonly participant: Member;
  readonly side: Side;
  readonly type: OrderType;
  readonly ioc: boolean;
  marking: OrderSide;
  modifiers: Modifiers;
  price: Price | null;
  time: number;

  /** Its place in the register, and in the register's table of ids. */
  number = -1;
  hash = 0;
  status: OrderStatus = 'open';
  open: Shares;
  filled: Shares = 0;
  /** Neither on the book nor routed: arriving, or waiting for an auction. */
  loose: Shares;
  routed: Shares = 0;
  /** It has ended but for its routed shares, which are cancelled under this rule if they come back. */
  endedUnder: string | null = null;
  /** Its remainder was cancelled, so it ends as cancelled even if its routed shares then fill. */
  isCutShort = false;
  /** A short sale that was not above the NBB when it was shown, as a sweep may be. */
  wasShownAtBid = false;
  /** How far a Market Order may go, fixed when it starts to trade. */
  collar: Price | null = null;

  workingPrice: Price | null = null;
  displayPrice: Price | null = null;
  child: Slice | null = null;
  laterChild: Slice | null = null;
  /** Reserve interest, or the whole of an undisplayed order. */
  reserve: Slice | null = null;
  lifted: Lifted | null = null;
  follows: Followers<Order>[] | null = null;
  /** Where its shares are counted for auctions. */
  cell: Cell | null = null;

  constructor(security: Security, action: OrderAction, time: number) {
    this.security = security;
    this.id = action.id;
    this.by = action.by;
    // 7.35B(h)(2)(A): outside its assigned symbols a DMM is part of the Book.
    this.participant = action.by === 'dmm' && !security.assigned ? 'book' : action.by;
    this.side = sideOf(action.side);
    this.type = action.type;
    this.ioc = action.tif === 'ioc';
    this.marking = action.side;
    this.modifiers = modifiersOf(action);
    this.price = action.price ?? null;
    this.time = time;
    this.open = this.loose = action.qty;
  }

  get limit(): Price {
    return this.price ?? farthest(this.side);
  }

  get displayed(): Shares {
    return (this.child?.shares ?? 0) + (this.laterChild?.shares ?? 0);
  }

  get hasSetterPriority(): boolean {
    const { child, laterChild } = this;
    const book = this.security.book.side(this.side);
    if (child !== null && book.shownWith(child)?.setter === child) return true;
    return laterChild !== null && book.shownWith(laterChild)?.setter === laterChild;
  }

  /** 7.35(a)(9)(B): a DMM's Closing D Order is DMM Interest, but no DMM Order. */
  get isDmmOrder(): boolean {
    return this.participant === 'dmm' && this.type !== 'closing-d';
  }

  get isOpen(): boolean {
    return this.open > 0 && this.endedUnder === null;
  }

  get isOpeningOnly(): boolean {
    return isOpeningOnly(this.type);
  }

  get isClosingOnly(): boolean {
    return isClosingOnly(this.type);
  }

  /** It stays off the continuous book. */
  get waitsForAuction(): boolean {
    return isAuctionOnly(this.type) || this.modifiers.afterAuction;
  }

  get isAlo(): boolean {
    return this.type === 'alo' || this.type === 'iso-alo';
  }

  get isUndisplayed(): boolean {
    return this.type === 'hidden' || this.type === 'mpl' || this.type === 'market';
  }

  get isRoutable(): boolean {
    return !this.ioc && (this.type === 'limit' || this.type === 'market' || this.type === 'closing-d');
  }

  get isRestrictedShort(): boolean {
    return this.marking === 'short' && this.security.book.shortSalePeriod;
  }
}
