// The package's entry point. All that it exports is a promise to those who test their algorithms with it.
import { jsonReport, Tally } from '../cli/report.ts';
import { locate } from '../drills/course.ts';
import { readScenario } from '../files/scenario.ts';
import { dataFolder } from '../paths.ts';
import { playWith, seatFor } from './play.ts';
import { DirectPlayer } from './player.ts';
import type { Report, Run } from './public.ts';

export type * from './public.ts';

export const run: Run = async (fileOrDrill, program, { seat: name, seed, rulebook } = {}) => {
  const { scenario } = await readScenario(locate(fileOrDrill, dataFolder()), { seed, rulebook });
  const seat = seatFor(scenario, name);
  const tally = new Tally(false);
  const simulation = await playWith(scenario, {
    seat,
    sitter: { name: 'The program', player: new DirectPlayer(program) },
    record: ({ events }) => tally.observe(events),
    stopped: tally.refused,
  });
  return JSON.parse(JSON.stringify(jsonReport(simulation.engine.snapshot(), tally, simulation.grade(seat)))) as Report;
};
