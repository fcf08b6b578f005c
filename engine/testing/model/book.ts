import type { Action, OrderAction, ReplaceAction } from '../../commands.ts';
import type { Rulebook } from '../../rulebook.ts';
import { giveInOrder, ModelWheel, type Piece } from './parity.ts';
import { beats, byTime, meets, other, type Side, sum } from './ticks.ts';

export interface BookPiece extends Piece {
  order: OrderAction;
  side: Side;
  price: number;
  shown: boolean;
  setter: boolean;
  /** Its order's working time. */
  entered: number;
}

export interface BookSettings {
  rules: Rulebook;
  lot: number;
  assigned: boolean;
  /** It stands still, and no order may reach it: the model does not route. */
  away: Record<Side, number | null>;
}

const CONTINUOUS_TYPES = ['limit', 'hidden', 'closing-d'];
const CATEGORIES = ['displayed', 'undisplayed', 'yielding', 'yielding-reserve'] as const;

function category({ order, shown }: BookPiece) {
  return CATEGORIES[(order.yielding ? 2 : 0) + (shown ? 0 : 1)]!;
}

/** The core book as one flat list, searched afresh for every question. */
export class ModelBook {
  readonly settings: BookSettings;
  /** Before the open and in a halt, orders only rest. */
  trading = true;
  lastSale: number | null = null;
  /** What the latest action did, as shares by "id event". */
  happened = new Map<string, number>();
  private all: BookPiece[] = [];
  private readonly wheels = new Map<string, ModelWheel<BookPiece>>();
  private clock = 0;

  constructor(settings: BookSettings) {
    this.settings = settings;
  }

  get pieces(): BookPiece[] {
    return byTime(this.all.filter(({ qty }) => qty > 0));
  }

  of(id: string): BookPiece[] {
    return this.pieces.filter((piece) => piece.id === id);
  }

  apply(action: Action): void {
    this.happened = new Map();
    if (action.do === 'order') this.arrive(action);
    if (action.do === 'cancel') this.note(action.id, 'cancelled', this.takeOff(action.id, sum(this.of(action.id))));
    if (action.do === 'reduce') this.note(action.id, 'cancelled', this.takeOff(action.id, action.qty));
    if (action.do === 'replace') this.replace(action);
    this.all = this.pieces;
  }

  /** The best price at which displayed shares, added up from the top, reach a round lot. */
  quote(side: Side): number | null {
    const shown = this.working(side).filter((piece) => piece.shown);
    const reachesLot = (price: number) => sum(shown.filter((p) => meets(side, p.price, price))) >= this.settings.lot;
    return this.prices(side).find(reachesLot) ?? null;
  }

  private working(side: Side): BookPiece[] {
    return this.pieces.filter((piece) => piece.side === side && CONTINUOUS_TYPES.includes(piece.order.type));
  }

  private prices(side: Side): number[] {
    return [...new Set(this.working(side).map(({ price }) => price))].sort((a, b) => (beats(side, a, b) ? -1 : 1));
  }

  private note(id: string, what: string, qty: number): void {
    if (qty > 0) this.happened.set(`${id} ${what}`, (this.happened.get(`${id} ${what}`) ?? 0) + qty);
  }

  private wheel(side: Side, price: number, name: string): ModelWheel<BookPiece> {
    const key = `${side} ${price} ${name}`;
    const pieces = () => this.working(side).filter((piece) => piece.price === price && category(piece) === name);
    if (!this.wheels.has(key)) this.wheels.set(key, new ModelWheel(this.settings.lot, pieces));
    return this.wheels.get(key)!;
  }

  private updateWheels({ side, price }: BookPiece): void {
    for (const name of ['displayed', 'undisplayed']) this.wheel(side, price, name).update();
  }

  private arrive(order: OrderAction): void {
    const left = this.trading && CONTINUOUS_TYPES.includes(order.type) ? this.trade(order) : order.qty;
    const shown = order.type === 'hidden' ? 0 : Math.min(left, order.display ?? left);
    if (order.tif === 'ioc') return this.note(order.id, 'cancelled', left);
    const entered = ++this.clock;
    if (shown > 0) this.rest(order, shown, true, entered);
    if (left > shown) this.rest(order, left - shown, false, entered);
  }

  private trade(order: OrderAction): number {
    const { rules, lot } = this.settings;
    const side = other(order.side as Side);
    const bboOnArrival = this.quote(side);
    const touched = new Set<string>();
    let left = order.qty;
    for (const price of this.prices(side).filter((price) => meets(side, price, order.price!))) {
      const here = this.working(side).filter((piece) => piece.price === price);
      const before = left;
      const fill = (reason: string) => (piece: BookPiece, qty: number) => {
        piece.qty -= qty;
        left -= qty;
        touched.add(piece.id);
        this.note(piece.id, `${reason} at ${price}`, qty);
        this.note(order.id, `taker at ${price}`, qty);
      };
      if (price === bboOnArrival) {
        const share = Math.ceil((left * rules.setterPercent) / (100 * lot)) * lot;
        giveInOrder(
          here.filter(({ setter }) => setter),
          Math.min(left, share),
          fill('setter'),
        );
      }
      for (const name of CATEGORIES) {
        const wheel = this.wheel(side, price, name);
        wheel.update();
        if (left === 0) continue;
        if (name.startsWith('yielding'))
          giveInOrder(
            here.filter((piece) => category(piece) === name),
            left,
            fill(name),
          );
        else if (order.qty < lot) wheel.giveOddLot(left, fill(name));
        else wheel.giveInTurns(left, fill(name));
        wheel.update();
      }
      if (before - left >= lot) this.lastSale = price;
    }
    for (const id of touched) this.replenish(id);
    return left;
  }

  private rest(order: OrderAction, qty: number, shown: boolean, entered: number): void {
    const { rules, assigned } = this.settings;
    const side = order.side as Side;
    const inBook = rules.allocation === 'time' || (order.by === 'dmm' && !assigned);
    const participant = inBook ? 'book' : order.by;
    const time = ++this.clock;
    const piece = {
      id: order.id,
      order,
      participant,
      side,
      price: order.price!,
      qty,
      time,
      entered,
      shown,
      setter: false,
    };
    const bboBefore = this.quote(side);
    this.all.push(piece);
    this.updateWheels(piece);
    piece.setter = this.earnsSetter(piece, bboBefore);
    if (piece.setter) this.note(order.id, 'sets', 1);
  }

  /** 7.36(h). */
  private earnsSetter(piece: BookPiece, bboBefore: number | null): boolean {
    const { rules, lot, away } = this.settings;
    const { side, price } = piece;
    if (!this.trading || rules.setterEarnedBy === 'none' || category(piece) !== 'displayed') return false;
    if (piece.qty < lot || this.quote(side) !== price || bboBefore === price) return false;
    if (this.working(side).some((rival) => rival.setter && rival.price === price)) return false;
    return away[side] === null || (rules.setterEarnedBy === 'setting' ? beats : meets)(side, price, away[side]);
  }

  /** 7.31(d)(1)(A) and (B). */
  private replenish(id: string): void {
    const children = this.of(id).filter(({ shown }) => shown);
    const reserve = this.of(id).find(({ shown }) => !shown);
    if (!reserve?.order.display || sum(children) >= this.settings.lot) return;
    if (children[1]) {
      reserve.qty += children[1].qty;
      children[1].qty = 0;
    }
    const qty = Math.min(reserve.order.display, reserve.qty);
    reserve.qty -= qty;
    this.note(id, 'replenished', qty);
    this.rest(reserve.order, qty, true, reserve.entered);
  }

  /** 7.31(d)(1)(E): the reserve goes first, then the later child. */
  private takeOff(id: string, qty: number): number {
    const pieces = this.of(id).sort((a, b) => Number(a.shown) - Number(b.shown) || b.time - a.time);
    const taken = giveInOrder(pieces, qty, (piece, shares) => (piece.qty -= shares));
    if (pieces[0]) this.updateWheels(pieces[0]);
    return taken;
  }

  private replace({ id, ...change }: ReplaceAction): void {
    const pieces = this.of(id);
    const { order } = pieces[0]!;
    const { price = order.price, discretion = order.discretion, qty = sum(pieces) } = change;
    const keepsTime = price === order.price && qty <= sum(pieces);
    const changed = { ...order, price, discretion, qty };
    for (const piece of pieces) piece.order = changed;
    this.note(id, 'cancelled', sum(pieces) - qty);
    this.takeOff(id, sum(pieces) - (keepsTime ? qty : 0));
    if (!keepsTime) this.arrive(changed);
  }
}
