import type { Flags } from '../../db/queries.ts';
import type { Remark, SignedRemark } from '../../db/reviews.ts';
import type { AuctionKind } from '../../engine/events.ts';
import type { Price } from '../../engine/price.ts';
import type * as Review from '../../engine/review/views.ts';
import type { Time } from '../../engine/time.ts';
import type { Listing, ReviewState } from './listing.ts';

export type { Remark, ReviewState, SignedRemark };

export interface InboxSession extends Listing {
  path: string;
  hasEnded: boolean;
  state: ReviewState;
  /** The symbols that have either. */
  flags: Flags[];
  auctions: { seq: number; symbol: string; kind: AuctionKind; price: Price | null }[];
}

export interface Inbox {
  folder: string;
  sessions: InboxSession[];
  /** A sentence for each file that could not be listed. */
  unreadable: string[];
}

export interface Check {
  name: 'Chain' | 'Signatures' | 'Replay';
  /** `unknown` is no failure: the check could not be made. */
  result: 'passed' | 'failed' | 'unknown';
  text: string;
}

/** What a replay adds to a line of the inbox. */
export interface Screening {
  /** Of verifying it. */
  result: Check['result'];
  /** The symbol of each, and of each desk limit that was passed. */
  patterns: string[];
}

export interface ReviewSummary extends Listing {
  path: string;
  hasEnded: boolean;
  state: ReviewState;
  /** It is a Floor broker's drill, and is replayed from that seat. */
  isBrokers: boolean;
  circumstances: string;
  checks: Check[];
  /** How far verifying has come, from 0 to 1. Null once it is done. */
  verifying: number | null;
  /** The chain is broken, and what follows the break is left out. */
  isCut: boolean;
  start: Time;
  end: Time;
  auctions: Review.AuctionHeading[];
  questions: Review.Question[];
  /** Refusals and approvals that no auction has followed. */
  loose: Review.Line[];
  remarks: SignedRemark[];
}

/** The session that is open for review, and where to begin. */
export interface ReviewRequest {
  path: string;
  /** Opens on this auction's page. It is a row of the record. */
  auction?: number;
  /** Opens on the replay, at this time of day. */
  at?: Time;
  symbol?: string;
}

export const EXPORT_FORMATS = ['csv', 'html', 'pdf'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** The supervisor's calls. All but the first four are about the session in `HostState.review`. */
export interface ReviewApi {
  /** With no folder, the library. Null if it was cancelled. */
  inbox(args: { folder?: string }): Inbox | null;
  /** Answers for the first few of the paths, and at least one. */
  screen(args: { paths: string[] }): Screening[];
  /** Desktop only. Null if none was chosen. */
  chooseFolder(): string | null;
  /** A session that is being played is paused, and is there again after `closeReview`. */
  review(args: ReviewRequest): void;
  closeReview(): void;
  reviewSummary(): ReviewSummary & { reviewer: string };
  auctionPage(args: { auction: number }): Review.AuctionPage;
  /** `bookPage` asks for the whole book too. */
  frame(args: { symbol: string; moment: Review.Moment; bookPage?: number }): Review.Frame;
  /** The orders that an auction found open. */
  entrants(args: { auction: number; search: string; page: number }): Review.Slice<Review.Entrant>;
  why(args: { id: string }): Review.Explanation;
  whatIf(args: { auction: number; alternative: Review.Alternative }): Review.WhatIf;
  /** Signs a note, or with no finding the sign-off. Answers once it is on disk. */
  remark(args: Omit<Remark, 'at'>): void;
  /** Desktop only: asks where to save it. Gives the path, or null if none was chosen. */
  saveExport(args: { format: ExportFormat }): string | null;
}
