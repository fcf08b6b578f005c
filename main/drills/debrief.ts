import type { Operator } from '../host/operator.ts';
import type { Session } from '../session/session.ts';
import type { Debrief } from './api.ts';
import { listDrills } from './course.ts';
import { modelRun, outcomeOf } from './outcome.ts';

const debriefs = new WeakMap<Session, Debrief>();

/** It waits for the drill's end, because the model's run would show what is still to come. */
export async function debrief(operator: Operator): Promise<Debrief | null> {
  const { session } = operator;
  const { scenario } = session.loaded;
  const own = outcomeOf(session.simulation);
  if (!debriefs.has(session)) {
    const seat = scenario.drill?.seat;
    await operator.jobs.run(
      `The model ${seat === 'broker' ? 'broker' : 'DMM'} is playing the same seed`,
      async (progress) => {
        const model = await modelRun(scenario, progress);
        const drills = (await listDrills(operator.home)).drills.filter((drill) => drill.seat === seat);
        const lesson = drills.find(({ title }) => title === scenario.title)?.lesson;
        const next = lesson ? drills.find((drill) => drill.lesson === lesson + 1) : undefined;
        debriefs.set(session, { ...own, model: outcomeOf(model), next: next ?? null });
      },
    );
  }
  return debriefs.get(session) ?? null;
}
