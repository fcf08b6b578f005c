import type { Price, Shares, Side } from './price.ts';
import type { Time } from './time.ts';

export const ORDER_TYPES = [
  'limit',
  'market',
  'non-routable',
  'alo',
  'iso',
  'iso-alo',
  'hidden',
  'mpl',
  'peg',
  'moo',
  'loo',
  'opening-d',
  'moc',
  'loc',
  'closing-io',
  'closing-d',
  'oral',
] as const;
export type OrderType = (typeof ORDER_TYPES)[number];

export const ORDER_SIDES = ['buy', 'sell', 'short', 'short-exempt'] as const;
export type OrderSide = (typeof ORDER_SIDES)[number];

export const STP_MODES = ['newest', 'oldest', 'both', 'decrement'] as const;
export type StpMode = (typeof STP_MODES)[number];

export const HALT_REASONS = ['news', 'luld', 'mwcb1', 'mwcb2', 'mwcb3'] as const;
export type HaltReason = (typeof HALT_REASONS)[number];

/** Who entered an order. */
export type Member = 'book' | 'dmm' | `broker:${string}`;

export const ALL_SYMBOLS = '*';

export interface OrderAction {
  do: 'order';
  symbol: string;
  /** Unique in the session, across symbols. */
  id: string;
  side: OrderSide;
  qty: Shares;
  type: OrderType;
  by: Member;
  price?: Price;
  discretion?: Price;
  display?: Shares;
  tif?: 'day' | 'ioc';
  yielding?: boolean;
  ndRemove?: boolean;
  afterAuction?: boolean;
  stp?: StpMode;
  firm?: string;
  routeAs?: 'moc' | 'loc';
  /** The customer's ticket that a Floor broker enters it for. The market takes no notice. */
  ticket?: string;
}

export interface CancelAction {
  do: 'cancel';
  id: string;
  /** A Legitimate Error. */
  error?: boolean;
}

export interface ReduceAction {
  do: 'reduce';
  id: string;
  /** The shares to take off. */
  qty: Shares;
  error?: boolean;
}

export interface ReplaceAction {
  do: 'replace';
  id: string;
  price?: Price;
  discretion?: Price;
  /** The new open quantity. */
  qty?: Shares;
  /** In place of `qty`, the new size with the shares that have filled, as FIX counts it. */
  total?: Shares;
  /** A new marking for a sell order, 7.36(h)(2)(D). */
  side?: OrderSide;
  error?: boolean;
}

export interface AwayAction {
  do: 'away';
  symbol: string;
  bid?: Price;
  ask?: Price;
  bidQty?: Shares;
  askQty?: Shares;
  last?: Price;
}

export interface HaltAction {
  do: 'halt';
  symbol: string;
  reason: HaltReason;
}

/** The market only passes the headline on. Background flow then trades around a fair value that is `percent` higher. */
export interface NewsAction {
  do: 'news';
  symbol: string;
  headline: string;
  percent: number;
}

/** A step that needs a Trading Official. The approval is logged with its reason. */
interface Approved {
  symbol: string;
  reason: string;
  /** Who approved it, where a person did. */
  official?: string;
}

export interface IndicateAction extends Approved {
  do: 'indicate';
  low: Price;
  high: Price;
}

export interface PublishAction extends Approved {
  do: 'publish';
}

export interface SolicitAction extends Approved {
  do: 'solicit';
}

export interface FreezeAction {
  do: 'freeze';
  symbol: string;
  lift?: boolean;
}

export interface AcceptAction {
  do: 'accept';
  id: string;
}

export interface AuctionAction {
  do: 'auction';
  symbol: string;
  by: 'dmm' | 'exchange';
  price?: Price;
  /** With `qty`, the DMM Auction Liquidity. */
  side?: Side;
  qty?: Shares;
  electronic?: boolean;
}

/** Only moves the clock. */
export interface ClockAction {
  do: 'clock';
}

export type Action =
  | OrderAction
  | CancelAction
  | ReduceAction
  | ReplaceAction
  | AwayAction
  | HaltAction
  | NewsAction
  | IndicateAction
  | PublishAction
  | SolicitAction
  | FreezeAction
  | AcceptAction
  | AuctionAction
  | ClockAction;

/** An action at an instant. `step` is its place in the script, from 1, if it has one. */
export type Command = Action & { at: Time; step?: number };

/** Who sent a command. */
export type Source = 'script' | 'flow' | 'algorithm' | 'person' | 'instructor' | 'clock';

/** An action on one order. */
export type OrderRequest = Extract<Action, { id: string }>;
export type OrderCommand = Extract<Command, { id: string }>;

/** Why an action is not allowed: a citation, and a sentence that says what would be. */
export interface Refusal {
  rule: string;
  message: string;
}

/** What an action would meet, were it sent now. */
export interface Verdict {
  refusal: Refusal | null;
  /** Allowed, but with a duty attached: an Aggressing or Prohibited Transaction. */
  warnings: Refusal[];
}
