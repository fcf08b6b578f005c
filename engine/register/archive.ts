import type { Order } from '../book/order.ts';
import { ORDER_SIDES, ORDER_TYPES, type Member } from '../commands.ts';
import type { OrderStatus } from '../events.ts';
import type { Price } from '../price.ts';
import type { OrderState } from '../states.ts';

const STATUSES: readonly OrderStatus[] = ['cancelled', 'filled', 'routed'];
const COLUMNS = 8;
const ROWS_PER_PAGE = 1024;

/** What is kept of orders that have ended, as rows of numbers that the garbage collector need not trace. */
export class Archive {
  private readonly pages: Float64Array[] = [];
  /** Symbols and members. */
  private readonly names: string[] = [];
  private readonly nameNumbers = new Map<string, number>();

  store(order: Order): void {
    const pageNumber = Math.floor(order.number / ROWS_PER_PAGE);
    while (this.pages.length <= pageNumber) this.pages.push(new Float64Array(ROWS_PER_PAGE * COLUMNS));
    const page = this.pages[pageNumber] as Float64Array;
    const row = (order.number % ROWS_PER_PAGE) * COLUMNS;
    page[row] = this.numberOf(order.security.symbol);
    page[row + 1] = this.numberOf(order.by);
    page[row + 2] = ORDER_SIDES.indexOf(order.marking);
    page[row + 3] = ORDER_TYPES.indexOf(order.type);
    page[row + 4] = STATUSES.indexOf(order.status);
    page[row + 5] = order.price ?? 0;
    page[row + 6] = order.modifiers.discretion ?? 0;
    page[row + 7] = order.filled;
  }

  state(number: number, id: string): OrderState {
    const page = this.pages[Math.floor(number / ROWS_PER_PAGE)];
    const cell = (column: number): number => page?.[(number % ROWS_PER_PAGE) * COLUMNS + column] ?? 0;
    return {
      id,
      symbol: this.names[cell(0)] ?? '',
      by: this.names[cell(1)] as Member,
      side: ORDER_SIDES[cell(2)] ?? 'buy',
      type: ORDER_TYPES[cell(3)] ?? 'limit',
      price: (cell(5) as Price) || null,
      discretion: (cell(6) as Price) || null,
      status: STATUSES[cell(4)] ?? 'cancelled',
      filled: cell(7),
      open: 0,
      displayed: 0,
      workingPrice: null,
      displayPrice: null,
      setter: false,
    };
  }

  private numberOf(name: string): number {
    let number = this.nameNumbers.get(name);
    if (number === undefined) this.nameNumbers.set(name, (number = this.names.push(name) - 1));
    return number;
  }
}
