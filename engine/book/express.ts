// A short way for the commands that make up most of any day. It decides nothing of its own: whatever a rule could
// refuse, reprice or route is left to `perform`. express.property.test.ts holds the two ways to the same events.
import { count } from '../auction/interest.ts';
import type { Action, CancelAction, OrderAction } from '../commands.ts';
import { admit, refuseTakenId } from '../entry/enter.ts';
import { refuseFarPrice } from '../entry/market-checks.ts';
import { OWNER_ASKED, RULE as CANCEL_RULE } from '../entry/change.ts';
import type { Exchange } from '../exchange.ts';
import { isBetter, isOnTick, isQuantity, noBetterThan, opposite, reaches, type Price, type Side } from '../price.ts';
import type { Security } from '../security.ts';
import type { BookSide } from './book-side.ts';
import { take } from './matching.ts';
import { hasModifiers, type Order } from './order.ts';
import { earnsSetterPriority, grantSetterPriority } from './setter.ts';
import { settle } from './settle.ts';
import { reportCancelled, retire } from './shares.ts';
import { cancelUnfilled } from './working.ts';

/** Trading, with no price that moves with another and no figures to publish. */
function isCalm({ phase, luld, followerCount, exchange }: Security): boolean {
  return phase === 'trading' && luld === null && followerCount === 0 && exchange.now < exchange.freezeTime;
}

function meetsNothing(side: Side, limit: Price, { levels: { best }, away }: BookSide): boolean {
  return (best === null || !reaches(side, limit, best.price)) && (away === null || !reaches(side, limit, away));
}

/** In a calm symbol, the Book's orders behind the quote bear on nothing that `settle` looks at. */
function isBehind(side: Side, limit: Price, quote: Price | null): boolean {
  return quote !== null && isBetter(side, quote, limit);
}

function restAt(order: Order, price: Price): void {
  const { security, side, open } = order;
  const book = security.book(side);
  const quote = book.depth.quote();
  const child = book.add(order, open, price, price, order.time);
  order.child = child;
  order.loose = 0;
  order.workingPrice = order.displayPrice = price;
  order.cell = child.level.cell;
  if (order.cell === null) child.level.cell = count(order);
  else order.cell.change(open);
  security.remember(order);

  if (isBehind(side, price, quote)) return;
  if (earnsSetterPriority(child, quote)) grantSetterPriority(child, '7.36(h)(1)(A)');
  settle(security);
}

/** An IOC order does not route, so it stops at the away quote. */
function takeUpTo(order: Order, price: Price): void {
  const { security, side, open } = order;
  const taker = { order, bbo: security.quote(opposite(side)), isOddLot: open < security.roundLot };
  take(taker, noBetterThan(side, price, security.contra(side).away));
  cancelUnfilled(order);
  settle(security);
}

/** Enters a plain Limit Order of the Book that is IOC, or that meets nothing. Says whether it was one. */
function entersByExpress(exchange: Exchange, action: OrderAction): boolean {
  const { side, price, qty } = action;
  if (action.type !== 'limit' || action.by !== 'book' || hasModifiers(action)) return false;
  if ((side !== 'buy' && side !== 'sell') || price === undefined || !isOnTick(price) || !isQuantity(qty)) return false;
  const security = exchange.security(action.symbol);
  if (security === undefined || !isCalm(security)) return false;
  const isIoc = action.tif === 'ioc';
  if (isIoc ? refuseFarPrice(security, action) : !meetsNothing(side, price, security.contra(side))) return false;
  if (refuseTakenId(exchange, action.id)) return false;

  const order = admit(security, action);
  if (isIoc) takeUpTo(order, price);
  else restAt(order, price);
  return true;
}

/** Cancels a plain Limit Order of the Book that rests whole. Says whether it was one. */
function cancelsByExpress(exchange: Exchange, action: CancelAction): boolean {
  const order = exchange.orders.get(action.id);
  if (!order?.isPlain || order.by !== 'book' || action.error) return false;
  const { security, side, child, open } = order;
  if (child === null || child.shares !== open || !isCalm(security)) return false;

  const book = security.book(side);
  const quote = book.depth.quote();
  book.resize(child, 0);
  retire(order, open, 'cancelled');
  reportCancelled(order, open, CANCEL_RULE, OWNER_ASKED);
  if (!isBehind(side, child.level.price, quote)) settle(security);
  return true;
}

export function goesByExpress(exchange: Exchange, action: Action): boolean {
  if (action.do === 'order') return entersByExpress(exchange, action);
  return action.do === 'cancel' && cancelsByExpress(exchange, action);
}
