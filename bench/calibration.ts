import { referencePrice } from '../engine/auction/figures.ts';
import type { OrderType } from '../engine/commands.ts';
import { Simulation, type Entry } from '../engine/drill/simulation.ts';
import type { EventOf } from '../engine/events.ts';
import { SIDES, type Price } from '../engine/price.ts';
import { clock, type Time } from '../engine/time.ts';
import { parseScenario } from '../main/files/scenario.ts';

interface Close {
  figures: EventOf<'imbalance'>[];
  /** Shares filled in the auction, both sides counted. */
  executed: Map<OrderType | undefined, number>;
  closingD: { at: Time; qty: number }[];
  moveBasisPoints: number;
  /** From the NBBO's midpoint at the bell. Null where there was no price or no midpoint. */
  distanceBasisPoints: number | null;
  volume: number;
}

/** One $50 stock from 15:00, with every setting of the flow left to the seed. */
function playClose(seed: number, day: 'normal' | 'rebalance'): Close {
  const symbols = [{ symbol: 'XYZ', priorClose: 50, quotingDuty: false }];
  const { scenario } = parseScenario(JSON.stringify({ seed, symbols, flow: { day } }), 'calibration');
  const close: Close = {
    figures: [],
    executed: new Map(),
    closingD: [],
    moveBasisPoints: 0,
    distanceBasisPoints: null,
    volume: 0,
  };
  const types = new Map<string, OrderType>();
  let price = null as Price | null;
  const record = ({ events }: Entry): void => {
    for (const event of events) {
      if (event.event === 'imbalance') close.figures.push(event);
      if (event.event === 'auction') [close.volume, price] = [event.volume, event.price];
      if (event.event === 'accepted') types.set(event.id, event.type);
      if (event.event === 'accepted' && event.type === 'closing-d') close.closingD.push(event);
      if (event.event !== 'fill' || !event.auction) continue;
      const type = types.get(event.id);
      close.executed.set(type, (close.executed.get(type) ?? 0) + event.qty);
    }
  };
  const simulation = new Simulation(scenario, { dmm: 'auto', record });
  simulation.runTo(clock(15, 45));
  const before = referencePrice(simulation.engine.security('XYZ'), 'close');
  // The bell cancels the DMM's orders, and the flow's last turn is a second before it.
  simulation.runTo(scenario.close - 1);
  const [bid, ask] = SIDES.map((side) => simulation.engine.security('XYZ').book.national(side));
  simulation.runToEnd();
  if (bid && ask && price) close.distanceBasisPoints = 10_000 * Math.abs((2 * price) / (bid + ask) - 1);
  close.moveBasisPoints = (10_000 * Math.abs((close.figures.at(-1)?.reference ?? before) - before)) / before;
  return close;
}

function sum<Item>(items: Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

function percentiles(values: number[]): { p10: number; p50: number; p90: number } {
  const sorted = [...values].sort((a, b) => a - b);
  const at = (part: number): number => sorted[Math.round(part * (sorted.length - 1))] ?? NaN;
  return { p10: at(0.1), p50: at(0.5), p90: at(0.9) };
}

export interface Calibration {
  closes: number;
  percentOfExecuted: { closingD: number; moc: number };
  percentOfClosingDEntered: { after1530: number; from1555: number };
  rebalanceMultiple: number;
  firstImbalanceOverPaired: ReturnType<typeof percentiles>;
  lastImbalanceOverPaired: ReturnType<typeof percentiles>;
  referenceMoveBasisPoints: ReturnType<typeof percentiles>;
  percentChangedSide: number;
  /** The flow was not tuned to these, and must not be: they are its only test. */
  untuned: {
    percentOfClosingDAfter155730: { byShares: number; byOrders: number };
    distanceFromMidpoint: { closes: number; meanBasisPoints: number; percentBeyond63: number } & ReturnType<
      typeof percentiles
    >;
  };
}

/** The living market's figures over seeds 1 to `count`. A tenth are run again as rebalance days. */
export function calibrate(count = 300): Calibration {
  const closes = Array.from({ length: count }, (_, index) => playClose(index + 1, 'normal'));
  const sample = closes.slice(0, Math.ceil(count / 10));
  const rebalances = sample.map((_, index) => playClose(index + 1, 'rebalance'));
  const executed = (type: OrderType): number =>
    (100 * sum(closes, (close) => close.executed.get(type) ?? 0)) / sum(closes, ({ volume }) => 2 * volume);
  const orders = closes.flatMap(({ closingD }) => closingD);
  const enteredFrom = (time: Time): number =>
    (100 * sum(orders, ({ at, qty }) => (at >= time ? qty : 0))) / sum(orders, ({ qty }) => qty);
  const overPaired = (index: number): number[] =>
    closes.map(({ figures }) => (figures.at(index)?.total ?? NaN) / (figures.at(-1)?.paired ?? NaN));
  const changedSide = ({ figures }: Close): boolean => new Set(figures.flatMap(({ side }) => side ?? [])).size > 1;
  const distances = closes.flatMap(({ distanceBasisPoints }) => distanceBasisPoints ?? []);
  const late = clock(15, 57, 30) + 1;
  return {
    closes: count,
    percentOfExecuted: { closingD: executed('closing-d'), moc: executed('moc') },
    percentOfClosingDEntered: { after1530: enteredFrom(clock(15, 30)), from1555: enteredFrom(clock(15, 55)) },
    rebalanceMultiple: sum(rebalances, ({ volume }) => volume) / sum(sample, ({ volume }) => volume),
    firstImbalanceOverPaired: percentiles(overPaired(0)),
    lastImbalanceOverPaired: percentiles(overPaired(-1)),
    referenceMoveBasisPoints: percentiles(closes.map(({ moveBasisPoints }) => moveBasisPoints)),
    percentChangedSide: (100 * closes.filter(changedSide).length) / count,
    untuned: {
      percentOfClosingDAfter155730: {
        byShares: enteredFrom(late),
        byOrders: (100 * orders.filter(({ at }) => at >= late).length) / orders.length,
      },
      distanceFromMidpoint: {
        closes: distances.length,
        meanBasisPoints: sum(distances, (distance) => distance) / distances.length,
        percentBeyond63: (100 * distances.filter((distance) => distance > 63).length) / distances.length,
        ...percentiles(distances),
      },
    },
  };
}
