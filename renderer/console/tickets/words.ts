import type { OrderType } from '../../../engine/commands.ts';

/** Short enough for a ticket's line. */
export const TYPE_NAMES: Record<OrderType, string> = {
  limit: 'Limit',
  market: 'Market',
  'non-routable': 'Non-Routable',
  alo: 'ALO',
  iso: 'ISO',
  'iso-alo': 'ISO ALO',
  hidden: 'Non-Displayed',
  mpl: 'MPL',
  peg: 'Peg',
  moo: 'MOO',
  loo: 'LOO',
  'opening-d': 'Opening D',
  moc: 'MOC',
  loc: 'LOC',
  'closing-io': 'Closing IO',
  'closing-d': 'Closing D',
  oral: 'Oral',
};
