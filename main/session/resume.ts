import { basename } from 'node:path';
import { SessionError } from '../../db/errors.ts';
import { SessionLog } from '../../db/log.ts';
import { firstDifference, SessionReader, type LoggedEntry } from '../../db/reader.ts';
import { Follower } from '../../engine/review/follow/follower.ts';
import { parseScenario, type LoadedScenario } from '../files/scenario.ts';
import { Background } from '../host/background.ts';
import type { Progress } from '../host/jobs.ts';
import { decoded, inheritedTo } from '../review/replayer.ts';
import { Session, termsOf, type Playable, type Terms } from './session.ts';

/** A shorter scenario is read in less time than a thread takes to start. */
const LONG_SCENARIO = 200_000;

function sourceOf(reader: SessionReader): [text: string, name: string] {
  return [reader.metaText('scenario'), `The scenario in ${basename(reader.path)}`];
}

function withLoggedRules<Loaded extends Playable>(loaded: Loaded, reader: SessionReader): Loaded {
  Object.assign(loaded.scenario.rules, reader.meta('rules'));
  return loaded;
}

/** The scenario that a session was played on, under the settings that it had then. */
export function loggedScenario(reader: SessionReader): LoadedScenario {
  return withLoggedRules(parseScenario(...sourceOf(reader)), reader);
}

async function loggedScenarioInBackground(reader: SessionReader, progress: Progress): Promise<Playable> {
  const source = sourceOf(reader);
  if (source[0].length < LONG_SCENARIO) return loggedScenario(reader);
  const background = new Background();
  try {
    const outline = await background.run('parse', source, progress);
    await background.fill(outline, progress);
    return withLoggedRules(outline, reader);
  } finally {
    background.stop();
  }
}

/** Another version's rows are followed as they were recorded, and this engine takes over from the last. */
async function followParent(
  entries: Iterable<LoggedEntry>,
  session: Session,
  last: number,
  progress: Progress,
): Promise<void> {
  const follower = new Follower(session.simulation.engine);
  for (const entry of entries) {
    if (entry.seq > last) break;
    const record = decoded(entry);
    session.replay(entry, () => {
      follower.take(record);
      return record.events;
    });
    if (progress.due) await progress.report(entry.seq / last);
  }
  follower.handOver();
}

async function replay(reader: SessionReader, session: Session, progress: Progress): Promise<void> {
  const parent = reader.meta('parent');
  const inherited = inheritedTo({ parent, engineVersion: reader.meta('engineVersion') });
  if (inherited > 0) {
    await followParent(reader.entries(), session, inherited, progress);
    const origin = `This session carries on from ${parent?.name}, which Bellpost ${parent?.recordedBy} recorded under its own rules.`;
    session.loaded.notice = [session.loaded.notice, origin, 'That file is left as it was.'].filter(Boolean).join(' ');
  }
  for (const entry of reader.entries()) {
    if (entry.seq <= inherited) continue;
    const seq = firstDifference(entry, session.replay(entry));
    if (seq !== null) {
      throw new SessionError(
        `${basename(reader.path)} cannot be carried on: it was recorded by Bellpost ${reader.meta('engineVersion')}, ` +
          `and this engine gives a different result at row ${seq}. It can still be read under Review.`,
      );
    }
    if (progress.due) await progress.report(entry.seq / reader.head.seq);
  }
}

/** Checks the chain and replays every command. The session comes back paused, where it stood. */
export async function resumeSession(
  path: string,
  progress: Progress,
  amend = (terms: Terms, _: Playable): Terms => terms,
): Promise<Session> {
  // The lock comes first, so that nothing is added between the replay and the next row.
  const log = SessionLog.open(path);
  let reader: SessionReader | undefined;
  try {
    reader = new SessionReader(path);
    // Nothing is taken from the opening rows until they have been checked.
    for (const { table } of reader.links()) if (table !== 'meta') break;
    const loaded = await loggedScenarioInBackground(reader, progress);
    const session = new Session(loaded, log, amend(termsOf(reader), loaded));
    await replay(reader, session, progress);
    return session;
  } catch (error) {
    log.close();
    throw error;
  } finally {
    reader?.close();
  }
}
