import { follow, unfollow } from '../book/following.ts';
import { count, uncount } from '../book/interest.ts';
import { sideOf, type Order } from '../book/order.ts';
import { restingPrices } from '../book/pricing.ts';
import { testShortSale } from '../book/resting.ts';
import { cancel, lift, reduce } from '../book/shares.ts';
import { work } from '../book/working.ts';
import type { CancelAction, OrderAction, ReduceAction, Refusal, ReplaceAction } from '../commands.ts';
import type { Shares } from '../price.ts';
import { refuseChangeNow } from './hours.ts';
import { refuseFarPrice, refusePeg } from './market-checks.ts';
import type { Security } from './state.ts';
import { refuseOddLot, refuseQuantity, refuseTerms } from './terms.ts';

export type ChangeAction = CancelAction | ReduceAction | ReplaceAction;

const RULE = '7.36(f)';

/** The shares that a replace leaves open. */
export function openAfter({ open, filled }: Pick<Order, 'open' | 'filled'>, { qty, total }: ReplaceAction): Shares {
  return qty ?? (total === undefined ? open : Math.max(0, total - filled));
}

/** A total that has filled already leaves nothing to replace, and so cancels the rest. */
function asMeant(order: Order, action: ChangeAction): ChangeAction {
  const isSpent = action.do === 'replace' && action.total !== undefined && openAfter(order, action) === 0;
  return isSpent ? { do: 'cancel', id: action.id, error: action.error } : action;
}

/** The order as it would stand after the replace. */
export function replacement(order: Order, action: ReplaceAction): OrderAction {
  const { id, by, type, security } = order;
  const price = action.price ?? order.price ?? undefined;
  const discretion = action.discretion ?? order.modifiers.discretion ?? undefined;
  const side = action.side ?? order.marking;
  return { do: 'order', symbol: security.symbol, id, by, type, side, qty: openAfter(order, action), price, discretion };
}

function refuseReplace(security: Security, order: Order, action: ReplaceAction): Refusal | null {
  const next = replacement(order, action);
  if (sideOf(next.side) !== order.side) {
    return { rule: RULE, message: 'A replace cannot turn a buy into a sell, or a sell into a buy. Enter a new order.' };
  }
  const isRepriced = (next.price ?? null) !== order.price;
  const isAmended = isRepriced || next.qty > order.open || (next.discretion ?? null) !== order.modifiers.discretion;
  return (
    refuseChangeNow(security, order, isAmended ? 'amend' : 'reduce', action.error ?? false) ??
    refuseTerms(security, next) ??
    (isAmended && order.type === 'peg' ? refusePeg(security, next) : null) ??
    (isRepriced ? (refuseOddLot(security, next) ?? refuseFarPrice(security, next)) : null)
  );
}

export function refuseChange(security: Security, order: Order, asked: ChangeAction): Refusal | null {
  const action = asMeant(order, asked);
  if (action.do === 'replace') return refuseReplace(security, order, action);
  const isError = action.error ?? false;
  if (action.do === 'cancel') return refuseChangeNow(security, order, 'cancel', isError);
  return (
    refuseQuantity(action.qty) ??
    refuseChangeNow(security, order, action.qty < order.open ? 'reduce' : 'cancel', isError)
  );
}

/** A reduction keeps the order's working time. Shares that are away cannot be picked from, so they end it. */
function takeOff(order: Order, qty: Shares, isError: boolean): void {
  const cause = isError ? 'it was a Legitimate Error' : 'its owner asked';
  if (qty <= order.open - order.routed) reduce(order, qty, RULE, cause);
  else cancel(order, RULE, cause);
}

function replace(order: Order, action: ReplaceAction): void {
  const { security, id, by } = order;
  const { price = null, discretion = null, side, qty } = replacement(order, action);
  if (qty < order.open) takeOff(order, order.open - qty, action.error ?? false);
  if (!order.isOpen) return;

  const added = qty - order.open;
  const isRepriced = price !== order.price;
  const isRemarked = side !== order.marking;
  unfollow(order);
  uncount(order);
  order.price = price;
  order.marking = side;
  if (isRemarked) testShortSale(order, order.displayPrice);
  if (discretion !== order.modifiers.discretion) order.modifiers = { ...order.modifiers, discretion };
  const isOnBook = !order.waitsForAuction;
  // An ISO sweeps again at a new limit.
  const prices = isOnBook && (isRepriced || isRemarked) ? restingPrices(order, isRepriced) : undefined;
  const worksElsewhere = prices === undefined ? isRepriced : (prices?.working ?? null) !== order.workingPrice;
  const showsElsewhere = prices !== undefined && (prices?.display ?? null) !== order.displayPrice;
  const keptTime = added === 0 && !worksElsewhere;
  // 7.31E(e)(2)(B)(ii): an ALO's new limit may cross an order that it only locked.
  const isReworked = !keptTime || showsElsewhere || (isRepriced && order.isAlo);

  if (isReworked) lift(order);
  if (!keptTime) {
    order.lifted = order.displayPrice = null;
    order.time = security.exchange.newWorkingTime();
  }
  order.open += added;
  order.loose += added;
  count(order);
  security.emit({ event: 'replaced', id, by, open: qty, price, discretion, keptTime });
  if (!isOnBook) return;
  if (isReworked) work(order, keptTime ? 'reprice' : 'arrival');
  else follow(order);
}

export function change(order: Order, asked: ChangeAction): void {
  const action = asMeant(order, asked);
  if (action.do === 'replace') replace(order, action);
  else takeOff(order, action.do === 'reduce' ? action.qty : order.open, action.error ?? false);
}
