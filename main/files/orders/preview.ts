import type { OrderPreview } from '../../api.ts';
import { LIMITS } from '../limits.ts';
import { LABELS } from './fields.ts';
import { headerKey, placeName } from './header/naming.ts';
import { faultText } from './report.ts';
import type { OrderFile } from './order-file.ts';

const PREVIEWED_STEPS = 1000;
const LONGEST_HEADER = 200;

/** A header that several tables share is listed once. A column with none of its own goes by its place. */
function previewColumns({ columns, faults }: OrderFile): OrderPreview['columns'] {
  const atFault = new Set(faults.map(({ column }) => column && `${column.index} ${column.header}`));
  const listed = new Map<string, OrderPreview['columns'][number]>();
  for (const { index, header, field, isSaid, isTwin, example } of columns) {
    const isNamed = header !== '' && !isTwin && header.length <= LONGEST_HEADER;
    const name = isNamed ? header : placeName(index);
    const bad = atFault.has(`${index} ${header}`);
    if ((header || example) && !listed.has(headerKey(name)))
      listed.set(headerKey(name), {
        name,
        isNamed,
        header: header.slice(0, 40),
        example: example.slice(0, 40),
        field,
        isSaid,
        bad,
      });
  }
  return [...listed.values()];
}

/** What the console shows before anything is imported. */
export function previewOrders(file: OrderFile): OrderPreview {
  const { name, source, unit, steps, symbols, faults, notes } = file;
  const badRows = new Set(faults.map(({ row }) => row));
  return {
    name,
    source,
    unit,
    columns: previewColumns(file),
    fields: Object.entries(LABELS),
    stepCount: steps.length,
    steps: steps.slice(0, PREVIEWED_STEPS).map(({ row, fields }) => ({
      row,
      bad: badRows.has(row),
      fields: Object.fromEntries(Object.entries(fields).map(([field, value]) => [field, String(value).slice(0, 64)])),
    })),
    symbols: [...symbols].map(([symbol, { priorClose }]) => ({
      symbol,
      priorClose: priorClose ? String(priorClose) : null,
    })),
    faultCount: faults.length,
    faults: faults.slice(0, LIMITS.listedFaults).map((fault) => faultText({ ...fault, option: undefined }, unit)),
    notes,
  };
}
