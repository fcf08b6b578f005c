import type { Traded } from '../book/order.ts';
import type { AuctionResult, Band, Imbalance, SidedShares } from '../events.ts';
import type { Price } from '../price.ts';

/** What has been published for a symbol's auctions, and how they went. Only auction/ changes it. */
export class Auctions {
  publicationPending = false;
  /** Figures have been published for the coming auction. */
  hasPublished = false;
  imbalance: Imbalance | null = null;
  /** The last-published non-zero Continuous Book Clearing Price for the close. */
  lastClearing: Price | null = null;
  regulatory: SidedShares | null = null;
  manualImbalance = false;
  /** The band as it stood when the symbol closed. */
  finalBand: Band | null = null;
  readonly results: AuctionResult[] = [];
}

/** A symbol as auction/ sees it. */
export interface Security extends Traded {
  readonly auctions: Auctions;
}
