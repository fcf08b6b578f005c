import { SessionLog } from '../../db/log.ts';
import type { LoadedScenario } from '../files/scenario.ts';
import { createSession, type Sitting } from '../session/describe.ts';
import type { Playable } from '../session/session.ts';
import { startSession, type Past } from '../session/start.ts';
import type { Background } from './background.ts';
import type { Progress } from './jobs.ts';
import type { Operator } from './operator.ts';
import { operatorName } from './settings.ts';

function sittingOf({ home }: Operator): Sitting {
  return { operator: operatorName(home), dmm: 'none' };
}

/** Starts a new session in the library, paused at its first instant or at the end of `past`. */
export async function begin(
  operator: Operator,
  loaded: LoadedScenario,
  sitting: Partial<Sitting> = {},
  past?: Past,
): Promise<void> {
  await operator.jobs.run('Starting', async (progress) => {
    const path = operator.library.freePath(loaded.scenario.title);
    createSession(path, loaded, { ...sittingOf(operator), ...sitting });
    operator.enter(await startSession(path, loaded, progress, past));
  });
}

/** The same for a scenario that a thread holds. It may be long, so the thread turns it into text, and sends its script in parts. */
export async function beginFrom(
  operator: Operator,
  background: Background,
  outline: Playable,
  progress: Progress,
): Promise<void> {
  await background.fill(outline, progress);
  const rows = await background.run('describe', sittingOf(operator), progress);
  const path = operator.library.freePath(outline.scenario.title);
  SessionLog.create(path, rows).close();
  operator.enter(await startSession(path, outline, progress));
}
