// What a thread does to hold a program's module. The thread is the program's own, so its globals may be changed.
import childProcess, { ChildProcess } from 'node:child_process';
import { readFileSync, writeSync } from 'node:fs';
import nodeModule, { type LoadHookSync } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parentPort } from 'node:worker_threads';
import { Dice, diceOwner } from '../../engine/drill/flow/dice.ts';
import { Misbehaviour, START_SECONDS, thrown } from './limits.ts';
import type { Program } from './public.ts';
import type { ChildNews } from './program-thread.ts';

/** At once, so that nothing is lost if the thread has to be stopped. */
function toStandardError(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  const bytes = Buffer.from(chunk);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(2, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break;
    }
  }
  (rest.find((each) => typeof each === 'function') as (() => void) | undefined)?.();
  return true;
}

/** A thread that waits for a process cannot be stopped, and would keep Bellpost from exiting. */
function limitWaits(seconds: number): void {
  for (const name of ['execSync', 'execFileSync', 'spawnSync'] as const) {
    const wait = childProcess[name] as (...args: unknown[]) => never;
    childProcess[name] = (command: unknown, ...rest: unknown[]): never => {
      const options = {
        timeout: 1000 * Math.ceil(seconds),
        killSignal: 'SIGKILL',
        ...(rest.find((each) => each && !Array.isArray(each)) as object),
      };
      return wait(command, ...rest.filter(Array.isArray), options);
    };
  }
  nodeModule.syncBuiltinESMExports();
}

/** Standard output is the report's, and the host must know of every process, to end it. */
export function prepareThread(turnSeconds: number): void {
  limitWaits(turnSeconds + START_SECONDS);
  process.stdout.write = process.stderr.write = toStandardError;
  process.removeAllListeners('warning');
  const children = ChildProcess.prototype as ChildProcess & { spawn(options: object): unknown };
  const { spawn } = children;
  children.spawn = function (options): unknown {
    const result = spawn.call(this, options);
    const tell = (isRunning: boolean): void => parentPort?.postMessage({ pid: this.pid, isRunning } as ChildNews);
    if (this.pid !== undefined) tell(Boolean(this.once('close', () => tell(false))));
    return result;
  };
}

function withoutTypes(source: string, sourceUrl: string): string {
  try {
    // This keeps line numbers.
    return nodeModule.stripTypeScriptTypes(source, { sourceUrl });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX') throw error;
    return nodeModule.stripTypeScriptTypes(source, { sourceUrl, mode: 'transform' });
  }
}

/** Node alone would refuse TypeScript under node_modules or with an enum, and `export` in a CommonJS package. */
const load: LoadHookSync = (url, context, next) => {
  if (!/^file:.*\.(m?ts|js)$/.test(url)) return next(url, context);
  const source = readFileSync(fileURLToPath(url), 'utf8');
  if (!/^\s*export\s/m.test(source) || /node_modules.*\.js$/.test(url)) return next(url, context);
  return { format: 'module', source: url.endsWith('ts') ? withoutTypes(source, url) : source, shortCircuit: true };
};

/** `Math.random` follows each run's seed, so that a program that uses it still gives the same bytes. */
export async function loadProgram(path: string): Promise<Program> {
  if ('registerHooks' in nodeModule) nodeModule.registerHooks({ load });
  else if (path.endsWith('ts')) throw new Misbehaviour(`TypeScript needs Node 22.15, and this is ${process.version}`);
  const loaded = (await import(pathToFileURL(path).href).catch((error) => Promise.reject(thrown(error)))) as {
    default?: Program & { default?: Program };
  };
  const begin = loaded.default?.default ?? loaded.default;
  if (typeof begin !== 'function') throw new Misbehaviour('its default export must be a function, given the setup');
  return (setup) => {
    const dice = new Dice(diceOwner(setup.seed, setup.seat), 'program');
    Math.random = (): number => dice.between(0, 1);
    return begin(setup);
  };
}
