import { ok } from 'node:assert';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Seat } from '../engine/seats/seat.ts';
import { SECOND } from '../engine/time.ts';
import type { DayFigures } from './market/day.ts';
import { CLOSE, loadMarket, symbolName } from './market/orders.ts';
import { alone, median, seconds } from './measure.ts';
import { releasedBuild, ROOT, ROUNDS } from './released.ts';

const SYMBOLS = 3000;
const ORDERS = 1_000_000;
const LOOKS = 21;

function medians(days: DayFigures[]): DayFigures {
  const names = Object.keys(days[0] ?? {}) as (keyof DayFigures)[];
  return Object.fromEntries(names.map((name) => [name, median(days.map((day) => day[name]))])) as unknown as DayFigures;
}

function dayOf(root: string, orders: number): DayFigures {
  return alone(pathToFileURL(join(root, 'bench', 'market', 'day.ts')), SYMBOLS, orders);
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
  const rounds = Array.from({ length: ROUNDS }, () => ({
    released: dayOf(releasedBuild(), ORDERS),
    whole: dayOf(ROOT, ORDERS),
    tenth: dayOf(ROOT, ORDERS / 10),
  }));
  const of = (name: keyof (typeof rounds)[number]): DayFigures => medians(rounds.map((round) => round[name]));
  const [whole, tenth] = [of('whole'), of('tenth')];
  return {
    wholeMarket: { symbols: SYMBOLS, orders: ORDERS, ...whole },
    released: of('released'),
    oneSymbol: oneSymbol(100_000),
    tenTimesTheOrders: {
      timeRatio: whole.totalSeconds / tenth.totalSeconds,
      memoryRatio: whole.ordersMegabytes / tenth.ordersMegabytes,
    },
  };
}
