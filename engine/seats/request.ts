import { balanceAt } from '../auction/balance.ts';
import { leastLiquidity, mostLiquidity } from '../auction/bounds.ts';
import { checkTerms } from '../auction/dmm-checks.ts';
import { eligibleFor } from '../auction/figures.ts';
import { whyNotNow } from '../auction/timing.ts';
import { rankingPrices } from '../book/interest.ts';
import type { AuctionKind, Band, SidedShares } from '../events.ts';
import { fromTickIndex, tickIndex, type Price } from '../price.ts';
import type { Security } from '../security.ts';
import { auctionOutline, needsPerson, waitingOral } from './post.ts';
import type { PostView } from './views.ts';

/** On each side of the reference. Past this many, only the farthest price and the one where orders clear are added. */
const MOST_TICKS = 500;

/** An auction that is due, as it is put to the DMM's algorithm: aggregated interest only, 104(b)(3). */
export interface AuctionRequest {
  kind: AuctionKind;
  /** The reference price first, then outward, the higher of two before the lower. */
  prices: { price: Price; least: SidedShares | null; most: SidedShares | null }[];
  oral: PostView['oral'];
}

/** Where the band has no end, the list ends a tick past the last order's price, since nothing changes beyond it. */
function pricesOutward(
  security: Security,
  kind: AuctionKind,
  reference: Price,
  band: Band | null,
  clearing: Price | null,
): Price[] {
  const { kinds, offsetting } = eligibleFor(kind);
  const centre = tickIndex(reference);
  const ranked = [centre, ...[...rankingPrices(security, kinds | offsetting)].map(tickIndex)];
  const low = band?.low ? tickIndex(band.low) : Math.max(1, ranked.reduce((a, b) => Math.min(a, b)) - 1);
  const high = band?.high ? tickIndex(band.high) : ranked.reduce((a, b) => Math.max(a, b)) + 1;
  const ticks = new Set([low, high, tickIndex(clearing ?? reference)]);
  for (let tick = Math.max(low, centre - MOST_TICKS); tick < Math.min(high, centre + MOST_TICKS); tick++)
    ticks.add(tick);
  return [...ticks].sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre) || b - a).map(fromTickIndex);
}

/** Null unless the DMM may run an auction now. `electronic` leaves out all that takes a person. */
export function auctionRequest(security: Security, electronic: boolean): AuctionRequest | null {
  if (security.day.phase === 'trading' || whyNotNow(security, 'dmm')) return null;
  const { symbol } = security;
  const { kind, reference, band, suggestion } = auctionOutline(security);
  if (electronic && needsPerson(security, kind, suggestion)) return null;
  const prices = pricesOutward(security, kind, reference, band, suggestion.price).flatMap((price) => {
    const least = leastLiquidity(security, kind, price);
    const checks = checkTerms(security, kind, { do: 'auction', by: 'dmm', symbol, price, ...least });
    if (checks.some(({ passed }) => !passed)) return [];
    if (electronic) {
      const volume = balanceAt(security, eligibleFor(kind), price).paired + (least?.qty ?? 0);
      if (needsPerson(security, kind, { price, volume })) return [];
    }
    return [{ price, least, most: mostLiquidity(security, kind, price) }];
  });
  return prices.length > 0 ? { kind, prices, oral: waitingOral(security) } : null;
}
