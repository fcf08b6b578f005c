import type { Action } from '../../../engine/commands.ts';
import { Engine } from '../../../engine/engine.ts';
import { opposite, type Price, type Shares, type Side } from '../../../engine/price.ts';
import type { SymbolSettings } from '../../../engine/scenario.ts';
import type { BookMessage } from '../feeds/feed.ts';
import { breathe, type Job } from '../job.ts';
import type { Setting } from './close.ts';
import { limitAt, type TimedStep } from './writer.ts';

/** An order as the feed has it. `id` is ours, once the order has been entered. */
interface Resting {
  side: Side;
  price: Price;
  qty: Shares;
  id?: string;
}

const MESSAGES_A_BREATH = 5000;

/**
 * Follows the feed's book with an engine at its side, and keeps only the steps that the engine accepts. The two books
 * can differ: feeds name orders from before they begin, and parity need not fill the order that the feed filled.
 */
class Follower {
  readonly steps: TimedStep[] = [];
  readonly #resting = new Map<string, Resting>();
  readonly #engine: Engine;
  readonly #symbol: string;
  #started = false;
  #orders = 0;
  #at: number;

  constructor(settings: SymbolSettings, setting: Setting) {
    this.#engine = new Engine({ ...setting, symbols: [settings] });
    this.#symbol = settings.symbol;
    this.#at = setting.start;
  }

  /** What came before the start only builds the book that stands at the start. */
  start(): void {
    if (this.#started) return;
    this.#started = true;
    for (const order of this.#resting.values()) order.id = this.#enter(order);
  }

  follow(message: BookMessage): void {
    if (message.at >= this.#at) {
      this.start();
      this.#at = message.at;
    }
    if (message.kind === 'clear') return [...this.#resting.keys()].forEach((id) => this.#shrink(id, 0));
    const { id, qty } = message;
    const order = this.#resting.get(id);
    if (message.kind === 'reduce') return this.#shrink(id, (order?.qty ?? 0) - qty);
    if (message.kind === 'fill') {
      if (order?.id) this.#enter({ side: opposite(order.side), price: order.price, qty }, { tif: 'ioc' });
      return;
    }
    const { side, price } = message;
    if (message.kind === 'modify' && order?.price === price && qty <= order.qty) return this.#shrink(id, qty);
    this.#shrink(id, 0);
    this.#resting.set(id, { side, price, qty, id: this.#enter({ side, price, qty }) });
  }

  #accepts(action: Action): boolean {
    return !this.#engine.apply({ ...action, at: this.#at }).some(({ event }) => event === 'refused');
  }

  #enter({ side, price, qty }: Resting, terms: { tif?: 'ioc' } = {}): string | undefined {
    if (!this.#started || qty === 0) return undefined;
    const symbol = this.#symbol;
    const order = { do: 'order', symbol, id: `${symbol}#${++this.#orders}`, side, qty, ...terms } as const;
    if (!this.#accepts({ ...order, price, type: 'limit', by: 'book' })) return undefined;
    this.steps.push({ at: this.#at, step: { ...order, ...limitAt(price) } });
    return order.id;
  }

  #shrink(feedId: string, left: Shares): void {
    const order = this.#resting.get(feedId);
    if (!order) return;
    order.qty = left;
    if (left <= 0) this.#resting.delete(feedId);
    const { id } = order;
    const open = id === undefined ? 0 : (this.#engine.orderState(id)?.open ?? 0);
    if (id === undefined || open <= Math.max(0, left)) return;
    const step = left > 0 ? ({ do: 'reduce', id, qty: open - left } as const) : ({ do: 'cancel', id } as const);
    if (this.#accepts(step)) this.steps.push({ at: this.#at, step });
  }
}

/** An order-by-order feed as Book orders, up to the bell. */
export async function rebuildFlow(
  settings: SymbolSettings,
  messages: BookMessage[],
  setting: Setting,
  job: Job,
): Promise<TimedStep[]> {
  const follower = new Follower(settings, setting);
  for (const [index, message] of messages.entries()) {
    if (message.at >= setting.close) break;
    follower.follow(message);
    if (index % MESSAGES_A_BREATH === 0) await breathe(job, index / messages.length);
  }
  follower.start();
  return follower.steps;
}
