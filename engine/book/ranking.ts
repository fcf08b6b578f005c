import { sign, tickAbove, type Price } from '../price.ts';
import type { Order, Security } from './order.ts';

/** The kinds of interest that the auction rules tell apart. Each is a bit. */
export const KIND = {
  book: 1,
  yielding: 2,
  dmmOrder: 4,
  /** MOC and LOC Orders. */
  onClose: 8,
  closingIo: 16,
  closingD: 32,
  yieldingClosingD: 64,
  dmmClosingD: 128,
  onOpen: 256,
} as const;
export type Kind = (typeof KIND)[keyof typeof KIND];
/** Any number of them, joined with `|`. */
export type Kinds = number;

export const CLOSING_D: Kinds = KIND.closingD | KIND.yieldingClosingD | KIND.dmmClosingD;
export const YIELDING: Kinds = KIND.yielding | KIND.yieldingClosingD;

/** Which orders a figure counts. Those in `offsetting` count only against an Unpaired Quantity. */
export interface Counted {
  readonly kinds: Kinds;
  readonly offsetting: Kinds;
  /** The offsetting buys and sells are one firm's, so they first shrink each other. */
  readonly isNet?: true;
}

/** 7.35B(a)(2): no DMM Orders. */
export const FOR_THE_CLOSE: Counted = {
  kinds: KIND.book | KIND.yielding | KIND.onClose | CLOSING_D,
  offsetting: KIND.closingIo,
};
/** 7.31(c)(2)(C)(ii): a Floor broker's Closing D Order opens as a Limit Order, and a DMM's does not. */
export const FOR_THE_OPEN: Counted = {
  kinds: KIND.book | KIND.yielding | KIND.onOpen | KIND.closingD | KIND.yieldingClosingD,
  offsetting: KIND.dmmOrder,
  isNet: true,
};
/** 7.35C(a)(1). */
export const WITHOUT_THE_DMM: Counted = { kinds: FOR_THE_OPEN.kinds, offsetting: 0 };

/** Null for an order that takes part in no auction. */
export function kindOf(order: Order): Kind | null {
  const { yielding, afterAuction } = order.modifiers;
  switch (order.type) {
    case 'hidden':
    case 'mpl':
      return null;
    case 'moc':
    case 'loc':
      return KIND.onClose;
    case 'closing-io':
      return KIND.closingIo;
    case 'moo':
    case 'loo':
    case 'opening-d':
      return order.isDmmOrder ? KIND.dmmOrder : KIND.onOpen;
    case 'closing-d':
      if (order.participant === 'dmm') return KIND.dmmClosingD;
      return yielding ? KIND.yieldingClosingD : KIND.closingD;
    default:
      if (afterAuction) return null;
      if (order.isDmmOrder) return KIND.dmmOrder;
      return yielding ? KIND.yielding : KIND.book;
  }
}

/** 7.35(b)(1), as a number that is greater for a better price on either side. A Market Order's is infinite. */
export function rankOf(order: Order): number {
  const { type, modifiers, security } = order;
  const atDiscretion = type === 'opening-d' || (type === 'closing-d' && security.exchange.discretionCounts);
  const price = atDiscretion
    ? modifiers.discretion
    : type === 'peg'
      ? (order.workingPrice ?? order.price)
      : order.price;
  return price === null ? Infinity : sign(order.side) * price;
}

/** 7.16(f)(7): in a Short Sale Period no short sale ranks below one tick above the last NBB. */
export function shortSaleFloor({ book }: Security): Price | null {
  return book.shortSalePeriod && book.lastNbb !== null ? tickAbove(book.lastNbb) : null;
}

export function auctionRank(order: Order): number {
  const floor = order.marking === 'short' ? shortSaleFloor(order.security) : null;
  return floor === null ? rankOf(order) : Math.min(rankOf(order), -floor);
}
