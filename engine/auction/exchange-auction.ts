import { marketShares } from '../book/interest.ts';
import { FOR_THE_CLOSE, WITHOUT_THE_DMM, type Counted } from '../book/ranking.ts';
import type { AuctionKind, SidedShares } from '../events.ts';
import { clamp, roundToTick, SIDES, type Price, type Shares, type Side } from '../price.ts';
import { balanceAt } from './balance.ts';
import { collars, indicativeMatchPrice, type Collars } from './exchange-price.ts';
import type { Security } from './state.ts';

/** What the Exchange would do. The console shows this, and the execution starts from it. */
export interface Outlook extends Collars {
  price: Price | null;
  volume: Shares;
  unfilled: SidedShares | null;
  /** After a pause: the collar that would be widened, in place of an auction. */
  widens: Side | null;
}

export function countedFor(auction: AuctionKind): Counted {
  return auction === 'close' ? FOR_THE_CLOSE : WITHOUT_THE_DMM;
}

export function outlook(security: Security, auction: AuctionKind): Outlook {
  const counted = countedFor(auction);
  const bounds = collars(security, auction);
  const match = indicativeMatchPrice(security, counted, bounds.reference);
  // 7.35C(b)(3)(B).
  const collared = clamp(match ?? roundToTick(bounds.reference), bounds.collarLow, bounds.collarHigh);
  const { paired: volume, imbalance } = balanceAt(security, counted, collared);
  const beyond = match === null || match === collared ? null : match > collared ? 'buy' : 'sell';
  const marketsLeft = SIDES.find((side) => marketShares(security, side, counted.kinds) > volume) ?? null;
  const widens = auction === 'reopen' && security.day.halt?.pause ? (beyond ?? marketsLeft) : null;
  return {
    ...bounds,
    price: volume > 0 ? collared : null,
    volume,
    unfilled: (beyond ?? marketsLeft) && imbalance,
    widens,
  };
}
