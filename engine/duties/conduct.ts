import type { Traded } from '../book/order.ts';
import type { Reentry } from '../events.ts';
import type { Price, Shares, Side } from '../price.ts';
import type { Time } from '../time.ts';

/** A price, and the last one that differed from it. */
export class PriceTrail {
  private latest: Price | null;
  private before: Price | null;

  constructor(first: Price | null) {
    this.latest = this.before = first;
  }

  note(price: Price | null): void {
    if (price === null || price === this.latest) return;
    this.before = this.latest;
    this.latest = price;
  }

  lastOtherThan(price: Price): Price | null {
    return price === this.latest ? this.before : this.latest;
  }

  copy(): PriceTrail {
    return Object.assign(new PriceTrail(null), this);
  }
}

export interface Quoting {
  /** Up to when the two times below are counted. */
  countedTo: Time;
  isTrading: boolean;
  /** On how many sides the DMM stands at the NBBO. */
  sidesInside: number;
  tradingTime: number;
  /** Both sides added together. */
  insideTime: number;
  hasQuoted: boolean;
  /** At the last look the symbol was trading with nothing of the DMM's displayed. */
  showedNothing: boolean;
  gapSince: Time | null;
  isGapWatched: boolean;
}

/** What Rule 104 needs to remember of one symbol. Only duties/ changes it. */
export class Conduct {
  readonly trades: PriceTrail;
  readonly quotes: Record<Side, PriceTrail> = { buy: new PriceTrail(null), sell: new PriceTrail(null) };
  readonly reentries: Reentry[] = [];
  readonly quoting: Quoting = {
    countedTo: 0,
    isTrading: false,
    sidesInside: 0,
    tradingTime: 0,
    insideTime: 0,
    hasQuoted: false,
    showedNothing: false,
    gapSince: null,
    isGapWatched: false,
  };
  high: Price;
  low: Price;
  /** The latest trades, for the Depth Guideline. */
  run: { price: Price; qty: Shares }[] = [];
  isLate = false;

  constructor(lastSale: Price) {
    this.trades = new PriceTrail(lastSale);
    this.high = this.low = lastSale;
    this.startRun(lastSale);
  }

  noteTrade(price: Price): void {
    this.trades.note(price);
    if (price > this.high) this.high = price;
    if (price < this.low) this.low = price;
  }

  noteQuote(bid: Price | null, offer: Price | null): void {
    this.quotes.buy.note(bid);
    this.quotes.sell.note(offer);
  }

  /** Re-entry is owed no longer after a halt or the bell. */
  excuseReentries(): void {
    this.reentries.length = 0;
  }

  startRun(price: Price): void {
    this.run = [{ price, qty: 0 }];
  }
}

/** A symbol as duties/ sees it. */
export interface Security extends Traded {
  readonly conduct: Conduct;
}
