import type { Member, OrderAction, OrderSide, OrderType } from './commands.ts';
import type { AuctionResult, Band, Finding, Imbalance, OrderStatus, Phase, SidedShares } from './events.ts';
import type { Price, Shares } from './price.ts';
import type { Time } from './time.ts';

export interface Quote {
  bid: Price | null;
  bidQty: Shares;
  ask: Price | null;
  askQty: Shares;
}

export interface SymbolState extends Quote {
  symbol: string;
  phase: Phase;
  lastSale: Price;
  imbalance: Imbalance | null;
  regulatory: SidedShares | null;
  band: Band | null;
  auctions: AuctionResult[];
  officialClose: Price | null;
  dmmPosition: Shares;
}

export interface OrderState {
  id: string;
  symbol: string;
  by: Member;
  side: OrderSide;
  type: OrderType;
  price: Price | null;
  discretion: Price | null;
  status: OrderStatus;
  filled: Shares;
  open: Shares;
  displayed: Shares;
  workingPrice: Price | null;
  displayPrice: Price | null;
  setter: boolean;
}

/** An order that has reached no book. */
export function unenteredState(order: OrderAction, status: 'open' | 'rejected'): OrderState {
  const { id, symbol, by, side, type, price = null, discretion = null } = order;
  const open = status === 'open' ? order.qty : 0;
  const unshown = { displayed: 0, workingPrice: null, displayPrice: null, setter: false };
  return { id, symbol, by, side, type, price, discretion, status, filled: 0, open, ...unshown };
}

/** The engine's state as plain data. It does not depend on how the clock was stepped, so it can be hashed. */
export interface Snapshot {
  now: Time;
  symbols: SymbolState[];
  orders: OrderState[];
  findings: Finding[];
}

export interface DepthLevel {
  price: Price;
  shares: Shares;
}
