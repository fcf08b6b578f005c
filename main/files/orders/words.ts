import { HALT_REASONS, ORDER_SIDES, ORDER_TYPES, STP_MODES } from '../../../engine/commands.ts';
import type { FieldName } from './columns.ts';
import { type Cell, plain } from './table.ts';

type Vocabulary = Map<string, string | boolean>;

function vocabulary(words: readonly string[], synonyms: Record<string, string> = {}): Vocabulary {
  const spellings = (word: string): string[] => [plain(word), ...(synonyms[word]?.split(' ') ?? [])];
  return new Map(words.flatMap((word) => spellings(word).map((spelling) => [spelling, word] as const)));
}

const TYPES = vocabulary(ORDER_TYPES, {
  limit: 'lmt lim',
  market: 'mkt',
  hidden: 'nondisplayed',
  mpl: 'midpoint',
  peg: 'pegged primarypeg',
  moo: 'marketonopen',
  loo: 'limitonopen',
  moc: 'marketonclose',
  loc: 'limitonclose',
  'closing-io': 'cio closingimbalanceoffset',
});

const FLAG: Vocabulary = new Map([
  ...['true', 'yes', 'y', 't', 'x', '1', 'wahr', 'vrai'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', 'f', '0', 'falsch', 'faux'].map((word) => [word, false] as const),
]);

const STEPS = 'order cancel reduce replace away halt indicate publish solicit freeze accept auction'.split(' ');

const VOCABULARIES: Partial<Record<FieldName, Vocabulary>> = {
  do: vocabulary(STEPS, { order: 'new add neworder', cancel: 'cxl', replace: 'modify amend' }),
  side: vocabulary(ORDER_SIDES, {
    buy: 'b buytocover',
    sell: 's sl selllong',
    short: 'ss sellshort shortsell shortsale',
    'short-exempt': 'sse ssx sx sellshortexempt',
  }),
  type: TYPES,
  routeAs: TYPES,
  tif: vocabulary(['day', 'ioc'], { ioc: 'immediateorcancel' }),
  stp: vocabulary(STP_MODES),
  by: vocabulary(['book', 'dmm', 'exchange']),
  reason: vocabulary(HALT_REASONS),
  yielding: FLAG,
  ndRemove: FLAG,
  afterAuction: FLAG,
  error: FLAG,
  lift: FLAG,
  electronic: FLAG,
};

/** The types of order that have no limit. */
export const UNPRICED = new Set<unknown>(['market', 'moo', 'moc']);

export function hasVocabulary(field: FieldName): boolean {
  return field in VOCABULARIES;
}

/** The scenario format's word for a cell, if the field has a vocabulary and the cell is in it. */
export function wordFor(field: FieldName, cell: Cell): string | boolean | undefined {
  // A sign is no decoration: -1 is not 1.
  return /^-/.test(String(cell)) ? undefined : VOCABULARIES[field]?.get(plain(cell));
}
