import { once } from 'node:events';
import { accessSync, constants } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, parse, resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { locate } from '../drills/course.ts';
import { errorAt } from '../files/input-error.ts';
import { InputError, readScenario } from '../files/scenario.ts';
import { csvText } from '../files/spreadsheet.ts';
import { dataFolder } from '../paths.ts';
import { identify, type Chosen } from '../programs/choice.ts';
import { seatFor } from '../programs/play.ts';
import { trialPage } from '../trials/page.ts';
import { playSeeds } from '../trials/pool.ts';
import { Results, type Rival, type Row } from '../trials/results.ts';
import { MEASURES } from '../trials/seed.ts';
import { MOST_SEEDS, readSeeds, type Seeds } from '../trials/seeds.ts';
import { figure, trialLines } from '../trials/wording.ts';
import { addProgramOptions, chosenBy, numberFrom, rulebookOption, type ProgramOptions } from './options.ts';
import { printable, shellWord, withProgress } from './terminal.ts';

const MOST_WORKERS = 256;
const MODEL = 'the model';
const CELLS = [...MEASURES, 'error'] as const;

interface TrialOptions extends ProgramOptions {
  seeds: Seeds;
  workers: number;
  against?: string;
  model: boolean;
  minScore?: number;
  rulebook?: string;
  json?: boolean;
  csv?: string;
  html?: string;
}

function parseSeeds(text: string): Seeds {
  const seeds = readSeeds(text);
  if (!seeds) throw new InvalidArgumentError('Give a range such as 1-1000, or a list such as 3,7,20-29.');
  if (seeds.count > MOST_SEEDS) throw new InvalidArgumentError(`A trial takes at most ${figure(MOST_SEEDS)} seeds.`);
  return seeds;
}

/** One word that ends as a module does is a module. */
function rivalOf(text: string): Chosen {
  return identify(/^\S+\.[cm]?[jt]s$/i.test(text) ? { program: text } : { exec: text });
}

function commandFor(drill: string, seed: number, options: TrialOptions, own: Chosen | null, seat: string): string {
  const { program, exec, rulebook } = options;
  // A session never replaces a file, so each version of a program has its own.
  const log = `${parse(drill).name}-${seed}-${own?.sha256.slice(0, 6) ?? 'model'}.bellpost`;
  const player = own ? { program, exec, seat: options.seat } : { [seat === 'dmm' ? 'dmm' : 'broker']: 'auto' };
  const flags = Object.entries({ seed, ...player, rulebook, log }).filter(([, value]) => value !== undefined);
  const words = flags.map(([flag, value]) => `--${flag} ${shellWord(String(value))}`);
  return `bellpost run ${shellWord(drill)} ${words.join(' ')} && bellpost ${shellWord(log)}`;
}

/** A long trial should not end in a file that cannot be written. */
function requireWritable(path: string): void {
  try {
    accessSync(dirname(resolve(path)), constants.W_OK);
  } catch {
    throw errorAt(path, null, 'its folder does not exist, or cannot be written to');
  }
}

async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Passes each row on, once it is printed. Nothing is kept, so memory does not grow with the seeds. */
async function* asJson(rows: AsyncIterable<Row>): AsyncGenerator<Row> {
  let before = '{\n  "runs": [\n';
  for await (const row of rows) {
    await print(`${before}    ${JSON.stringify(row)}`);
    before = ',\n';
    yield row;
  }
}

async function* asCsv(rows: AsyncIterable<Row>, rivals: Rival[]): AsyncGenerator<string> {
  yield csvText([['seed', ...CELLS, ...rivals.flatMap((rival) => CELLS.map((cell) => `${rival}_${cell}`))]]);
  for await (const row of rows) {
    const outcomes = [row, ...rivals.map((rival) => row[rival])];
    yield csvText([[row.seed, ...outcomes.flatMap((outcome) => CELLS.map((cell) => outcome?.[cell] ?? null))]]);
  }
}

/** Why the trial fails as a check, if it does. */
function shortfall({ own, count }: Results, minScore?: number): string | null {
  if (own.failed === count) return `${own.name} failed on every seed.`;
  if (minScore === undefined) return null;
  if (own.failed > 0) return `${own.name} failed on ${figure(own.failed)} of ${figure(count)} seeds.`;
  const [mean] = own.spreads.score.moments();
  return mean < minScore ? `The mean score, ${Math.floor(100 * mean) / 100}, is under ${minScore}.` : null;
}

async function trial(drill: string, options: TrialOptions): Promise<void> {
  const { seeds, workers, against, rulebook, json, csv, html, turnLimit: turnSeconds } = options;
  const { scenario, document } = await readScenario(locate(drill, dataFolder()), { rulebook });
  if (!scenario.drill) throw new InputError(`${drill} has no "drill" key, so there is no score to compare.`);
  for (const path of [csv, html]) if (path !== undefined) requireWritable(path);
  const [own, seat] = [chosenBy(options), seatFor(scenario, options.seat)];
  const rivals = new Map<Rival, Chosen | null>();
  if (against !== undefined) rivals.set('against', rivalOf(against));
  if (own && options.model) rivals.set('model', null);
  const results = new Results(
    {
      drill,
      title: scenario.title,
      seat,
      seeds: seeds.text,
      commandFor: (seed) => commandFor(drill, seed, options, own, seat),
    },
    own?.name ?? MODEL,
    [...rivals].map(([rival, chosen]) => [rival, chosen?.name ?? MODEL]),
  );
  const { writeExport } = await import('../review/export.ts');

  await withProgress(`Playing ${figure(seeds.count)} seeds`, async ({ onProgress }) => {
    async function* played(): AsyncGenerator<Row> {
      const terms = { document, seat, players: [own, ...rivals.values()], turnSeconds };
      for await (const { seed, outcomes } of playSeeds(terms, seeds, Math.min(workers, seeds.count))) {
        yield results.add(seed, outcomes);
        if (!json || !process.stdout.isTTY) onProgress?.(results.count / seeds.count);
      }
    }
    const rows = json ? asJson(played()) : played();
    if (csv !== undefined) await writeExport(csv, asCsv(rows, [...rivals.keys()]));
    else while (!(await rows.next()).done);
  });

  const summary = JSON.stringify(results.summary(), null, 2).replaceAll('\n', '\n  ');
  await print(json ? `\n  ],\n  "summary": ${summary}\n}\n` : `${trialLines(results).map(printable).join('\n')}\n`);
  if (html !== undefined) await writeExport(html, [Buffer.from(trialPage(results))]);
  const fault = shortfall(results, options.minScore);
  if (fault === null) return;
  console.error(printable(`bellpost: ${fault}`));
  process.exitCode = 1;
}

export function addTrial(program: Command): void {
  const command = program
    .command('trial')
    .description('play a drill on many seeds, with a program or the model, and compare')
    .argument('<drill>')
    .option('--seeds <range>', 'such as 1-1000 or 3,7,20-29 (default: 1-100)', parseSeeds);
  addProgramOptions(command)
    .option('--against <module-or-command>', 'a second program, to play the same seeds')
    .option('--no-model', "leave out the model's play of the same seeds")
    .option('--min-score <n>', 'exit with 1 if the mean score is lower, or the program fails', numberFrom(0, 1000))
    .option('--workers <n>', 'threads to play on', numberFrom(1, MOST_WORKERS, true), availableParallelism())
    .addOption(rulebookOption())
    .option('--json', 'print every run and the summary as JSON')
    .option('--csv <file>', 'write a row for each seed')
    .option('--html <file>', 'write a page with plots')
    .action((drill: string, options: TrialOptions) =>
      trial(drill, { ...options, seeds: options.seeds ?? parseSeeds('1-100') }),
    );
}
