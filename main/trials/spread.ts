export interface Figures {
  count: number;
  mean: number;
  sd: number;
  min: number;
  p5: number;
  median: number;
  p95: number;
  max: number;
}

/** A mean with its 95% confidence interval, which one value alone does not have. */
export interface Interval {
  count: number;
  mean: number;
  low: number | null;
  high: number | null;
}

function rounded(value: number): number {
  return Math.round(100 * value) / 100 || 0;
}

/** Student's t at 97.5%, by its series in the normal quantile, which is within 1% from three degrees of freedom. */
function studentT(degrees: number): number {
  const z = 1.959964;
  const terms = [(z ** 3 + z) / 4, (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96];
  terms.push((3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384);
  return [12.706, 4.303][degrees - 1] ?? terms.reduce((sum, term, power) => sum + term / degrees ** (power + 1), z);
}

/** Values by how often each came. They are scores, round lots and tenths, so few differ, however many the seeds. */
export class Spread {
  count = 0;
  private readonly counts = new Map<number, number>();

  add(value: number): void {
    this.counts.set(rounded(value), (this.counts.get(rounded(value)) ?? 0) + 1);
    this.count++;
  }

  /** Lowest first. */
  values(): [value: number, count: number][] {
    return [...this.counts].sort(([a], [b]) => a - b);
  }

  figures(): Figures | null {
    const { count } = this;
    if (count === 0) return null;
    const values = this.values();
    const at = (part: number): number => {
      let seen = 0;
      return values.find(([, times]) => (seen += times) >= part * count)?.[0] ?? NaN;
    };
    const [mean, sd] = this.moments().map(rounded) as [number, number];
    return { count, mean, sd, min: at(0), p5: at(0.05), median: at(0.5), p95: at(0.95), max: at(1) };
  }

  interval(): Interval | null {
    const { count } = this;
    if (count === 0) return null;
    const [mean, sd] = this.moments();
    if (count === 1) return { count, mean, low: null, high: null };
    const half = (studentT(count - 1) * sd) / Math.sqrt(count);
    return { count, mean: rounded(mean), low: rounded(mean - half), high: rounded(mean + half) };
  }

  /** The mean, and the standard deviation of a sample. */
  moments(): [mean: number, sd: number] {
    const values = this.values();
    const mean = values.reduce((sum, [value, times]) => sum + value * times, 0) / this.count;
    const squares = values.reduce((sum, [value, times]) => sum + (value - mean) ** 2 * times, 0);
    return [mean, Math.sqrt(squares / Math.max(1, this.count - 1))];
  }
}
