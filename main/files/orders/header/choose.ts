import { errorAt } from '../../input-error.ts';
import { LIMITS } from '../../limits.ts';
import { wordFor } from '../cells/words.ts';
import type { Report } from '../report.ts';
import type { Row } from '../table.ts';
import { zoneRemarkedOn } from './clock.ts';
import { columnFor } from './columns.ts';
import { checkLayout, type Layout, layOut } from './layout.ts';
import type { Meanings } from './naming.ts';
import { HEADER_WITHIN, looksLikeStep, type Section, sectionsOf } from './sections.ts';

const NOT_ORDERS = {
  positions: 'this is a report of positions, not of orders; export your order history instead',
  prices: 'this is a history of prices, not of orders; an order file has a side and a quantity on each row',
  fills: 'this is a report of fills, not of orders; export your order history, or say which column is the quantity',
};

/** A header that is repeated, as on each page of a printout, heads more of the same table. */
function joined(sections: Section[]): Section[] {
  const byHeader = new Map<string, Section>();
  for (const section of sections) {
    const key = JSON.stringify(section.header.cells);
    const first = byHeader.get(key);
    if (first) for (const row of section.body) first.body.push(row);
    else byHeader.set(key, section);
  }
  return [...byHeader.values()];
}

function holdsSteps({ missing, isSigned, columns, values }: Layout): boolean {
  const fits = (field: 'side' | 'do'): boolean => values.fit(columnFor(columns, field)?.index ?? -1, field) > 0;
  return missing.length === 0 && (isSigned || fits('side') || fits('do'));
}

function listsFilledOrders({ columns, values, reportOf }: Layout): boolean {
  const status = columnFor(columns, 'status');
  return (
    reportOf === null &&
    status !== undefined &&
    values.of(status.index).some((cell) => wordFor('status', cell) === 'filled')
  );
}

/** With no sound table of orders, the one that comes nearest is read, so that its faults can be told. */
function nearest(layouts: Layout[]): Layout[] {
  const count = ({ columns, body }: Layout): number =>
    columns.filter(({ field }) => field).length + (body.some(looksLikeStep) ? 1000 : 0);
  return [...layouts].sort((a, b) => count(b) - count(a)).slice(0, 1);
}

function otherReport({ reportOf }: Layout): string | null {
  return reportOf && reportOf !== 'trades' ? NOT_ORDERS[reportOf] : null;
}

/** The tables of orders. A statement has others too, and lists its filled orders again as trades. */
function ofOrders(layouts: Layout[]): Layout[] {
  const sound = layouts.filter((layout) => holdsSteps(layout) && !otherReport(layout));
  if (sound.length === 0) return nearest(layouts);
  const hasFilled = sound.some(listsFilledOrders);
  // Rows that look like orders are not passed over for a slip in their header.
  return layouts.filter((layout) =>
    sound.includes(layout) ? !(hasFilled && layout.reportOf) : !layout.reportOf && layout.body.some(looksLikeStep),
  );
}

/** Finds the tables to read among a file's rows, and reports what is wrong with their headers. */
export function chooseLayouts(rows: Row[], meanings: Meanings, fileName: string, report: Report): Layout[] {
  const { above, sections } = sectionsOf(rows, meanings);
  const fail = (cause: string): Error => errorAt(fileName, null, cause);
  const [first] = sections;
  if (!first) throw fail('no row is a header, such as Time, Symbol, ID, Side, Quantity, Type, Price');
  const tables = joined(sections);
  if (tables.length > LIMITS.headers) throw fail(`it has over ${LIMITS.headers} different headers, the limit`);
  const layouts = tables.map((section) => layOut(section, meanings, fileName));
  const chosen = ofOrders(layouts);

  const message = `this order is above the header in row ${first.header.number}; move it below`;
  for (const { number } of above.filter(looksLikeStep)) report.faults.push({ row: number, message });
  const edges = [...rows.slice(0, HEADER_WITHIN), ...rows.slice(-HEADER_WITHIN)];
  const zone = zoneRemarkedOn(
    edges.filter((row) => !looksLikeStep(row) && !chosen.some(({ header }) => header === row)),
  );
  for (const layout of layouts) {
    const [row, other] = [layout.header.number, otherReport(layout)];
    if (!chosen.includes(layout)) {
      if (layout.body.length > 0) report.note('Headers of other tables, which are passed over', row);
    } else if (other) report.faults.push({ row, message: other });
    else checkLayout(layout, zone, report);
  }
  // Another kind of report has its columns shown, for a person to explain, but no row read.
  return chosen.map((layout) => (otherReport(layout) ? { ...layout, body: [] } : layout));
}
