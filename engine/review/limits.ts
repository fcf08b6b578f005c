import { balanceAt, clearingPrice } from '../auction/balance.ts';
import { closingBand, closingReference, leastLiquidity, mostDmmMaySupply, mostLiquidity } from '../auction/bounds.ts';
import { nextAuction } from '../auction/figures.ts';
import { count, uncount } from '../book/interest.ts';
import { FOR_THE_CLOSE } from '../book/ranking.ts';
import type { AuctionAction } from '../commands.ts';
import type { Band, SidedShares } from '../events.ts';
import type { Price } from '../price.ts';
import type { Security } from '../security.ts';

/** What bound an auction. The record does not hold it, so it is read from the book just before. */
export interface Limits {
  band: Band | null;
  least: SidedShares | null;
  most: SidedShares | null;
  /** The DMM's late Closing D Orders that were still open, and the clearing price with and without them. */
  late: { orders: string[]; with: Price | null; without: Price | null };
}

function clearing(security: Security): Price | null {
  const reference = closingReference(security);
  const side = balanceAt(security, FOR_THE_CLOSE, reference).imbalance?.side;
  return clearingPrice(security, FOR_THE_CLOSE, reference, side);
}

export function limitsOf(security: Security, { by, price, side, qty }: AuctionAction, lateIds: Set<string>): Limits {
  const kind = nextAuction(security);
  const isClose = kind === 'close';
  const orders = [...lateIds].flatMap((id) => security.exchange.orders.get(id) ?? []).filter(({ cell }) => cell);
  const late = isClose ? orders.filter(({ isOpen }) => isOpen) : [];
  late.forEach(uncount);
  const without = late.length > 0 ? clearing(security) : null;
  late.forEach(count);

  const chosen = by === 'dmm' ? price : undefined;
  const most = (at: Price): SidedShares | null =>
    isClose && side && qty ? { side, qty: mostDmmMaySupply(security, side, at) } : mostLiquidity(security, kind, at);
  return {
    band: isClose ? closingBand(security) : null,
    least: chosen ? leastLiquidity(security, kind, chosen) : null,
    most: chosen ? most(chosen) : null,
    late: { orders: late.map(({ id }) => id), with: late.length > 0 ? clearing(security) : null, without },
  };
}
