import { claimsOf } from '../auction/allocation.ts';
import { balanceAt } from '../auction/balance.ts';
import { eligibleFor } from '../auction/figures.ts';
import { planAuction } from '../auction/plan.ts';
import { sharesAt, sharesBetter, sharesReaching } from '../book/interest.ts';
import { KIND } from '../book/ranking.ts';
import type { AuctionKind, SidedShares } from '../events.ts';
import { opposite, SIDES, sign, type Price, type Shares, type Side } from '../price.ts';
import type { Security } from '../security.ts';

export interface Positions {
  /** The DMM's position after supplying the least, with the fills of its own orders. */
  position: Shares;
  /** The size of the smallest position that legal Auction Liquidity can leave. */
  carried: Shares;
}

/**
 * Running totals give the answer, but for where the DMM's shares wait their turn among others at the price. Only there
 * is the auction planned, which reads every order.
 */
export function positionsAt(
  security: Security,
  kind: AuctionKind,
  price: Price,
  least: SidedShares | null,
  most: SidedShares | null,
): Positions {
  const counted = eligibleFor(kind);
  const balance = balanceAt(security, counted, price);
  const isClose = kind === 'close';
  const after = (traded: (side: Side) => Shares): Shares => security.book.dmmPosition + traded('buy') - traded('sell');
  const planned = (liquidity: SidedShares | null): Shares => {
    const plan = planAuction(security, { auction: kind, counted, price, liquidity });
    return after((side) =>
      claimsOf(plan[side]).reduce((total, { participant, filled }) => total + (participant === 'dmm' ? filled : 0), 0),
    );
  };
  const summed = (side: Side): Shares => {
    if (!isClose) return Math.max(0, sharesBetter(security, opposite(side), counted.kinds, price) - balance[side]);
    if (side === balance.heavy) return sharesBetter(security, side, KIND.dmmClosingD, price);
    return sharesReaching(security, side, KIND.dmmClosingD, price) + (balance.imbalance?.qty ?? 0);
  };

  const sharesThePrice = SIDES.some(
    (side) => sharesAt(security, side, isClose ? KIND.dmmClosingD : counted.kinds, price) > 0,
  );
  const hasOrders = isClose || SIDES.some((side) => sharesReaching(security, side, counted.offsetting, price) > 0);
  const position = !least && sharesThePrice && hasOrders ? planned(null) : after(summed);
  const floor = least?.qty ?? 0;
  const spare = most ? Math.min(most.qty - floor, -sign(most.side) * position) : 0;
  if (!most || spare <= 0) return { position, carried: Math.abs(position) };
  return {
    position,
    carried: sharesThePrice ? Math.abs(planned({ side: most.side, qty: floor + spare })) : Math.abs(position) - spare,
  };
}
