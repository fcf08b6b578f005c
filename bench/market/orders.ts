import type { Command, Member, OrderType } from '../../engine/commands.ts';
import { Engine } from '../../engine/engine.ts';
import { ahead, cents, type Side } from '../../engine/price.ts';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import { clock } from '../../engine/time.ts';
import { dice } from '../measure.ts';

const LAST_SALE = cents(5000);
const START = clock(15, 45);
export const CLOSE = clock(16);

export function symbolName(index: number): string {
  return `S${index}`;
}

/**
 * A market before the close. Of every 20 orders, 14 are Limit Orders within 50 ticks (two of them with a reserve),
 * 2 MOC, 2 LOC, 1 Closing IO and 1 a Floor broker's Closing D. None trades before the auction.
 */
export function loadMarket(symbolCount: number, orderCount: number): Engine {
  const roll = dice(symbolCount);
  const symbols = Array.from({ length: symbolCount }, (_, index) => ({
    symbol: symbolName(index),
    priorClose: LAST_SALE,
  }));
  const engine = new Engine({ rules: RULEBOOKS['nyse-filed'], start: START, close: CLOSE, symbols });
  for (let index = 0; index < orderCount; index++) {
    const symbol = symbols[index % symbolCount]?.symbol ?? '';
    const side: Side = roll(0, 1) === 0 ? 'buy' : 'sell';
    const kind = roll(0, 19);
    const type: OrderType =
      kind < 14 ? 'limit' : kind < 16 ? 'moc' : kind < 18 ? 'loc' : kind < 19 ? 'closing-io' : 'closing-d';
    const by: Member = type === 'closing-d' ? 'broker:a' : kind === 2 ? 'broker:b' : 'book';
    const ticks = type === 'loc' || type === 'closing-io' ? roll(-20, 20) : -roll(1, 50);
    const command: Command = {
      do: 'order',
      at: START,
      symbol,
      id: `O${index}`,
      side,
      qty: 100 * roll(2, type === 'moc' && side === 'buy' ? 30 : 10),
      type,
      by,
      price: type === 'moc' ? undefined : ahead(side, LAST_SALE, cents(ticks)),
      discretion: type === 'closing-d' ? ahead(side, LAST_SALE, cents(roll(0, 20))) : undefined,
      display: kind < 2 ? 100 : undefined,
    };
    if (engine.apply(command)[0]?.event === 'refused') throw new Error(`Order ${index} was refused.`);
  }
  return engine;
}
