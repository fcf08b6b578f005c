import type { Capture } from '../../main/api.ts';
import type { Column } from '../parts/DataTable.tsx';
import { Sided } from '../parts/Figures.tsx';
import { NONE, priceText, sharesText, sided } from '../parts/words.ts';

export type Row = Capture['symbols'][number] & { picked: boolean };

const SYMBOL: Column<Row> = {
  id: 'symbol',
  header: 'Symbol',
  align: 'left',
  sortBy: (row) => row.symbol,
  // The click, from the mouse or from Space, reaches the row.
  cell: (row) => (
    <span className="pick">
      <input type="checkbox" aria-label={row.symbol} checked={row.picked} readOnly /> {row.symbol}
    </span>
  ),
};

export const CLOSING_COLUMNS: Column<Row>[] = [
  SYMBOL,
  {
    id: 'total',
    header: 'Total Imbalance',
    sortBy: (row) => row.total,
    cell: (row) => <Sided value={sided(row.side, row.total)} />,
  },
  { id: 'paired', header: 'Paired', sortBy: (row) => row.paired, cell: (row) => sharesText(row.paired) },
  { id: 'reference', header: 'Reference', sortBy: (row) => row.reference, cell: (row) => priceText(row.reference) },
  {
    id: 'clearing',
    header: 'Book clearing',
    sortBy: (row) => row.clearing ?? 0,
    cell: (row) => priceText(row.clearing),
  },
];

export const FLOW_COLUMNS: Column<Row>[] = [
  SYMBOL,
  { id: 'traded', header: 'Shares traded', sortBy: (row) => row.traded, cell: (row) => sharesText(row.traded) },
  { id: 'hidden', header: 'Hidden, left out', sortBy: (row) => row.hidden, cell: (row) => sharesText(row.hidden) },
  { id: 'halts', header: 'Halts', sortBy: (row) => row.halts, cell: (row) => row.halts || NONE },
  { id: 'reference', header: 'First price', sortBy: (row) => row.reference, cell: (row) => priceText(row.reference) },
];
