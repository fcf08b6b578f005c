import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addConsole } from './console.ts';
import { addDrills } from './drills.ts';
import { addExport } from './export.ts';
import { addHost } from './host.ts';
import { addImport } from './import.ts';
import { addRun } from './run.ts';
import { printable } from './terminal.ts';
import { addTrial } from './trial.ts';
import { addVerify } from './verify.ts';

const BAD_INPUT = 2;

const program = new Command('bellpost')
  .description(`${manifest.description}.`)
  .version(manifest.version)
  .enablePositionalOptions()
  .showHelpAfterError('Run "bellpost --help" for usage.')
  .helpCommand(true)
  .exitOverride();

addRun(program);
addTrial(program);
addHost(program);
addImport(program);
addDrills(program);
addVerify(program);
addExport(program);
// Last, because a command takes on the settings that the program has when it is added.
addConsole(program);

/** A command whose check fails sets the exit status to 1 itself. What is thrown is bad input or usage. */
function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    return;
  }
  const { message, stack = message } = error as Error;
  console.error(`bellpost: ${(process.env.BELLPOST_DEBUG ? stack : message).split('\n').map(printable).join('\n')}`);
  process.exitCode = BAD_INPUT;
}

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
program.parseAsync().catch(fail);
