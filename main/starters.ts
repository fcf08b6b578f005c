import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Starter } from './api.ts';
import { readScenario } from './files/scenario.ts';
import { RESOURCES } from './paths.ts';

const FOLDER = join(RESOURCES, 'drills');

function starterNames(): string[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.yaml'));
  return files.map((file) => basename(file, '.yaml')).sort();
}

/** The file of a scenario that ships with the product, or null if none has that name. */
export function starterPath(name: string): string | null {
  return starterNames().includes(name) ? join(FOLDER, `${name}.yaml`) : null;
}

/** In the order of the course. */
export async function listStarters(): Promise<Starter[]> {
  const starters = await Promise.all(
    starterNames().map(async (name) => {
      const { scenario, summary, guide } = await readScenario(join(FOLDER, `${name}.yaml`));
      const starter = {
        name,
        title: scenario.drill?.seat === 'broker' ? `Floor broker: ${scenario.title}` : scenario.title,
        summary: summary ?? '',
        guided: guide.length > 0,
      };
      return { starter, lesson: scenario.drill?.lesson ?? 0 };
    }),
  );
  return starters.sort((a, b) => a.lesson - b.lesson).map(({ starter }) => starter);
}
