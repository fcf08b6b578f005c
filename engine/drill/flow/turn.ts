import type { Order } from '../../book/order.ts';
import type { Action, Member, OrderAction } from '../../commands.ts';
import { MOST_SHARES, roundToTick, sign, type Price, type Shares, type Side } from '../../price.ts';
import type { Security } from '../../security.ts';
import { SECOND, type Time } from '../../time.ts';
import { Dice } from './dice.ts';
import type { DayPlan } from './plan.ts';

const BROKERS: Member[] = ['broker:alder', 'broker:birch', 'broker:cedar', 'broker:larch'];

/** The start of an order's id, by which a later turn knows it. */
export type Role = '~quote' | '~auction' | '~taker' | '~solicited';

type Terms = Omit<OrderAction, 'do' | 'symbol' | 'id' | 'by'> & { by?: Member };

/** One second of one symbol's flow. It remembers nothing: all that it knows is in the plan or in the market. */
export class Turn {
  readonly security: Security;
  readonly plan: DayPlan;
  readonly now: Time;
  readonly fair: Price;
  readonly dice: Dice;
  readonly send: (action: Action) => void;
  private count = 0;

  constructor(security: Security, plan: DayPlan, seed: number, send: Turn['send']) {
    this.security = security;
    this.plan = plan;
    this.now = security.exchange.now;
    this.fair = plan.fairValue(this.now);
    this.dice = new Dice(seed, security.symbol, this.now);
    this.send = send;
  }

  /** The tick that lies so many basis points from `price`, in the side's aggressive direction. */
  through(side: Side, basisPoints: number, price = this.fair): Price {
    return roundToTick(Math.round(price * (10_000 + sign(side) * basisPoints)), 10_000);
  }

  own(role: Role): Order[] {
    return this.security.book.openOrders(({ id }) => id.startsWith(role));
  }

  broker(): Member {
    return this.security.rules.floorOrders ? this.dice.pick(BROKERS) : 'book';
  }

  /** In round lots. An order for under half a lot is not sent. */
  order(role: Role, terms: Terms): void {
    const { symbol, roundLot } = this.security;
    const qty = Math.round(Math.min(terms.qty, MOST_SHARES / 2) / roundLot) * roundLot;
    const id = `${role}-${this.now / SECOND}-${++this.count}-${symbol}`;
    if (qty > 0) this.send({ do: 'order', symbol, id, by: 'book', ...terms, qty });
  }

  /** Its limit rests well behind the market, so that it waits for the close. */
  closingD(side: Side, qty: Shares, discretion: Price, yielding = false): void {
    const behind = (price: Price): number => sign(side) * this.through(side, -150, price);
    const price = Math.abs(Math.min(behind(this.fair), behind(discretion))) as Price;
    const terms = { type: 'closing-d', side, qty, price, discretion, by: this.broker() } as const;
    this.order('~auction', yielding ? { ...terms, yielding } : terms);
  }
}
