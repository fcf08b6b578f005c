// One market from loading to the last close. It runs in a process of its own: day.ts SYMBOLS ORDERS.
import { strictEqual } from 'node:assert';
import { suggest } from '../../engine/auction/suggestion.ts';
import type { Engine } from '../../engine/engine.ts';
import { SECOND } from '../../engine/time.ts';
import { seconds } from '../measure.ts';
import { CLOSE, loadMarket } from './orders.ts';

export interface DayFigures {
  /** The slower of two rounds in which every symbol's figures are worked out: the first, and the one at which Closing D Orders count. */
  publicationSeconds: number;
  /** The bell, and then every auction. */
  closeSeconds: number;
  totalSeconds: number;
  /** The heap with every order resting, less what it was before. */
  ordersMegabytes: number;
  peakMegabytes: number;
}

function heapMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

function closeAll(engine: Engine): void {
  const at = CLOSE + SECOND;
  engine.apply({ do: 'clock', at });
  for (const { symbol } of engine.market.symbols) {
    const { price, liquidity } = suggest(engine.security(symbol), 'close');
    engine.apply({ do: 'auction', at, symbol, by: 'dmm', price: price ?? undefined, ...liquidity });
  }
  strictEqual(engine.finished, true, 'A symbol did not close.');
}

function runDay(symbols: number, orders: number): DayFigures {
  const before = heapMegabytes();
  const began = performance.now();
  const engine = loadMarket(symbols, orders);
  const loadSeconds = (performance.now() - began) / 1000;
  const ordersMegabytes = heapMegabytes() - before;

  const { freezeBeforeClose, discretionBeforeClose } = engine.market.rules;
  const rounds = [freezeBeforeClose, discretionBeforeClose].map((beforeClose) =>
    seconds(() => {
      const events = engine.apply({ do: 'clock', at: CLOSE - beforeClose });
      const published = events.filter(({ event }) => event === 'imbalance').length;
      if (beforeClose === freezeBeforeClose) strictEqual(published, symbols, 'A symbol did not publish.');
    }),
  );
  const closeSeconds = seconds(() => closeAll(engine));
  return {
    publicationSeconds: Math.max(...rounds),
    closeSeconds,
    totalSeconds: rounds.reduce((total, round) => total + round, loadSeconds + closeSeconds),
    ordersMegabytes,
    peakMegabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
}

console.log(JSON.stringify(runDay(Number(process.argv[2]), Number(process.argv[3]))));
