import { formatPrice } from '../../../../engine/format.ts';
import { clock } from '../../../../engine/time.ts';
import { Message } from '../../../fix/codec.ts';
import { EXCHANGE, nameOf, TAGS } from '../../../fix/tags.ts';
import { FIX_SIDES, isReason, priceOf, sharesOf, symbolOf, type Terms, termsOf } from '../../../fix/terms.ts';
import { quoted } from '../../input-error.ts';
import { DAY } from '../cells/dates.ts';
import { readSymbol } from '../rows/reader.ts';
import { BadCell } from '../table.ts';
import { BARRED_TAGS, IDLE_TAGS } from './other-tags.ts';
import { easternInstant, type Logged } from './logged.ts';

/** An order's tags. Each step below puts some of plain FIX's into Pillar's, or says why it cannot. */
export type Tags = Map<number, string>;

const BELL = clock(16);
const ON_CLOSE: Partial<Record<string, string>> = { 5: '1', B: '2' };
/** Not held, held, no cross, may cross, and what to do at a dividend or a split. None tells how a day's order trades. */
const IDLE_INSTRUCTIONS = new Set(['1', '5', 'A', 'B', 'E', 'F']);

const given = (tags: Tags, tag: number): string => `${nameOf(tag)} is ${quoted(tags.get(tag))}`;
const isPillar = (tags: Tags, { venue }: Logged): boolean => venue === EXCHANGE || (tags.has(386) && tags.has(528));

function settleTimeInForce(tags: Tags, entry: Logged): void {
  const tif = tags.get(59) ?? '0';
  if (tif === '4') entry.fault(`${given(tags, 59)}, and no order here is fill or kill`);
  else if (['1', '5', '6'].includes(tif)) {
    tags.delete(59);
    entry.note('Read as a day order, since one day is played');
  } else if (!TAGS[59]?.values?.[tif]) entry.fault(`${given(tags, 59)}, a time in force that no order here has`);
  if (!tags.has(126)) return;
  const [ends, now] = [easternInstant(tags.get(126) ?? ''), entry.instant ?? Infinity];
  if (ends === null || ends < now - (now % DAY) + BELL)
    entry.fault(`${given(tags, 126)}, but an order here lasts the day`);
}

function settleType(tags: Tags, entry: Logged): void {
  const written = tags.get(40) ?? '';
  const onClose = written === 'A' ? (Number(tags.get(44)) > 0 ? '2' : '1') : ON_CLOSE[written];
  if (onClose) {
    if (['2', '3'].includes(tags.get(59) ?? '')) entry.fault(`${given(tags, 59)} on an order for the close`);
    tags.set(40, onClose).set(59, '7');
  } else if (/^[34J]$/.test(written)) entry.fault(`${given(tags, 40)}, a stop order, which the Exchange does not take`);
  else if (written && !/^[12P]$/.test(written)) entry.fault(`${given(tags, 40)}, a type that no order here has`);
  if (tags.get(40) !== '1' || !tags.has(44)) return;
  if (Number(tags.get(44)) !== 0) entry.note('The price is left out, since an order at the market has no limit');
  tags.delete(44);
}

function settleInstructions(tags: Tags, entry: Logged): void {
  const codes = [...(tags.get(18) ?? '').replaceAll(' ', '')].filter((code) => !IDLE_INSTRUCTIONS.has(code));
  // Elsewhere N is "non-negotiable". 6 is "participate, don't initiate".
  const known = isPillar(tags, entry) ? 'fMRN6' : 'fMR6';
  const [kept, ...others] = codes.filter((code) => code !== '6');
  if (others.length > 0 || codes.some((code) => !known.includes(code)))
    entry.fault(`${given(tags, 18)}, a condition that no order here can have`);
  if (codes.includes('6')) tags.set(9416, 'A');
  if (kept) tags.set(18, kept);
  else tags.delete(18);
  if (isPillar(tags, entry) && /^[13]$/.test(tags.get(336) ?? ''))
    entry.fault(`${given(tags, 336)}, and only the core session is played`);
}

function settleDisplay(tags: Tags, entry: Logged): void {
  const shown = tags.get(111) ?? tags.get(1138);
  tags.delete(111);
  if (shown === undefined || Number(shown) >= Number(tags.get(38))) return;
  const rests = tags.get(40) === '2' && (tags.get(59) ?? '0') === '0' && !tags.has(18);
  if (Number(shown) !== 0) tags.set(111, shown);
  else if (rests && !isPillar(tags, entry)) {
    tags.set(18, 'N');
    entry.note('Read as a Non-Displayed Limit Order, since it shows no shares');
  }
}

function checkValues(tags: Tags, entry: Logged): void {
  for (const tag of [38, 40, 54, 55]) if (!tags.has(tag)) entry.fault(`${nameOf(tag)} is missing`);
  if (tags.has(54) && !FIX_SIDES[tags.get(54) ?? '']) entry.fault(`${given(tags, 54)}, not 1, 2, 5 or 6`);
  if (tags.has(38) && !sharesOf(tags.get(38) ?? '')) entry.fault(`${given(tags, 38)}, not a whole number of shares`);
  for (const tag of [44, 9565])
    if (tags.has(tag) && !priceOf(tags.get(tag) ?? ''))
      entry.fault(`${given(tags, tag)}, not a price above zero with at most four decimals`);
  for (const [tag, value] of tags) {
    const barred = BARRED_TAGS.get(tag);
    if (barred && !barred.idle.test(value)) entry.fault(`${barred.name} (${tag}) is ${quoted(value)}, ${barred.cause}`);
    else if (!barred && !TAGS[tag] && !IDLE_TAGS.has(tag)) entry.note(`Left out: tag ${tag}`);
  }
}

/** In capitals, with its suffix. */
function symbolIn(entry: Logged, message: Message): string {
  try {
    return readSymbol(symbolOf(message));
  } catch (error) {
    if (!(error instanceof BadCell)) throw error;
    entry.fault(error.message.replace('the row', 'the line'));
    return symbolOf(message);
  }
}

/** A message's tags, over those that its order had: a replace may leave out what it does not change. */
export function tagsOf(entry: Logged, before?: Tags): Tags {
  const own: Tags = new Map();
  for (const [tag, value] of entry.message.fields) {
    const isTerm = tag in TAGS && tag !== 336 && tag !== 58;
    if (tag === 0) entry.fault('a part of it is not of the form tag=value');
    else if (isTerm && own.has(tag) && own.get(tag) !== value) entry.fault(`${nameOf(tag)} is given twice`);
    // Of a tag that repeats, the value that counts is one that would bar the order.
    else if (BARRED_TAGS.get(tag)?.idle.test(own.get(tag) ?? value) !== false || !own.has(tag)) own.set(tag, value);
  }
  const kept = [...(before ?? [])].filter(([tag]) => tag in TAGS && !(tag === 44 && own.get(40) === '1'));
  return before ? new Map([...kept, ...own]) : own;
}

/** The order that the tags describe, as the gateway would read them. Null if the entry has been given faults. */
export function readTerms(entry: Logged, written: Tags, defaultStp?: string): Terms | null {
  const tags = new Map(written);
  const known = entry.faults?.length ?? 0;
  for (const settle of [settleTimeInForce, settleType, settleInstructions, settleDisplay, checkValues])
    settle(tags, entry);
  const message = new Message([...tags]);
  const symbol = symbolIn(entry, message);
  const priorClose = priceOf(tags.get(140) ?? '');
  if (priorClose) entry.facts.priorClose = formatPrice(priorClose);
  if ((entry.faults?.length ?? 0) > known) return null;
  const terms = termsOf(message, defaultStp);
  if (!isReason(terms)) return { ...terms, symbol };
  entry.fault(terms.message.replace(/\.$/, ''));
  return null;
}
