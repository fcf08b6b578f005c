import { isBetter, type Price, type Shares } from '../price.ts';
import { PRIORITY } from './level.ts';
import type { Security, Slice } from './order.ts';

/** 7.36(h). `bboBefore` is the Exchange's quote on that side just before the slice was shown. */
export function earnsSetterPriority(slice: Slice, bboBefore: Price | null): boolean {
  const {
    level,
    order: { security, side },
  } = slice;
  if (bboBefore !== null && !isBetter(side, level.price, bboBefore)) return false;
  const { setterEarnedBy } = security.rules;
  if (setterEarnedBy === 'none' || security.day.phase !== 'trading') return false;
  if (slice.priority !== PRIORITY.displayed || slice.shares < security.roundLot || level.shown?.setter) return false;
  const { away } = security.book.side(side);
  if (away === null || isBetter(side, level.price, away)) return true;
  return level.price === away && setterEarnedBy === 'setting-or-joining';
}

/** 7.36(h): only one order holds it at a price. */
export function seatSetter(slice: Slice): void {
  const shown = slice.order.security.book.side(slice.order.side).shownWith(slice);
  if (shown !== null) shown.setter ??= slice;
}

export function grantSetterPriority(slice: Slice, rule: string): void {
  const { id, by, security } = slice.order;
  const { exchange, symbol } = security;
  seatSetter(slice);
  exchange.report({ event: 'setter', at: exchange.now, symbol, id, by, price: slice.level.price, rule });
}

/** 7.36(h)(1)(C): of orders that reprice together, one earns it only if the rest at its price are under a round lot. */
export function standsAlone({ level, shares, order: { security, side } }: Slice): boolean {
  const { depth } = security.book.side(side);
  return depth.quote() === level.price && (depth.at(level.price)?.shares ?? 0) - shares < security.roundLot;
}

/** 7.37(b)(1): a share of the incoming order, rounded up to a round lot. */
export function setterShare({ rules, roundLot }: Security, setter: Slice, left: Shares): Shares {
  return Math.min(left, setter.shares, Math.ceil((left * rules.setterPercent) / (100 * roundLot)) * roundLot);
}
