import type { Command } from '../../engine/commands.ts';
import { Simulation } from '../../engine/drill/simulation.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { SeatName, SeatPlan } from '../../engine/seats/views.ts';
import { SECOND } from '../../engine/time.ts';
import { InputError } from '../files/input-error.ts';
import type { Progress } from '../host/jobs.ts';
import type { Operator } from '../host/operator.ts';
import type { Session } from '../session/session.ts';
import type { Debrief } from './api.ts';
import { listDrills } from './course.ts';

const debriefs = new WeakMap<Session, Debrief>();

export function outcomeOf(simulation: Simulation, seat?: SeatName): Debrief['model'] {
  const grade = simulation.grade(seat);
  if (!grade || !simulation.drillRecord?.isOver) throw new InputError('The debrief comes once the drill is over.');
  return { grade, duties: simulation.duties(seat) };
}

/** The model in every seat, to the drill's end. `thrown` is what an instructor threw in. */
export async function modelRun(
  scenario: Scenario,
  progress: Progress,
  { seats, thrown = [] }: { seats?: SeatPlan[]; thrown?: Command[] } = {},
): Promise<Simulation> {
  const { start, end, drill } = scenario;
  const model = new Simulation(scenario, {
    seats,
    dmm: 'auto',
    broker: seats || drill?.seat === 'broker' ? 'auto' : 'none',
  });
  const coming = [...thrown];
  do {
    model.runTo(Math.min(end, model.engine.now + SECOND, coming[0]?.at ?? end));
    while (coming[0]?.at === model.engine.now) model.submit(coming.shift() as Command, { source: 'instructor' });
    if (progress.due) await progress.report((model.engine.now - start) / (end - start));
  } while (!model.drillRecord?.isOver);
  return model;
}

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
