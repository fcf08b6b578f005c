import { InvalidArgumentError, Option, type Command } from 'commander';
import { Simulation, type DmmMode, type Entry } from '../../engine/drill/simulation.ts';
import { locate } from '../drills/course.ts';
import { endingOf } from '../drills/proctor.ts';
import { InputError, readScenario, type LoadedScenario, type Overrides } from '../files/scenario.ts';
import { dataFolder } from '../paths.ts';
import { signature } from '../programs/choice.ts';
import { startPlayer } from '../programs/module-player.ts';
import { playWith, seatFor, seatingFor } from '../programs/play.ts';
import type { Sitting } from '../session/describe.ts';
import { gradeSummary } from './drills.ts';
import { addProgramOptions, chosenBy, rulebookOption, seedOption, type ProgramOptions } from './options.ts';
import { jsonReport, Tally } from './report.ts';
import type { Scribe } from './scribe.ts';
import { summary } from './summary.ts';
import { printable } from './terminal.ts';

interface RunOptions extends Omit<Overrides, 'columns'>, ProgramOptions {
  column?: Overrides['columns'];
  json?: boolean;
  history?: boolean;
  log?: string;
  dmm: DmmMode;
  broker: 'none' | 'auto';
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

/** SQLite is loaded only for a run that keeps its session. */
async function createLog(path: string, loaded: LoadedScenario, sitting: Partial<Sitting>): Promise<Scribe> {
  const { SessionLog } = await import('../../db/log.ts');
  const { operatorName } = await import('../host/settings.ts');
  const { describeSession } = await import('../session/describe.ts');
  const { Scribe } = await import('./scribe.ts');
  const meta = describeSession(loaded, { operator: operatorName(dataFolder()), dmm: 'none', ...sitting });
  return new Scribe(SessionLog.create(path, meta));
}

async function run(name: string, options: RunOptions): Promise<void> {
  const { json, history = false, log: path, dmm, broker, column: columns, seed, rulebook, priorClose } = options;
  const chosen = chosenBy(options);
  const loaded = await readScenario(locate(name, dataFolder()), { seed, rulebook, priorClose, columns });
  const { scenario } = loaded;
  const seat = seatFor(scenario, options.seat);
  if (!chosen && options.seat !== undefined) throw new InputError('--seat is for a program: add --program or --exec.');
  if (chosen && (seat === 'dmm' ? dmm : broker) !== 'none')
    throw new InputError(`The model and the program cannot both have the seat ${seat}. Leave one out, or use --seat.`);
  for (const note of loaded.notes ?? []) console.error(printable(`bellpost: ${note}`));

  const sitting = chosen
    ? {
        ...seatingFor(scenario, seat),
        seat,
        operator: signature(chosen),
        program: { name: chosen.name, sha256: chosen.sha256 },
      }
    : { dmm, ...(broker === 'auto' && { broker }) };
  const log = path === undefined ? null : await createLog(path, loaded, sitting);
  const tally = new Tally(history);
  const record = (entry: Entry): void => {
    tally.observe(entry.events);
    log?.append(entry);
  };
  const graded = chosen ? seat : undefined;
  let simulation: Simulation;
  try {
    if (chosen) {
      const sitter = { name: chosen.name, player: startPlayer(chosen.choice, options.turnLimit) };
      const playing = playWith(scenario, { seat, sitter, person: signature(chosen), record, stopped: tally.refused });
      simulation = await playing.catch(async (error) => {
        await log?.finish({});
        throw error;
      });
    } else {
      simulation = new Simulation(scenario, { dmm, broker, record });
      simulation.runToEnd();
    }
    // The report is made while the last rows are saved, and printed only once they are.
    const saved = log?.finish(endingOf(simulation, graded));
    const [snapshot, grade] = [simulation.engine.snapshot(), simulation.grade(graded)];
    const report = json
      ? JSON.stringify(jsonReport(snapshot, tally, grade), null, 2)
      : summary(scenario, snapshot, tally) + (grade ? `\n${gradeSummary(grade)}` : '');
    await saved;
    console.log(report);
  } finally {
    log?.close();
  }
}

export function addRun(program: Command): void {
  const dmm = new Option('--dmm <mode>', 'auto: the model DMM does what the script leaves undone');
  const command = program
    .command('run')
    .description('run a scenario, an order file or a drill without a window')
    .argument('<file-or-drill>')
    .option('--json', 'print the report as JSON')
    .option('--history', 'list every published imbalance')
    .addOption(rulebookOption())
    .addOption(seedOption())
    .option('--prior-close <[symbol=]price>', 'for symbols that have none in the file; repeatable', parsePriorClose)
    .option('--column <header=field>', 'what a column of an order file means, or =ignore; repeatable', parseColumn)
    .option('--log <file>', 'keep the session in a new file')
    .addOption(dmm.choices(['none', 'algorithm', 'auto']).default('none'))
    .addOption(
      new Option('--broker <mode>', "auto: the model Floor broker works a drill's tickets")
        .choices(['none', 'auto'])
        .default('none'),
    );
  addProgramOptions(command).action(run);
}
