import type { Command } from '../../engine/commands.ts';
import { Simulation } from '../../engine/drill/simulation.ts';
import type { Scenario } from '../../engine/scenario.ts';
import type { SeatName, SeatPlan } from '../../engine/seats/views.ts';
import { SECOND } from '../../engine/time.ts';
import { InputError } from '../files/input-error.ts';
import type { Progress } from '../host/jobs.ts';
import type { Debrief } from './api.ts';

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
