import { CLOSING_D, FOR_THE_CLOSE, FOR_THE_OPEN, KIND, type Counted } from '../book/ranking.ts';
import type { AuctionKind, Imbalance } from '../events.ts';
import { clamp, roundToTick, type Price } from '../price.ts';
import { balanceAt, clearingPrice } from './balance.ts';
import type { Security } from './state.ts';

const CLOSING_INTEREST: Counted = { ...FOR_THE_CLOSE, kinds: KIND.onClose };
const WITH_CLOSING_D: Counted = { ...FOR_THE_CLOSE, kinds: KIND.onClose | CLOSING_D };

/** 7.35(d): a symbol that is not trading in the last ten minutes does not reopen. */
export function nextAuction({ exchange, day }: Security): AuctionKind {
  if ((day.phase !== 'pre-open' && day.phase !== 'halted') || exchange.now >= exchange.freezeTime) return 'close';
  return day.opened ? 'reopen' : 'open';
}

export function eligibleFor(auction: AuctionKind): Counted {
  return auction === 'close' ? FOR_THE_CLOSE : FOR_THE_OPEN;
}

/** The Imbalance Reference Price: 7.35B(e)(3) for the close, and otherwise 7.35A(e)(3). */
export function referencePrice(security: Security, auction: AuctionKind): Price {
  if (auction === 'close')
    return roundToTick(clamp(security.book.lastSale, security.book.quote('buy'), security.book.quote('sell')));
  const { consolidatedLastSale } = security.book;
  const { indication } = security.day;
  return roundToTick(clamp(consolidatedLastSale, indication?.low ?? null, indication?.high ?? null));
}

/** Auction Imbalance Information, 7.35(a)(4). */
export function figures(security: Security, auction: AuctionKind): Imbalance {
  const reference = referencePrice(security, auction);
  const eligible = eligibleFor(auction);
  const all = balanceAt(security, eligible, reference);
  const closing = security.exchange.discretionCounts ? WITH_CLOSING_D : CLOSING_INTEREST;
  const { paired, imbalance, unpaired } = auction === 'close' ? balanceAt(security, closing, reference) : all;
  const last = security.auctions.imbalance;
  return {
    auction,
    reference,
    paired,
    total: imbalance?.qty ?? 0,
    side: imbalance?.side ?? null,
    unpaired: unpaired?.qty ?? 0,
    unpairedSide: unpaired?.side ?? null,
    clearing: clearingPrice(security, eligible, reference, all.imbalance?.side, last?.clearing),
    // 7.35(a)(4)(D): it moves only on the Side of the Total Imbalance.
    closingOnly:
      auction === 'close'
        ? clearingPrice(security, CLOSING_INTEREST, reference, imbalance?.side, last?.closingOnly)
        : null,
  };
}
