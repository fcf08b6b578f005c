import { parse } from 'node:path';
import { errorAt, InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { loadDocument, type LoadedScenario } from '../load.ts';
import { applyOverrides, checkOverrides, type Overrides } from '../overrides.ts';
import type { OrderFile } from './order-file.ts';
import { faultText } from './report.ts';
import { UNNAMED } from './rows/collector.ts';

/** A line for each fault, and one for the symbols that have no prior close. */
function refusal({ name, unit, faults }: OrderFile, lacking: string[]): InputError {
  const lines = faults.slice(0, LIMITS.listedFaults).map((fault) => `${name}, ${faultText(fault, unit)}`);
  if (faults.length > lines.length) lines.push(`${name}: and ${faults.length - lines.length} more.`);
  if (lacking.length > 0) {
    const list = lacking.slice(0, 10).join(', ') + (lacking.length > 10 ? ` and ${lacking.length - 10} more` : '');
    const cure = `${unit === 'row' ? 'add a priorClose column, or ' : ''}give --prior-close ${lacking[0]}=PRICE`;
    lines.push(`${name}: there is no prior close for ${list}; ${cure}.`);
  }
  return new InputError(lines.join('\n'));
}

/** The whole file as a scenario, or an InputError with every cause. */
export function orderScenario(file: OrderFile, overrides: Overrides): LoadedScenario {
  checkOverrides(overrides);
  const named = typeof overrides.priorClose === 'object' ? Object.keys(overrides.priorClose) : [];
  const isUnnamed = file.symbols.has(UNNAMED) && file.steps.every(({ fields }) => !fields.symbol);
  const symbols = [...file.symbols].map(([symbol, fields]) => ({
    symbol: isUnnamed && named.length === 1 ? String(named[0]).toUpperCase() : symbol,
    ...fields,
  }));
  const document = { format: 1, title: parse(file.name).name, symbols, script: file.steps.map(({ fields }) => fields) };
  applyOverrides(document, overrides);
  const lacking = symbols.filter(({ priorClose }) => !priorClose && file.steps.length > 0).map(({ symbol }) => symbol);
  if (file.faults.length + lacking.length > 0) throw refusal(file, lacking);
  if (isUnnamed) for (const step of file.checked) step.symbol = undefined;
  const loaded = loadDocument(document, file.checked);
  if (Array.isArray(loaded)) throw errorAt(file.name, null, loaded[0]?.message ?? 'it makes no scenario');
  return { ...loaded, notes: file.notes };
}
