import { Order } from '../book/order.ts';
import { takingLimit } from '../book/working.ts';
import type { OrderAction, Refusal } from '../commands.ts';
import type { Reentry } from '../events.ts';
import { formatPrice, formatShares } from '../format.ts';
import {
  ahead,
  isBetter,
  LOWEST_PRICE,
  opposite,
  reaches,
  sign,
  type Price,
  type Shares,
  type Side,
} from '../price.ts';
import { SECOND } from '../time.ts';
import type { PriceTrail, Security } from './conduct.ts';
import { recordFinding, type Breach } from './findings.ts';
import { oweReentry } from './reentry.ts';

/** The market as it stood before a DMM's order took liquidity. */
export interface Before {
  offer: Price | null;
  offerShares: Shares;
  trades: PriceTrail;
  /** The day's high for a purchase, and its low for a sale. */
  extreme: Price;
  position: Shares;
  firstEvent: number;
}

/** All the fills of one incoming order. `price` is the furthest. */
interface Transaction {
  side: Side;
  qty: Shares;
  price: Price;
  value: number;
}

export function beforeTaking(security: Security, side: Side): Before {
  const { conduct, exchange } = security;
  const { dmmPosition: position } = security.book;
  const offer = security.book.quote(opposite(side));
  const offerShares = security.book.contra(side).depth.sharesDownTo(offer);
  const extreme = side === 'buy' ? conduct.high : conduct.low;
  return { offer, offerShares, trades: conduct.trades.copy(), extreme, position, firstEvent: exchange.events.length };
}

/** 104(d)(1)(A). */
function isAggressing({ conduct }: Security, { side, qty, price }: Transaction, { offer, trades }: Before): boolean {
  if (qty === 0 || offer === null || !reaches(side, price, offer)) return false;
  const earlier = [trades.lastOtherThan(price), conduct.quotes[opposite(side)].lastOtherThan(price)];
  return earlier.every((other) => other !== null && isBetter(side, price, other));
}

/** 104(d)(1)(B), where the rulebook keeps it. */
function prohibition(security: Security, { side, qty, price }: Transaction, before: Before): Breach | null {
  const { rules, exchange } = security;
  const { away } = security.book.side(side);
  if (!rules.prohibitedTransactions || exchange.now < exchange.close - rules.prohibitedBeforeClose) return null;
  const lessensPosition = -sign(side) * before.position >= qty;
  if (!isBetter(side, price, before.extreme) || lessensPosition || (away !== null && reaches(side, away, price)))
    return null;
  const extreme = side === 'buy' ? 'high' : 'low';
  return {
    rule: '104(d)(1)(B)',
    message: `An Aggressing Transaction at $${formatPrice(price)}, a new ${extreme} so near the close, is a Prohibited Transaction.`,
    evidence: {
      side,
      shares: formatShares(qty),
      price: formatPrice(price),
      [`earlier ${extreme}`]: formatPrice(before.extreme),
    },
  };
}

/** 104(d)(2)(A) and (B). */
function reentryFor(security: Security, { side, qty, price, value }: Transaction, before: Before): Reentry | null {
  const { rules, exchange, ppp } = security;
  if (security.settings.etp) return null;
  const isLarge = qty >= rules.immediateReentryShares || value >= rules.immediateReentryValue;
  const isImmediate = isLarge && 100 * qty > rules.immediateReentryPercent * before.offerShares;
  return {
    side: opposite(side),
    qty,
    price: Math.max(LOWEST_PRICE, ahead(side, price, ppp)) as Price,
    rule: isImmediate ? '104(d)(2)(B)' : '104(d)(2)(A)',
    due: exchange.now + (isImmediate ? rules.immediateReentryWithin : rules.reentryWithin),
  };
}

function transactionOf(side: Side, fills: { price: Price; qty: Shares }[]): Transaction {
  const qty = fills.reduce((total, fill) => total + fill.qty, 0);
  const value = fills.reduce((total, fill) => total + fill.qty * fill.price, 0);
  return { side, qty, value, price: fills.at(-1)?.price ?? LOWEST_PRICE };
}

export function reviewTransaction(security: Security, side: Side, before: Before): void {
  const prints = security.exchange.events.slice(before.firstEvent).filter((event) => event.event === 'trade');
  const transaction = transactionOf(side, prints);
  if (!isAggressing(security, transaction, before)) return;
  const breach = prohibition(security, transaction, before);
  const reentry = reentryFor(security, transaction, before);
  if (breach) recordFinding(security, breach);
  if (reentry) oweReentry(security, reentry);
}

/** What an order would take from the displayed book: a warning may rest on nothing that the DMM cannot see. */
function visibleFills(order: Order): { price: Price; qty: Shares }[] {
  const limit = takingLimit(order, true);
  let left = order.open;
  return (limit === null ? [] : order.security.book.contra(order.side).depth.downTo(limit))
    .map(({ price, shares }) => {
      const qty = Math.min(left, shares);
      left -= qty;
      return { price, qty };
    })
    .filter(({ qty }) => qty > 0);
}

/** The duties that this order would bring, told before it is sent. */
export function warningsFor(security: Security, action: OrderAction): Refusal[] {
  const order = new Order(security, action, 0);
  if (order.participant !== 'dmm' || order.waitsForAuction || security.day.phase !== 'trading') return [];
  const before = beforeTaking(security, order.side);
  const transaction = transactionOf(order.side, visibleFills(order));
  if (!isAggressing(security, transaction, before)) return [];
  const breach = prohibition(security, transaction, before);
  const owed = reentryFor(security, transaction, before);
  const duty = owed
    ? `You would have ${(owed.due - security.exchange.now) / SECOND} s to show ${formatShares(owed.qty)} shares ` +
      `to ${owed.side} at $${formatPrice(owed.price)} or better.`
    : 'In an ETP it brings no re-entry.';
  const warning = { rule: owed?.rule ?? '104(d)(1)(A)', message: `This would be an Aggressing Transaction. ${duty}` };
  return breach ? [{ rule: breach.rule, message: breach.message }, warning] : [warning];
}
