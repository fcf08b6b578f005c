import { sharesAt, sharesBetter } from '../book/interest.ts';
import { FOR_THE_CLOSE, FOR_THE_OPEN, KIND, YIELDING } from '../book/ranking.ts';
import type { AuctionKind, Band, SidedShares } from '../events.ts';
import { clamp, isBetter, opposite, SIDES, type Price, type Shares, type Side } from '../price.ts';
import { balanceAt, clearingPrice, offsettingAt, sided } from './balance.ts';
import { eligibleFor, referencePrice } from './figures.ts';
import type { Security } from './state.ts';

/** From the bell on it is the last one published. Before then it is what would be published now. */
export function closingReference(security: Security): Price {
  const published =
    security.day.isPastBell && security.auctions.imbalance?.auction === 'close' ? security.auctions.imbalance : null;
  return published?.reference ?? referencePrice(security, 'close');
}

/** 7.35B(g)(2): from the reference price to the last-published non-zero clearing price, on the Imbalance's side. */
export function closingBand(security: Security): Band {
  const reference = closingReference(security);
  const side = balanceAt(security, FOR_THE_CLOSE, reference).imbalance?.side;
  const provisional = security.day.isPastBell ? null : clearingPrice(security, FOR_THE_CLOSE, reference, side);
  const clearing = provisional ?? security.auctions.lastClearing;
  if (!side || (clearing !== null && isBetter(side, reference, clearing))) return { low: reference, high: reference };
  return side === 'buy' ? { low: reference, high: clearing } : { low: clearing, high: reference };
}

export function isInBand({ low, high }: Band, price: Price): boolean {
  return clamp(price, low, high) === price;
}

/** 7.35B(a)(2): offsetting at-priced Yielding Orders do not shrink what the DMM may supply on `side`. */
export function mostDmmMaySupply(security: Security, side: Side, price: Price): Shares {
  const balance = balanceAt(security, FOR_THE_CLOSE, price);
  const closingIo = balance.heavy === opposite(side) ? balance.offsetting : 0;
  const offsetting = balance[side] - sharesAt(security, side, YIELDING, price) + closingIo;
  return Math.max(0, balance[opposite(side)] - offsetting);
}

/** 7.35A(g), 7.35B(g)(1): what fills every better-priced order. */
export function leastLiquidity(security: Security, auction: AuctionKind, price: Price): SidedShares | null {
  const { imbalance } = balanceAt(security, eligibleFor(auction), price);
  if (!imbalance) return null;
  const { side, qty } = imbalance;
  // The DMM's own orders on that side use liquidity up without lessening the Imbalance.
  if (auction !== 'close')
    return { side: opposite(side), qty: qty + offsettingAt(security, FOR_THE_OPEN, side, price) };
  // 7.35B(h)(3)(A): at the close, those are its at-priced Closing D Orders.
  const meetsAtPriced = qty > sharesBetter(security, side, KIND.dmmClosingD, price);
  return { side: opposite(side), qty: qty + (meetsAtPriced ? sharesAt(security, side, KIND.dmmClosingD, price) : 0) };
}

/** At an open there is no cap, and this is the most that could trade on the lighter side. */
export function mostLiquidity(security: Security, auction: AuctionKind, price: Price): SidedShares | null {
  const balance = balanceAt(security, eligibleFor(auction), price);
  for (const side of balance.heavy === 'buy' ? [...SIDES].reverse() : SIDES) {
    const qty =
      auction === 'close'
        ? mostDmmMaySupply(security, side, price)
        : balance[opposite(side)] - sharesBetter(security, side, FOR_THE_OPEN.kinds, price);
    const own = auction === 'close' ? 0 : offsettingAt(security, FOR_THE_OPEN, opposite(side), price);
    if (qty > 0) return sided(side, qty + own);
  }
  return null;
}
