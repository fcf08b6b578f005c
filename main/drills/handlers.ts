import { z } from 'zod';
import { END_OF_DAY } from '../../engine/time.ts';
import { InputError, parseScenario, readScenario, type LoadedScenario } from '../files/scenario.ts';
import type { Handler } from '../host/handlers.ts';
import type { Host } from '../host/host.ts';
import { name, price, rulebook, side } from '../host/schemas.ts';
import type { DrillApi } from './api.ts';
import { saveDrill } from './author.ts';
import { drillPath, listDrills, newSeed } from './course.ts';
import { debrief } from './debrief.ts';
import { attemptsIn, weakestRule } from './progress.ts';
import { rewind } from './rewind.ts';

async function load(host: Host, drill: string | undefined, seed: number): Promise<LoadedScenario> {
  if (drill === undefined) return parseScenario(JSON.stringify(host.session.loaded.document), 'The drill', { seed });
  const path = drillPath(drill, host.home);
  if (!path) throw new InputError(`There is no drill named ${drill}.`);
  return readScenario(path, { seed });
}

export const DRILL_HANDLERS: {
  [Name in keyof DrillApi]: Handler<Parameters<DrillApi[Name]>[0], ReturnType<DrillApi[Name]>>;
} = {
  course: {
    args: z.undefined(),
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
      mode: z.enum(['practice', 'exam']),
      seed: z.int().min(0).optional(),
    }),
    run: async (host, args) => {
      const loaded = await load(host, args.name, args.seed ?? newSeed());
      if (!loaded.scenario.drill) throw new InputError(`${loaded.scenario.title} is a plain scenario, and no drill.`);
      host.begin(loaded, { mode: args.mode });
    },
  },
  rewind: { args: z.strictObject({ to: z.int().min(0).max(END_OF_DAY) }), run: (host, { to }) => rewind(host, to) },
  debrief: { args: z.undefined(), run: debrief },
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
    run: (host, recipe) => saveDrill(recipe, host.home),
  },
};
