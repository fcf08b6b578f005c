import { SessionReader } from '../../db/reader.ts';
import type { Command, Source } from '../../engine/commands.ts';
import { cutOffs } from '../../engine/day/cut-offs.ts';
import { Simulation } from '../../engine/drill/simulation.ts';
import type { SeatName } from '../../engine/seats/views.ts';
import { modelRun, outcomeOf } from '../drills/outcome.ts';
import type { Progress } from '../host/jobs.ts';
import { loggedScenario } from '../session/resume.ts';
import { termsOf } from '../session/session.ts';
import type { HostingApi, Role } from './api.ts';
import { roleOf } from './floor.ts';

/** Each person's grade is worked out again from the file's commands. */
export async function floorDebriefs(
  path: string,
  progress: Progress,
): Promise<ReturnType<HostingApi['floorDebriefs']>> {
  const reader = new SessionReader(path);
  try {
    if (!reader.has('people') || !reader.has('results')) return [];
    const { scenario } = loggedScenario(reader);
    const { seats } = termsOf(reader);
    const played = new Simulation(scenario, { seats });
    const thrown: Command[] = [];
    for (const { seq, command, source, sender } of reader.entries()) {
      played.replay(command, source as Source, undefined, sender);
      if (source === 'instructor') thrown.push(command);
      if (progress.due) await progress.report(seq / reader.head.seq);
    }
    const model = await modelRun(scenario, progress, { seats, thrown });
    const terms = {
      start: scenario.start,
      positionLimit: scenario.drill?.positionLimit ?? 0,
      cutOffs: cutOffs(scenario),
    };
    return (Object.entries(reader.meta('people') ?? {}) as [SeatName, string][]).map(([seat, name]) => {
      const debrief = { ...outcomeOf(played, seat), model: outcomeOf(model, seat), next: null };
      return { name, seat, role: roleOf(seat) as Role, debrief, ...terms };
    });
  } finally {
    reader.close();
  }
}
