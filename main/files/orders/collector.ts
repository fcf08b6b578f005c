import { checkShape, suitedTo } from '../explain.ts';
import { errorAt, type Problem, quoted } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { DEFAULT_START } from '../load.ts';
import { scenarioSchema } from '../scenario-schema.ts';
import { toCommands } from '../script.ts';
import { type Step, stepSchema } from '../step-schema.ts';
import type { Column, Fault } from './header.ts';
import type { Fields } from './rows.ts';

/** What was understood of an order file. It makes a scenario only if it has no faults. */
export interface OrderFile {
  name: string;
  source: string;
  columns: Column[];
  steps: { row: number; fields: Fields }[];
  /** The steps that are sound, in the engine's units. */
  checked: Step[];
  symbols: Map<string, Fields>;
  faults: Fault[];
  /** What was left out or filled in. */
  notes: string[];
}

const SYMBOL_FIELDS = ['priorClose', 'lastSale', 'roundLot'] as const;
const symbolSchema = scenarioSchema.shape.symbols.element.partial();
/** Stands in where a file names no symbol. */
export const UNNAMED = 'XYZ';

/** Checks each row as a step, and keeps going after a bad one so that all are found at once. */
export class Collector {
  readonly #file: OrderFile;
  readonly #checkedRows: number[] = [];

  constructor(file: OrderFile) {
    this.#file = file;
  }

  #complain(row: number, field: unknown, message: string): void {
    const { columns, faults } = this.#file;
    const column = columns.find((candidate) => candidate.field === field);
    // A cell that could not be read has its fault already, and is not missing too.
    if (column && faults.slice(-columns.length).some((fault) => fault.row === row && fault.column === column)) return;
    faults.push({ row, column, message });
  }

  #noteSymbol(row: number, fields: Fields): void {
    const { symbols } = this.#file;
    const name = String(fields.symbol ?? (symbols.size === 1 ? [...symbols.keys()][0] : ''));
    const given = SYMBOL_FIELDS.filter((field) => field in fields);
    if (name === '*' || (!fields.symbol && given.length === 0)) return;
    const known = symbols.get(name) ?? {};
    symbols.set(name, known);
    for (const field of given) {
      if (known[field] === fields[field]) continue;
      const problems = checkShape(symbolSchema, { [field]: fields[field] });
      if (Array.isArray(problems)) this.#complain(row, field, problems[0]?.message ?? '');
      else if (Number((known[field] ??= fields[field])) !== Number(fields[field]))
        this.#complain(row, field, `an earlier row gives ${name || 'it'} ${known[field]}, not ${fields[field]}`);
    }
  }

  add(row: number, all: Fields): void {
    const { columns, steps } = this.#file;
    this.#noteSymbol(row, all);
    const { priorClose, lastSale, roundLot, ...fields } = all;
    if ((priorClose ?? lastSale ?? roundLot) && Object.keys(fields).every((field) => field === 'symbol')) return;
    const isOrder = (fields.do ?? 'order') === 'order';
    if (isOrder && !columns.some(({ field }) => field === 'id')) fields.id = `#${steps.length + 1}`;
    steps.push({ row, fields });
    const step = checkShape(suitedTo(steps.length, stepSchema), fields);
    if (!Array.isArray(step)) {
      this.#file.checked.push(step);
      this.#checkedRows.push(row);
    } else for (const { path, message } of step) this.#complain(row, path[0], this.#reworded(fields, path[0], message));
  }

  #reworded(fields: Fields, field: unknown, message: string): string {
    return message.startsWith('unknown key')
      ? `${quoted(fields.do ?? 'order')} takes no "${String(field)}"; leave the cell empty`
      : message;
  }

  /** What only the rows together show: their symbols and their order in time. */
  finish(): void {
    const { symbols, steps, checked, faults, name } = this.#file;
    if (symbols.size > LIMITS.symbols) throw errorAt(name, null, `it has over ${LIMITS.symbols} symbols, the limit`);
    // Figures from rows before any symbol was named belong to the only one.
    const unnamed = symbols.get('');
    symbols.delete('');
    const [[only, known] = [UNNAMED, {}]] = symbols;
    if (symbols.size <= 1) symbols.set(only, { ...unnamed, ...known });
    const problems: Problem[] = [];
    const start = steps[0]?.fields.at ? 0 : DEFAULT_START;
    toCommands(checked, new Set(symbols.keys()), faults.length > 0 ? 0 : start, problems);
    for (const { path, message } of problems) this.#complain(this.#checkedRows[Number(path[1])] ?? 0, path[2], message);
    faults.sort((a, b) => a.row - b.row || (a.column?.index ?? 0) - (b.column?.index ?? 0));
  }
}
