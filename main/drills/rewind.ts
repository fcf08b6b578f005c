import { basename } from 'node:path';
import type { Meta } from '../../db/meta.ts';
import { readSession, SessionReader, type LoggedEntry } from '../../db/reader.ts';
import { riskRows } from '../../db/risks.ts';
import { formatTime } from '../../engine/format.ts';
import { SECOND, type Time } from '../../engine/time.ts';
import { InputError } from '../files/input-error.ts';
import type { ScenarioDocument } from '../files/scenario.ts';
import { begin } from '../host/beginning.ts';
import type { Progress } from '../host/jobs.ts';
import type { Operator } from '../host/operator.ts';
import { termsOf } from '../session/session.ts';
import type { Past } from '../session/start.ts';

/** The market's own steps at that instant are kept, and the DMM's are to be made again. */
function isBefore({ command, source }: LoggedEntry, to: Time): boolean {
  return command.at < to || (command.at === to && source !== 'person' && source !== 'algorithm');
}

async function sharedPast(path: string, to: Time, progress: Progress): Promise<Past & Pick<Meta, 'parent'>> {
  const reader = new SessionReader(path);
  try {
    const entries: LoggedEntry[] = [];
    for (const entry of reader.entries()) {
      if (!isBefore(entry, to)) break;
      entries.push(entry);
      if (progress.due) await progress.report(entry.seq / reader.head.seq);
    }
    const last = entries.at(-1);
    const seq = last ? last.seq + last.events.length : 0;
    const hashOf = reader.db.prepare(`SELECT hash FROM ${last?.events.length ? 'events' : 'commands'} WHERE seq = ?`);
    const risks = new Map(riskRows(reader, seq + 1).map(({ commandRow, value }) => [commandRow, value]));
    return { entries, risks, to, parent: { name: basename(path), seq, hash: String(hashOf.pluck().get(seq) ?? '') } };
  } finally {
    reader.close();
  }
}

/** No record is ever destroyed: the past is copied into a new session, which names its parent. */
export async function rewind(operator: Operator, wanted: Time): Promise<void> {
  const { session } = operator;
  const {
    loaded,
    proctor,
    simulation,
    log: { path },
  } = session;
  const { start } = loaded.scenario;
  proctor.requirePractice('rewind');
  if (wanted < start || wanted > session.now) {
    throw new InputError(`Choose a time from ${formatTime(start)} to ${formatTime(session.now)}.`);
  }
  const to = Math.max(start, Math.min(wanted, loaded.scenario.drill ? loaded.scenario.end - SECOND : wanted));
  const shared = await operator.jobs.run('Rewinding', (progress) => sharedPast(path, to, progress));
  if (!shared) return;
  const [document, { seats }] = readSession(path, (reader) => [reader.meta('scenario'), termsOf(reader)] as const);
  const dmm = simulation.dmm === 'none' ? 'none' : 'algorithm';
  const sitting = { parent: shared.parent, dmm, seat: operator.seat, ...(seats && { seats }) } as const;
  await begin(operator, { ...loaded, document: document as ScenarioDocument }, sitting, shared);
}
