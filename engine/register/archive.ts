import type { Order } from '../book/order.ts';
import type { OrderState } from '../states.ts';
import { HashIndex } from './hash-index.ts';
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
  private readonly index = new HashIndex();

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
    this.index.add(order.hash);
  }

  state(id: string): OrderState | null {
    const hash = hashOf(id);
    if (!this.index.mayHave(hash)) return null;
    for (const index of this.index.rowsWith(hash)) {
      const row = this.row(index);
      if (row[1] === id) return stateOf(row);
    }
    return null;
  }

  /** Puts each order's state at its number. */
  fill(states: OrderState[]): void {
    for (let index = 0; index < this.index.size; index++) {
      const row = this.row(index);
      states[row[0]] = stateOf(row);
    }
  }

  private row(index: number): Row {
    const start = (index % ROWS_PER_PAGE) * COLUMNS;
    return this.pages[Math.floor(index / ROWS_PER_PAGE)]?.slice(start, start + COLUMNS) as Row;
  }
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
