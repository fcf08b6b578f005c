import type { Order } from '../../book/order.ts';
import { ahead, fromTickIndex, tickIndex, type Price, type Shares, type Side } from '../../price.ts';
import type { Turn } from './turn.ts';

const LEVELS = 8;
/** A price level is at least this part of the price wide, so that a dear stock's book is not a sliver. */
const LEVEL_WIDTH = 1 / 10_000;

interface Standing {
  readonly order: Order;
  readonly next: Standing | null;
}

/** Where the makers want to stand on a side, and which of their orders do. Level 0 is the best. */
export class Levels {
  readonly side: Side;
  /** Fewer than `LEVELS` where the bids would fall to zero. */
  readonly count: number;
  /** In ticks. */
  private readonly first: number;
  private readonly step: number;
  private readonly standing: (Standing | null)[] = [null, null, null, null, null, null, null, null];
  private pegs: Standing | null = null;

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
  }

  get hasPeg(): boolean {
    return openShares(this.pegs) > 0;
  }

  price(level: number): Price | undefined {
    return level < this.count ? fromTickIndex(this.first + level * this.step) : undefined;
  }

  shares(level: number): Shares {
    return openShares(this.standing[level] ?? null);
  }

  /** Returns the order's level, which has a fraction if it lies between two, and may be off either end. */
  place(order: Order): number {
    const level = (tickIndex(order.limit) - this.first) / this.step;
    const whole = level | 0;
    if (whole === level && whole >= 0 && whole < LEVELS)
      this.standing[whole] = { order, next: this.standing[whole] ?? null };
    if (order.type === 'peg') this.pegs = { order, next: this.pegs };
    return level;
  }
}

function openShares(first: Standing | null): Shares {
  let shares = 0;
  for (let each = first; each !== null; each = each.next) shares += each.order.open;
  return shares;
}
