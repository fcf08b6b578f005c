import type { Halt } from '../listing.ts';
import { ahead, percentAhead, roundToTick, type Price, type Side } from '../price.ts';
import { END_OF_DAY, type Time } from '../time.ts';
import type { Venue } from '../venue.ts';

/** The Limit Up-Limit Down Price Bands of one symbol, 7.11. */
export class Luld {
  low: Price;
  high: Price;
  /** The side whose best price stands at its band, and since when. The bands stand still meanwhile. */
  limitState: { side: Side; since: Time } | null = null;
  isWaking = false;
  private readonly exchange: Venue;
  private readonly tier: 1 | 2;
  /** It picks the percentage for the whole day. */
  private readonly priorClose: Price;
  private reference: Price;
  /** Pairs of a trade's time and its price. Those before `oldest` have left the mean. */
  private trades: number[] = [];
  private oldest = 0;
  private sum = 0;
  /** Unless there is a trade, nothing moves the bands before this. */
  private standsUntil: Time = 0;
  /** What the bands were last worked out from. */
  private drawnAround: Price | null = null;
  private wasLate = false;

  constructor(exchange: Venue, tier: 1 | 2, priorClose: Price, reference: Price) {
    this.exchange = exchange;
    this.tier = tier;
    this.priorClose = priorClose;
    this.low = this.high = this.reference = reference;
    this.refresh();
  }

  /** When the oldest trade leaves the mean. */
  get nextChange(): Time | null {
    const { trades, oldest } = this;
    return oldest < trades.length ? (trades[oldest] as Time) + this.exchange.rules.luldWindow : null;
  }

  band(side: Side): Price {
    return side === 'buy' ? this.high : this.low;
  }

  noteTrade(price: Price): void {
    this.trades.push(this.exchange.now, price);
    this.sum += price;
    this.standsUntil = 0;
  }

  restart(reference: Price): void {
    this.reference = reference;
    this.limitState = null;
    this.trades = [];
    this.oldest = this.sum = this.standsUntil = 0;
    this.refresh();
  }

  /** Moves the bands with the mean trade price. Says whether they moved. */
  refresh(): boolean {
    return this.exchange.now >= this.standsUntil && this.redraw();
  }

  /** 7.35C(e): the band that was reached is the reference, with a collar beyond it. The other band is the other. */
  pause(): Halt['pause'] {
    if (!this.limitState) return null;
    const { haltCollarPercent, collarMinimum } = this.exchange.rules;
    const { side } = this.limitState;
    const reference = this.band(side);
    const collar = percentAhead(side, reference, haltCollarPercent, collarMinimum);
    const [low, high] = side === 'buy' ? [this.low, collar] : [collar, this.high];
    return { reference, low, high, step: Math.max(collarMinimum, Math.abs(collar - reference)) };
  }

  private redraw(): boolean {
    const { low, high } = this;
    const isDrawn = this.drawnAround === this.reference && this.wasLate === this.isLate;
    for (; (this.nextChange ?? Infinity) <= this.exchange.now; this.oldest += 2)
      this.sum -= this.trades[this.oldest + 1] ?? 0;
    if (this.oldest > this.trades.length / 2) [this.trades, this.oldest] = [this.trades.slice(this.oldest), 0];
    const count = (this.trades.length - this.oldest) / 2;
    const mean = count > 0 ? (Math.round(this.sum / count) as Price) : this.reference;
    const { luldMovePercent } = this.exchange.rules;
    if (100 * Math.abs(mean - this.reference) >= luldMovePercent * this.reference) this.reference = mean;
    this.standsUntil = Math.min(this.nextChange ?? END_OF_DAY, this.isLate ? END_OF_DAY : this.lateFrom);
    if (isDrawn && this.drawnAround === this.reference) return false;
    this.drawnAround = this.reference;
    this.wasLate = this.isLate;
    this.low = this.bandFor('sell');
    this.high = this.bandFor('buy');
    return this.low !== low || this.high !== high;
  }

  private get lateFrom(): Time {
    return this.exchange.close - this.exchange.rules.luldDoubledBeforeClose;
  }

  private get isLate(): boolean {
    return this.exchange.now >= this.lateFrom;
  }

  private bandFor(side: Side): Price {
    const { reference, tier, priorClose } = this;
    const { rules } = this.exchange;
    const isDear = priorClose > rules.luldMiddlePrice;
    const times = this.isLate && !(isDear && tier === 2) ? 2 : 1;
    if (isDear)
      return percentAhead(side, reference, times * (tier === 1 ? rules.luldTier1Percent : rules.luldTier2Percent));
    if (priorClose >= rules.luldLowPrice) return percentAhead(side, reference, times * rules.luldMiddlePercent);
    const width = Math.min(100 * rules.luldLowAmount, rules.luldLowPercent * reference);
    return roundToTick(ahead(side, (100 * reference) as Price, times * width), 100);
  }
}
