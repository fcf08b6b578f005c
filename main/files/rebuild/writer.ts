import { formatPrice, formatTime } from '../../../engine/format.ts';
import type { Price, Shares, Side } from '../../../engine/price.ts';
import type { Time } from '../../../engine/time.ts';
import type { StepDocument } from '../step-schema.ts';

export interface TimedStep {
  at: Time;
  step: StepDocument;
}

type OrderDocument = Extract<StepDocument, { do?: 'order' }>;
export type Terms = Pick<OrderDocument, 'type' | 'price' | 'discretion' | 'by' | 'tif'>;

/** Collects one symbol's steps. */
export class Writer {
  readonly steps: TimedStep[] = [];
  readonly #symbol: string;
  #orders = 0;
  at: Time = 0;

  constructor(symbol: string) {
    this.#symbol = symbol;
  }

  add(step: StepDocument): void {
    this.steps.push({ at: this.at, step });
  }

  order(side: Side, qty: Shares, terms: Terms): string {
    const id = `${this.#symbol}#${++this.#orders}`;
    this.add({ do: 'order', symbol: this.#symbol, id, side, qty, ...terms });
    return id;
  }
}

/** Many symbols' steps as one script, with a time only where it changes. */
export function mergeSteps(steps: TimedStep[]): StepDocument[] {
  steps.sort((a, b) => a.at - b.at);
  return steps.map(({ at, step }, index) => (at === steps[index - 1]?.at ? step : { at: formatTime(at), ...step }));
}

/** Shares by limit; null is at the market. */
export type Levels = Map<Price | null, Shares>;

export function addTo(levels: Levels, price: Price | null, qty: Shares): void {
  if (qty > 0) levels.set(price, (levels.get(price) ?? 0) + qty);
}

export function limitAt(price: Price | null): Terms {
  return price === null ? {} : { price: formatPrice(price) };
}

/** One side's orders of one kind. Told what should stand, it writes the entries and cancellations that get there. */
export class Pile {
  readonly #orders = new Map<Price | null, { id: string; qty: Shares }[]>();
  readonly #writer: Writer;
  readonly #side: Side;
  readonly #terms: (price: Price | null) => Terms;
  readonly #cancelTerms: { error?: true };

  /** `onlyForErrors`: these orders can be cancelled only for a Legitimate Error, 7.35B(f). */
  constructor(writer: Writer, side: Side, terms: (price: Price | null) => Terms, onlyForErrors = false) {
    this.#writer = writer;
    this.#side = side;
    this.#terms = terms;
    this.#cancelTerms = onlyForErrors ? { error: true } : {};
  }

  get levels(): Levels {
    const levels: Levels = new Map();
    for (const [price, orders] of this.#orders) for (const { qty } of orders) addTo(levels, price, qty);
    return levels;
  }

  /** Takes shares off, newest order first, until no level has more than is wanted. */
  shrinkTo(wanted: Levels): void {
    for (const [price, held] of this.levels) {
      const orders = this.#orders.get(price) ?? [];
      let excess = held - (wanted.get(price) ?? 0);
      for (let order; excess > 0 && (order = orders.pop()); excess -= order.qty) {
        const { id, qty } = order;
        if (qty > excess) orders.push({ id, qty: qty - excess });
        this.#writer.add(
          qty > excess
            ? { do: 'reduce', id, qty: excess, ...this.#cancelTerms }
            : { do: 'cancel', id, ...this.#cancelTerms },
        );
      }
      if (orders.length === 0) this.#orders.delete(price);
    }
  }

  set(wanted: Levels): void {
    this.shrinkTo(wanted);
    const held = this.levels;
    for (const [price, total] of wanted) {
      const qty = total - (held.get(price) ?? 0);
      if (qty <= 0) continue;
      const id = this.#writer.order(this.#side, qty, this.#terms(price));
      this.#orders.set(price, [...(this.#orders.get(price) ?? []), { id, qty }]);
    }
  }
}
