import { clock } from '../../../../engine/time.ts';
import { checkShape, suitedTo } from '../../explain.ts';
import { errorAt, type Problem, quoted } from '../../input-error.ts';
import { LIMITS } from '../../limits.ts';
import { DEFAULT_START } from '../../load.ts';
import { scenarioSchema } from '../../scenario-schema.ts';
import { toCommands } from '../../script.ts';
import { type Step, stepSchema } from '../../step-schema.ts';
import type { Fields } from '../fields.ts';
import type { Entry, Places } from './entry.ts';

/** A symbol's settings, as a scenario has them. */
export type SymbolFields = Pick<Fields, (typeof SYMBOL_FIELDS)[number]> & { phase?: 'pre-open' };

const SYMBOL_FIELDS = ['priorClose', 'lastSale', 'roundLot'] as const;
const symbolSchema = scenarioSchema.shape.symbols.element.partial();
/** Stands in where a file names no symbol. */
export const UNNAMED = 'XYZ';
const OPENING_BELL = clock(9, 30);
const OPENING_TYPES = new Set<unknown>(['moo', 'loo', 'opening-d']);

function repeats({ priorClose, lastSale, roundLot }: Fields, known: SymbolFields): boolean {
  return priorClose === known.priorClose && lastSale === known.lastSale && roundLot === known.roundLot;
}

/** Checks each row as a step, and keeps going after a bad one so that all are found at once. */
export class Collector {
  readonly steps: Entry<Places>[] = [];
  /** The steps that are sound, in the engine's units. */
  readonly checked: Step[] = [];
  readonly symbols = new Map<string, SymbolFields>();
  readonly #sound: Entry<Places>[] = [];

  #symbolOf({ fields }: Entry<Places>): string {
    return String(fields.symbol ?? (this.symbols.size === 1 ? [...this.symbols.keys()][0] : ''));
  }

  #noteSymbol(entry: Entry<Places>, givesFigures: boolean): void {
    const { fields, facts, at } = entry;
    const isForOpen = at !== null && at < OPENING_BELL && OPENING_TYPES.has(fields.type);
    if (fields.symbol === '*' || (!fields.symbol && !givesFigures && !isForOpen)) return;
    const name = this.#symbolOf(entry);
    let known = this.symbols.get(name);
    if (!known) this.symbols.set(name, (known = {}));
    if (isForOpen && !known.phase) {
      known.phase = 'pre-open';
      entry.note('Its symbol starts before the open, since this order is for the Opening Auction');
    }
    if (!givesFigures || repeats(facts, known)) return;
    for (const field of SYMBOL_FIELDS) {
      if (!facts[field] || known[field] === facts[field]) continue;
      const problems = checkShape(symbolSchema, { [field]: facts[field] });
      if (Array.isArray(problems)) entry.complain(field, problems[0]?.message ?? '');
      else if (Number((known[field] ??= facts[field])) !== Number(facts[field]))
        entry.complain(field, `an earlier row gives ${name || 'it'} ${known[field]}, not ${facts[field]}`);
    }
  }

  add(entry: Entry<Places>): void {
    const { fields, facts } = entry;
    const givesFigures = Boolean(facts.priorClose ?? facts.lastSale ?? facts.roundLot);
    this.#noteSymbol(entry, givesFigures);
    if (givesFigures && !fields.side && Object.keys(fields).every((field) => field === 'symbol')) return;
    if (entry.isOrder) fields.id ??= `#${this.steps.length + 1}`;
    this.steps.push(entry);
    const step = checkShape(suitedTo(this.steps.length, stepSchema), fields);
    if (Array.isArray(step)) {
      for (const { path, message } of step) {
        const takesNo = `${quoted(fields.do ?? 'order')} takes no "${String(path[0])}"; leave the cell empty`;
        entry.complain(path[0], message.startsWith('unknown key') ? takesNo : message);
      }
    } else {
      this.checked.push(step);
      this.#sound.push(entry);
    }
  }

  /** A row that does not run may still be the one that gives its symbol's prior close. */
  addFigures({ fields, facts }: Entry<Places>): void {
    const known = this.symbols.get(String(fields.symbol ?? '')) ?? (fields.symbol ? undefined : {});
    if (known && !fields.symbol) this.symbols.set('', known);
    for (const field of SYMBOL_FIELDS) if (known && facts[field]) known[field] ??= facts[field];
  }

  /** What only the rows together show: their symbols, and a start that leaves room for them all. */
  finish(fileName: string): void {
    const { symbols, steps } = this;
    if (symbols.size > LIMITS.symbols)
      throw errorAt(fileName, null, `it has over ${LIMITS.symbols} symbols, the limit`);
    // Figures from rows before any symbol was named belong to the only one.
    const unnamed = symbols.get('');
    symbols.delete('');
    const [[only, known] = [UNNAMED, {}]] = symbols;
    if (symbols.size <= 1) symbols.set(only, { ...unnamed, ...known });
    const problems: Problem[] = [];
    const start = steps[0]?.fields.at || steps.some(({ faults }) => faults) ? 0 : DEFAULT_START;
    toCommands(this.checked, new Set(symbols.keys()), start, problems);
    for (const { path, message } of problems) this.#sound[Number(path[1])]?.complain(path[2], message);
  }
}
