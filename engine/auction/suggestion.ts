import { sharesReaching } from '../book/interest.ts';
import type { AuctionKind, SidedShares } from '../events.ts';
import { noBetterThan, opposite, percentAhead, tickBehind, type Price, type Shares, type Side } from '../price.ts';
import { balanceAt, clearingPrice, firstTick, imbalanceOn, offsettingAt } from './balance.ts';
import { closingBand, closingReference, leastLiquidity } from './bounds.ts';
import { eligibleFor, referencePrice } from './figures.ts';
import type { Security } from './state.ts';

export interface Suggestion {
  price: Price | null;
  liquidity: SidedShares | null;
  volume: Shares;
}

/**
 * The legal price nearest the reference that leaves the least to the DMM. It uses only aggregated interest.
 * With no far end to go to, it stays inside the electronic limit.
 */
export function suggest(security: Security, auction: AuctionKind): Suggestion {
  const counted = eligibleFor(auction);
  const reference = auction === 'close' ? closingReference(security) : referencePrice(security, auction);
  const side = balanceAt(security, counted, reference).imbalance?.side;
  let price = reference;
  if (side) {
    const end =
      auction === 'close'
        ? closingBand(security)[side === 'buy' ? 'high' : 'low']
        : clearingPrice(security, counted, reference, side);
    const limit = tickBehind(side, percentAhead(side, reference, security.rules.electronicPercent));
    const far = end ?? noBetterThan(opposite(side), limit, reference);
    const least = imbalanceOn(security, counted, side, far);
    price = firstTick(reference, far, (tried) => imbalanceOn(security, counted, side, tried) <= least) ?? far;
  }
  const { paired, imbalance } = balanceAt(security, counted, price);
  const needed = paired + (imbalance?.qty ?? 0);
  const liquidity = leastLiquidity(security, auction, price);
  if (auction === 'close') return { price: needed > 0 || side ? price : null, liquidity, volume: needed };
  if (needed === 0) return { price: null, liquidity, volume: 0 };
  // DMM Orders count in the figures only as far as they offset, but at an open all that reach the price take part.
  const sharesOn = (own: Side): Shares =>
    sharesReaching(security, own, counted.kinds, price) + offsettingAt(security, counted, own, price);
  return { price, liquidity, volume: liquidity ? needed : Math.min(sharesOn('buy'), sharesOn('sell')) };
}
