import type { OrderType } from './commands.ts';
import type { FillReason } from './events.ts';
import type { Price, Shares, Side } from './price.ts';
import type { Time } from './time.ts';

/** One symbol's background flow. What is left out, the seed decides. */
export interface FlowSettings {
  /** Shares paired at the close on a normal day. */
  closingVolume?: Shares;
  day?: 'normal' | 'rebalance';
  /** The fair value's standard deviation over 15 minutes, in basis points. */
  volatility?: number;
  /** Shares at each price of the book. */
  depth?: Shares;
  /** In ticks. */
  spread?: number;
  /** Of the first imbalance, and of any news. */
  side?: Side;
  /** MOC shares left over at the first publication. */
  imbalance?: Shares;
  /** How strongly a published imbalance draws offsetting orders, in percent of the usual. */
  offsetting?: number;
  /** LOC interest far from the market, in percent of the closing volume. */
  farInterest?: number;
  /** A jump in the fair value. */
  news?: { at: Time; percent: number };
  /** More jumps, each by a fraction of the fair value, up or down. They come from a file's `events`. */
  jumps?: { at: Time; by: number }[];
  /** What the Floor brokers' last Closing D Orders leave at the reference price. */
  late?: { imbalance: Shares; flip?: boolean; atPriced?: Shares; yielding?: Shares; closingIo?: Shares };
}

export type Goal =
  /** `open` takes in reopenings. With no symbol it is every one that is due. */
  | { goal: 'open' | 'close'; symbol?: string; by?: 'dmm' | 'exchange' }
  | { goal: 'best-price'; ticks: number }
  | { goal: 'position'; shares: Shares }
  | { goal: 'order'; type: OrderType; side: Side; shares: Shares }
  | { goal: 'fill'; shares: Shares; type?: OrderType; reason?: FillReason }
  | { goal: 're-enter' | 'replenish'; times: number }
  | { goal: 'quote'; percent: number }
  | { goal: 'indicate' | 'publish' | 'solicit' | 'self-trade' | 'alo-lock' };

export type Objective = Goal & { text: string };

export type BrokerObjective = { text: string } & (
  { goal: 'serve-tickets' | 'keep-instructions' } | { goal: 'use'; type: OrderType | 'reserve' }
);

/** Get the close; take part in it only against the imbalance; work it on the book; get the open or reopening. */
export const INSTRUCTIONS = ['close', 'offset', 'work', 'open'] as const;
export type Instruction = (typeof INSTRUCTIONS)[number];

/** The seed picks from these two and what lies between. */
export type Range = [low: number, high: number];

interface Limited {
  limit?: Price;
  /** A limit so many basis points through the market of the moment. */
  through?: number;
}

/** A customer's ticket as a file gives it. What is left out, the seed and the seat's name decide. */
export interface TicketPlan extends Limited {
  customer?: string;
  symbol?: string;
  at?: Range;
  /** `heavy` is the side of the first imbalance. */
  side?: Side | 'heavy' | 'light';
  qty: Range;
  instruction: Instruction;
  display?: Shares;
  /** `chance` is in percent. */
  changes: (Limited & { at: Range; qty?: Range; pull?: boolean; chance: number })[];
}

export interface Drill {
  /** Where it is played from. */
  seat: 'dmm' | 'broker';
  /** Its place in the course. */
  lesson?: number;
  brief: string;
  /** The DMM's. */
  objectives: Objective[];
  brokerObjectives: BrokerObjective[];
  /** For each Floor broker. Without them, a usual set. */
  tickets?: TicketPlan[];
  hints: string[];
  /** The rules that it teaches. */
  teaches: string[];
  /** The largest position that the DMM should carry out of an auction, in each symbol. */
  positionLimit: Shares;
  /** How long an auction may wait at no cost in the score. */
  pace: number;
}
