import type { Action, HaltReason, Member, OrderSide, OrderType, Refusal } from './commands.ts';
import type { Price, Shares, Side } from './price.ts';
import type { Time } from './time.ts';

export type Phase = 'pre-open' | 'trading' | 'halted' | 'closing' | 'closed';
export type AuctionKind = 'open' | 'reopen' | 'close';
export type OrderStatus = 'open' | 'filled' | 'cancelled' | 'rejected' | 'routed';

/** The steps of an auction's allocation, in order. The close uses them all, as 7.35B(h)(1) and (2)(A) to (G). */
export const ALLOCATION_STEPS = [
  'better-priced',
  'displayed',
  'reserve',
  'loc',
  'closing-io',
  'dmm-liquidity',
  'yielding',
  'yielding-reserve',
] as const;
export type AllocationStep = (typeof ALLOCATION_STEPS)[number];

/** Why an order got its shares. In an auction it is the allocation step. */
export type FillReason = 'taker' | 'away' | 'market' | 'setter' | 'undisplayed' | AllocationStep;

/** The `id` on a fill of DMM Auction Liquidity, which is no order. */
export const DMM_LIQUIDITY = 'DMM Auction Liquidity';

export interface SidedShares {
  side: Side;
  qty: Shares;
}

/** Auction Imbalance Information, 7.35(a)(4). */
export interface Imbalance {
  auction: AuctionKind;
  reference: Price;
  paired: Shares;
  total: Shares;
  side: Side | null;
  unpaired: Shares;
  unpairedSide: Side | null;
  clearing: Price | null;
  closingOnly: Price | null;
}

/** An open end is null. */
export interface Band {
  low: Price | null;
  high: Price | null;
}

export interface AuctionResult {
  kind: AuctionKind;
  by: 'dmm' | 'exchange';
  electronic: boolean;
  price: Price | null;
  volume: Shares;
  dmmBought: Shares;
  dmmSold: Shares;
  reference: Price;
  collarLow: Price | null;
  collarHigh: Price | null;
}

/** What the DMM owes after an Aggressing Transaction, 104(d)(2). */
export interface Reentry extends SidedShares {
  rule: string;
  /** The Price Participation Point: the order must be shown here or better. */
  price: Price;
  due: Time;
}

export interface Finding {
  symbol: string;
  at: Time;
  rule: string;
  message: string;
  /** The figures behind the message, already formatted. */
  evidence: Record<string, string>;
}

export type CutOff = 'core-open' | 'freeze' | 'discretion' | 'no-cancels' | 'no-closing-d' | 'bell';

interface OfOrder {
  id: string;
  by: Member;
}

type Body =
  | (OfOrder & { event: 'accepted'; side: OrderSide; qty: Shares; type: OrderType; price: Price | null })
  /** `turns` are this order's turns of the wheel in that allocation, from 1; only the first few are kept. */
  | (OfOrder & {
      event: 'fill';
      side: Side;
      qty: Shares;
      price: Price;
      reason: FillReason;
      turns: number[] | null;
      auction: AuctionKind | null;
      rule: string;
    })
  /** `open` is what is left: zero for a whole cancellation. */
  | (OfOrder & { event: 'cancelled'; qty: Shares; open: Shares; rule: string; cause: string })
  | (OfOrder & { event: 'replaced'; open: Shares; price: Price | null; discretion: Price | null; keptTime: boolean })
  | (OfOrder & { event: 'repriced'; workingPrice: Price | null; displayPrice: Price | null; rule: string })
  | (OfOrder & { event: 'replenished'; qty: Shares; rule: string })
  | (OfOrder & { event: 'setter'; price: Price; rule: string })
  | (OfOrder & { event: 'routed'; qty: Shares; price: Price | null; to: 'away' | 'moc' | 'loc'; rule: string })
  | (OfOrder & { event: 'returned'; qty: Shares })
  | (OfOrder & { event: 'held'; action: Action['do']; rule: string })
  | (OfOrder & { event: 'oral-accepted'; rule: string })
  | (Refusal & { event: 'refused'; action: Action['do']; step: number | null; id: string | null; by: Member | null })
  /** The public print: one for each price that an incoming order trades at. `side` is the taker's. */
  | { event: 'trade'; price: Price; qty: Shares; side: Side }
  | (Imbalance & { event: 'imbalance' })
  | (SidedShares & { event: 'regulatory'; test: 'regulatory' | 'significant' | 'manual'; rule: string })
  | (AuctionResult & { event: 'auction'; rule: string })
  | { event: 'closed'; officialClose: Price }
  | { event: 'halted'; reason: HaltReason; until: Time | null; rule: string }
  | { event: 'extended'; until: Time; collarLow: Price; collarHigh: Price; rule: string }
  | { event: 'indication'; low: Price; high: Price; rule: string }
  | { event: 'approval'; action: 'indicate' | 'publish' | 'solicit'; reason: string; official?: string; rule: string }
  | { event: 'news'; headline: string }
  | { event: 'freeze'; on: boolean; rule: string }
  | { event: 'solicitation'; on: boolean; side: Side; rule: string }
  | { event: 'short-sale-period'; rule: string }
  /** For the whole market: its symbol is `*`. */
  | { event: 'cut-off'; cutOff: CutOff; rule: string }
  | (Reentry & { event: 'reentry-owed' })
  | { event: 'reentry-met'; rule: string }
  | (Finding & { event: 'finding' });

export type EngineEvent = Body & { at: Time; symbol: string };
export type EventOf<Name extends EngineEvent['event']> = Extract<EngineEvent, { event: Name }>;

/** Of one of the member's orders, or for a DMM of its auction too. */
export function isBy(event: EngineEvent, member: Member): event is Extract<EngineEvent, { by: unknown }> {
  return (event as { by?: string }).by === member;
}
