/** So many messages in any rolling window. */
export class Throttle {
  private readonly window: number;
  /** When each of the latest messages had its turn, as a ring. */
  private readonly turns: Float64Array;
  private oldest = 0;

  constructor(most: number, window: number) {
    this.window = window;
    this.turns = new Float64Array(most).fill(-Infinity);
  }

  /** The earliest that the next message may have its turn. */
  get opensAt(): number {
    return (this.turns[this.oldest] ?? 0) + this.window;
  }

  /**
   * Gives a message its turn, and says whether it had to wait. The turn is dated when it fell due, so that a late
   * timer does not lower the rate.
   */
  pass(arrivedAt: number): boolean {
    const { opensAt } = this;
    this.turns[this.oldest] = Math.max(arrivedAt, opensAt);
    this.oldest = (this.oldest + 1) % this.turns.length;
    return opensAt > arrivedAt;
  }
}
