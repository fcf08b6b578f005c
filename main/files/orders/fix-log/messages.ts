import { errorAt, quoted } from '../../input-error.ts';
import { breathe, type Job } from '../../job.ts';
import { LIMITS } from '../../limits.ts';
import type { Report } from '../report.ts';
import { type Found, messagesOn } from './lines.ts';
import { Logged } from './logged.ts';

const LINES_A_BREATH = 5000;
/** Orders, cancels, replaces, a mass cancel, and the answers to them. A Logon may set a default for its orders. */
const READ = new Set(['D', 'F', 'G', 'q', '8', '9', '3', 'j', 'A']);
/** They enter or change orders in ways that cannot be run. */
const BARRED = new Map([
  ['E', 'a list of orders'],
  ['K', 'the cancel of a list'],
  ['L', 'the start of a list'],
  ['s', 'a cross'],
  ['t', 'a change to a cross'],
  ['u', 'the cancel of a cross'],
  ['AB', 'an order with several legs'],
  ['AC', 'a change to an order with several legs'],
  ['CA', 'an action on many orders'],
  ['DJ', 'a batch of orders'],
]);
export const NO_ORDER = 'Passed over as a message that enters and changes no order';

/** No fault quotes a line, which might hold a password. */
function faultOf({ message: { type }, state }: Found, isUsual: boolean): string | null {
  if (state === 'joined')
    return 'nothing parts the fields of this message; keep SOH between them, or put | in its place';
  if (state === 'part' && !isUsual) return 'this is the end of a message without its beginning; mend or remove it';
  if (state === 'cut' && !isUsual) return 'the message ends before its CheckSum (10); mend or remove it';
  if (type === '') return 'MsgType (35) is missing';
  if (!/^[A-Za-z\d]{1,4}$/.test(type)) return 'MsgType (35) is not a type of message';
  return BARRED.has(type) ? `MsgType (35) is ${quoted(type)}, ${BARRED.get(type)}, which cannot be run` : null;
}

/** The messages of a log that bear on orders, as it lists them. The rest become notes or faults. */
export async function readMessages(text: string, name: string, report: Report, job: Job): Promise<Logged[]> {
  const lines = text.split(/\r\n?|\n/);
  if (lines.length > LIMITS.orderRows)
    throw errorAt(name, null, `it has over ${LIMITS.orderRows.toLocaleString('en-US')} lines, the limit`);
  const kept: (Found & { line: number })[] = [];
  const seen = { plain: false, begun: false, ended: false };
  let done = 0;
  for (const [index, written] of lines.entries()) {
    const before = done;
    for (const found of messagesOn(written)) {
      const { message, state, isComment } = found;
      seen.plain ||= !isComment;
      seen.begun ||= state !== 'part' && !isComment;
      seen.ended ||= state === 'sound' || state === 'altered';
      if (READ.has(message.type) || faultOf(found, true)) kept.push({ ...found, line: index + 1 });
      else report.note(NO_ORDER, index + 1);
      if (++done % LINES_A_BREATH === 0) await breathe(job, index / lines.length);
    }
    if (done === before && written.trim()) report.note('Passed over as no FIX message', index + 1);
  }
  return kept.flatMap((found) => {
    const { line, message, state, isComment } = found;
    if (isComment && seen.plain) return (report.note('Passed over as a comment', line), []);
    const entry = new Logged(line, message);
    const fault = message.type === 'A' ? null : faultOf(found, !(state === 'part' ? seen.begun : seen.ended));
    if (fault) return (report.faults.push({ row: line, message: fault }), []);
    if (state === 'altered') entry.note('Read as it stands, though its CheckSum is wrong, as after masking or editing');
    entry.readTime();
    return entry;
  });
}
