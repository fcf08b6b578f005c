import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { drillPath } from '../drills/course.ts';
import { InputError, readFailure } from '../files/input-error.ts';
import { BUILT, dataFolder, ROOT } from '../paths.ts';
import { hasDisplay, obtainElectron, sandboxFlags } from './electron.ts';

/** Electron that fails sooner than this lacks a library, a sandbox or a working display. */
const START_UP_MS = 5000;
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

interface ConsoleOptions {
  browser?: boolean;
  port?: number;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

/** Returns when the desktop app ends, or at once with the reason that there cannot be one. */
async function runDesktop(file: string | undefined): Promise<string | null> {
  if (!hasDisplay()) return 'There is no display';
  const electron = obtainElectron(ROOT);
  if (!electron) return 'Electron is not available';
  const began = performance.now();
  const args = [...sandboxFlags(), join(BUILT, 'desktop.cjs'), ...(file ? [resolve(file)] : [])];
  // An editor's terminal may set this, and Electron would then be plain Node.
  const child = spawn(electron, args, { stdio: 'ignore', env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } });
  const stop = (): void => {
    child.kill();
    process.exit();
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
  const status = await new Promise((done) => child.on('exit', done).on('error', done));
  process.off('SIGINT', stop).off('SIGTERM', stop);
  if (status === 0) return null;
  if (performance.now() - began < START_UP_MS) return 'Electron would not start';
  throw new Error('The desktop app stopped unexpectedly. Start it again: your session is under Recent.');
}

async function serveBrowser(file: string | undefined, port: number): Promise<void> {
  const { Operator } = await import('../host/operator.ts');
  const { open } = await import('../host/opening.ts');
  const { serve } = await import('../server/server.ts');
  const operator = new Operator(dataFolder());
  if (file) await open(operator, file);
  const url = await serve(operator, port).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Port ${port} cannot be used (${error.code}). Choose another with --port.`);
  });
  console.log(`Open ${url} in a browser. Ctrl+C stops Bellpost.`);
  if (!process.stdout.isTTY || !hasDisplay()) return;
  const opener = spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true });
  // If it fails, the address is on the screen.
  opener.on('error', () => null).unref();
}

async function openConsole(name: string | undefined, options: ConsoleOptions, program: Command): Promise<void> {
  const file = name && !existsSync(name) ? (drillPath(name, dataFolder()) ?? name) : name;
  if (file && !existsSync(file) && /^[a-z-]+$/.test(file)) {
    const commands = program.commands.map((command) => command.name());
    throw new InputError(`${file} is not a command, a file or a drill. The commands are ${commands.join(', ')}.`);
  }
  if (program.args.length > 1) throw new InputError('The console opens one file at a time.');
  if (file) await access(file).catch((error) => Promise.reject(readFailure(file, error)));
  if (!options.browser && options.port === undefined) {
    const obstacle = await runDesktop(file);
    if (!obstacle) return;
    console.error(`${obstacle}, so the console is served to a browser instead.`);
  }
  await serveBrowser(file, options.port ?? 0);
}

export function addConsole(program: Command): void {
  program
    .argument('[file]', 'a scenario, an order file, market data, a session or a drill to open in the console')
    .option('--browser', 'serve the console to a browser instead of starting the desktop app')
    .option('--port <n>', 'the port to serve on (default: any free one)', parsePort)
    .allowExcessArguments()
    .action(openConsole);
}
