import type { Member } from '../../../../engine/commands.ts';
import { TYPES } from '../../../../engine/entry/types.ts';
import { formatPrice } from '../../../../engine/format.ts';
import type { Terms } from '../../../fix/terms.ts';
import { type Fields, UNPRICED } from '../fields.ts';
import type { Tags } from './dialect.ts';
import type { Logged } from './logged.ts';

/** What a session's other messages tell of all its orders. */
export interface Sender {
  /** From its Logon. */
  defaultStp?: string;
  /** ParticipantType, from its fills. */
  participant?: string;
  sendsOrders?: boolean;
  getsReports?: boolean;
}

const OF_THE_FLOOR = new Set(['closing-d', 'opening-d', 'peg']);

function memberOf(entry: Logged, tags: Tags, terms: Terms, { participant }: Sender): Member {
  if (participant === '3') return 'dmm';
  const isMarked = participant === '5' || tags.has(9448);
  if (!isMarked && !OF_THE_FLOOR.has(terms.type) && !terms.yielding) return 'book';
  if (!isMarked) entry.note("Entered as a Floor broker's, since the book has no such order");
  return `broker:${tags.get(9448) ?? (entry.firm || 'FIX')}`;
}

function prices({ price, discretion }: Terms): Fields {
  return { ...(price && { price: formatPrice(price) }), ...(discretion && { discretion: formatPrice(discretion) }) };
}

export function orderStep(entry: Logged, id: string, tags: Tags, terms: Terms, sender: Sender): Fields {
  const { symbol, side, qty, type, display, tif, yielding, ndRemove, stp } = terms;
  const step: Fields = { symbol, id, side, qty: String(qty), type, ...prices(terms) };
  const by = memberOf(entry, tags, terms, sender);
  if (by !== 'book') step.by = by;
  if (display) step.display = String(display);
  Object.assign(step, tif && { tif }, yielding && { yielding }, ndRemove && { ndRemove });
  // A session's default passes over the types that cannot have it.
  if (stp && ((tags.get(7928) ?? '0') !== '0' || TYPES[type].fields.includes('stp'))) {
    const desk = tags.get(20013) === '1' ? undefined : tags.get(116);
    Object.assign(step, { stp, firm: [entry.mpid || entry.firm || 'FIX', desk].filter(Boolean).join(' ') });
  }
  if (!terms.price && !UNPRICED.has(type)) entry.note('Has no limit price, so the Exchange will reject it');
  return step;
}

/** OrderQty counts the shares that have filled, and in a replay those may not be the log's. */
export function replaceStep(id: string, before: Terms, terms: Terms): Fields {
  const side = terms.side === before.side ? {} : { side: terms.side };
  return { do: 'replace', id, total: String(terms.qty), ...prices(terms), ...side };
}

export function isSameSize(a: Terms, b: Terms): boolean {
  return (['qty', 'price', 'discretion', 'side'] as const).every((key) => a[key] === b[key]);
}
