import { spawnSync } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { readSession } from '../../db/reader.ts';
import { BIN, spawnHost } from '../../main/class/testing/command.ts';

export async function host(home: string, ...args: string[]) {
  const started = await spawnHost(home, ...args);
  onTestFinished(async () => void (await started.kill()));
  return started;
}

export function commandsIn(path: string, source: string) {
  return readSession(path, (reader) => [...reader.entries()].filter((entry) => entry.source === source));
}

/** The exit status of `bellpost verify`. */
export function verified(path: string) {
  return spawnSync(process.execPath, [BIN, 'verify', path]).status;
}
