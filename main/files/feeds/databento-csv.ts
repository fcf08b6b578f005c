import type { Price } from '../../../engine/price.ts';
import { quoted } from '../input-error.ts';
import { count, dollarPrice, type RowReader } from './cells.ts';
import { Databento, type Header, isSnapshot, NANODOLLARS_A_UNIT, otherSchema } from './databento.ts';
import { Damage, type Feed, feedPrice } from './feed.ts';

type Row = (column: string) => string;

/** The largest int64, uint64 and uint32 stand for "unset". */
const UNSET = ['9223372036854775807', '18446744073709551615', '4294967295'];
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?) ?(Z|[+-]\d\d:?\d\d)?$/;

function price(row: Row, column: string): Price | null {
  const cell = row(column);
  // Counted in billionths, fewer than six digits would be under $0.0001, so those are whole dollars.
  return /^\d{6,}$/.test(cell) ? feedPrice(Number(cell) / NANODOLLARS_A_UNIT) : dollarPrice(cell, column);
}

function instant(row: Row, column: string): number {
  const cell = row(column);
  const [, day, time, zone = 'Z'] = ISO_TIME.exec(cell) ?? [];
  if (!day && !/^\d{18,19}$/.test(cell)) throw new Damage(`${column} is ${quoted(cell)}, not ISO time or nanoseconds`);
  return day ? Date.parse(`${day}T${time}${zone}`) : Number(cell.slice(0, -6));
}

function header(row: Row, flags = 0): Header & { side: string } {
  const isByReceipt = row('ts_recv') !== '' && (isSnapshot(flags) || row('ts_event') === '');
  return {
    symbol: row('symbol') || row('instrument_id'),
    publisher: count(row('publisher_id'), 'publisher_id'),
    instant: instant(row, isByReceipt ? 'ts_recv' : 'ts_event'),
    side: row('side').toUpperCase(),
  };
}

function imbalanceRow(databento: Databento, row: Row): void {
  databento.imbalance(row('auction_type').toUpperCase(), () => ({
    ...header(row),
    reference: price(row, 'ref_price'),
    clearing: price(row, 'cont_book_clr_price'),
    paired: count(row('paired_qty'), 'paired_qty'),
    total: count(row('total_imbalance_qty'), 'total_imbalance_qty'),
  }));
}

function mboRow(databento: Databento, row: Row): void {
  const flags = count(row('flags'), 'flags');
  databento.mbo({
    ...header(row, flags),
    action: row('action').toUpperCase(),
    price: price(row, 'price'),
    size: count(row('size'), 'size'),
    orderId: row('order_id'),
    flags,
  });
}

/** A schema is the first whose columns are all there. */
const SCHEMAS: { name: string; columns: string[]; read?: typeof mboRow }[] = [
  { name: 'mbp-10', columns: ['bid_px_09'] },
  { name: 'mbp-1, tbbo or bbo', columns: ['bid_px_00'] },
  { name: 'mbo', columns: ['action', 'side', 'price', 'size', 'order_id'], read: mboRow },
  {
    name: 'imbalance',
    columns: ['ref_price', 'cont_book_clr_price', 'paired_qty', 'total_imbalance_qty', 'auction_type', 'side'],
    read: imbalanceRow,
  },
  { name: 'trades', columns: ['price', 'size', 'depth'] },
  { name: 'ohlcv', columns: ['open', 'high', 'low', 'close'] },
  { name: 'definition', columns: ['raw_symbol', 'instrument_class'] },
  { name: 'statistics', columns: ['stat_type'] },
  { name: 'status', columns: ['is_trading'] },
];

function readerFor(names: Map<string, number>): typeof mboRow {
  const schema = SCHEMAS.find(({ columns }) => columns.every((column) => names.has(column)));
  if (schema?.read) return schema.read;
  if (schema) throw new Damage(otherSchema(schema.name));
  const lacking = SCHEMAS.filter(({ read }) => read).map(
    ({ name, columns }) => `${columns.filter((column) => !names.has(column)).join(', ')} for ${name}`,
  );
  throw new Damage(`the header is no schema of Databento's that is read: it lacks ${lacking.join('; ')}`);
}

/** Databento's CSV. Rows above the header are passed over. */
export function databentoReader(feed: Feed): RowReader {
  const databento = new Databento(feed);
  let names = new Map<string, number>();
  let width = 0;
  let read: typeof mboRow | undefined;
  return (cells) => {
    if (cells.some((cell) => cell.length === 8 && cell.toLowerCase() === 'ts_event')) {
      names = new Map(cells.map((cell, index) => [cell.toLowerCase(), index]));
      width = cells.findLastIndex((cell) => cell !== '') + 1;
      read = readerFor(names);
    } else if (read) {
      if (cells.length < width) throw new Damage(`the row is truncated: it has ${cells.length} of ${width} columns`);
      read(databento, (column) => {
        const cell = cells[names.get(column) ?? cells.length] ?? '';
        return column !== 'order_id' && UNSET.includes(cell) ? '' : cell;
      });
    }
  };
}
