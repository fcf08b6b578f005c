import type { Cell } from '../auction/tally.ts';
import type { Member, OrderAction, OrderSide, OrderType, StpMode } from '../commands.ts';
import type { OrderStatus } from '../events.ts';
import { farthest, type Price, type Shares, type Side } from '../price.ts';
import type { Security } from '../security.ts';
import type { Followers } from './followers.ts';
import type { Level } from './level.ts';
import type { Place } from './place.ts';

/** A part of an order that rests on the book with a working time of its own: a child, or the reserve. */
export interface Slice {
  readonly order: Order;
  readonly level: Level;
  readonly priority: number;
  readonly displayPrice: Price | null;
  readonly time: number;
  shares: Shares;
  place: Place<Slice> | null;
  previous: Slice | null;
  next: Slice | null;
}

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

/** The terms that few orders have, kept apart so that a plain order stays small. */
export interface Modifiers {
  readonly discretion: Price | null;
  readonly displaySize: Shares | null;
  readonly yielding: boolean;
  readonly ndRemove: boolean;
  readonly afterAuction: boolean;
  readonly stp: StpMode | null;
  readonly firm: string | null;
  readonly routeAs: 'moc' | 'loc' | null;
}

const NO_MODIFIERS: Modifiers = {
  discretion: null,
  displaySize: null,
  yielding: false,
  ndRemove: false,
  afterAuction: false,
  stp: null,
  firm: null,
  routeAs: null,
};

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

export function hasModifiers({
  discretion,
  display,
  yielding,
  ndRemove,
  afterAuction,
  stp,
  routeAs,
}: OrderAction): boolean {
  return (discretion ?? display ?? yielding ?? ndRemove ?? afterAuction ?? stp ?? routeAs) !== undefined;
}

function modifiersOf(action: OrderAction): Modifiers {
  const { discretion, display, yielding, ndRemove, afterAuction, stp, routeAs } = action;
  return {
    discretion: discretion ?? null,
    displaySize: display ?? null,
    yielding: yielding ?? false,
    ndRemove: ndRemove ?? false,
    afterAuction: afterAuction ?? false,
    stp: stp ?? null,
    firm: action.firm ?? null,
    routeAs: routeAs ?? null,
  };
}

/** Its open shares are always `loose` + `routed` + those of its slices. */
export class Order {
  declare readonly security: Security;
  declare readonly id: string;
  declare readonly by: Member;
  declare readonly participant: Member;
  declare readonly side: Side;
  declare readonly type: OrderType;
  declare readonly ioc: boolean;
  declare marking: OrderSide;
  declare modifiers: Modifiers;
  declare price: Price | null;
  declare time: number;

  /** Its place in the register, and in the register's table of ids. */
  number = -1;
  hash = 0;
  nextInBucket: Order | null = null;
  status: OrderStatus = 'open';
  declare open: Shares;
  filled: Shares = 0;
  /** Neither on the book nor routed: arriving, or waiting for an auction. */
  declare loose: Shares;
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
  follows: Followers[] | null = null;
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
    this.modifiers = hasModifiers(action) ? modifiersOf(action) : NO_MODIFIERS;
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
    const book = this.security.book(this.side);
    return [this.child, this.laterChild].some((slice) => slice !== null && book.shownWith(slice)?.setter === slice);
  }

  /** 7.35(a)(9)(B): a DMM's Closing D Order is DMM Interest, but no DMM Order. */
  get isDmmOrder(): boolean {
    return this.participant === 'dmm' && this.type !== 'closing-d';
  }

  /** A Limit Order with no modifier, that no Short Sale Period can touch. */
  get isPlain(): boolean {
    return this.type === 'limit' && this.modifiers === NO_MODIFIERS && this.marking !== 'short';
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
    return this.marking === 'short' && this.security.shortSalePeriod;
  }
}
