import type { Order } from '../book/order.ts';
import type { OrderState } from '../states.ts';

type Row = [
  symbol: OrderState['symbol'],
  by: OrderState['by'],
  side: OrderState['side'],
  type: OrderState['type'],
  price: OrderState['price'],
  discretion: OrderState['discretion'],
  status: OrderState['status'],
  filled: OrderState['filled'],
];

const COLUMNS = 8;
const ROWS_PER_PAGE = 512;

/** What is kept of orders that have ended: rows in shared pages, so that the orders themselves can be collected. */
export class Archive {
  private readonly pages: Row[number][][] = [];

  store(order: Order): void {
    const pageNumber = Math.floor(order.number / ROWS_PER_PAGE);
    const page = (this.pages[pageNumber] ??= new Array<Row[number]>(ROWS_PER_PAGE * COLUMNS).fill(null));
    const row = (order.number % ROWS_PER_PAGE) * COLUMNS;
    page[row] = order.security.symbol;
    page[row + 1] = order.by;
    page[row + 2] = order.marking;
    page[row + 3] = order.type;
    page[row + 4] = order.price;
    page[row + 5] = order.modifiers.discretion;
    page[row + 6] = order.status;
    page[row + 7] = order.filled;
  }

  state(number: number, id: string): OrderState {
    const start = (number % ROWS_PER_PAGE) * COLUMNS;
    const row = this.pages[Math.floor(number / ROWS_PER_PAGE)]?.slice(start, start + COLUMNS) as Row;
    const [symbol, by, side, type, price, discretion, status, filled] = row;
    const gone = { open: 0, displayed: 0, workingPrice: null, displayPrice: null, setter: false };
    return { id, symbol, by, side, type, price, discretion, status, filled, ...gone };
  }
}
