import type { Order } from '../book/order.ts';
import type { OrderState } from '../states.ts';
import { hashOf } from './order-table.ts';

type Row = [
  number: number,
  id: string,
  symbol: string,
  by: OrderState['by'],
  side: OrderState['side'],
  type: OrderState['type'],
  price: OrderState['price'],
  discretion: OrderState['discretion'],
  status: OrderState['status'],
  filled: number,
];

const COLUMNS = 10;
const ROWS_PER_PAGE = 256;

/** What is kept of orders that have ended: rows in shared pages, so that the orders themselves can be collected. */
export class Archive {
  private readonly pages: Row[number][][] = [];
  private page: Row[number][] = [];
  private used = 0;
  private rows = 0;
  /** Pairs of an id's hash and its row, from 1. Most ids that are looked for are new, and this says so in one read. */
  private slots: Int32Array | null = null;

  store(order: Order): void {
    if (this.used === this.page.length) {
      this.pages.push((this.page = new Array<Row[number]>(ROWS_PER_PAGE * COLUMNS)));
      this.used = 0;
    }
    const { page, used } = this;
    page[used] = order.number;
    page[used + 1] = order.id;
    page[used + 2] = order.security.symbol;
    page[used + 3] = order.by;
    page[used + 4] = order.marking;
    page[used + 5] = order.type;
    page[used + 6] = order.price;
    page[used + 7] = order.modifiers.discretion;
    page[used + 8] = order.status;
    page[used + 9] = order.filled;
    this.used += COLUMNS;
    this.index(order.hash, ++this.rows);
  }

  state(id: string): OrderState | null {
    const hash = hashOf(id);
    const { slots } = this;
    for (let at = 2 * hash; slots !== null && slots[(at &= slots.length - 1) + 1] !== 0; at += 2) {
      const row = slots[at] === hash ? this.row((slots[at + 1] as number) - 1) : null;
      if (row?.[1] === id) return stateOf(row);
    }
    return null;
  }

  /** Puts each order's state at its number. */
  fill(states: OrderState[]): void {
    for (let index = 0; index < this.rows; index++) {
      const row = this.row(index);
      states[row[0]] = stateOf(row);
    }
  }

  private index(hash: number, row: number): void {
    const old = this.slots ?? new Int32Array(0);
    if (4 * row > old.length) {
      this.slots = new Int32Array(Math.max(ROWS_PER_PAGE, 2 * old.length));
      for (let at = 0; at < old.length; at += 2) if (old[at + 1]) place(this.slots, old[at] ?? 0, old[at + 1] ?? 0);
    }
    place(this.slots ?? old, hash, row);
  }

  private row(index: number): Row {
    const start = (index % ROWS_PER_PAGE) * COLUMNS;
    return this.pages[Math.floor(index / ROWS_PER_PAGE)]?.slice(start, start + COLUMNS) as Row;
  }
}

function place(slots: Int32Array, hash: number, row: number): void {
  let at = 2 * hash;
  while (slots[(at &= slots.length - 1) + 1] !== 0) at += 2;
  slots[at] = hash;
  slots[at + 1] = row;
}

function stateOf([, id, symbol, by, side, type, price, discretion, status, filled]: Row): OrderState {
  return {
    id,
    symbol,
    by,
    side,
    type,
    price,
    discretion,
    status,
    filled,
    open: 0,
    displayed: 0,
    workingPrice: null,
    displayPrice: null,
    setter: false,
  };
}
