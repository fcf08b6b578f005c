import { count } from '../../book/interest.ts';
import type { Order } from '../../book/order.ts';
import { moveAwayMarket } from '../../book/routing.ts';
import { ALL_SYMBOLS, type Command } from '../../commands.ts';
import { hold } from '../../day/orders.ts';
import type { Engine } from '../../engine.ts';
import { keepRejected } from '../../entry/refusals.ts';
import { DMM_LIQUIDITY, type EngineEvent, type EventOf } from '../../events.ts';
import { invariant } from '../../invariant.ts';
import { sign } from '../../price.ts';
import type { Time } from '../../time.ts';
import { refusalOf, type Recorded } from '../recorded.ts';
import { beginAuction, followDay, moveClock, takeStock } from './day.ts';
import type { Followed } from './followed.ts';
import { handOver } from './hand-over.ts';
import { Orders } from './orders.ts';

type OrderEvent = Exclude<Extract<EngineEvent, { id: string }>, EventOf<'refused'>>;

/**
 * Makes an engine's state follow a record, in place of its own rules: for a session that another version recorded.
 * It throws at an event that no engine could have given, such as a fill of an order that is not open.
 */
export class Follower {
  readonly engine: Engine;
  private readonly orders = new Orders();
  private readonly touched = new Set<Followed>();
  private command: Command | null = null;
  /** What a freeze had held, as it is let go. */
  private released: Command[] = [];

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** `before` is called when the clock has run up to the command. */
  take(entry: Recorded, before?: () => void): void {
    const { command, events, early } = entry;
    for (const event of events.slice(0, early)) this.hear(event);
    this.reach(command.at);
    before?.();
    if (!refusalOf(entry)) this.tell(command);
    for (const event of events.slice(early)) this.hear(event);
    this.reach(command.at);
  }

  /** A command that was not refused. Its events are to be heard next. */
  tell(command: Command): void {
    this.reach(command.at);
    this.command = command;
    const security = 'symbol' in command && this.engine.exchange.securities.get(command.symbol);
    if (security && command.do === 'away') moveAwayMarket(this.touch(security), command);
    if (security && command.do === 'auction') beginAuction(security);
    // An order that is all away is cancelled with no event.
    const order = command.do === 'cancel' && this.engine.exchange.orders.get(command.id);
    if (order && order.open === order.routed && !order.security.day.held) order.endedUnder = '7.36(f)';
  }

  hear(event: EngineEvent): void {
    const { engine, orders } = this;
    if (event.at !== engine.now) this.reach(event.at);
    if (event.event === 'refused') return this.refuse(event);
    if (event.symbol === ALL_SYMBOLS) {
      this.reach(event.at);
      for (const security of engine.exchange.securities.values()) followDay(security, event, orders);
      return;
    }
    const security = this.touch(engine.security(event.symbol));
    if (event.event === 'freeze') this.freeze(security, event.on);
    else if ('id' in event) this.followOrder(security, event);
    else followDay(security, event, orders);
  }

  /** Settles what has been heard, and moves the clock. After it the engine may be read. */
  reach(at: Time): void {
    const { exchange } = this.engine;
    invariant(at >= exchange.now, 'a row came from the past');
    // What the engine says as it is moved about is not the record.
    if (exchange.events.length > 0) exchange.events = [];
    this.orders.restAll();
    if (this.touched.size > 0) {
      this.touched.forEach(takeStock);
      this.touched.clear();
    }
    moveClock(exchange, at);
  }

  /**
   * For a book that was followed in part, without the away quotes: it puts right what rests on the latest. False if
   * short sales rank by a bid that has gone since.
   */
  requote(symbol: string, latest: () => Command | undefined): boolean {
    const security = this.engine.security(symbol);
    const pegs = security.book.openOrders(({ type }) => type === 'peg');
    const away = pegs.length > 0 || security.book.shortSalePeriod ? latest() : undefined;
    if (away) this.tell({ ...away, at: this.engine.now });
    for (const peg of pegs) this.orders.unrest(peg, false);
    this.touch(security);
    this.reach(this.engine.now);
    return !security.book.shortSalePeriod || security.book.national('buy') !== null;
  }

  /** After it the engine takes commands again. */
  handOver(): void {
    this.reach(this.engine.now);
    handOver(this.engine.exchange);
  }

  private touch(security: Followed): Followed {
    this.touched.add(security);
    return security;
  }

  private freeze(security: Followed, on: boolean): void {
    const held = security.day.held ?? [];
    security.day.held = on ? [] : null;
    for (const command of held) if (command.do === 'order') security.exchange.orders.unentered.delete(command.id);
    this.released = held.map((command) =>
      command.do === 'order' && command.afterAuction && security.day.phase === 'trading'
        ? { ...command, afterAuction: false }
        : command,
    );
  }

  /** A command's own refusal is never told, so this is of one that a freeze had held. */
  private refuse({ action, id }: EventOf<'refused'>): void {
    const command = id === null || this.released.length === 0 ? null : this.commandFor(action, id);
    if (command) keepRejected(this.engine.exchange.orders, command);
  }

  private commandFor(action: Command['do'], id: string): Command | null {
    const isIt = (command: Command | null): boolean => command?.do === action && 'id' in command && command.id === id;
    const index = this.released.findIndex(isIt);
    // They are let go in order, so those before it are done with.
    if (index >= 0) return this.released.splice(0, index + 1).at(-1) ?? null;
    return isIt(this.command) ? this.command : null;
  }

  private followOrder(security: Followed, event: OrderEvent): void {
    if (event.event === 'accepted') {
      const terms = this.commandFor('order', event.id);
      invariant(terms?.do === 'order', 'an order was accepted that nobody sent');
      const isAsSent = (['symbol', 'by', 'side', 'qty', 'type'] as const).every((key) => terms[key] === event[key]);
      invariant(isAsSent && (terms.price ?? null) === event.price, 'an order was not accepted as it was sent');
      this.orders.accept(security, terms);
    } else if (event.event === 'held') {
      invariant(this.command !== null && 'id' in this.command, 'a command was held that nobody sent');
      hold(security, this.command);
    } else if (event.event === 'fill' && event.id === DMM_LIQUIDITY && !security.exchange.orders.get(event.id)) {
      if (event.by === 'dmm') security.book.dmmPosition += sign(event.side) * event.qty;
    } else {
      const order = security.exchange.orders.get(event.id);
      invariant(order?.security === security, 'an event named an order that was not open');
      this.changeOrder(order, event);
    }
  }

  private changeOrder(order: Order, event: OrderEvent): void {
    const { orders, command } = this;
    switch (event.event) {
      case 'fill':
        return orders.fill(order, event);
      case 'cancelled':
        return orders.cancel(order, event, command?.do !== 'reduce' && command?.do !== 'replace');
      case 'replaced': {
        const asked = this.commandFor('replace', event.id);
        return orders.replace(order, event, (asked?.do === 'replace' && asked.side) || order.marking);
      }
      case 'repriced':
        return orders.reprice(order, event);
      case 'replenished':
        return orders.replenish(order, event.qty);
      case 'setter':
        return orders.grantSetterPriority(order);
      case 'routed':
        return orders.route(order, event);
      case 'returned':
        return orders.takeBack(order, event.qty);
      case 'oral-accepted':
        return void count(order);
    }
  }
}
