import { claimsOf } from '../auction/allocation.ts';
import { balanceAt } from '../auction/balance.ts';
import { leastLiquidity, mostLiquidity } from '../auction/bounds.ts';
import { checkTerms } from '../auction/dmm-checks.ts';
import { eligibleFor } from '../auction/figures.ts';
import { planAuction } from '../auction/plan.ts';
import { sharesAt, sharesBetter, sharesReaching } from '../book/interest.ts';
import { KIND } from '../book/ranking.ts';
import type { AuctionKind, SidedShares } from '../events.ts';
import { moneyOf, type Money } from '../format.ts';
import { opposite, SIDES, sign, type Price, type Shares, type Side } from '../price.ts';
import type { Security } from '../security.ts';

export interface Positions {
  /** The DMM's position after supplying the least, with the fills of its own orders. */
  position: Shares;
  /** The size of the smallest position that legal Auction Liquidity can leave. */
  carried: Shares;
}

/** A legal price, with the legal DMM Auction Liquidity that leaves the DMM nearest to flat. */
export interface Choice {
  price: Price;
  liquidity: SidedShares | null;
  positionAfter: Shares;
  capital: Money;
}

/** What the DMM buys and sells, by its liquidity and its orders. */
type Trades = Record<Side, Shares>;

/** Both sides may include shares that self-trade prevention would cancel. */
interface Supply {
  fewest: Trades;
  flattest: Trades;
  /** For `flattest`. */
  liquidity: SidedShares | null;
}

function positionAfter({ book }: Security, { buy, sell }: Trades): Shares {
  return book.dmmPosition + buy - sell;
}

function plannedTrades(security: Security, auction: AuctionKind, price: Price, liquidity: SidedShares | null): Trades {
  const plan = planAuction(security, { auction, counted: eligibleFor(auction), price, liquidity });
  const traded = (side: Side): Shares =>
    claimsOf(plan[side]).reduce((total, { participant, filled }) => total + (participant === 'dmm' ? filled : 0), 0);
  return { buy: traded('buy'), sell: traded('sell') };
}

/**
 * Running totals give the answer, but for where the DMM's shares wait their turn among others at the price. Only there
 * is the auction planned, which reads every order.
 */
function supplyAt(
  security: Security,
  kind: AuctionKind,
  price: Price,
  least: SidedShares | null,
  most: SidedShares | null,
): Supply {
  const counted = eligibleFor(kind);
  const balance = balanceAt(security, counted, price);
  const isClose = kind === 'close';
  const planned = (liquidity: SidedShares | null): Trades => plannedTrades(security, kind, price, liquidity);
  const summed = (side: Side): Shares => {
    if (!isClose) return Math.max(0, sharesBetter(security, opposite(side), counted.kinds, price) - balance[side]);
    if (side === balance.heavy) return sharesBetter(security, side, KIND.dmmClosingD, price);
    return sharesReaching(security, side, KIND.dmmClosingD, price) + (balance.imbalance?.qty ?? 0);
  };

  const sharesThePrice = SIDES.some(
    (side) => sharesAt(security, side, isClose ? KIND.dmmClosingD : counted.kinds, price) > 0,
  );
  const hasOrders = isClose || SIDES.some((side) => sharesReaching(security, side, counted.offsetting, price) > 0);
  const fewest = !least && sharesThePrice && hasOrders ? planned(null) : { buy: summed('buy'), sell: summed('sell') };
  const floor = least?.qty ?? 0;
  const spare = most ? Math.min(most.qty - floor, -sign(most.side) * positionAfter(security, fewest)) : 0;
  if (!most || spare <= 0) return { fewest, flattest: fewest, liquidity: least };
  const liquidity = { side: most.side, qty: floor + spare };
  const flattest = sharesThePrice ? planned(liquidity) : { ...fewest, [most.side]: fewest[most.side] + spare };
  return { fewest, flattest, liquidity };
}

export function positionsAt(...terms: Parameters<typeof supplyAt>): Positions {
  const [security] = terms;
  const { fewest, flattest } = supplyAt(...terms);
  return { position: positionAfter(security, fewest), carried: Math.abs(positionAfter(security, flattest)) };
}

/** Null if no auction may be run at this price. */
export function choiceAt(security: Security, kind: AuctionKind, price: Price): Choice | null {
  const least = leastLiquidity(security, kind, price);
  const checks = checkTerms(security, kind, { do: 'auction', by: 'dmm', symbol: security.symbol, price, ...least });
  if (checks.some(({ passed }) => !passed)) return null;
  const { flattest, liquidity } = supplyAt(security, kind, price, least, mostLiquidity(security, kind, price));
  const { buy, sell } =
    flattest.buy > 0 && flattest.sell > 0 ? plannedTrades(security, kind, price, liquidity) : flattest;
  const capital = moneyOf(BigInt(buy + sell) * BigInt(price));
  return { price, liquidity, positionAfter: positionAfter(security, flattest), capital };
}
