import type { Time } from '../../../../engine/time.ts';
import type { Day } from '../cells/dates.ts';
import type { Fields } from '../fields.ts';
import { columnFor } from '../header/columns.ts';
import type { Layout } from '../header/layout.ts';
import type { Column, Fault, Report } from '../report.ts';

/** Where a fault can be laid. */
export type Places = Pick<Layout, 'columns' | 'unsettled'>;

/** A row on its way to being a step. Its faults and notes count only if it is not left out in the end. */
export class Entry<Under extends Places = Layout> {
  readonly row: number;
  readonly layout: Under;
  /** The step. */
  fields: Fields = {};
  /** What else the row tells. */
  readonly facts: Fields = {};
  at: Time | null = null;
  day: Day | undefined;
  faults: Fault[] | undefined;
  notes: string[] | undefined;
  /** The note that says why it does not run. */
  leftOut: string | null = null;

  constructor(row: number, layout: Under) {
    this.row = row;
    this.layout = layout;
  }

  get isOrder(): boolean {
    return (this.fields.do ?? 'order') === 'order';
  }

  /** A cell has one fault at most: what cannot be read is not missing too. */
  complain(place: Column | PropertyKey | undefined, message: string): void {
    const column = typeof place === 'object' ? place : columnFor(this.layout.columns, place);
    if (this.layout.unsettled.has(place) || (column && this.faults?.some((fault) => fault.column === column))) return;
    (this.faults ??= []).push({ row: this.row, column, message });
  }

  note(text: string): void {
    (this.notes ??= []).push(text);
  }

  tell(report: Report): void {
    if (this.leftOut) return report.note(this.leftOut, this.row);
    this.notes?.forEach((note) => report.note(note, this.row));
    if (this.faults) report.faults.push(...this.faults);
  }
}
