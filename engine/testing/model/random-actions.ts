import { type Action, type Member, ORDER_TYPES, type OrderType, STP_MODES } from '../../commands.ts';
import type { Engine } from '../../engine.ts';
import { fieldsOf } from '../../entry/types.ts';
import type { SymbolSettings } from '../../scenario.ts';
import type { OrderState } from '../../states.ts';
import type { Dice } from './seeds.ts';
import { nearestTick, other, type Side, SIDES, step } from './ticks.ts';

export const MEMBERS: Member[] = ['book', 'book', 'dmm', 'broker:Ash', 'broker:Ash', 'broker:Elm'];
const CONTINUOUS = ['market', 'non-routable', 'alo', 'iso', 'iso-alo', 'hidden', 'mpl', 'peg', 'closing-d'] as const;
const TYPES = [...ORDER_TYPES, ...CONTINUOUS, ...Array<OrderType>(9).fill('limit')];
const REASON = 'The imbalance is large.';
const HALTS = ['news', 'news', 'news', 'luld', 'luld', 'mwcb1', 'mwcb2'];

/** Ids and firms name their owner, so that a leak can be found by searching for it. */
export const markOf = (member: Member) => `<${member.replace('broker:', '')}>`;

/** Commands of every kind, mostly sensible for the state that the engine is in, and now and then not. */
export class RandomActions {
  private readonly dice: Dice;
  private readonly engine: Engine;
  /** How often, in percent, a price lies far from the market. */
  private readonly wildness: number;
  /** Many days use only a few types, so that those meet each other often. */
  private readonly types: OrderType[];
  private readonly ids: string[] = [];
  private listed!: SymbolSettings;

  constructor(dice: Dice, engine: Engine) {
    this.dice = dice;
    this.engine = engine;
    this.wildness = dice.pick([0, 5, 30]);
    this.types = dice.percent(40)
      ? TYPES
      : ['limit', ...Array.from({ length: dice.int(1, 4) }, () => dice.pick(TYPES))];
  }

  next(): Action {
    this.listed = this.dice.pick(this.engine.market.symbols);
    return this.choose() as Action;
  }

  private choose() {
    const { dice } = this;
    const { symbol, day } = this.engine.security(this.listed.symbol);
    const roll = dice.int(1, 1000);
    const reason = dice.percent(4) ? 'mwcb3' : dice.pick(HALTS);
    if (roll <= 8) return { do: 'halt', symbol: dice.pick([symbol, '*']), reason };
    if (day.halt?.pause && roll <= 400)
      return dice.pick([this.order('moo'), { do: 'auction', symbol, by: 'exchange' }]);
    if (roll <= (day.phase === 'trading' ? 20 : 170)) return this.floorStep();
    if (day.phase === 'closing') return this.afterTheBell();
    if (roll > 850) return this.away();
    return roll > 650 && this.ids.length > 0 ? this.change() : this.order(dice.pick(this.types));
  }

  private afterTheBell() {
    const { dice } = this;
    const { symbol, day, book } = this.engine.security(this.listed.symbol);
    if (dice.percent(10)) return { do: 'solicit', symbol, reason: REASON };
    if (book.oral.length > 0 && dice.percent(35)) return { do: 'accept', id: dice.pick(book.oral).id };
    if (this.ids.length > 0 && dice.percent(20)) return this.change();
    return this.order(day.solicitation || dice.percent(15) ? 'limit' : 'oral');
  }

  private price(from: number = this.engine.security(this.listed.symbol).book.lastSale): number {
    const { dice } = this;
    if (dice.percent(this.wildness)) return nearestTick((from * dice.int(78, 122)) / 100);
    let price = nearestTick(from);
    const side = dice.pick(SIDES);
    for (let ticks = dice.int(0, 4); ticks > 0; ticks--) price = Math.max(1, step(side, price));
    return dice.percent(1) ? price + 1 : price;
  }

  /** Twice as likely to stand back as to reach across. */
  private limit(side: Side): number {
    return (side === 'buy' ? Math.min : Math.max)(this.price(), this.price());
  }

  private shares(): number {
    const { dice } = this;
    const lot = this.listed.roundLot!;
    return dice.percent(60) ? lot * dice.int(1, dice.pick([3, 3, 20])) : dice.int(1, 4 * lot);
  }

  private order(type: OrderType) {
    const { dice } = this;
    const side = dice.pick(SIDES);
    const isForBrokers = ['peg', 'opening-d', 'oral'].includes(type) && dice.percent(90);
    const by = dice.pick(isForBrokers ? MEMBERS.slice(3) : MEMBERS);
    const id = `${markOf(by)}${this.ids.length}`;
    this.ids.push(id);
    const price = ['market', 'moo', 'moc'].includes(type) ? undefined : this.limit(side);
    const sometimes = <T>(fits: boolean, chance: number, value: T) =>
      fits && dice.percent(chance) ? value : undefined;
    const isContinuous = type === 'limit' || CONTINUOUS.includes(type as never);
    const { day } = this.engine.security(this.listed.symbol);
    return {
      do: 'order',
      symbol: this.listed.symbol,
      id: dice.percent(1) ? (dice.pick(this.ids.filter((used) => used.startsWith(markOf(by)))) ?? id) : id,
      by,
      type,
      side: side === 'buy' ? side : dice.pick(['sell', 'sell', 'short', 'short', 'short-exempt']),
      qty: this.shares(),
      price,
      discretion: sometimes(
        type.endsWith('-d'),
        100,
        (side === 'buy' ? Math.max : Math.min)(price!, this.limit(other(side))),
      ),
      display: sometimes(
        fieldsOf(this.engine.market.rules, type).includes('display'),
        30,
        this.listed.roundLot! * dice.int(1, 2),
      ),
      tif: sometimes(isContinuous, 10, 'ioc'),
      yielding: sometimes(isContinuous && by.startsWith('broker:'), 15, true),
      ndRemove: sometimes(type === 'hidden' || type === 'non-routable', 40, true),
      afterAuction: sometimes(by === 'dmm' && day.phase !== 'trading', 25, true),
      stp: sometimes(isContinuous, 25, dice.pick(STP_MODES)),
      firm: `${markOf(by)} & Co`,
      routeAs: sometimes(type === 'closing-d', 30, dice.pick(['moc', 'loc'])),
    };
  }

  private change() {
    const { dice, engine } = this;
    const tried = Array.from({ length: 6 }, () =>
      engine.orderState(dice.pick(this.ids.slice(-dice.pick([3, 40, 400])))),
    );
    const order: OrderState | null | undefined = tried.find((state) => state?.status === 'open');
    if (!order) return { do: 'cancel', id: dice.pick(this.ids) };
    const { id, side } = order;
    const error = dice.percent(40);
    this.listed = engine.market.symbols.find(({ symbol }) => symbol === order.symbol)!;
    const price = order.price === null ? undefined : this.limit(side === 'buy' ? side : 'sell');
    return dice.pick([
      { do: 'cancel', id, error },
      { do: 'cancel', id, error },
      { do: 'reduce', id, qty: dice.int(1, order.open + 1), error },
      { do: 'replace', id, qty: this.shares(), error },
      { do: 'replace', id, price },
      { do: 'replace', id, price, qty: this.shares(), discretion: order.discretion ? this.price() : undefined },
      { do: 'replace', id, side: side === 'buy' ? side : dice.pick(['sell', 'short', 'short-exempt']) },
    ]);
  }

  private away() {
    const { dice } = this;
    const [a, b] = [this.price(), this.price()];
    const [bid, ask] = dice.percent(88) ? [Math.min(a, b), step('buy', Math.max(a, b))] : [a, b];
    return {
      do: 'away',
      symbol: this.listed.symbol,
      bid: dice.percent(90) ? bid : undefined,
      ask: dice.percent(90) ? ask : undefined,
      bidQty: this.shares(),
      askQty: this.shares(),
      last: dice.percent(20) ? this.price() : undefined,
    };
  }

  private floorStep() {
    const { dice } = this;
    const { symbol } = this.listed;
    const reason = REASON;
    const [a, b] = [this.price(), this.price()];
    return dice.pick([
      { do: 'indicate', symbol, low: Math.min(a, b), high: Math.max(a, b), reason },
      { do: 'publish', symbol, reason },
      { do: 'solicit', symbol, reason },
      { do: 'freeze', symbol, lift: dice.percent(40) },
      { do: 'auction', symbol, by: 'exchange' },
      { do: 'auction', symbol: dice.pick([symbol, '*']), by: 'exchange' },
      { do: 'auction', symbol, by: 'dmm', price: dice.percent(60) ? a : undefined, electronic: dice.percent(20) },
      { do: 'auction', symbol, by: 'dmm', price: a, side: dice.pick(SIDES), qty: this.shares() },
    ]);
  }
}
