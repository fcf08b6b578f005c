import { Decimal } from 'decimal.js';
import { DOLLAR, type Price } from '../../../engine/price.ts';
import { quoted } from '../input-error.ts';
import { Damage, feedPrice } from './feed.ts';

/** Takes one row of a text feed. */
export type RowReader = (cells: string[]) => void;

function numeral(cell: string | undefined, what: string, pattern: RegExp): string {
  if (cell === undefined) throw new Damage(`the row ends before its ${what}`);
  if (!pattern.test(cell)) throw new Damage(`the ${what} is ${quoted(cell)}, which is not a plain number`);
  return cell || '0';
}

/** A blank is zero. */
export function count(cell: string | undefined, what: string): number {
  return Number(numeral(cell, what, /^(\d+(\.0{1,2})?)?$/));
}

export function decimal(cell: string | undefined, what: string): Decimal {
  return new Decimal(numeral(cell, what, /^(\d+([.,]\d*)?(e[+-]?\d\d?)?|\.\d+)?$/i).replace(',', '.'));
}

export function dollarPrice(cell: string | undefined, what: string): Price | null {
  return feedPrice(decimal(cell, what).mul(DOLLAR).toNumber());
}
