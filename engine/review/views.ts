import type { Member, Refusal } from '../commands.ts';
import type { AuctionResult, Band } from '../events.ts';
import type { Price, Shares, Side } from '../price.ts';
import type { RulebookName } from '../rulebook.ts';
import type { AllocationRow, PanelRow, SeatView, SymbolView, TapeLine } from '../seats/views.ts';
import type { OrderState } from '../states.ts';
import type { Time } from '../time.ts';

/** A label and its value, in words that the console and the report share. */
export type Fact = [label: string, text: string];

/** Where something stands in the record. `seq` is its row. */
export interface Place {
  seq: number;
  symbol: string;
  at: Time;
}

/** A row of the record, in words. */
export interface Line extends Place {
  text: string;
  rule: string | null;
  tone: TapeLine['tone'];
  /** The order that it is about. */
  id: string | null;
}

/** A breach that the engine recorded, a pattern that is worth a look, or a desk limit that was passed. */
export interface Question extends Place {
  /** What a note is filed under. It is the same whenever the session is opened. */
  key: string;
  kind: 'finding' | 'pattern' | 'risk';
  /** Empty for a desk limit, which is no rule. */
  rule: string;
  question: string;
  /** What happened. */
  message: string;
  evidence: Fact[];
  /** The DMM's orders that it rests on. */
  orders: string[];
}

export type AuctionHeading = AuctionResult & Place;

export interface AuctionPage extends AuctionHeading {
  title: string;
  /** The band, or the Exchange's collars. Null where there is none, or with `lacksLimits`. */
  band: Band | null;
  /** The book before the DMM's auction has not been rebuilt, so its band and checks are not known. */
  lacksLimits: boolean;
  checks: { label: string; text: string; rule: string; passed: boolean }[];
  facts: Fact[];
  account: Fact[];
  published: SymbolView['history'];
  /** The DMM's refused attempts and, once the session has ended, everyone's. */
  refused: Line[];
  approvals: Line[];
  steps: AllocationRow[];
  participants: ({ name: string } & Record<Side, Shares>)[];
}

/** An instant of one symbol: a row of the record, the moment before the auction in a row, or a time of day. */
export type Moment = { seq: number } | { before: number } | { at: Time };

export type BoardRow = Pick<PanelRow, 'symbol' | 'phase' | 'lastSale' | 'unpaired' | 'position'>;

export interface BookOrder extends OrderState {
  /** Where it ranks in an auction; null for any price. */
  rank: Price | null;
}

/** A page of a list. `from` counts from 0. */
export interface Slice<Row> {
  rows: Row[];
  from: number;
  total: number;
}

export interface Frame {
  at: Time;
  /** The latest rows up to this instant, newest first. */
  lines: Line[];
  /** The rows on either side, to step to. */
  previous: number | null;
  next: number | null;
  board: BoardRow[];
  /** Just before an auction, the price that it ran at. */
  chosen: Price | null;
  /** The book here is rebuilt from the record's events, and not by a replay. */
  isFollowed: boolean;
  /** Null where the book cannot be rebuilt at all. */
  seen: SeatView | null;
  /** In a Floor broker's drill, what the customers had said by then, latest first. */
  calls: { at: Time; text: string }[];
  /** Only when asked for, once the session has ended. */
  book: Record<Side, Slice<BookOrder>> | null;
}

export interface Explanation {
  id: string;
  symbol: string;
  terms: string;
  summary: string;
  /** One for each auction that found the order open. */
  auctions: { seq: number; title: string; reasons: Refusal[] }[];
  life: Line[];
}

/** An order that an auction found open, and what it got. */
export interface Entrant extends BookOrder {
  got: Shares;
}

export interface Alternative {
  by: 'dmm' | 'exchange';
  price?: Price;
  /** DMM Auction Liquidity. Left out, it is what was supplied if that is legal, and otherwise the least that is. */
  qty?: Shares;
  rulebook?: RulebookName;
}

export interface Change {
  id: string;
  by: Member;
  side: Side;
  was: Shares;
  would: Shares;
}

export interface WhatIf {
  /** Why it could not have been run so. */
  refusal: Refusal | null;
  result: AuctionResult | null;
  /** What had to differ, beyond what was asked. */
  notes: string[];
  participants: Omit<Change, 'id'>[];
  /** The largest changes first. */
  orders: Slice<Change>;
}
