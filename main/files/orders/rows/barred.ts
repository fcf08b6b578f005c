import { quoted } from '../../input-error.ts';
import { wordFor } from '../cells/words.ts';
import type { BarredField } from '../fields.ts';
import { ENUM_CLASS, IDLE, IDLE_UNDER } from '../spellings/words.ts';

export const ONLY_SHARES = 'and only shares trade here; remove the row';
export const NO_STOPS = 'which the Exchange does not take; remove the row, or make it the order that it became';

const CAUSES: Record<BarredField, string> = {
  instrument: `is not a share, ${ONLY_SHARES}`,
  contract: `makes it an option or a future, ${ONLY_SHARES}`,
  currency: 'is not US dollars, which all prices here are in; remove the row',
  stop: `makes it a stop order, ${NO_STOPS}`,
  condition: 'is a condition that no order here can have; empty the cell, or have the column left out',
};

/** Why a cell makes its row something other than a plain order for shares, if it does. `name` is its header's. */
export function barredCause(field: BarredField, name: string, text: string): string | null {
  const word = wordFor(field, text);
  const isIdle =
    word === 'shares' || word === 'usd' || (IDLE_UNDER.get(name) ?? IDLE).test(text.replace(ENUM_CLASS, ''));
  return isIdle ? null : `${quoted(text)} ${CAUSES[field]}`;
}
