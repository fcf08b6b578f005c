import { realpathSync, statSync } from 'node:fs';

/** What all of a file's names share: links, and on most disks letter case. Null where there is no file. */
export function identity(path: string): string | null {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives do not number their files.
    return ino === 0n ? realpathSync.native(path) : `${dev}:${ino}`;
  } catch {
    return null;
  }
}

export function isSameFile(a: string, b: string): boolean {
  const first = identity(a);
  return first !== null && first === identity(b);
}

/** The first name given for each file. A name that leads nowhere is kept. */
export function distinctFiles(paths: string[]): string[] {
  const files = new Map<string, string>();
  for (const path of paths) {
    const file = identity(path) ?? path;
    if (!files.has(file)) files.set(file, path);
  }
  return [...files.values()];
}
