import * as z from 'zod';
import { readSession } from '../../db/reader.ts';
import { END_OF_DAY } from '../../engine/time.ts';
import { InputError, parseScenario, readScenario, type LoadedScenario } from '../files/scenario.ts';
import { begin } from '../host/beginning.ts';
import type { Calls } from '../host/calls.ts';
import type { Operator } from '../host/operator.ts';
import { mode, name, none, price, rulebook, side } from '../host/schemas.ts';
import type { DrillApi } from './api.ts';
import { saveDrill } from './author.ts';
import { drillPath, listDrills, newSeed } from './course.ts';
import { debrief } from './debrief.ts';
import { attemptsIn, weakestRule } from './progress.ts';
import { rewind } from './rewind.ts';

async function load(operator: Operator, drill: string | undefined, seed: number): Promise<LoadedScenario> {
  if (drill === undefined) {
    const document = readSession(operator.session.log.path, (reader) => reader.meta('scenario'));
    return parseScenario(JSON.stringify(document), 'The drill', { seed });
  }
  const path = drillPath(drill, operator.home);
  if (!path) throw new InputError(`There is no drill named ${drill}.`);
  return readScenario(path, { seed });
}

export const DRILL_HANDLERS: Calls<Operator, DrillApi> = {
  course: {
    args: none,
    asks: true,
    run: async ({ home, library }) => {
      const listed = await listDrills(home);
      const attempts = attemptsIn(library.paths());
      return { ...listed, attempts, weakest: weakestRule(attempts, listed.drills) };
    },
  },
  startDrill: {
    args: z.strictObject({
      name: name.optional(),
      mode,
      seed: z.int().min(0).optional(),
    }),
    run: async (operator, args) => {
      const loaded = await load(operator, args.name, args.seed ?? newSeed());
      if (!loaded.scenario.drill) throw new InputError(`${loaded.scenario.title} is a plain scenario, and no drill.`);
      await begin(operator, loaded, { mode: args.mode });
    },
  },
  rewind: {
    args: z.strictObject({ to: z.int().min(0).max(END_OF_DAY) }),
    run: (operator, { to }) => rewind(operator, to),
  },
  debrief: { args: none, run: debrief },
  saveDrill: {
    args: z.strictObject({
      title: z.string().trim().min(1).max(80),
      symbols: z
        .array(z.strictObject({ symbol: name.max(11), price }))
        .min(1)
        .max(20),
      auction: z.enum(['close', 'gap-open', 'market-wide']),
      side: side.nullable(),
      imbalance: z.int().min(0).max(5_000_000),
      volatility: z.enum(['calm', 'normal', 'wild']),
      events: z.array(z.enum(['late-flip', 'halt', 'no-clearing', 'rebalance', 'quoting'])).max(5),
      rulebook,
    }),
    run: (operator, recipe) => saveDrill(recipe, operator.home),
  },
};
