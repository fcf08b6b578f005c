import type { Action } from '../../../engine/commands.ts';
import { Engine } from '../../../engine/engine.ts';
import { formatPrice } from '../../../engine/format.ts';
import type { Price, Shares, Side } from '../../../engine/price.ts';
import type { SymbolSettings } from '../../../engine/scenario.ts';
import type { StepDocument } from '../step-schema.ts';
import type { Setting } from './close.ts';
import { tradeIn } from './volume.ts';
import { limitAt, Writer } from './writer.ts';

/** Writes one symbol's steps with an engine at its side, and keeps only those that the engine accepts. */
export class Recorder {
  readonly writer: Writer;
  traded: Shares = 0;
  readonly #engine: Engine;
  readonly #symbol: string;
  #orders = 0;

  constructor(settings: SymbolSettings, setting: Setting) {
    this.#engine = new Engine({ ...setting, symbols: [settings] });
    this.#symbol = settings.symbol;
    this.writer = new Writer(settings.symbol);
    this.writer.at = setting.start;
  }

  #send(action: Action, step: StepDocument): boolean {
    const events = this.#engine.apply({ ...action, at: this.writer.at });
    if (events.some(({ event }) => event === 'refused')) return false;
    for (const event of events) this.traded += tradeIn(event)?.qty ?? 0;
    this.writer.add(step);
    return true;
  }

  open(id: string): Shares {
    return this.#engine.orderState(id)?.open ?? 0;
  }

  order(side: Side, qty: Shares, price: Price, terms: { type?: 'loo'; tif?: 'ioc' } = {}): string {
    const [symbol, id] = [this.#symbol, `${this.#symbol}#${++this.#orders}`];
    const order = { do: 'order', symbol, id, side, qty, ...terms } as const;
    this.#send({ type: 'limit', by: 'book', ...order, price }, { ...order, ...limitAt(price) });
    return id;
  }

  takeOff(id: string, qty: Shares): void {
    const step = qty < this.open(id) ? ({ do: 'reduce', id, qty } as const) : ({ do: 'cancel', id } as const);
    this.#send(step, step);
  }

  halt(): void {
    const step = { do: 'halt', symbol: this.#symbol, reason: 'news' } as const;
    this.#send(step, step);
  }

  auction(by: 'dmm' | 'exchange', price: Price | null): void {
    const step = { do: 'auction', symbol: this.#symbol, by } as const;
    this.#send(price ? { ...step, price } : step, price ? { ...step, price: formatPrice(price) } : step);
  }
}
