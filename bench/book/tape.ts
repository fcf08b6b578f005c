import type { Command } from '../../engine/commands.ts';
import { Engine } from '../../engine/engine.ts';
import { ahead, cents, type Shares, type Side } from '../../engine/price.ts';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import { clock } from '../../engine/time.ts';
import { dice } from '../measure.ts';

export const SYMBOL = 'XYZ';
export const TICKS = 50;
const MIDDLE = cents(10_000);
const START = clock(10);

export interface Tape {
  /** Builds the book, untimed. */
  opening: Command[];
  timed: Command[];
}

/** Unique, and in no order. */
function idOf(number: number): string {
  return `O${(Math.imul(number, 0x9e3779b1) >>> 0).toString(36)}`;
}

export function newEngine(): Engine {
  const symbols = [{ symbol: SYMBOL, priorClose: MIDDLE, tier: 1 as const }];
  return new Engine({ rules: RULEBOOKS['nyse-filed'], start: START, close: clock(16), symbols });
}

/** 55% resting limits, 35% cancels of orders that still rest, and 10% marketable IOCs, sized to keep the book level. */
export function makeTape(resting: number, length: number): Tape {
  const roll = dice(resting);
  const engine = newEngine();
  const ids: string[] = [];
  const commands: Command[] = [];
  let open = 0;

  const order = (at: number, side: Side, ticks: number, qty: Shares, tif: 'day' | 'ioc'): Command => {
    const price = ahead(side, MIDDLE, cents(ticks));
    return {
      do: 'order',
      at,
      symbol: SYMBOL,
      id: idOf(commands.length),
      side,
      qty,
      type: 'limit',
      by: 'book',
      price,
      tif,
    };
  };
  const cancel = (at: number): Command => {
    for (;;) {
      const index = roll(0, ids.length - 1);
      const id = ids[index] ?? '';
      ids[index] = ids.at(-1) ?? '';
      ids.pop();
      if (engine.exchange.orders.get(id)) return { do: 'cancel', at, id };
    }
  };

  while (commands.length < resting + length) {
    const at = START + commands.length;
    const kind = commands.length < resting ? 0 : roll(0, 99);
    const side = roll(0, 1) === 0 ? 'buy' : 'sell';
    let command: Command;
    if (kind < 55) {
      ids.push(idOf(commands.length));
      open++;
      command = order(at, side, -roll(1, TICKS), 100 * roll(1, 5), 'day');
    } else command = kind < 90 ? cancel(at) : order(at, side, TICKS, 100 * roll(1, open > resting ? 14 : 8), 'ioc');
    commands.push(command);
    const events = engine.apply(command);
    if (command.do === 'cancel') open--;
    const met = new Set(
      events.flatMap((event) => (event.event === 'fill' && event.reason !== 'taker' ? [event.id] : [])),
    );
    for (const id of met) if (!engine.exchange.orders.get(id)) open--;
  }
  return { opening: commands.slice(0, resting), timed: commands.slice(resting) };
}
