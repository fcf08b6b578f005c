import { errorAt, quoted } from '../../input-error.ts';
import { LIMITS } from '../../limits.ts';
import { negated } from '../cells/numbers.ts';
import type { Setting } from '../cells/times.ts';
import { type FieldName, NOT_OF_ORDERS } from '../fields.ts';
import type { Column, Fault, Report } from '../report.ts';
import { FIX_NAMES } from '../spellings/fix.ts';
import { REPORT_SIGNS } from '../spellings/names.ts';
import { columnLetters } from '../table.ts';
import { readClock, type zoneRemarkedOn } from './clock.ts';
import { columnFor, readColumns } from './columns.ts';
import { doubtAbout } from './doubts.ts';
import { type Meanings, nameOf, taggedName } from './naming.ts';
import type { Section } from './sections.ts';
import { unitWanted } from './units.ts';
import { Values } from './values.ts';

/** A section, with what its header means. */
export interface Layout extends Section {
  columns: Column[];
  values: Values;
  /** What its headers show it to be a report of. Trades can be run as orders, and the others cannot. */
  reportOf: keyof typeof REPORT_SIGNS | null;
  /** It has no column of sides, and a negative quantity is a sale. */
  isSigned: boolean;
  /** Some column is one that no order has. */
  hasOtherTerms: boolean;
  /** The required fields that it lacks. */
  missing: FieldName[];
  faults: Fault[];
  /** The fields that a fault of the header is about, so that no row is blamed for them. */
  unsettled: Set<unknown>;
  clock: Setting;
}

function reportOf(columns: Column[], values: Values): Layout['reportOf'] {
  const names = columns.map(({ header }) => nameOf(header));
  const shows = (kind: keyof typeof REPORT_SIGNS): boolean => names.some((name) => REPORT_SIGNS[kind].test(name));
  const has = (field: FieldName): boolean => columnFor(columns, field) !== undefined;
  const sides = values.of(columnFor(columns, 'side')?.index ?? -1);
  const hasOrderSides = has('do') || sides.some((side) => !/^(long|short)$/i.test(String(side)));
  if (!hasOrderSides && !has('type') && !has('at') && shows('positions')) return 'positions';
  if (!has('side') && !has('do') && shows('prices')) return 'prices';
  if (!has('qty') && shows('fills')) return 'fills';
  return shows('trades') && !has('status') && !names.some((name) => /limit|lmt/.test(name)) ? 'trades' : null;
}

export function layOut(section: Section, meanings: Meanings, fileName: string): Layout {
  const { header, body } = section;
  if (header.cells.length > LIMITS.columns)
    throw errorAt(fileName, null, `it has over ${LIMITS.columns} columns, the limit`);
  const values = new Values(
    body,
    header.cells.some((cell) => taggedName(cell) ?? FIX_NAMES.test(nameOf(cell))),
  );
  const faults: Fault[] = [];
  const columns = readColumns(header, values, meanings, faults);
  const [qty, side, step, at, type] = ['qty', 'side', 'do', 'at', 'type'].map((field) => columnFor(columns, field));
  const kind = reportOf(columns, values);
  const hasSigns = (): boolean => values.of(qty?.index ?? -1).some((cell) => negated(cell) ?? /^\+/.test(String(cell)));
  // A list of positions has signs too, but neither times nor types.
  const isSigned = !side && !step && Boolean(at ?? type) && (kind === 'trades' || (kind === null && hasSigns()));
  const missing = step
    ? []
    : (['side', 'qty'] as const).filter((field) => !(field === 'qty' ? qty : (side ?? isSigned)));
  return {
    ...section,
    columns,
    values,
    reportOf: kind,
    isSigned,
    hasOtherTerms: NOT_OF_ORDERS.some((field) => columnFor(columns, field)),
    missing,
    faults,
    unsettled: new Set(missing),
    clock: {},
  };
}

function noteColumns({ columns, values }: Layout, doubted: Set<Column | undefined>, report: Report): void {
  const leftOut = columns.filter(
    (column) => !column.field && !doubted.has(column) && values.of(column.index).length > 0,
  );
  const names = leftOut.map(({ header, index }) => (header ? quoted(header) : columnLetters(index)));
  if (names.length > 0) report.note(`Left out: column ${names.join(', ')}`);
  const qty = columnFor(columns, 'qty');
  if (qty?.isGuess) report.note(`Column ${quoted(qty.header)} is read as shares, not dollars`);
}

/** Reports all that is wrong with a header whose rows are to be read, and what is left out of them. */
export function checkLayout(layout: Layout, remarked: ReturnType<typeof zoneRemarkedOn>, report: Report): void {
  const { header, columns, values, faults, unsettled } = layout;
  const row = header.number;
  const suggested = new Set<FieldName>();
  for (const column of columns) {
    const unit = column.field && unitWanted(column.field, column.header);
    if (unit) faults.push({ row, column, message: `its header names another unit; give these in ${unit}` });
    const doubt = faults.some((fault) => fault.column === column) ? null : doubtAbout(column, columns, values);
    if (!doubt) continue;
    faults.push({ row, ...doubt });
    suggested.add(doubt.field);
    unsettled.add(doubt.field);
  }
  const missing = layout.missing.filter((field) => !suggested.has(field));
  if (missing.length > 0) {
    const cure = 'if one has another name, say what it means';
    faults.push({
      row,
      message: `the header has no column for ${missing.map(quoted).join(' or ')}; ${cure}`,
      option: `--column HEADER=${missing[0]}`,
    });
  }
  report.faults.push(...faults);
  const clock = readClock(header, columns, values, remarked, report);
  if (clock) layout.clock = clock;
  else unsettled.add('at');
  noteColumns(layout, new Set(faults.map(({ column }) => column)), report);
}
