// What a program sees and says. This file is shipped as the package's types, so it imports nothing, and is only added to.

/** Dollars, as a decimal string such as "10.04". */
export type Price = string;
export type Side = 'buy' | 'sell';
/** HH:MM:SS, Eastern. */
export type Time = string;

export interface SidedShares {
  side: Side;
  qty: number;
}

/** What stays true for a whole run. */
export interface Setup {
  /** `dmm` or `broker:NAME`. */
  seat: string;
  rulebook: string;
  seed: number;
  start: Time;
  close: Time;
  symbols: string[];
  /** By symbol. `assigned` is to this seat, as its DMM. */
  listings: Record<string, { priorClose: Price; roundLot: number; assigned: boolean }>;
  /** In shares of one symbol, long or short. Null outside a drill. */
  positionLimit: number | null;
}

/** The last Auction Imbalance Information that was published. */
export interface Imbalance {
  reference: Price;
  paired: number;
  total: number;
  side: Side | null;
  unpaired: number;
  unpairedSide: Side | null;
  clearing: Price | null;
  closingOnly: Price | null;
}

/** A legal Auction Price, with the DMM Auction Liquidity that it takes. */
export interface AuctionPrice {
  price: Price;
  /** Null where nothing need be supplied. */
  least: SidedShares | null;
  /** Null where nothing could be. */
  most: SidedShares | null;
}

export interface Auction {
  kind: 'open' | 'reopen' | 'close';
  /** The reference price first, then outward. */
  prices: [AuctionPrice, ...AuctionPrice[]];
  /** Oral Floor Broker Interest that waits for an `accept`. */
  oral: (SidedShares & { id: string; price: Price })[];
}

export interface SymbolTurn {
  phase: 'pre-open' | 'trading' | 'halted' | 'closing' | 'closed';
  /** The Exchange's own quote. */
  bid: Price | null;
  bidQty: number;
  ask: Price | null;
  askQty: number;
  nationalBid: Price | null;
  nationalAsk: Price | null;
  lastSale: Price;
  imbalance: Imbalance | null;
  /** The Regulatory or Significant Imbalance. */
  regulatory: SidedShares | null;
  /** The seat's own, in shares. */
  position: number;
  /** What the DMM owes after an Aggressing Transaction, 104(d)(2). */
  reentries: (SidedShares & { price: Price; due: Time })[];
  /** The DMM's only, and only while one is due, 104(b)(3). */
  auction: Auction | null;
}

export interface OrderReport {
  status: 'open' | 'filled' | 'cancelled' | 'rejected' | 'routed';
  filled: number;
  open: number;
  displayed: number;
  workingPrice: Price | null;
  displayPrice: Price | null;
}

export interface OpenOrder extends OrderReport {
  symbol: string;
  side: OrderStep['side'];
  type: NonNullable<OrderStep['type']>;
  price: Price | null;
}

export interface Fill extends SidedShares {
  at: Time;
  symbol: string;
  id: string;
  price: Price;
  auction: Auction['kind'] | null;
}

export interface Refusal {
  /** The order that it was about, if any. */
  id: string | null;
  symbol: string | null;
  rule: string;
  message: string;
}

/** A customer's instruction to a Floor broker, as it now stands. */
export interface Ticket {
  id: string;
  symbol: string;
  side: Side;
  /** Get the close; take part in it only against the imbalance; trade on the book before the bell; get the open. */
  instruction: 'close' | 'offset' | 'work' | 'open';
  /** 0 once it is pulled. */
  qty: number;
  limit: Price | null;
  /** The most to show on the book at once. */
  display: number | null;
  /** The customer has said that it is not firm. */
  mayChange: boolean;
  due: Time;
  filled: number;
  /** Shares open in its orders. */
  working: number;
  /** The ids of the orders that were entered for it. */
  orders: string[];
}

/** One simulated second, as the seat sees it. */
export interface Turn {
  at: Time;
  symbols: Record<string, SymbolTurn>;
  /** The seat's open orders, by id. */
  orders: Record<string, OpenOrder>;
  /** Since the last turn. */
  fills: Fill[];
  refused: Refusal[];
  /** Empty but at a Floor broker's seat in a drill. */
  tickets: Ticket[];
}

/** A step may give a price as a number. */
type Limit = Price | number;

export interface OrderStep {
  do: 'order';
  /** The program's own, and new in this run. */
  id: string;
  /** It may be left out where there is one symbol. */
  symbol?: string;
  side: Side | 'short' | 'short-exempt';
  qty: number;
  type?:
    | 'limit'
    | 'market'
    | 'non-routable'
    | 'alo'
    | 'iso'
    | 'iso-alo'
    | 'hidden'
    | 'mpl'
    | 'peg'
    | 'moo'
    | 'loo'
    | 'opening-d'
    | 'moc'
    | 'loc'
    | 'closing-io'
    | 'closing-d'
    | 'oral';
  price?: Limit;
  discretion?: Limit;
  display?: number;
  tif?: 'day' | 'ioc';
  yielding?: boolean;
  ndRemove?: boolean;
  afterAuction?: boolean;
  stp?: 'newest' | 'oldest' | 'both' | 'decrement';
  routeAs?: 'moc' | 'loc';
  /** The customer's ticket that it is for. Without it, one of the same symbol and side is taken. */
  ticket?: string;
}

/** A scenario's step, without `at` or `by`. */
export type Step =
  | OrderStep
  | { do: 'cancel'; id: string; error?: boolean }
  | { do: 'reduce'; id: string; qty: number; error?: boolean }
  | { do: 'replace'; id: string; price?: Limit; discretion?: Limit; qty?: number; total?: number; error?: boolean }
  | { do: 'auction'; symbol?: string; price?: Limit; side?: Side; qty?: number; electronic?: boolean }
  /** Leaves the auction to the Exchange. */
  | { do: 'auction'; symbol?: string; by: 'exchange' }
  | { do: 'indicate'; symbol?: string; low: Limit; high: Limit; reason?: string }
  | { do: 'publish' | 'solicit'; symbol?: string; reason?: string }
  | { do: 'freeze'; symbol?: string; lift?: boolean }
  | { do: 'accept'; symbol?: string; id: string };

export type Play = (turn: Turn) => Step[] | Promise<Step[]>;

/** A module's default export. It is called afresh for each run. */
export type Program = (setup: Setup) => Play | Promise<Play>;

export interface RunOptions {
  seed?: number;
  seat?: string;
  rulebook?: string;
}

/** What `bellpost run --json` prints, of which these parts have types. */
export interface Report {
  symbols: Record<string, { phase: SymbolTurn['phase']; officialClose: Price | null; dmmPosition: number }>;
  /** A program's orders are under its seat's name, as `dmm/ID`. */
  orders: Record<string, OrderReport>;
  refused: { step: number | null; rule: string; message: string }[];
  findings: { symbol: string; at: Time; rule: string; message: string }[];
  grade: { score: number } | null;
  stateHash: string;
}

/** Plays a scenario file or a drill with the program in a seat. It rejects if the program throws or gives a bad step. */
export type Run = (fileOrDrill: string, program: Program, options?: RunOptions) => Promise<Report>;
