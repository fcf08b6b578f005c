import { expect } from 'vitest';
import { Engine } from '../../../engine/engine.ts';
import { formatPrice, formatTime } from '../../../engine/format.ts';
import { SIDES } from '../../../engine/price.ts';
import { readCapture, rebuildScenario } from '../capture.ts';
import type { Choice } from '../rebuild/rebuild.ts';
import { measureVolume } from '../rebuild/volume.ts';
import { scratch } from './scratch.ts';

export function lobster(rows: string[], date = '2026-03-10') {
  return scratch(`QRS_${date}_message_10.csv`, rows.join('\n'));
}

/** Each row is a time (Eastern), action, side, price or "-", size and id, and perhaps "on PUBLISHER". */
export function mbo(rows: string[]) {
  const lines = rows.map((row) => {
    const [time, action, side, price, size, id, , publisher = 2] = row.split(' ');
    return [`2026-03-10T${time}-04:00`, publisher, action, side, price === '-' ? '' : price, size, id, 'QRS'].join();
  });
  return scratch('mbo.csv', ['ts_event,publisher_id,action,side,price,size,order_id,symbol', ...lines].join('\n'));
}

/** Imports and runs a feed: its trades, halts and auctions in turn, and its first symbol's book at the bell. */
export async function replay(path: string, choice: Partial<Choice> = {}) {
  const feed = await readCapture(path);
  const { scenario } = await rebuildScenario(feed, { symbols: [], rulebook: 'nyse-filed', ...choice });
  const engine = new Engine(scenario);
  const events = scenario.script.flatMap((command) => engine.apply(command));
  expect(events.filter(({ event }) => event === 'refused')).toEqual([]);
  const tape = events.flatMap((event) => {
    if (event.event === 'trade') return `${event.qty} at ${formatPrice(event.price)}`;
    if (event.event === 'halted') return `${formatTime(event.at)} halt`;
    if (event.event !== 'auction') return [];
    const traded = event.price ? `${event.volume} at ${formatPrice(event.price)}` : 'on a quote';
    return `${formatTime(event.at)} ${event.kind} ${traded}`;
  });
  const symbol = scenario.symbols[0]?.symbol ?? '';
  const book = SIDES.flatMap((side) =>
    engine.depth(symbol, side, 50).map(({ price, shares }) => `${side} ${shares} at ${formatPrice(price)}`),
  );
  return { tape, book, close: formatTime(scenario.close), volume: await measureVolume(feed, scenario) };
}
