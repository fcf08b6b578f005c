import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Side } from '../../price.ts';
import type { Time } from '../../time.ts';

/** The generator's first draws lie close to its seed. */
const WARM_UP = 4;
const PRIME = 0x01000193;
const ZERO = '0'.charCodeAt(0);

/** FNV-1a, which can go on from the hash of a name's first words. */
function hash(text: string, before = 0x811c9dc5): number {
  let value = before | 0;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), PRIME);
  return value;
}

/** As `hash` of a whole number's digits, without making a string of them each second. */
function hashDigits(count: number, before: number): number {
  const tens = Math.floor(count / 10);
  return Math.imul((tens > 0 ? hashDigits(tens, before) : before) ^ (ZERO + count - 10 * tens), PRIME);
}

export function diceOwner(seed: number, symbol: string): number {
  return hash(`${seed} ${symbol} `);
}

/** Random draws that depend only on their name, so that no second's luck depends on what was drawn before it. */
export class Dice {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  /** `owner` comes from `diceOwner`. */
  constructor(owner: number, name: string | Time) {
    this.generator = xoroshiro128plus(
      hash(' dice', typeof name === 'string' ? hash(name, owner) : hashDigits(name, owner)),
    );
    for (let draw = 0; draw < WARM_UP; draw++) this.generator.next();
  }

  between(low: number, high: number): number {
    return low + (high - low) * uniformFloat64(this.generator);
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.between(0, items.length))] as Item;
  }

  side(): Side {
    return this.chance(0.5) ? 'buy' : 'sell';
  }

  /** Near enough to normal, with a mean of 0 and a standard deviation of 1. */
  normal(): number {
    return this.between(-1, 1) + this.between(-1, 1) + this.between(-1, 1);
  }

  /** From the distribution that has these values at its 0th, 10th, 50th, 90th and 100th percentiles. */
  fromPercentiles([least, low, middle, high, most]: Percentiles): number {
    const draw = this.between(0, 1);
    if (draw < 0.5) return draw < 0.1 ? this.between(least, low) : this.between(low, middle);
    return draw < 0.9 ? this.between(middle, high) : this.between(high, most);
  }
}

export type Percentiles = readonly [number, number, number, number, number];
