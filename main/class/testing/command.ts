import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../../paths.ts';

export const BIN = join(ROOT, 'bin', 'bellpost.js');

export interface HostProcess {
  instructor: string;
  join: string;
  carriedOn: boolean;
  kill(signal?: NodeJS.Signals): Promise<unknown>;
}

/** Runs the built `bellpost host` in a data folder, until it has printed its addresses. */
export async function spawnHost(home: string, ...args: string[]): Promise<HostProcess> {
  const env = { ...process.env, BELLPOST_HOME: home };
  const child = spawn(process.execPath, [BIN, 'host', ...args, '--json'], { cwd: home, env });
  const exited = once(child, 'close');
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  const failed = exited.then(() => Promise.reject(new Error(said)));
  const [line] = (await Promise.race([once(createInterface(child.stdout), 'line'), failed])) as [string];
  const kill = (signal: NodeJS.Signals = 'SIGKILL'): Promise<unknown> => {
    child.kill(signal);
    return exited;
  };
  return { ...(JSON.parse(line) as HostProcess), kill };
}
