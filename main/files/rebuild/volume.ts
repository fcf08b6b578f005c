import { Engine } from '../../../engine/engine.ts';
import type { EngineEvent } from '../../../engine/events.ts';
import type { Price, Shares } from '../../../engine/price.ts';
import type { Scenario } from '../../../engine/scenario.ts';
import type { Feed } from '../feeds/feed.ts';
import { breathe, type Job } from '../job.ts';
import { dayOf } from './day.ts';

/** What an order-by-order feed traded, and what its scenario does, found by running it. */
export interface Volume {
  /** The feed's displayed executions and crosses, from the open to the bell. */
  source: Shares;
  replayed: Shares;
  /** The source's shares that trade here at the same price. */
  atSourcePrices: Shares;
  /** Symbols in which some price's shares differ. */
  differs: string[];
  /** Left out: executions of hidden orders, and all that traded before the open or from the closing cross on. */
  hidden: Shares;
  outsideHours: Shares;
  halts: number;
  /** Halts that are left out, since they end after the MOC cut-off. */
  lateHalts: number;
}

const STEPS_A_BREATH = 5000;

export function tradeIn(event: EngineEvent): { price: Price; qty: Shares } | null {
  if (event.event === 'trade') return event;
  return event.event === 'auction' && event.price ? { price: event.price, qty: event.volume } : null;
}

export function total(byPrice: Map<Price, Shares>): Shares {
  return [...byPrice.values()].reduce((sum, qty) => sum + qty, 0);
}

export async function measureVolume(feed: Feed, scenario: Scenario, job: Job = {}): Promise<Volume> {
  const symbols = scenario.symbols.map(({ symbol }) => symbol).filter((symbol) => feed.of(symbol).book.length > 0);
  const replayed = new Map(symbols.map((symbol) => [symbol, new Map<Price, Shares>()]));
  const engine = new Engine(scenario);
  for (const [index, command] of scenario.script.entries()) {
    for (const event of engine.apply(command)) {
      const [trade, ours] = [tradeIn(event), replayed.get(event.symbol)];
      if (trade) ours?.set(trade.price, (ours.get(trade.price) ?? 0) + trade.qty);
    }
    if (index % STEPS_A_BREATH === 0) await breathe(job, index / scenario.script.length);
  }
  const rows = [...replayed].map(([symbol, ours]) => {
    const { events, traded, ...counts } = dayOf(feed.of(symbol).book, scenario);
    const atSourcePrices = [...traded].reduce((sum, [price, qty]) => sum + Math.min(qty, ours.get(price) ?? 0), 0);
    return { ...counts, symbol, source: total(traded), replayed: total(ours), atSourcePrices };
  });
  const sum = (key: Exclude<keyof Volume, 'differs'>): number => rows.reduce((all, row) => all + row[key], 0);
  return {
    source: sum('source'),
    replayed: sum('replayed'),
    atSourcePrices: sum('atSourcePrices'),
    differs: rows.filter((row) => row.atSourcePrices < Math.max(row.source, row.replayed)).map(({ symbol }) => symbol),
    hidden: sum('hidden'),
    outsideHours: sum('outsideHours'),
    halts: sum('halts'),
    lateHalts: sum('lateHalts'),
  };
}
