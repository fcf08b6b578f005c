import { ok } from 'node:assert';
import { Seat } from '../engine/seats/seat.ts';
import { SECOND } from '../engine/time.ts';
import type { DayFigures } from './market/day.ts';
import { CLOSE, loadMarket, symbolName } from './market/orders.ts';
import { alone, median, seconds } from './measure.ts';

const DAY = new URL('./market/day.ts', import.meta.url);
const SYMBOLS = 3000;
const ORDERS = 1_000_000;
const ROUNDS = 3;
const LOOKS = 21;

function medianDay(symbols: number, orders: number): DayFigures {
  const days = Array.from({ length: ROUNDS }, () => alone<DayFigures>(DAY, symbols, orders));
  const names = Object.keys(days[0] ?? {}) as (keyof DayFigures)[];
  return Object.fromEntries(names.map((name) => [name, median(days.map((day) => day[name]))])) as unknown as DayFigures;
}

/** The DMM's whole view, with its ladder, and then the preview of the suggested price. An order comes before each. */
function oneSymbol(orders: number): object {
  const engine = loadMarket(1, orders);
  const seat = new Seat(engine, 'dmm');
  const symbol = symbolName(0);
  const looks = Array.from({ length: LOOKS }, (_, look) => {
    engine.apply({ do: 'cancel', at: CLOSE - (LOOKS - look) * SECOND, id: `O${look}` });
    return seconds(() => {
      const suggestion = seat.view({ symbol, auctionCentre: null, depthCentre: null }).symbol.post?.auction?.suggestion;
      const { outcome } = seat.preview({ symbol, price: suggestion?.price ?? undefined, ...suggestion?.liquidity });
      ok(outcome?.volume, 'The preview traded nothing.');
    });
  });
  return { orders, medianMs: 1000 * median(looks), slowestMs: 1000 * Math.max(...looks) };
}

export function benchMarket(): object {
  const whole = medianDay(SYMBOLS, ORDERS);
  const tenth = medianDay(SYMBOLS, ORDERS / 10);
  return {
    wholeMarket: { symbols: SYMBOLS, orders: ORDERS, ...whole },
    oneSymbol: oneSymbol(100_000),
    tenTimesTheOrders: {
      timeRatio: whole.totalSeconds / tenth.totalSeconds,
      memoryRatio: whole.ordersMegabytes / tenth.ordersMegabytes,
    },
  };
}
