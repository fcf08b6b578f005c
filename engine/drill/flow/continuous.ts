import type { Order } from '../../book/order.ts';
import type { AwayAction, Command } from '../../commands.ts';
import { ahead, fromTickIndex, opposite, reaches, tickIndex, type Price, type Side } from '../../price.ts';
import type { Turn } from './turn.ts';

const LEVELS = 8;
/** A price level is at least this part of the price wide, so that a dear stock's book is not a sliver. */
const LEVEL_WIDTH = 1 / 10_000;
const TAKER_CHANCE = 0.5;
const RESERVE_CHANCE = 0.12;
const BROKER_CHANCE = 0.25;

/** Where the makers want to stand on a side, best first. */
function levels({ fair, plan, security }: Turn, side: Side): Price[] {
  const centre = tickIndex(fair);
  const width = Math.max(1, tickIndex(ahead('buy', fair, Math.round(fair * LEVEL_WIDTH))) - centre);
  const spread = (plan.settings.spread ?? 2) * width;
  const best = centre - Math.floor((spread - 1) / 2) + (side === 'buy' ? 0 : spread);
  // With no trading to go by, they stand further apart.
  const gap = security.day.phase === 'trading' ? width : 3 * width;
  const prices: Price[] = [];
  for (let level = 0; level < LEVELS; level++) {
    const index = side === 'buy' ? best - level * gap : best + level * gap;
    if (index > 0) prices.push(fromTickIndex(index));
  }
  return prices;
}

function moveAwayMarket(turn: Turn, bids: Price[], offers: Price[]): void {
  const { security, dice, plan } = turn;
  const isInLine = (wanted: Price[], away: Price | null): boolean => away === wanted[0] || away === wanted[1];
  if (isInLine(bids, security.book.bids.away) && isInLine(offers, security.book.offers.away)) return;
  const bid = bids[dice.chance(0.5) ? 0 : 1];
  const ask = offers[dice.chance(0.5) ? 0 : 1];
  const size = (): number => Math.ceil((plan.depth * dice.between(0.3, 1.2)) / security.roundLot) * security.roundLot;
  const away: Command & AwayAction = { do: 'away', at: turn.now, symbol: security.symbol };
  if (bid) [away.bid, away.bidQty] = [bid, size()];
  if (ask) [away.ask, away.askQty] = [ask, size()];
  turn.send(away);
}

function withdraw(turn: Turn, { id, side, type, limit }: Order, wanted: Price[]): void {
  const best = wanted[0];
  const last = wanted.at(-1);
  const isStale = type !== 'peg' && (!best || !reaches(side, best, limit));
  const isLeftBehind = !last || !reaches(side, limit, last);
  if (isStale || (isLeftBehind && turn.dice.chance(0.2))) turn.send({ do: 'cancel', at: turn.now, id });
}

function restock(turn: Turn, quotes: Order[], side: Side, prices: Price[]): void {
  const { dice, plan, security } = turn;
  const { roundLot, rules } = security;
  const { phase } = security.day;
  const resting = quotes.filter((order) => order.side === side && order.open > 0);
  const limits = resting.map(({ limit }) => limit);
  for (const price of prices) {
    let shares = 0;
    for (let index = 0; index < limits.length; index++)
      if (limits[index] === price) shares += resting[index]?.open ?? 0;
    if (shares >= plan.depth / 2 || (resting.length > 0 && dice.chance(0.4))) continue;
    const qty = Math.max(roundLot, plan.depth * dice.between(0.4, 1.2));
    const display = dice.chance(RESERVE_CHANCE) && qty >= 2 * roundLot ? 2 * roundLot : undefined;
    const by = dice.chance(BROKER_CHANCE) ? turn.broker() : 'book';
    turn.order('~quote', { type: 'limit', side, price, by, qty: display ? 2 * qty : qty, display });
  }
  const mayPeg = rules.floorOrders && phase === 'trading' && !resting.some(({ type }) => type === 'peg');
  if (!mayPeg || !dice.chance(0.1)) return;
  turn.order('~quote', { type: 'peg', side, qty: plan.depth / 2, price: turn.through(side, 30), by: turn.broker() });
}

/** Makers keep a book around the fair value, here and on the away market. */
export function quote(turn: Turn): void {
  const bids = levels(turn, 'buy');
  const offers = levels(turn, 'sell');
  const quotes = turn.quotes();
  for (const order of quotes) withdraw(turn, order, order.side === 'buy' ? bids : offers);
  if (turn.security.day.phase === 'trading') moveAwayMarket(turn, bids, offers);
  else if (turn.security.book.bids.away !== null) turn.send({ do: 'away', at: turn.now, symbol: turn.security.symbol });
  restock(turn, quotes, 'buy', bids);
  restock(turn, quotes, 'sell', offers);
}

/** Takers pay up to the makers' second price, and lean to the side of a published imbalance. */
export function take(turn: Turn): void {
  const { dice, plan, security } = turn;
  if (!dice.chance(TAKER_CHANCE)) return;
  const heavy = security.auctions.hasPublished ? security.auctions.imbalance?.side : null;
  const side = heavy && dice.chance(0.15) ? heavy : dice.side();
  const price = levels(turn, opposite(side))[1];
  const qty = Math.max(security.roundLot, plan.depth * dice.between(0, 0.9) ** 2);
  if (price) turn.order('~taker', { type: 'limit', tif: 'ioc', side, qty, price });
}

/** Before an open or a reopening, orders gather around the fair value. */
export function gather(turn: Turn): void {
  const { dice, plan } = turn;
  if (!dice.chance(0.3)) return;
  const side = dice.chance(0.1) ? plan.side : dice.side();
  const qty = plan.depth * dice.between(0.3, 2);
  turn.order('~auction', { type: 'loo', side, qty, price: turn.through(side, 25 + 40 * dice.normal()) });
}
