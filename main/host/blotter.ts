import { dollars, formatPrice, formatTime } from '../../engine/format.ts';
import type { Price } from '../../engine/price.ts';
import type { Blotter, BlotterFilter, BlotterRows } from '../../engine/seats/blotter.ts';
import type { BlotterPage, BlotterPiece } from '../api.ts';
import { type Cell, csvText } from '../files/spreadsheet.ts';

const ROWS_PER_PAGE = 200;
/** Few enough that the market is not kept waiting. */
const ROWS_PER_PIECE = 2000;

type List = keyof BlotterRows;
type Columns<Row> = Record<string, (row: Row) => Cell>;

const priceCell = (price: Price | null): Cell => price && formatPrice(price);

const SHARED: Columns<BlotterRows[List]> = {
  time: ({ at }) => formatTime(at),
  symbol: ({ symbol }) => symbol,
  order: ({ id }) => id,
  side: ({ side }) => side,
  qty: ({ qty }) => qty,
  price: ({ price }) => priceCell(price),
};
const REASON: Columns<BlotterRows[List]> = { why: ({ why }) => why, rule: ({ rule }) => rule };

const ORDERS: Columns<BlotterRows['orders']> = {
  ...SHARED,
  type: ({ type }) => type,
  discretion: ({ discretion }) => priceCell(discretion),
  status: ({ status }) => status,
  filled: ({ filled }) => filled,
  open: ({ open }) => open,
  average: ({ average }) => priceCell(average),
  ...REASON,
};
const FILLS: Columns<BlotterRows['fills']> = {
  ...SHARED,
  value: ({ price, qty }) => dollars(price).mul(qty).toFixed(),
  ...REASON,
};

/** Newest first. A page past the end is the last. */
export function pageOf<Row extends BlotterRows[List]>(rows: Row[], page: number): BlotterPage<Row> {
  const pages = Math.max(1, Math.ceil(rows.length / ROWS_PER_PAGE));
  const shown = Math.min(page, pages - 1);
  const end = rows.length - shown * ROWS_PER_PAGE;
  const traded = { buy: 0, sell: 0 };
  for (const row of rows) traded[row.side === 'buy' ? 'buy' : 'sell'] += 'filled' in row ? row.filled : row.qty;
  const newestFirst = rows.slice(Math.max(0, end - ROWS_PER_PAGE), end).reverse();
  return { rows: newestFirst, count: rows.length, page: shown, pages, traded };
}

function pieceOf<Row extends { key: number }>(rows: Row[], columns: Columns<Row>, after: number): BlotterPiece {
  const left = rows.filter(({ key }) => key > after);
  const piece = left.slice(0, ROWS_PER_PIECE);
  const cells = Object.values(columns);
  // The byte order mark tells Excel that it is UTF-8.
  const head = after === 0 ? `\uFEFF${csvText([Object.keys(columns)])}` : '';
  return {
    text: head + csvText(piece.map((row) => cells.map((cell) => cell(row)))),
    next: left.length > piece.length ? (piece.at(-1)?.key ?? null) : null,
  };
}

export function exportPiece(blotter: Blotter, list: List, filter: BlotterFilter, after: number): BlotterPiece {
  return list === 'orders'
    ? pieceOf(blotter.orders(filter), ORDERS, after)
    : pieceOf(blotter.fills(filter), FILLS, after);
}
