import type { Order } from '../../book/order.ts';
import { ahead, fromTickIndex, tickIndex, type Price, type Shares, type Side } from '../../price.ts';
import type { Turn } from './turn.ts';

const LEVELS = 8;
/** A price level is at least this part of the price wide, so that a dear stock's book is not a sliver. */
const LEVEL_WIDTH = 1 / 10_000;

/** Where the makers want to stand on a side. Level 0 is the best. */
export class Levels {
  readonly side: Side;
  /** Fewer than `LEVELS` where the bids would fall to zero. */
  readonly count: number;
  readonly best: Price | undefined;
  readonly last: Price | undefined;
  /** In ticks. */
  private readonly first: number;
  private readonly step: number;

  constructor({ fair, plan, security }: Turn, side: Side) {
    const centre = tickIndex(fair);
    const width = Math.max(1, tickIndex(ahead('buy', fair, Math.round(fair * LEVEL_WIDTH))) - centre);
    const spread = (plan.settings.spread ?? 2) * width;
    // With no trading to go by, they stand further apart.
    const gap = security.day.phase === 'trading' ? width : 3 * width;
    this.side = side;
    this.first = centre - Math.floor((spread - 1) / 2) + (side === 'buy' ? 0 : spread);
    this.step = side === 'buy' ? -gap : gap;
    this.count = side === 'buy' ? Math.max(0, Math.min(LEVELS, Math.ceil(this.first / gap))) : LEVELS;
    this.best = this.price(0);
    this.last = this.price(this.count - 1);
  }

  price(level: number): Price | undefined {
    return level >= 0 && level < this.count ? fromTickIndex(this.first + level * this.step) : undefined;
  }

  /** The open shares of these orders at each level. */
  shares(orders: readonly Order[]): Shares[] {
    const shares = [0, 0, 0, 0, 0, 0, 0, 0];
    for (const { side, limit, open } of orders) {
      const level = side === this.side ? (tickIndex(limit) - this.first) / this.step : -1;
      if (level >= 0 && level < LEVELS && Number.isInteger(level)) (shares[level | 0] as Shares) += open;
    }
    return shares;
  }
}
