import type { Action, OrderAction } from '../../commands.ts';
import type { Reentry } from '../../events.ts';
import type { Goal } from '../../exercise.ts';
import {
  opposite,
  percentAhead,
  reaches,
  SIDES,
  sign,
  tickAhead,
  type Price,
  type Shares,
  type Side,
} from '../../price.ts';
import type { DepthRow, Glance } from '../../seats/views.ts';

export interface Trader {
  view: Glance;
  /** The objectives that it has yet to meet. */
  goals: Goal[];
  positionLimit: Shares;
  second: number;
  send: (action: Action) => void;
}

const QUOTE = 'model-quote';
const QUOTE_LOTS = 3;
const RESERVE_LOTS = 8;
const STEP_BACK_PERCENT = 0.2;
const SECONDS_BETWEEN_TRIES = 20;

function best({ bid, ask }: Glance['quote'], side: Side): Price | null {
  return side === 'buy' ? bid : ask;
}

function enter(
  { view, second, send }: Trader,
  name: string,
  terms: Omit<OrderAction, 'do' | 'symbol' | 'id' | 'by'>,
): void {
  if (!view.ticket.types.some(({ type }) => type === terms.type)) return;
  send({ do: 'order', symbol: view.symbol, id: `${name}-${terms.side}-${second}-${view.symbol}`, by: 'dmm', ...terms });
}

/** At the NBBO; a tick inside it to earn Setter Priority; or well back where a fill would add to a large position. */
function quotePrice({ view, goals, positionLimit }: Trader, side: Side, standing: Price | null): Price {
  const inside = best(view.nbbo, side);
  const contra = best(view.nbbo, opposite(side));
  const isFull = sign(side) * view.shares >= positionLimit / 2;
  if (inside === null || isFull || (contra !== null && reaches(side, inside, contra))) {
    return percentAhead(opposite(side), contra ?? view.lastSale, STEP_BACK_PERCENT, 200);
  }
  const improved = tickAhead(side, inside);
  const sets = goals.some((goal) => goal.goal === 'fill' && goal.reason === 'setter') && standing !== inside;
  return sets && contra !== null && !reaches(side, tickAhead(side, improved), contra) ? improved : inside;
}

/** 104(a)(1): a two-sided quote while the symbol trades. */
export function keepQuote(trader: Trader): void {
  const { view, goals, send } = trader;
  const lot = view.roundLot;
  const type = goals.some((goal) => goal.goal === 'fill' && goal.type === 'alo') ? 'alo' : 'limit';
  const inReserve = type === 'limit' && goals.some(({ goal }) => goal === 'replenish');
  for (const side of SIDES) {
    const own = view.orders.find((order) => order.open > 0 && order.side === side && order.id.startsWith(QUOTE));
    const price = quotePrice(trader, side, own?.price ?? null);
    if (own && view.phase === 'trading' && own.price === price && own.displayed >= lot) continue;
    if (own) send({ do: 'cancel', id: own.id });
    const size = inReserve ? { qty: RESERVE_LOTS * lot, display: lot } : { qty: QUOTE_LOTS * lot };
    if (view.phase === 'trading') enter(trader, QUOTE, { type, side, price, ...size });
  }
}

/** 104(d)(2). */
export function reenter(trader: Trader, { side, qty, price }: Reentry): void {
  enter(trader, 'model-reentry', { type: 'limit', side, qty, price });
}

/** Takes the best price whole and a lot of the next, towards a flat position. */
function aggress(trader: Trader): void {
  const { shares, roundLot, orders } = trader.view;
  const depth = trader.view.depth(null);
  const side = shares > 0 ? 'sell' : 'buy';
  const others = (row: DepthRow): Shares => (side === 'buy' ? row.ask - row.ownAsk : row.bid - row.ownBid);
  const [first, second] = (side === 'buy' ? [...depth].reverse() : depth).filter(others);
  if (!first || !second) return;
  // It must not trade with itself. Its quote is back a second later.
  for (const { id, open, side: resting } of orders) if (open > 0 && resting !== side) trader.send({ do: 'cancel', id });
  enter(trader, 'model-take', { type: 'limit', tif: 'ioc', side, qty: others(first) + roundLot, price: second.price });
}

/** The orders that a drill's objectives ask for. */
export function pursue(trader: Trader): void {
  const { view, goals, second } = trader;
  if (view.phase !== 'trading' || second % SECONDS_BETWEEN_TRIES !== 0) return;
  for (const goal of goals) {
    if (goal.goal === 're-enter') aggress(trader);
    if (goal.goal === 'alo-lock' && view.quote.ask !== null) {
      enter(trader, 'model-lock', { type: 'alo', side: 'buy', qty: view.roundLot, price: view.quote.ask });
    }
    if (goal.goal !== 'order') continue;
    const { type, side, shares: qty } = goal;
    const price = percentAhead(opposite(side), view.lastSale, 1);
    const discretion = type === 'closing-d' && { discretion: percentAhead(side, view.lastSale, 2) };
    enter(trader, `model-${type}`, { type, side, qty, price, ...discretion });
  }
}
