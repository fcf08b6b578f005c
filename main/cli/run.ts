import { existsSync, statSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { SessionLog } from '../../db/log.ts';
import { Simulation, type DmmMode } from '../../engine/drill/simulation.ts';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import { drillNames, drillPath } from '../drills/course.ts';
import { endingOf } from '../drills/proctor.ts';
import { suggestion } from '../files/explain.ts';
import { InputError, readScenario, type LoadedScenario, type Overrides } from '../files/scenario.ts';
import { dataFolder } from '../paths.ts';
import { gradeSummary } from './drills.ts';
import { jsonReport, Tally } from './report.ts';
import { summary } from './summary.ts';
import { printable } from './terminal.ts';

interface RunOptions extends Omit<Overrides, 'columns'> {
  column?: Overrides['columns'];
  json?: boolean;
  history?: boolean;
  log?: string;
  dmm: DmmMode;
  broker: 'none' | 'auto';
}

function parseSeed(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('A seed is a whole number.');
  return Number(text);
}

function parsePriorClose(text: string, before: Overrides['priorClose']): Overrides['priorClose'] {
  const [symbol = '', price] = text.split('=');
  if (price === undefined && before === undefined) return text;
  if (price !== undefined && typeof before !== 'string') return { ...before, [symbol]: price };
  throw new InvalidArgumentError('Give one PRICE for all symbols, or SYMBOL=PRICE for each.');
}

/** A header may hold an equals sign, and a field does not. */
function parseColumn(text: string, before: Overrides['columns']): Overrides['columns'] {
  const [, header, field = ''] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
  if (header === undefined) throw new InvalidArgumentError('Give it as HEADER=FIELD, or HEADER=ignore.');
  return { ...before, [header]: field };
}

/** A file comes before a drill of the same name. */
function locate(name: string): string {
  if (existsSync(name) && !statSync(name).isDirectory()) return name;
  const drill = drillPath(name, dataFolder());
  if (drill || existsSync(name) || /[./\\]/.test(name)) return drill ?? name;
  const hint = suggestion(name, drillNames(dataFolder())) || '; "bellpost drills" lists the drills';
  throw new InputError(`${name}: there is no such file or drill${hint}.`);
}

/** SQLite is loaded only for a run that keeps its session. */
async function createLog(path: string, loaded: LoadedScenario, { dmm, broker }: RunOptions): Promise<SessionLog> {
  const { SessionLog } = await import('../../db/log.ts');
  const { operatorName } = await import('../host/settings.ts');
  const { describeSession } = await import('../session/describe.ts');
  return SessionLog.create(
    path,
    describeSession(loaded, { operator: operatorName(dataFolder()), dmm, ...(broker === 'auto' && { broker }) }),
  );
}

async function run(name: string, options: RunOptions): Promise<void> {
  const { json, history = false, log: path, dmm, broker, column: columns, ...overrides } = options;
  const loaded = await readScenario(locate(name), { ...overrides, columns });
  for (const note of loaded.notes ?? []) console.error(printable(`bellpost: ${note}`));
  const log = path === undefined ? null : await createLog(path, loaded, options);
  const tally = new Tally(history);
  const simulation = new Simulation(loaded.scenario, {
    dmm,
    broker,
    record: (entry) => {
      tally.observe(entry.events);
      log?.appendInBulk(entry);
    },
  });
  try {
    simulation.runToEnd();
    log?.note(endingOf(simulation));
    log?.flush();
  } finally {
    log?.close();
  }
  const snapshot = simulation.engine.snapshot();
  const grade = simulation.grade();
  if (json) return console.log(JSON.stringify(jsonReport(snapshot, tally, grade), null, 2));
  console.log(summary(loaded.scenario, snapshot, tally));
  if (grade) console.log(gradeSummary(grade));
}

export function addRun(program: Command): void {
  const dmm = new Option('--dmm <mode>', 'auto: the model DMM does what the script leaves undone');
  program
    .command('run')
    .description('run a scenario, an order file or a drill without a window')
    .argument('<file-or-drill>')
    .option('--json', 'print the report as JSON')
    .option('--history', 'list every published imbalance')
    .addOption(new Option('--rulebook <name>', "use this rulebook, not the file's").choices(Object.keys(RULEBOOKS)))
    .option('--seed <n>', "use this seed, not the file's", parseSeed)
    .option('--prior-close <[symbol=]price>', 'for symbols that have none in the file; repeatable', parsePriorClose)
    .option('--column <header=field>', 'what a column of an order file means, or =ignore; repeatable', parseColumn)
    .option('--log <file>', 'keep the session in a new file')
    .addOption(dmm.choices(['none', 'algorithm', 'auto']).default('none'))
    .addOption(
      new Option('--broker <mode>', "auto: the model Floor broker works a drill's tickets")
        .choices(['none', 'auto'])
        .default('none'),
    )
    .action(run);
}
