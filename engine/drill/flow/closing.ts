import { referencePrice } from '../../auction/figures.ts';
import { sharesBetter, sharesReaching } from '../../book/interest.ts';
import { FOR_THE_CLOSE, KIND } from '../../book/ranking.ts';
import { opposite, reaches, roundToTick, type Price, type Side } from '../../price.ts';
import { SECOND } from '../../time.ts';
import type { Turn } from './turn.ts';

/** The brokers work to their own customers' orders, so what the DMM enters is not undone. */
const CUSTOMERS = FOR_THE_CLOSE.kinds & ~KIND.dmmClosingD;
const STEERING_FROM = 120 * SECOND;
const STEERING_EVERY = 15 * SECOND;
const OFFSET_CHANCE = { beforeDiscretion: 0.012, after: 0.12 };
/** A solicitation draws this many times the imbalance in the end, over prices this many basis points deep. */
const SOLICITED = { multiple: 1.5, depth: 150 };

export function enterPlanned(turn: Turn): void {
  for (const { type, side, qty, through } of turn.plan.ordersAt(turn.now)) {
    const price = turn.through(side, through);
    if (type === 'closing-d') turn.closingD(side, qty, price);
    else turn.order('~auction', type === 'moc' ? { type, side, qty } : { type, side, qty, price });
  }
}

/** On news, owners move their limits with the fair value, where the cut-offs still let them. */
export function repriceOnNews(turn: Turn, jump: number): void {
  const moved = (price: Price): Price => roundToTick(Math.round(price * (1 + jump)));
  const orders = turn.own('~auction');
  // The side that moves away from the market goes first, so that no order meets one that is still to move.
  for (const side of jump > 0 ? (['sell', 'buy'] as const) : (['buy', 'sell'] as const)) {
    for (const { id, price, modifiers } of orders.filter((order) => order.side === side)) {
      const { discretion } = modifiers;
      if (price)
        turn.send({
          do: 'replace',
          at: turn.now,
          id,
          price: moved(price),
          ...(discretion && { discretion: moved(discretion) }),
        });
    }
  }
}

/** A published imbalance draws the other side, with whichever order the cut-offs still allow. */
export function offset(turn: Turn): void {
  const { security, dice, plan, now } = turn;
  const { exchange, rules } = security;
  const { imbalance, regulatory } = security.auctions;
  if (!security.auctions.hasPublished || imbalance?.auction !== 'close' || !imbalance.side) return;
  if (plan.settings.late && !plan.settings.late.flip && now >= plan.lastCall - STEERING_FROM) return;
  const side = opposite(imbalance.side);
  const price = turn.through(side, dice.between(5, 60));
  const byDOrder = rules.floorOrders && exchange.discretionCounts && now <= plan.lastCall;
  const onClose = regulatory?.side === imbalance.side && !byDOrder;
  const chance = byDOrder ? OFFSET_CHANCE.after : OFFSET_CHANCE.beforeDiscretion * (onClose ? 2 : 1);
  if (!dice.chance((chance * (plan.settings.offsetting ?? 100)) / 100)) return;
  // Nobody offsets at a reference price that the news has left behind.
  if (!reaches(side, price, imbalance.reference)) return;
  const qty = imbalance.total * dice.between(0.05, byDOrder ? 0.3 : 0.15);
  if (byDOrder) turn.closingD(side, qty, price);
  else turn.order('~auction', { type: onClose ? 'loc' : 'closing-io', side, qty, price });
}

/** Better-priced shares on `side` that nothing meets at `price`. Negative if the other side has more. */
function leftOver({ security }: Turn, side: Side, price: Price): number {
  const others = sharesReaching(security, opposite(side), CUSTOMERS | KIND.closingIo, price);
  return sharesBetter(security, side, CUSTOMERS, price) - others;
}

/** Where a file says what the close is to be like, the brokers' late orders make it so. */
export function steer(turn: Turn): void {
  const { plan, now, security } = turn;
  const { late } = plan.settings;
  const left = plan.lastCall - now;
  if (!late || left < 0 || left > (late.flip ? 0 : STEERING_FROM) || left % STEERING_EVERY !== 0) return;
  const side = late.flip ? opposite(plan.side) : plan.side;
  const price = referencePrice(security, 'close');
  if (left === 0) {
    turn.closingD(side, late.atPriced ?? 0, price);
    turn.closingD(opposite(side), late.yielding ?? 0, price, true);
    turn.order('~auction', { type: 'closing-io', side: opposite(side), qty: late.closingIo ?? 0, price });
  }
  const missing = late.imbalance * plan.scale - leftOver(turn, side, price);
  const needed = missing > 0 ? side : opposite(side);
  turn.closingD(needed, Math.abs(missing) / (left === 0 ? 1 : 3), turn.through(needed, 300, price));
}

/** A solicitation draws interest by price: the further from the last sale, the larger the order. */
export function answerSolicitation(turn: Turn): void {
  const { solicitation } = turn.security.day;
  const { imbalance } = turn.security.auctions;
  if (!solicitation || !imbalance || !turn.dice.chance(0.5)) return;
  const wanted = SOLICITED.multiple * Math.max(imbalance.total, turn.plan.depth);
  if (turn.own('~solicited').reduce((total, { open }) => total + open, 0) >= wanted) return;
  const { side, limit } = solicitation;
  const distance = turn.dice.between(0.05, 1);
  const price = turn.through(side, -distance * SOLICITED.depth, limit);
  turn.order('~solicited', { type: 'limit', side, qty: (wanted * distance) / 12, price });
}
