import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** This file and the bundles that hold it both lie one folder below the package's root. */
export const ROOT = join(import.meta.dirname, '..');
export const RESOURCES = join(ROOT, 'resources');

/** The folder of the running bundle. */
export const BUILT = import.meta.dirname;

/** Where sessions and settings are kept. */
export function dataFolder(): string {
  const { BELLPOST_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (BELLPOST_HOME) return resolve(BELLPOST_HOME);
  if (process.platform === 'win32') return join(APPDATA || homedir(), 'Bellpost');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Bellpost');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'bellpost');
}
