import type { Price, Side } from '../../../engine/price.ts';
import type { Time } from '../../../engine/time.ts';
import { quoted } from '../input-error.ts';
import { count, dollarPrice, type RowReader } from './cells.ts';
import { eastern } from './eastern.ts';
import { type BookMessage, closingMessage, Damage, type Feed, feedPrice, feedShares } from './feed.ts';

type Row = (column: string) => string | undefined;

const SIDES: Record<string, Side> = { B: 'buy', A: 'sell' };
/** The largest int64 and uint32 stand for "unset". */
const UNSET = ['9223372036854775807', '4294967295'];
const NANODOLLARS_A_UNIT = 100_000;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?) ?(Z|[+-]\d\d:?\d\d)?$/;

function price(row: Row, column: string): Price | null {
  const cell = row(column);
  // Counted in billionths, fewer than six digits would be under $0.0001, so those are whole dollars.
  return /^\d{6,}$/.test(cell ?? '') ? feedPrice(Number(cell) / NANODOLLARS_A_UNIT) : dollarPrice(cell, column);
}

function admit(feed: Feed, row: Row): Time {
  const cell = row('ts_event') ?? '';
  const [, day, time, zone = 'Z'] = ISO_TIME.exec(cell) ?? [];
  if (!day && !/^\d{18,19}$/.test(cell)) throw new Damage(`ts_event is ${quoted(cell)}, not ISO time or nanoseconds`);
  const { date, at } = eastern(day ? Date.parse(`${day}T${time}${zone}`) : Number(cell.slice(0, -6)));
  feed.admit(date, at);
  return at;
}

function symbolOf(row: Row): string {
  return row('symbol') || (row('instrument_id') ?? '');
}

function imbalanceRow(feed: Feed, row: Row): void {
  if (row('auction_type')?.toUpperCase() !== 'C') return;
  const message = closingMessage({
    at: admit(feed, row),
    reference: price(row, 'ref_price'),
    paired: count(row('paired_qty'), 'paired_qty'),
    total: count(row('total_imbalance_qty'), 'total_imbalance_qty'),
    side: SIDES[row('side')?.toUpperCase() ?? ''] ?? null,
    clearing: price(row, 'cont_book_clr_price'),
  });
  if (message) feed.of(symbolOf(row)).closing.push(message);
}

function bookMessage(row: Row, action: string, at: Time): BookMessage {
  if (action === 'R') return { at, kind: 'clear' };
  const id = row('order_id') ?? '';
  const qty = feedShares(count(row('size'), 'size'));
  if (action === 'C' || action === 'F') return { at, kind: action === 'C' ? 'reduce' : 'fill', id, qty };
  if (action !== 'A' && action !== 'M') throw new Damage(`the action is ${quoted(action)}, not A, C, F, M, N, R or T`);
  const [side, limit] = [SIDES[row('side')?.toUpperCase() ?? ''], price(row, 'price')];
  if (!side || !limit) throw new Damage('an order has no side or no price');
  return { at, kind: action === 'A' ? 'add' : 'modify', id, side, price: limit, qty };
}

function mboRow(feed: Feed, row: Row): void {
  const action = row('action')?.toUpperCase() ?? '';
  if (action === 'N') return;
  const entry = feed.of(symbolOf(row));
  if (action === 'T') entry.priorClose ??= price(row, 'price') ?? undefined;
  else entry.book.push(bookMessage(row, action, admit(feed, row)));
}

const SCHEMAS = [
  {
    read: imbalanceRow,
    columns: ['ref_price', 'cont_book_clr_price', 'paired_qty', 'total_imbalance_qty', 'auction_type', 'side'],
  },
  { read: mboRow, columns: ['action', 'side', 'price', 'size', 'order_id'] },
];

/** Databento's CSV, in the imbalance or the MBO schema. Rows above the header are passed over. */
export function databentoReader(feed: Feed): RowReader {
  let header = new Map<string, number>();
  let width = 0;
  let schema: (typeof SCHEMAS)[number] | undefined;
  return (cells) => {
    if (cells.some((cell) => cell.length === 8 && cell.toLowerCase() === 'ts_event')) {
      header = new Map(cells.map((cell, index) => [cell.toLowerCase(), index]));
      width = cells.findLastIndex((cell) => cell !== '') + 1;
      schema = SCHEMAS.find(({ columns }) => columns.every((column) => header.has(column)));
      if (!schema || header.has('bid_px_00')) throw new Damage("the header is not Databento's imbalance or MBO schema");
    } else if (schema) {
      if (cells.length < width) throw new Damage(`the row is truncated: it has ${cells.length} of ${width} columns`);
      schema.read(feed, (column) => {
        const cell = cells[header.get(column) ?? -1];
        return cell && column !== 'order_id' && UNSET.includes(cell) ? '' : cell;
      });
    }
  };
}
