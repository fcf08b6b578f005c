import { deepStrictEqual } from 'node:assert';
import type { Action, Member, OrderAction, OrderType } from '../../commands.ts';
import { Engine } from '../../engine.ts';
import type { EngineEvent } from '../../events.ts';
import type { Rulebook } from '../../rulebook.ts';
import type { SymbolSettings } from '../../scenario.ts';
import { Seat } from '../../seats/seat.ts';
import { clock } from '../../time.ts';
import { ModelBook } from './book.ts';
import type { Dice } from './seeds.ts';
import { meets, other, type Side, SIDES, sum } from './ticks.ts';

export const symbol = 'XYZ';
export const CLOSE = clock(16);

export interface Setup {
  rules: Rulebook;
  start: number;
  /** The prices that orders use, lowest first. The middle one is the prior close. */
  grid: number[];
  settings?: Partial<SymbolSettings>;
  away?: Record<Side, number | null>;
}

/** Shares by what `name` calls each event. */
export function tally(events: EngineEvent[], name: (event: EngineEvent) => string | false): Map<string, number> {
  const shares = new Map<string, number>();
  for (const event of events) {
    const key = name(event);
    if (key) shares.set(key, (shares.get(key) ?? 0) + ('qty' in event ? event.qty : 1));
  }
  return shares;
}

function inModelsWords(event: EngineEvent): string | false {
  if (event.event === 'fill') return `${event.id} ${event.reason} at ${event.price}`;
  if (event.event === 'cancelled' || event.event === 'replenished') return `${event.id} ${event.event}`;
  if (event.event === 'setter') return `${event.id} sets`;
  return event.event === 'refused' && event.message;
}

/** The engine and the model book, fed the same random orders. */
export class Twins {
  readonly engine: Engine;
  readonly seat: Seat;
  readonly model: ModelBook;
  readonly grid: number[];
  readonly priorClose: number;
  readonly lot: number;
  private readonly dice: Dice;
  private orders = 0;

  constructor(dice: Dice, { rules, start, grid, settings, away = { buy: null, sell: null } }: Setup) {
    this.dice = dice;
    this.grid = grid;
    this.priorClose = grid[grid.length >> 1]!;
    this.lot = dice.pick([100, 100, 100, 40, 10, 1]);
    const listed = { symbol, priorClose: this.priorClose, roundLot: this.lot, ...settings } as SymbolSettings;
    this.engine = new Engine({ rules, start, close: CLOSE, symbols: [listed] });
    this.seat = new Seat(this.engine, 'dmm');
    this.model = new ModelBook({ rules, lot: this.lot, assigned: listed.assigned ?? true, away });
    this.model.trading = listed.phase !== 'pre-open';
    this.send({ do: 'away', symbol, bid: away.buy ?? undefined, ask: away.sell ?? undefined } as Action);
  }

  /** To the engine alone. */
  send(action: Action, at = this.engine.now): EngineEvent[] {
    const events = this.engine.apply({ ...action, at });
    this.seat.observe(events);
    return events;
  }

  /** To both, which must then tell the same story. */
  play(action: Action): void {
    const { engine, model } = this;
    const events = this.send(action);
    model.apply(action);
    const told = { action, events: tally(events, inModelsWords) };
    deepStrictEqual(told, { action, events: model.happened });
    for (const id of new Set([...model.happened.keys()].map((key) => key.split(' ')[0]!))) {
      deepStrictEqual({ id, open: engine.orderState(id)!.open }, { id, open: sum(model.of(id)) });
    }
    if (!model.trading) return;
    const { bid, ask } = engine.symbolState(symbol);
    deepStrictEqual({ bid, ask }, { bid: model.quote('buy'), ask: model.quote('sell') });
  }

  shares(): number {
    const { dice, lot } = this;
    return dice.percent(55) ? lot * dice.int(1, 6) : dice.int(1, lot * dice.pick([1, 1, 3, 9]));
  }

  /** Mostly passive, so that a book builds up; never at the away quote, nor far enough through to be refused. */
  limit(side: Side): number {
    const { dice, grid, model } = this;
    const best = model.quote(other(side));
    const bounds = [model.settings.away[other(side)], best && best + (side === 'buy' ? 1500 : -1500)];
    const allowed = grid.filter((price) => !model.trading || bounds.every((b) => !b || !meets(side, price, b)));
    const [a, b] = [dice.pick(allowed), dice.pick(allowed)];
    return meets(side, a, b) ? b : a;
  }

  order(type: OrderType): OrderAction {
    const { dice, lot, grid } = this;
    const { floorOrders, dmmClosingD } = this.model.settings.rules;
    const side = dice.pick(SIDES);
    const isDOrder = type.endsWith('-d');
    const members: Member[] = ['broker:A', 'broker:A', 'broker:B'];
    if (!isDOrder) members.push('book', 'book');
    if (type === 'limit' || type === 'hidden') members.push('dmm');
    if (type === 'closing-d' && dmmClosingD && this.model.trading) members.push('dmm', 'dmm', 'dmm');
    const by = dice.pick(members);
    const order: Record<string, unknown> = { do: 'order', symbol, id: `O${++this.orders}`, side, type, by };
    order.qty = this.shares();
    if (['loc', 'loo', 'closing-io'].includes(type)) order.price = dice.pick(grid);
    else if (type !== 'moc' && type !== 'moo' && type !== 'market') order.price = this.limit(side);
    if (isDOrder) order.discretion = dice.pick(grid.filter((price) => meets(side, price, order.price as number)));
    if (type === 'limit' && dice.percent(35)) {
      order.display = lot * dice.int(1, 2);
      order.qty = (order.display as number) * dice.pick([1, 1, 5]) + this.shares();
    }
    const mayYield = floorOrders && by.startsWith('broker:') && (type === 'limit' || type === 'closing-d');
    if (mayYield && dice.percent(35)) order.yielding = true;
    return order as unknown as OrderAction;
  }

  /** An order, or a change to one, of the kinds that the model book knows. */
  continuousAction(): Action {
    const { dice, model } = this;
    const resting = model.pieces.filter(({ order }) => order.type === 'limit' || order.type === 'hidden');
    const kind = dice.pick(['limit', 'limit', 'limit', 'limit', 'hidden', 'ioc', 'ioc', 'cancel', 'reduce', 'replace']);
    if (kind === 'limit' || kind === 'hidden' || resting.length === 0)
      return this.order(kind === 'hidden' ? kind : 'limit');
    const { id, side, price } = dice.pick(resting);
    const open = sum(model.of(id));
    if (kind === 'ioc') {
      const { display, yielding, ...order } = this.order('limit');
      const reach = model.quote(side) ?? price;
      const away = model.settings.away[side];
      const isProtected = away !== null && meets(side, away, reach);
      return {
        ...order,
        side: other(side),
        price: dice.percent(70) && !isProtected ? reach : this.limit(other(side)),
        // Nibbles leave a Reserve Order with two odd-lot children.
        qty: dice.percent(50) ? dice.int(1, this.lot) : order.qty,
        tif: 'ioc',
      } as Action;
    }
    if (kind === 'cancel' || open === 1) return { do: 'cancel', id };
    if (kind === 'reduce') return { do: 'reduce', id, qty: dice.int(1, open - 1) };
    const qty = dice.percent(50) ? dice.int(1, open - 1) : open + this.shares();
    return {
      do: 'replace',
      id,
      ...dice.pick([{ qty }, { price: this.limit(side) }, { qty, price: this.limit(side) }]),
    } as Action;
  }
}
