import type { KeyObject } from 'node:crypto';
import { basename } from 'node:path';
import type { SessionLog } from '../../db/log.ts';
import { addRemark, type Remark } from '../../db/reviews.ts';
import { InputError } from '../files/input-error.ts';
import { hasFailed, isSameName } from './checks.ts';
import type { Review } from './review.ts';

type Unsigned = Omit<Remark, 'at'>;

/** Why this remark may not be added, if so. */
export function objectionTo(review: Review, { reviewer, finding, outcome, note }: Unsigned): string | null {
  if (!review.isRead) return 'The session is still being verified. Sign when the badge says that it is done.';
  const { operator, questions, checks } = review.summary();
  if (review.examination.broken) return 'The chain is broken, so nothing can be added to it. Ask for another copy.';
  if (isSameName(reviewer, '')) return 'Give your name, so that the record says who reviewed it.';
  if (isSameName(reviewer, operator)) return `${operator} played this session, so someone else must review it.`;
  if (finding !== null && !questions.some(({ key }) => key === finding)) return 'This session has no such finding.';
  if (outcome === 'escalated' && note === '') return 'Write a note, so that whoever takes it up knows why.';
  const acceptsFailure = finding === null && outcome === 'accepted' && hasFailed(checks);
  return acceptsFailure ? 'This session fails verification, so it can only be escalated.' : null;
}

/** Signs over exactly the rows that were reviewed. */
export function sign(review: Review, log: SessionLog, remark: Unsigned, key: KeyObject): void {
  if (log.head.hash !== review.head.hash || log.unsavedRows > 0) {
    throw new InputError(`${basename(review.path)} has changed since you opened it. Open it again.`);
  }
  addRemark(log, { ...remark, at: new Date().toISOString() }, key);
  review.head = log.head;
}
