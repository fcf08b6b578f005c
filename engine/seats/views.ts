import type { Check } from '../auction/dmm-checks.ts';
import type { Outlook } from '../auction/exchange-auction.ts';
import type { Action, OrderAction, OrderType, Refusal, Verdict } from '../commands.ts';
import type { Field } from '../entry/types.ts';
import type {
  AllocationStep,
  AuctionKind,
  AuctionResult,
  Band,
  CutOff,
  Finding,
  Imbalance,
  Phase,
  Reentry,
  SidedShares,
} from '../events.ts';
import type { Money } from '../format.ts';
import type { Halt, Solicitation, Status } from '../listing.ts';
import type { Price, Shares, Side } from '../price.ts';
import type { OrderState, Quote } from '../states.ts';
import type { CustomerTicket } from '../ticket.ts';
import type { Time } from '../time.ts';
import type { Curve } from './curve.ts';
import type { Risk } from './risk.ts';

/** A DMM, a Floor broker, or a firm that sends orders to the Book. */
export type SeatName = 'dmm' | `${'dmm' | 'broker' | 'book'}:${string}`;

export interface SeatPlan {
  name: SeatName;
  /** Where it may act, and a DMM's posts. Default: all. */
  symbols?: string[];
  /** The model DMM or the model Floor broker holds it. */
  model?: boolean;
  /** A DMM's algorithm is on at this seat. */
  algorithm?: boolean;
  /** It was added to a market that was running. No ticket comes to it before this. */
  from?: Time;
}

/** What a seat may send. Its ids are its own, and an order that has none is given one. */
export type SeatAction =
  /** `unit` narrows self-trade prevention to a part of the seat. */
  | (Omit<OrderAction, 'id' | 'by' | 'firm'> & { id?: string; unit?: string })
  | Extract<Action, { do: 'cancel' | 'reduce' | 'replace' | 'indicate' | 'publish' | 'solicit' | 'freeze' | 'auction' }>
  | { do: 'accept'; symbol: string; ticket: number };

/** What became of a `SeatAction`. `id` is a new order's. */
export interface Receipt {
  refusal: Refusal | null;
  id: string | null;
  /** The desk's limits that it went past, if any. */
  risks?: Risk[];
  /** Nothing has happened yet: it waits for the Trading Official. */
  waits?: true;
}

/** What the rules say of an action, and apart from them, which of the desk's limits it would go past. */
export interface SeatVerdict extends Verdict, Pick<Receipt, 'waits'> {
  risks: Risk[];
}

/** What the person is looking at. A ladder with no centre follows the market. */
export interface Focus {
  symbol: string | null;
  auctionCentre: Price | null;
  depthCentre: Price | null;
}

/** Everything that one seat may see, 104(e)(ii). It never holds another's single order or firm. */
export interface SeatView {
  seat: SeatName;
  now: Time;
  close: Time;
  cutOffs: { cutOff: CutOff; at: Time; label: string }[];
  /** Most urgent first. */
  panel: PanelRow[];
  symbol: SymbolView;
  /** A DMM's, in all its symbols; empty at any other seat. */
  reentries: (Reentry & { symbol: string })[];
  findings: Finding[];
  /** A Floor broker's, oldest first. Null at a seat that has no customers. */
  tickets: CustomerTicket[] | null;
}

export interface PanelRow {
  symbol: string;
  phase: Phase;
  assigned: boolean;
  lastSale: Price;
  officialClose: Price | null;
  /** The published Unpaired Quantity. */
  unpaired: SidedShares | null;
  /** The side of the published Total Imbalance. */
  side: Side | null;
  /** An auction may run now and waits for a person. */
  due: AuctionKind | null;
  position: Shares;
}

export interface SymbolView {
  symbol: string;
  phase: Phase;
  roundLot: Shares;
  listing: 'nyse' | 'utp' | 'ipo' | 'direct';
  lastSale: Price;
  priorClose: Price;
  quote: Quote;
  nbbo: Quote;
  halt: Omit<Halt, 'pause'> | null;
  luld: { low: Price; high: Price } | null;
  shortSalePeriod: boolean;
  /** The Pre-Auction Freeze is on. */
  frozen: boolean;
  solicitation: Solicitation | null;
  indication: Status['indication'];
  /** Last published. */
  imbalance: Imbalance | null;
  regulatory: SidedShares | null;
  /** What was published for the current or latest auction, oldest first. */
  history: (Imbalance & { at: Time })[];
  /** Displayed interest, highest price first. */
  depth: DepthRow[];
  /** Time and sales, newest first. An auction print has no side. */
  sales: { at: Time; price: Price; qty: Shares; side: Side | null }[];
  /** Newest first. */
  tape: TapeLine[];
  /** The seat's own: open orders first, then the latest of the rest. */
  orders: OrderState[];
  /** The seat's own, newest first. */
  fills: OwnFill[];
  position: PositionView;
  ticket: TicketOptions;
  /** Auctions that have run, oldest first. DMM Auction Liquidity reads zero away from the post. */
  auctions: AuctionResult[];
  officialClose: Price | null;
  /** Only at a DMM's seat, in a symbol that is assigned to it. */
  post: PostView | null;
}

export interface DepthRow {
  price: Price;
  bid: Shares;
  ask: Shares;
  ownBid: Shares;
  ownAsk: Shares;
}

export interface TapeLine {
  /** Unique within the seat. */
  key: number;
  at: Time;
  text: string;
  rule: string | null;
  tone: 'plain' | 'good' | 'warning';
}

export interface OwnFill {
  key: number;
  at: Time;
  id: string;
  side: Side;
  qty: Shares;
  price: Price;
  /** A sentence: why the order got these shares. */
  why: string;
  rule: string;
}

export interface PositionView {
  /** Negative when short. */
  shares: Shares;
  /** Marked at the Official Closing Price, or until then the last sale. */
  profit: Money;
  /** The position's value at that mark. */
  capital: Money;
}

/** Exactly what this seat may enter under this rulebook. Cut-offs are left to `check`. */
export interface TicketOptions {
  types: { type: OrderType; label: string; fields: Field[] }[];
}

/** What the Exchange shows a DMM at the post: aggregated interest and post-trade information. */
export interface PostView {
  /** The next auction; null once the symbol has closed. */
  auction: NextAuction | null;
  /** Who traded in the latest auction, by step. */
  lastAllocation: AllocationRow[] | null;
  /** Oral Floor Broker Interest that was voiced to the DMM and awaits `accept`. It names no broker and no id. */
  oral: { ticket: number; side: Side; qty: Shares; price: Price }[];
  quoting: {
    /** Share of the time at the NBBO so far, mean of both sides. Null before any time has counted. */
    insidePercent: number | null;
    requiredPercent: number;
    /** When the DMM's two-sided quote lapsed, if it has. */
    gapSince: Time | null;
  } | null;
  /** Illustrative: the real ones are not public. */
  ppp: Price;
  depthGuideline: { shares: Shares; move: Price } | null;
}

export interface NextAuction {
  kind: AuctionKind;
  /** Why the DMM may not run it now, if so. */
  blocked: Refusal | null;
  reference: Price;
  /** The Continuous Book Clearing Price, as it stands. */
  clearing: Price | null;
  /** For the close. Before the bell it is provisional. Null at an open or reopening, which have none. */
  band: Band | null;
  /** All eligible interest, a row a tick, highest first. */
  ladder: LadderRow[];
  curve: Curve;
  /** Where the Auction Price stands until the person moves it. Null where nothing would trade. */
  startingPrice: Price | null;
  /** The model DMM's choice, which leaves the least to the DMM. No price means a quote, or no trade. */
  suggestion: { price: Price | null; liquidity: SidedShares | null };
  /** Why the DMM's algorithm must leave it to a person, if so. The figures are in the preview of a price. */
  manualBecause: string | null;
  /** What the Exchange would do if the DMM handed over. */
  exchange: ExchangeOutlook;
}

export interface LadderRow {
  price: Price;
  /** Shares that would trade at this price or better, Closing IO Orders apart. */
  buy: Shares;
  sell: Shares;
  paired: Shares;
  imbalance: SidedShares | null;
  unpaired: SidedShares | null;
  inBand: boolean;
  /** The least DMM Auction Liquidity that is legal here; null for none. */
  least: SidedShares | null;
  /** The most; null for none. At an open there is no cap, and this is the most that could trade. */
  most: SidedShares | null;
}

/** `price` is the Indicative Match Price after the collar, which would leave the better-priced shares `unfilled`. */
export interface ExchangeOutlook extends Omit<Outlook, 'widens'> {
  blocked: Refusal | null;
  /** A reopening after a pause would be put off instead. */
  extends: boolean;
}

export interface AllocationRow {
  step: AllocationStep;
  buy: Shares;
  sell: Shares;
}

/** What approving would do. It comes from the function that runs the auction. */
export interface AuctionPreview {
  /** In the order that the engine checks them. */
  checks: Check[];
  /** The first check that fails; null if the auction would run. */
  refusal: Refusal | null;
  /** Allowed, but each would become a finding. */
  warnings: Refusal[];
  risks: Risk[];
  /** Why the DMM's algorithm could not run it at this price and volume, if so. */
  manualBecause: string | null;
  least: SidedShares | null;
  most: SidedShares | null;
  /** Null where the price and liquidity give no legal allocation. It is there before the bell too. */
  outcome: {
    price: Price | null;
    volume: Shares;
    allocation: AllocationRow[];
    /** Shares of DMM Auction Liquidity cancelled against the DMM's own Closing D Orders. */
    selfTradePrevented: Shares;
    positionBefore: Shares;
    positionAfter: Shares;
    /** The value of what the DMM would trade. */
    capital: Money;
    /** The price less the last sale, in $0.0001 and in basis points. */
    move: number;
    moveBasisPoints: number;
  } | null;
}

/** A symbol at little cost, for an algorithm that looks every second. */
export interface Glance extends Pick<
  SymbolView,
  'symbol' | 'phase' | 'frozen' | 'roundLot' | 'lastSale' | 'quote' | 'nbbo' | 'imbalance' | 'regulatory' | 'ticket'
> {
  /** The seat's open orders, newest first. */
  orders: OrderState[];
  /** Its position. */
  shares: Shares;
  reentries: readonly Reentry[];
  depth(centre: Price | null): DepthRow[];
}
