import { randomInt } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { suggestion } from '../files/explain.ts';
import { errorAt, InputError } from '../files/input-error.ts';
import { readScenario } from '../files/scenario.ts';
import { RESOURCES } from '../paths.ts';
import type { ListedDrill } from './api.ts';

const SHIPPED = join(RESOURCES, 'drills');

/** Short enough to read out to someone who wants the same market. */
export function newSeed(): number {
  return randomInt(1, 1_000_000);
}

/** Where the authoring form saves, and where the person may put drills of their own. */
export function ownFolder(home: string): string {
  return join(home, 'drills');
}

/** By name. A shipped drill comes before one of the person's own with the same name. */
function drillFiles(home: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const folder of [SHIPPED, ownFolder(home)].filter((path) => existsSync(path))) {
    for (const file of readdirSync(folder).sort()) {
      const { name, ext } = parse(file);
      if (/^\.(ya?ml|json)$/i.test(ext) && !name.startsWith('.') && !files.has(name))
        files.set(name, join(folder, file));
    }
  }
  return files;
}

export function drillPath(name: string, home: string): string | null {
  return drillFiles(home).get(name) ?? null;
}

/** A file comes before a drill of the same name. */
export function locate(name: string, home: string): string {
  if (existsSync(name) && !statSync(name).isDirectory()) return name;
  const drill = drillPath(name, home);
  if (drill || existsSync(name) || /[./\\]/.test(name)) return drill ?? name;
  const hint = suggestion(name, [...drillFiles(home).keys()]) || '; "bellpost drills" lists the drills';
  throw new InputError(`${name}: there is no such file or drill${hint}.`);
}

async function describe(name: string, path: string): Promise<ListedDrill> {
  const { scenario, summary } = await readScenario(path);
  const { title, rulebook, symbols, drill } = scenario;
  if (!drill) throw errorAt(parse(path).base, null, 'it has no "drill" key, so it is a plain scenario');
  return {
    name,
    lesson: path.startsWith(SHIPPED) ? (drill.lesson ?? null) : null,
    seat: drill.seat,
    title,
    summary: summary ?? '',
    rulebook,
    symbols: symbols.map(({ symbol }) => symbol),
    brief: drill.brief,
    objectives: (drill.seat === 'broker' ? drill.brokerObjectives : drill.objectives).map(({ text }) => text),
    teaches: drill.teaches,
    path,
  };
}

/** The course in order, then the person's own. One broken file hides no other. */
export async function listDrills(home: string): Promise<{ drills: ListedDrill[]; problems: string[] }> {
  const read = await Promise.allSettled([...drillFiles(home)].map(([name, path]) => describe(name, path)));
  const drills = read.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const place = ({ lesson }: ListedDrill): number => lesson ?? Number.MAX_SAFE_INTEGER;
  return {
    drills: drills.sort((a, b) => place(a) - place(b)),
    problems: read.flatMap((result) => (result.status === 'rejected' ? [(result.reason as Error).message] : [])),
  };
}
