import type { BrokenChain } from '../../db/errors.ts';
import type { SignedRemark } from '../../db/reviews.ts';
import { formatShares } from '../../engine/format.ts';
import { countWords } from '../../engine/review/wording.ts';
import manifest from '../../package.json' with { type: 'json' };
import type { Check } from './api.ts';
import type { Listing } from './listing.ts';
import type { Replayer } from './replayer.ts';

/** Case, accents, spacing and punctuation do not make a different person. */
export function isSameName(a: string, b: string): boolean {
  const letters = (name: string): string =>
    name
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '');
  return letters(a) === letters(b);
}

export function chainCheck(broken: BrokenChain | null, rows: number): Check {
  if (broken) return { name: 'Chain', result: 'failed', text: broken.message };
  return { name: 'Chain', result: 'passed', text: `All ${formatShares(rows)} rows are as they were written.` };
}

export function signatureCheck(remarks: SignedRemark[], operator: string, traded: number, isCut: boolean): Check {
  const name = 'Signatures';
  const forged = remarks.find(({ isValid }) => !isValid);
  if (forged) {
    const text = `The signature in row ${forged.seq} (reviews) is not for that row and the rows before it.`;
    return { name, result: 'failed', text };
  }
  const own = remarks.find(({ finding, reviewer }) => finding === null && isSameName(reviewer, operator));
  if (own)
    return { name, result: 'failed', text: `Row ${own.seq} (reviews) is a sign-off in the operator's own name.` };
  if (isCut) return { name, result: 'unknown', text: 'They cannot be checked past the break in the chain.' };
  if (remarks.length === 0) return { name, result: 'unknown', text: 'Nobody has signed this session.' };
  const signOff = remarks.findLast(({ finding }) => finding === null);
  const held = remarks.length === 1 ? 'The 1 signature holds.' : `All ${formatShares(remarks.length)} signatures hold.`;
  if (!signOff) return { name, result: 'passed', text: `${held} There is no sign-off yet.` };
  const { reviewer, outcome, at, key, seq } = signOff;
  const later = traded > seq ? ` The rows after row ${seq} were added later, and it does not cover them.` : '';
  return { name, result: 'passed', text: `${held} ${reviewer} ${outcome} it at ${at}, with key ${key}.${later}` };
}

function isEarlier(version: string): boolean {
  return version.localeCompare(manifest.version, 'en', { numeric: true }) < 0;
}

export function replayCheck(replayer: Replayer, { engineVersion: version, parent }: Listing, isCut: boolean): Check {
  const name = 'Replay';
  const { isReadable, differsAt, impossibleAt, commands, inherited } = replayer;
  if (isCut) return { name, result: 'unknown', text: 'It cannot be made past the break in the chain.' };
  const replayed = `Replaying ${countWords(commands - inherited, 'command')} gives every recorded event.`;
  if (isReadable && differsAt === null && inherited === 0) return { name, result: 'passed', text: replayed };
  if (!/^\d/.test(version)) return { name, result: 'failed', text: 'The session does not say what recorded it.' };
  // A later version may record what this one takes to be impossible.
  if (impossibleAt !== null && (version === manifest.version || isEarlier(version))) {
    const text = `No version of Bellpost could have recorded the events of row ${impossibleAt}: they do not add up.`;
    return { name, result: 'failed', text };
  }
  if (isReadable && differsAt === null) {
    const text =
      `The engine has changed: Bellpost ${parent?.recordedBy} recorded rows 1 to ${parent?.seq}, in ${parent?.name}. ` +
      `Their events add up, and ${version} carried on from them. ${replayed}`;
    return { name, result: 'unknown', text };
  }
  const differs = isReadable ? `gives a different result from row ${differsAt}` : 'cannot read its scenario';
  if (version === manifest.version) {
    return { name, result: 'failed', text: `The engine that recorded this session, ${version}, ${differs}.` };
  }
  const text =
    `The engine has changed: Bellpost ${version} recorded this session, and ${manifest.version} ${differs}. ` +
    `The chain is intact${replayer.bookEndsAt === Infinity ? ', and its events add up' : ''}.`;
  return { name, result: 'unknown', text };
}

/** In place of the three, until they have been made. */
export const PENDING: Check[] = (['Chain', 'Signatures', 'Replay'] as const).map((name) => ({
  name,
  result: 'unknown',
  text: 'It is being checked.',
}));

export function hasFailed(checks: Check[]): boolean {
  return checks.some(({ result }) => result === 'failed');
}
