import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readSession } from '../../db/reader.ts';
import { ROOT } from '../../main/paths.ts';

export const BIN = join(ROOT, 'bin', 'bellpost.js');

export function commandsIn(path: string, source: string) {
  return readSession(path, (reader) => [...reader.entries()].filter((entry) => entry.source === source));
}

/** The exit status of `bellpost verify`. */
export function verified(path: string) {
  return spawnSync(process.execPath, [BIN, 'verify', path]).status;
}
