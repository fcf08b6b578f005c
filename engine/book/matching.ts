import type { EventOf, FillReason } from '../events.ts';
import { opposite, reaches, type Price, type Shares } from '../price.ts';
import { PRIORITY, type Level } from './level.ts';
import type { Order, Slice } from './order.ts';
import { preventsSelfTrade } from './self-trade.ts';
import { setterShare } from './setter.ts';
import { execute, reportFill, shrink } from './shares.ts';
import { print, recordTrade } from './trades.ts';
import type { Wheel } from './wheel.ts';

/** By priority. */
const REASONS: readonly FillReason[] = ['market', 'displayed', 'undisplayed', 'yielding', 'yielding-reserve'];
const TURNS_KEPT = 8;

/** One incoming order's pass through the book. */
export interface Taker {
  readonly order: Order;
  /** The other side's quote when it arrived: the only price at which the setter has a share. */
  readonly bbo: Price | null;
  readonly isOddLot: boolean;
}

export function noteTurn(fill: Pick<EventOf<'fill'>, 'turns'>, turn: number): void {
  const turns = (fill.turns ??= []);
  if (turns.length < TURNS_KEPT && turns.at(-1) !== turn) turns.push(turn);
}

/** No later turn would be noted. */
export function hasAllTurns(fill?: Pick<EventOf<'fill'>, 'turns'>): boolean {
  return fill?.turns?.length === TURNS_KEPT;
}

function trade(incoming: Order, slice: Slice, shares: Shares): void {
  const {
    order: resting,
    level: { price },
  } = slice;
  shrink(slice, shares);
  execute(resting, shares, price);
  incoming.loose -= shares;
  execute(incoming, shares, price);
  if (resting.modifiers.displaySize !== null) resting.security.book.toReplenish.push(resting);
}

function giveSetterItsShare(order: Order, setter: Slice): void {
  if (setter.priority !== PRIORITY.displayed || preventsSelfTrade(order, setter.order)) return;
  const shares = setterShare(order.security, setter, order.loose);
  if (shares === 0) return;
  trade(order, setter, shares);
  reportFill(setter.order, shares, setter.level.price, 'setter', '7.37(b)(1)');
}

/** A slice that takes several turns gets one fill, which lists them. */
function goRound({ order, isOddLot }: Taker, wheel: Wheel<Slice>, reason: FillReason): void {
  const fills = wheel.isShared ? new Map<Slice, EventOf<'fill'>>() : null;
  wheel.begin(isOddLot ? order.loose : null);
  for (let slice = wheel.front(); slice !== null && order.loose > 0; slice = wheel.front()) {
    if (preventsSelfTrade(order, slice.order)) continue;
    const shares = Math.min(order.loose, wheel.most(slice));
    const fill = fills?.get(slice) ?? reportFill(slice.order, 0, slice.level.price, reason, '7.37(b)');
    fill.qty += shares;
    if (fills !== null) {
      fills.set(slice, fill);
      noteTurn(fill, wheel.turn);
    }
    wheel.took(slice, shares);
    trade(order, slice, shares);
    if (fills === null || order.loose === 0 || !wheel.maySkip) continue;
    for (const [routine, lots] of wheel.skipRounds(order.loose, (each) => hasAllTurns(fills.get(each)))) {
      (fills.get(routine) as EventOf<'fill'>).qty += lots;
      trade(order, routine, lots);
    }
  }
}

function takeLevel(taker: Taker, level: Level<Order>): void {
  const { order } = taker;
  const filledBefore = order.filled;
  for (let priority = 0; priority < REASONS.length && order.loose > 0 && level.sliceCount > 0; priority++) {
    const hasShare = priority === PRIORITY.displayed && level.price === taker.bbo;
    if (hasShare && level.shown?.setter) giveSetterItsShare(order, level.shown.setter);
    const wheel = level.wheel(priority);
    if (wheel !== null && order.loose > 0) goRound(taker, wheel, REASONS[priority] ?? 'displayed');
  }
  const shares = order.filled - filledBefore;
  if (shares === 0) return;
  reportFill(order, shares, level.price, 'taker', '7.37(a)');
  print(order.security, level.price, shares, order.side);
  recordTrade(order.security, level.price, shares);
}

/** 7.37(a): trades the order's loose shares with what rests at `limit` or better, at the resting price. */
export function take(taker: Taker, limit: Price): void {
  const { order } = taker;
  const { levels } = order.security.book.contra(order.side);
  while (order.loose > 0 && levels.best !== null && reaches(order.side, limit, levels.best.price))
    takeLevel(taker, levels.best);
}

/** 7.31E(e)(2)(B)(iii)(b): the ALO provides the liquidity, and orders with Non-Display Remove take it. */
export function meetRemovers(alo: Order, price: Price): void {
  const { security } = alo;
  const removers = security.book.contra(alo.side).levels.at(price)?.removers;
  for (let slice = removers?.minKey(); slice && alo.loose > 0; slice = removers?.minKey()) {
    if (preventsSelfTrade(alo, slice.order)) continue;
    const shares = Math.min(alo.loose, slice.shares);
    trade(alo, slice, shares);
    reportFill(alo, shares, price, 'displayed', '7.31E(e)(2)(B)(iii)(b)');
    reportFill(slice.order, shares, price, 'taker', '7.31E(e)(2)(B)(iii)(b)');
    print(security, price, shares, opposite(alo.side));
    recordTrade(security, price, shares);
  }
}
