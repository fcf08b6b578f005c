import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Opened } from '../../main/fix/opening.ts';
import { PROGRAM } from '../testing/program.ts';

/** Starts the built `bellpost host` with a gateway. `ready` is what it prints of that. */
export function hostWithFix(home: string, args: string[]) {
  const child = spawn(process.execPath, [PROGRAM, 'host', ...args, '--fix', '0', '--json'], {
    env: { ...process.env, BELLPOST_HOME: home },
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const ready = new Promise<Opened['details']>((resolve, reject) => {
    createInterface(child.stdout).once('line', (line) => resolve(JSON.parse(line).fix));
    child.on('close', () => reject(new Error(`The host ended before it listened: ${stderr}`)));
  });
  return { child, ready };
}
