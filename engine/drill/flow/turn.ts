import type { Order } from '../../book/order.ts';
import type { Command, Member, OrderAction } from '../../commands.ts';
import { MOST_SHARES, roundToTick, sign, type Price, type Shares, type Side } from '../../price.ts';
import { remembered } from '../../remembered.ts';
import type { Security } from '../../security.ts';
import { SECOND, type Time } from '../../time.ts';
import { Dice } from './dice.ts';
import type { DayPlan } from './plan.ts';

/** In one symbol. What a second holds beyond this is not sent. */
export const MOST_COMMANDS_A_SECOND = 300;
const BROKERS: Member[] = ['broker:alder', 'broker:birch', 'broker:cedar', 'broker:larch'];

/** The start of an order's id, by which a later turn knows it. */
export type Role = '~quote' | '~auction' | '~taker' | '~solicited';

type Terms = Pick<OrderAction, 'type' | 'side' | 'qty' | 'price' | 'tif' | 'display' | 'discretion' | 'yielding'> & {
  by?: Member;
};

const stampOf = remembered((now: Time) => `-${now / SECOND}-`);

/** One symbol's flow, a second at a time. All that it knows is in the plan or in the market, so a log can resume it. */
export class Turn {
  readonly security: Security;
  readonly plan: DayPlan;
  now!: Time;
  fair!: Price;
  dice!: Dice;
  private readonly sendIfLegal: (command: Command) => boolean;
  /** An id is its role, the second, a count and the symbol. */
  private stamp = '';
  private readonly suffix: string;
  private count = 0;
  private sent = 0;
  /** The makers' orders among those numbered up to `seen`. */
  private readonly quoted: Order[] = [];
  private seen = -1;

  constructor(security: Security, plan: DayPlan, sendIfLegal: Turn['sendIfLegal']) {
    this.security = security;
    this.plan = plan;
    this.suffix = `-${security.symbol}`;
    this.sendIfLegal = sendIfLegal;
  }

  begin(): this {
    this.now = this.security.exchange.now;
    this.fair = this.plan.fairValue(this.now);
    this.dice = new Dice(this.plan.diceOwner, this.now);
    this.stamp = stampOf(this.now);
    this.count = this.sent = 0;
    return this;
  }

  send(command: Command): void {
    if (this.sent < MOST_COMMANDS_A_SECOND && this.sendIfLegal(command)) this.sent++;
  }

  /** The tick that lies so many basis points from `price`, in the side's aggressive direction. */
  through(side: Side, basisPoints: number, price = this.fair): Price {
    return roundToTick(Math.round(price * (10_000 + sign(side) * basisPoints)), 10_000);
  }

  own(role: Role): Order[] {
    return this.security.book.openOrders(({ id }) => id.startsWith(role));
  }

  /** As `own`, but it is asked every second, and so looks only at what is new. */
  quotes(): readonly Order[] {
    const { quoted } = this;
    let kept = 0;
    for (const order of quoted) if (order.open > 0) quoted[kept++] = order;
    while (quoted.length > kept) quoted.pop();
    const { orders } = this.security.book.entered;
    let next = orders.length;
    while (next > 0 && (orders[next - 1] as Order).number > this.seen) next--;
    for (; next < orders.length; next++) {
      const order = orders[next] as Order;
      if (order.open > 0 && order.id.startsWith('~quote')) quoted.push(order);
      this.seen = order.number;
    }
    return quoted;
  }

  broker(): Member {
    return this.security.rules.floorOrders ? this.dice.pick(BROKERS) : 'book';
  }

  /** In round lots. An order for under half a lot is not sent. */
  order(role: Role, terms: Terms): void {
    const { symbol, roundLot } = this.security;
    const { by = 'book', type, side, price, tif, display, discretion, yielding } = terms;
    const qty = Math.round(Math.min(terms.qty, MOST_SHARES / 2) / roundLot) * roundLot;
    const id = role + this.stamp + ++this.count + this.suffix;
    // One shape for every order keeps the engine's reads of them fast.
    if (qty > 0)
      this.send({
        do: 'order',
        at: this.now,
        symbol,
        id,
        by,
        type,
        side,
        qty,
        price,
        tif,
        display,
        discretion,
        yielding,
      });
  }

  /** Its limit rests well behind the market, so that it waits for the close. */
  closingD(side: Side, qty: Shares, discretion: Price, yielding = false): void {
    const behind = (price: Price): number => sign(side) * this.through(side, -150, price);
    const price = Math.abs(Math.min(behind(this.fair), behind(discretion))) as Price;
    const terms = { type: 'closing-d', side, qty, price, discretion, by: this.broker() } as const;
    this.order('~auction', yielding ? { ...terms, yielding } : terms);
  }
}
