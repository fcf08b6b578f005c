import { execFile, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const DIST = join(ROOT, process.env.BELLPOST_DIST ?? 'dist');
export const PROGRAM = join(ROOT, 'bin', 'bellpost.js');

/** Runs the built command line to its end. */
export function bellpost(args: string[], env: Record<string, string> = {}) {
  const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 30 };
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, [PROGRAM, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
    ),
  );
}

/** Ends a process without warning, as a crash would. */
export async function kill(child: ChildProcess) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  // On Windows, Playwright starts Electron through a shell, whose end alone would leave the app running.
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
  else child.kill('SIGKILL');
  await once(child, 'exit');
}

/** Starts the program, and waits for the address that it prints. */
export async function start(args: string[], env: Record<string, string>, program = [process.execPath, PROGRAM]) {
  const [command = process.execPath, ...before] = program;
  const child = spawn(command, [...before, ...args], { env: { ...process.env, ...env } });
  let [stdout, stderr] = ['', ''];
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.on('data', (chunk) => {
      const address = /(http:\S+)\s/.exec((stdout += chunk));
      if (address?.[1]) resolve(address[1]);
    });
    child.on('close', () => reject(new Error(`The host ended before it served anything: ${stderr}`)));
  });
  return { url, child, stderr, stop: () => kill(child) };
}

/** Starts the browser host on a data folder. */
export function serve(home: string, args: string[] = [], program?: string[]) {
  return start(['--browser', ...args], { BELLPOST_HOME: home }, program);
}
