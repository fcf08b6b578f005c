import { rmSync } from 'node:fs';
import { SessionLog } from '../../db/log.ts';
import { readSession, type LoggedEntry } from '../../db/reader.ts';
import type { Time } from '../../engine/time.ts';
import type { Progress } from '../host/jobs.ts';
import { Session, termsOf, type Playable } from './session.ts';

/** Another session's record up to an instant, which a new one shares. */
export interface Past {
  entries: LoggedEntry[];
  /** The `risk` rows that follow them, by the row of each one's command. */
  risks: Map<number, unknown>;
  to: Time;
}

/** Plays the first instant into a file that was just created. If that fails or is cancelled, the file goes too. */
export async function startSession(path: string, loaded: Playable, progress: Progress, past?: Past): Promise<Session> {
  let log: SessionLog | undefined;
  try {
    progress.signal.throwIfAborted();
    log = SessionLog.open(path);
    const session = new Session(loaded, log, readSession(path, termsOf));
    for (const [index, entry] of past?.entries.entries() ?? []) {
      log.appendInBulk({ ...entry, events: session.replay(entry) });
      if (past?.risks.has(entry.seq)) log.note([['risk', JSON.stringify(past.risks.get(entry.seq))]]);
      if (past && progress.due) await progress.report(index / past.entries.length);
    }
    await session.runTo(past?.to ?? session.now, progress);
    return session;
  } catch (error) {
    log?.close();
    rmSync(path, { force: true });
    throw error;
  }
}
