import type { Order } from '../../book/order.ts';
import type { AwayAction, Command } from '../../commands.ts';
import { opposite, type Price } from '../../price.ts';
import { Levels } from './levels.ts';
import type { Turn } from './turn.ts';

const TAKER_CHANCE = 0.5;
const RESERVE_CHANCE = 0.12;
const BROKER_CHANCE = 0.25;

function isInLine(wanted: Levels, away: Price | null): boolean {
  return away === wanted.price(0) || away === wanted.price(1);
}

function moveAwayMarket(turn: Turn, bids: Levels, offers: Levels): void {
  const { security, dice, plan } = turn;
  if (isInLine(bids, security.book.bids.away) && isInLine(offers, security.book.offers.away)) return;
  const bid = bids.price(dice.chance(0.5) ? 0 : 1);
  const ask = offers.price(dice.chance(0.5) ? 0 : 1);
  const size = (): number => Math.ceil((plan.depth * dice.between(0.3, 1.2)) / security.roundLot) * security.roundLot;
  const away: Command & AwayAction = { do: 'away', at: turn.now, symbol: security.symbol };
  if (bid) [away.bid, away.bidQty] = [bid, size()];
  if (ask) [away.ask, away.askQty] = [ask, size()];
  turn.send(away);
}

function placeOrWithdraw(turn: Turn, order: Order, levels: Levels): void {
  const level = levels.place(order);
  const isStale = (level < 0 || levels.count === 0) && order.type !== 'peg';
  const isLeftBehind = level > levels.count - 1 || levels.count === 0;
  if (isStale || (isLeftBehind && turn.dice.chance(0.2))) turn.send({ do: 'cancel', at: turn.now, id: order.id });
}

function restock(turn: Turn, quotes: readonly Order[], levels: Levels): void {
  const { dice, plan, security } = turn;
  const { roundLot, rules } = security;
  const { phase } = security.day;
  const { side, hasPeg } = levels;
  const hasQuotes = quotes.some((order) => order.side === side && order.open > 0);
  for (let level = 0; level < levels.count; level++) {
    if (levels.shares(level) >= plan.depth / 2 || (hasQuotes && dice.chance(0.4))) continue;
    const price = levels.price(level);
    const qty = Math.max(roundLot, plan.depth * dice.between(0.4, 1.2));
    const display = dice.chance(RESERVE_CHANCE) && qty >= 2 * roundLot ? 2 * roundLot : undefined;
    const by = dice.chance(BROKER_CHANCE) ? turn.broker() : 'book';
    turn.order('~quote', { type: 'limit', side, price, by, qty: display ? 2 * qty : qty, display });
  }
  if (!rules.floorOrders || phase !== 'trading' || hasPeg || !dice.chance(0.1)) return;
  turn.order('~quote', { type: 'peg', side, qty: plan.depth / 2, price: turn.through(side, 30), by: turn.broker() });
}

/** Makers keep a book around the fair value, here and on the away market. */
export function quote(turn: Turn): void {
  const bids = new Levels(turn, 'buy');
  const offers = new Levels(turn, 'sell');
  const quotes = turn.quotes();
  for (const order of quotes) placeOrWithdraw(turn, order, order.side === 'buy' ? bids : offers);
  if (turn.security.day.phase === 'trading') moveAwayMarket(turn, bids, offers);
  else if (turn.security.book.bids.away !== null) turn.send({ do: 'away', at: turn.now, symbol: turn.security.symbol });
  restock(turn, quotes, bids);
  restock(turn, quotes, offers);
}

/** Takers pay up to the makers' second price, and lean to the side of a published imbalance. */
export function take(turn: Turn): void {
  const { dice, plan, security } = turn;
  if (!dice.chance(TAKER_CHANCE)) return;
  const heavy = security.auctions.hasPublished ? security.auctions.imbalance?.side : null;
  const side = heavy && dice.chance(0.15) ? heavy : dice.side();
  const price = new Levels(turn, opposite(side)).price(1);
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
