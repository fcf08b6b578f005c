import { deepStrictEqual, fail, ok } from 'node:assert';
import type { Order, Slice } from '../../book/order.ts';
import { isMispriced } from '../../book/repricing.ts';
import type { Engine } from '../../engine.ts';
import type { EngineEvent, EventOf } from '../../events.ts';
import type { Security } from '../../security.ts';
import { beats, meets, other, type Side, SIDES, step } from './ticks.ts';

const say = ({ id, type, marking, workingPrice, displayPrice }: Order) =>
  `${id} (${type}, ${marking}, working at ${workingPrice}, shown at ${displayPrice})`;

/** The away quote that a side trades against, unless it lies through the far LULD band. */
function protectedAway(security: Security, side: Side) {
  const { away } = security.book.side(other(side));
  return away !== null && security.day.luld && beats(side, security.day.luld.band(other(side)), away) ? null : away;
}

/** What short sales have shown above the NBB. */
const shownAboveBid = new WeakSet<Slice>();

/** Reg SHO 201(b)(1): only what was shown above the NBB may stand at or below it. Says whether some does. */
function expectPriceTest(order: Order): boolean {
  const { security, marking, child, laterChild, reserve } = order;
  if (marking !== 'short') return false;
  const bid = security.book.national('buy') ?? 0;
  for (const slice of [child, laterChild]) if (slice && (slice.displayPrice ?? 0) > bid) shownAboveBid.add(slice);
  const standing = [child, laterChild, reserve].filter((slice) => slice && slice.level.price <= bid);
  if (!security.book.shortSalePeriod) return false;
  ok(
    standing.every((slice) => shownAboveBid.has(slice!)),
    `${say(order)} is a short sale at or below the NBB`,
  );
  return standing.length > 0;
}

/** Where an order that follows the market must be working, worked out afresh. Undefined where its past decides. */
function duePrice({ security, side, type, limit, marking }: Order): number | null | undefined {
  const [bid, ask] = [security.book.national('buy'), security.book.national('sell')];
  const permitted = marking === 'short' && security.book.shortSalePeriod && bid !== null ? step('buy', bid) : null;
  const caps = [limit, security.day.luld?.band(side), permitted];
  const within = (cap?: number | null) =>
    (side === 'buy' ? Math.min : Math.max)(...[...caps, cap].flatMap((p) => p ?? []));
  const isOrderly = bid !== null && ask !== null && bid < ask;
  if (type === 'limit' || type === 'closing-d') return within();
  if (type === 'hidden') return within(protectedAway(security, side));
  if (type === 'mpl') return isOrderly ? within((side === 'buy' ? Math.floor : Math.ceil)((bid + ask) / 2)) : null;
  if (type !== 'peg' || !isOrderly) return undefined;
  const { depth, away } = security.book.side(side);
  const leaders = [depth.unpeggedQuoteOr(null), away].flatMap((price) => price ?? []);
  return leaders.length > 0 ? within((side === 'buy' ? Math.max : Math.min)(...leaders)) : null;
}

function expectSoundOrder(order: Order): void {
  const { security, side, price, workingPrice, displayPrice, modifiers } = order;
  const { roundLot } = security;
  const { luld } = security.day;
  const must = (holds: boolean, otherwise: string) => holds || fail(`${say(order)} ${otherwise}`);
  must(!isMispriced(order), 'was passed over when its price moved');
  must(price === null || meets(side, price, workingPrice!), 'works beyond its limit');
  must(displayPrice === null || meets(side, workingPrice!, displayPrice), 'is shown beyond its working price');
  must(!luld || meets(side, luld.band(side), workingPrice!), 'works beyond its LULD band');
  const isWhole = modifiers.displaySize === null || order.routed > 0;
  must(isWhole || order.displayed >= Math.min(order.open, roundLot), 'was not replenished');
}

/** Only an ALO may rest at the working price of another order, and then not if both are shown there. */
function expectApart(buy: Order, sell: Order): void {
  if (buy.workingPrice! < sell.workingPrice!) return;
  const areBothShown = buy.displayed > 0 && sell.displayed > 0 && buy.displayPrice! >= sell.displayPrice!;
  const isExcused = (buy.isAlo || sell.isAlo) && buy.workingPrice === sell.workingPrice && !areBothShown;
  ok(isExcused, `${say(buy)} rests against ${say(sell)}`);
}

/** What must hold of a book between commands. `open` are its open orders. */
export function expectSoundBook(engine: Engine, symbol: string, open: Order[]): void {
  const { phase, bid, ask } = engine.symbolState(symbol);
  ok(phase !== 'closed' || open.length === 0, 'an order outlived the close');
  if (phase !== 'trading') return;
  ok(bid === null || ask === null || bid < ask, `the quote is ${bid} at ${ask}`);
  const here = open.filter((order) => !order.waitsForAuction && order.open > order.routed);
  for (const order of here) {
    const due = expectPriceTest(order) ? undefined : duePrice(order);
    if (due === undefined ? order.workingPrice === null : order.workingPrice !== due)
      fail(`${say(order)} belongs at ${due}`);
  }
  const resting = here.filter(({ workingPrice }) => workingPrice !== null);
  resting.forEach(expectSoundOrder);

  const [buys, sells] = SIDES.map((side) => {
    const orders = resting.filter((order) => order.side === side);
    const shown = new Map<number, number>();
    for (const slice of orders.flatMap(({ child, laterChild }) => [child, laterChild])) {
      if (slice) shown.set(slice.displayPrice!, (shown.get(slice.displayPrice!) ?? 0) + slice.shares);
    }
    const levels = [...shown].sort(([a], [b]) => (beats(side, a, b) ? -1 : 1));
    deepStrictEqual(
      engine.depth(symbol, side, 1000).map(({ price, shares }) => [price, shares]),
      levels,
    );
    return orders;
  });
  for (const buy of buys!) for (const sell of sells!) expectApart(buy, sell);
}

/** Regulation NMS 610(d): nothing but a sweep is shown anew at a price that locks or crosses the away quote. */
export function expectNoNewLock(order: Order, shownBefore: number | null, hasRouted: boolean): void {
  const { security, side, type, displayPrice, displayed } = order;
  const away = protectedAway(security, side);
  if (security.day.phase !== 'trading' || away === null || displayed === 0) return;
  if (shownBefore !== null && meets(side, shownBefore, displayPrice!)) return;
  if (!type.startsWith('iso') && !hasRouted && meets(side, displayPrice!, away)) fail(`${say(order)} locks ${away}`);
}

/** Orders that both took part in an auction cannot be left to trade with each other after it. */
export function expectUncrossed(events: EngineEvent[], tookPart: Set<string>): void {
  const fills = events.filter((event) => event.event === 'fill' && !event.auction) as EventOf<'fill'>[];
  fills.forEach((taker, index) => {
    const maker = fills[index - 1];
    if (taker.reason !== 'taker' || !tookPart.has(taker.id) || !maker || !tookPart.has(maker.id)) return;
    fail(`the auction left ${taker.id} to trade with ${maker.id}`);
  });
}

/** A sweep is one only as it arrives. */
function isSweeping(engine: Engine, id: string, events: EngineEvent[]): boolean {
  const hasArrived = events.some((event) => ['accepted', 'replaced', 'auction'].includes(event.event));
  return hasArrived && engine.orderState(id)!.type.startsWith('iso');
}

function expectLawfulTrade(engine: Engine, security: Security, events: EngineEvent[]): void {
  const [taker, trade] = events.slice(-2);
  if (taker?.event !== 'fill' || trade?.event !== 'trade') return;
  const { id, side, price } = taker;
  const { luld, phase } = security.day;
  ok(phase === 'trading', `${id} traded while the symbol was ${phase}`);
  ok(!luld || (luld.low <= price && price <= luld.high), `${id} traded at ${price}, outside the LULD bands`);

  const away = protectedAway(security, side);
  const { awayShares } = security.book.side(other(side));
  const routed = security.book.routes
    .filter(({ order }) => order.id === id)
    .reduce((all, { shares }) => all + shares, 0);
  const isClear = away === null || !beats(side, price, away) || routed >= awayShares || isSweeping(engine, id, events);
  ok(isClear, `${id} traded at ${price}, through the protected quote of ${away}`);

  // A Short Sale Period binds from the end of the order that brought it on.
  const hasJustBegun = events.some(({ event }) => event === 'short-sale-period');
  const bid = security.book.shortSalePeriod && !hasJustBegun ? security.book.bids.away : null;
  const thisTrade = events.slice(events.findLastIndex((event) => event.event === 'trade' && event !== trade) + 1);
  for (const fill of thisTrade.filter((event) => event.event === 'fill' && !event.auction && event.reason !== 'away')) {
    const { id, reason } = fill as typeof taker;
    const wasShown = ['displayed', 'setter', 'yielding'].includes(reason);
    ok(
      engine.orderState(id)!.side !== 'short' || wasShown || bid === null || price > bid,
      `${id} sold short at or below the NBB`,
    );
  }
}

/** Bands and away quotes move within a command, so each trade is judged at the moment of its print. */
export function watchTrades(engine: Engine, symbol: string, onTrade: () => void): void {
  const security = engine.security(symbol);
  const { conduct } = security;
  const noteTrade = conduct.noteTrade.bind(conduct);
  conduct.noteTrade = (price) => {
    const events = engine.exchange.events.filter((event) => event.symbol === symbol && event.event !== 'finding');
    if (events.at(-1)?.event === 'trade') onTrade();
    expectLawfulTrade(engine, security, events);
    noteTrade(price);
  };
}
