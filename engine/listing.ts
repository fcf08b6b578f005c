import type { HaltReason, OrderCommand } from './commands.ts';
import type { EngineEvent, Phase } from './events.ts';
import type { Price, Shares, Side } from './price.ts';
import type { Rulebook } from './rulebook.ts';
import type { SymbolSettings } from './scenario.ts';
import type { Time } from './time.ts';
import type { Venue } from './venue.ts';

export interface Halt {
  reason: HaltReason;
  /** No reopening before this. */
  until: Time | null;
  /** After a pause: the Exchange's reference and collars, and how far an extension widens one. */
  pause: { reference: Price; low: Price; high: Price; step: number } | null;
}

/** Orders on `side` are wanted, at `limit` or further from the market. */
export interface Solicitation {
  side: Side;
  limit: Price;
  until: Time;
}

/** Where a symbol's day stands. Every folder may read it, and only day/ changes it. */
export interface Status {
  readonly phase: Phase;
  readonly isPastBell: boolean;
  readonly opened: boolean;
  /** The Exchange publishes a quote: while trading, and after a bell that found it trading. */
  readonly quoted: boolean;
  readonly halt: Readonly<Halt> | null;
  readonly luld: { readonly low: Price; readonly high: Price } | null;
  readonly indication: { low: Price; high: Price; at: Time } | null;
  readonly solicitation: Solicitation | null;
  /** Commands held by the Pre-Auction Freeze; null when it is off. */
  readonly held: readonly OrderCommand[] | null;
}

/** What stays true of a symbol all day. Each folder's `Security` adds the state that it may read, and its own. */
export interface Listing {
  readonly exchange: Venue;
  readonly rules: Rulebook;
  readonly settings: SymbolSettings;
  readonly symbol: string;
  readonly roundLot: Shares;
  readonly isUtp: boolean;
  readonly assigned: boolean;
  /** How far from an Aggressing Transaction the Price Participation Point lies. */
  readonly ppp: Price;
  readonly day: Status;
  emit(body: Unstamped): void;
}

export type Unstamped<Body = EngineEvent> = Body extends EngineEvent ? Omit<Body, 'at' | 'symbol'> : never;
