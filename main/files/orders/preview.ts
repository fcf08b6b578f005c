import type { OrderPreview } from '../../api.ts';
import { LIMITS } from '../limits.ts';
import { faultText } from './report.ts';
import type { OrderFile } from './order-file.ts';

const PREVIEWED_STEPS = 1000;

/** What the console shows before anything is imported. */
export function previewOrders({ name, source, columns, steps, symbols, faults, notes }: OrderFile): OrderPreview {
  const badRows = new Set(faults.map(({ row }) => row));
  return {
    name,
    source,
    columns: columns
      .filter(({ header }) => header)
      .map(({ header, field }) => ({ header: header.slice(0, 40), field })),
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
    faults: faults.slice(0, LIMITS.listedFaults).map(faultText),
    notes,
  };
}
