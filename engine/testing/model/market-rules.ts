import { deepStrictEqual, ok } from 'node:assert';
import type { Engine } from '../../engine.ts';
import type { EngineEvent } from '../../events.ts';
import type { OrderState } from '../../states.ts';
import { beats, meets, other, type Side, SIDES } from './ticks.ts';

const sideOf = ({ side }: OrderState): Side => (side === 'buy' ? 'buy' : 'sell');
const say = (order: OrderState) =>
  `${order.id} (${order.type}, ${order.side}, ${order.workingPrice}/${order.displayPrice})`;

/** What binds the trades of the next instant. */
export function limitsOn(engine: Engine, symbol: string) {
  const security = engine.security(symbol);
  const { luld, phase, shortSalePeriod, bids, offers } = security;
  return {
    phase,
    shortSalePeriod,
    bands: luld && { buy: luld.high, sell: luld.low },
    away: { buy: bids.away, sell: offers.away },
    awayShares: { buy: bids.awayShares, sell: offers.awayShares },
  };
}
export type Limits = ReturnType<typeof limitsOn>;

/** What must hold of a book between commands. `orders` are its open orders. */
export function expectSoundBook(engine: Engine, symbol: string, orders: OrderState[]): void {
  const { phase, bid, ask } = engine.symbolState(symbol);
  if (phase === 'closed') deepStrictEqual(orders, [], 'orders outlived the close');
  if (phase !== 'trading') return;
  ok(bid === null || ask === null || bid < ask, `the quote is ${bid} at ${ask}`);
  const { bands, away, shortSalePeriod } = limitsOn(engine, symbol);
  const working = orders.filter(({ workingPrice }) => workingPrice !== null);

  for (const side of SIDES) {
    const shown = new Map<number, number>();
    for (const order of working.filter((order) => sideOf(order) === side)) {
      const { price, workingPrice, displayPrice, displayed } = order;
      ok(price === null || meets(side, price, workingPrice!), `${say(order)} works beyond its limit`);
      ok(
        displayPrice === null || meets(side, workingPrice!, displayPrice),
        `${say(order)} shows beyond its working price`,
      );
      if (displayed > 0) shown.set(displayPrice!, (shown.get(displayPrice!) ?? 0) + displayed);
    }
    deepStrictEqual(new Map(engine.depth(symbol, side, 1000).map(({ price, shares }) => [price, shares])), shown);
  }

  const resting = working.filter(({ id }) => engine.exchange.orders.get(id)!.routed < engine.orderState(id)!.open);
  for (const order of resting) {
    const side = sideOf(order);
    ok(!bands || meets(side, bands[side], order.workingPrice!), `${say(order)} works beyond its LULD band`);
    const { displaySize } = engine.exchange.orders.get(order.id)!.modifiers;
    const isDue = displaySize !== null && engine.exchange.orders.get(order.id)!.routed === 0;
    const least = Math.min(order.open, engine.security(symbol).roundLot);
    ok(!isDue || order.displayed >= least, `${say(order)} was not replenished`);
    const isHeldAboveBid = shortSalePeriod && order.side === 'short' && away.buy !== null;
    ok(!isHeldAboveBid || order.workingPrice! > away.buy!, `${say(order)} is a short sale at or below the NBB`);
  }
  for (const buy of resting.filter((order) => sideOf(order) === 'buy')) {
    for (const sell of resting)
      if (sideOf(sell) === 'sell' && buy.workingPrice! >= sell.workingPrice!) expectExcused(buy, sell);
  }
}

/** Only an ALO may rest at the price of an order that is not shown there. */
function expectExcused(buy: OrderState, sell: OrderState): void {
  const isAlo = [buy, sell].some(({ type }) => type.endsWith('alo'));
  const areBothShown = buy.displayed > 0 && sell.displayed > 0 && buy.displayPrice! >= sell.displayPrice!;
  ok(isAlo && buy.workingPrice === sell.workingPrice && !areBothShown, `${say(buy)} rests against ${say(sell)}`);
}

/** What must hold of the continuous trades of one command, given the limits just before it. */
export function expectLawfulTrades(
  engine: Engine,
  events: EngineEvent[],
  limits: Limits,
  sweeper: string | null,
): void {
  const routed = { buy: 0, sell: 0 };
  let isFirstTaker = true;
  for (const event of events) {
    if (event.event === 'auction') limits = { ...limits, phase: 'trading', bands: null };
    if (event.event === 'routed' && event.to === 'away') routed[sideOf(engine.orderState(event.id)!)] += event.qty;
    if (event.event === 'accepted' && event.type.startsWith('iso')) sweeper = event.id;
    if (event.event === 'replaced' && engine.orderState(event.id)!.type.startsWith('iso')) sweeper = event.id;
    if (event.event !== 'fill' || event.auction || event.reason === 'away') continue;
    const { id, side, price } = event;
    const { away, awayShares, bands } = limits;
    ok(limits.phase === 'trading', `${id} traded while the symbol was ${limits.phase}`);
    const isRestricted = limits.shortSalePeriod && engine.orderState(id)!.side === 'short' && away.buy !== null;
    ok(!isRestricted || price > away.buy!, `${id} sold short at or below the NBB`);
    if (event.reason !== 'taker') continue;
    const quote = away[other(side)];
    const isSwept = id === sweeper || routed[side] >= awayShares[other(side)];
    ok(quote === null || isSwept || !beats(side, price, quote), `${id} traded at ${price}, through ${quote}`);
    // The bands may move once the first incoming order is done.
    if (isFirstTaker && bands)
      ok(bands.sell <= price && price <= bands.buy, `${id} traded at ${price}, outside the bands`);
    isFirstTaker &&= events.every((later) => later.event !== 'fill' || later.reason !== 'taker' || later.id === id);
  }
}
