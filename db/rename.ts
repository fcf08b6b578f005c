import { renameSync, statSync } from 'node:fs';

/** A second and a quarter in all, which outlasts a virus scanner or a sync client, but not a file open in a window. */
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640];
const OWNER_MAY_WRITE = 0o200;

/** Windows refuses to replace an open file with the same code as a read-only one. */
function isHeld({ code }: NodeJS.ErrnoException, path: string): boolean {
  if (process.platform !== 'win32' || (code !== 'EPERM' && code !== 'EACCES')) return code === 'EBUSY';
  const target = statSync(path, { throwIfNoEntry: false });
  return !target || (target.isFile() && (target.mode & OWNER_MAY_WRITE) !== 0);
}

function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Gives a finished draft its name. Fails with EBUSY, on any system, if another program goes on holding either. */
export function putInPlace(draft: string, path: string): void {
  for (let tries = 0; ; tries++) {
    try {
      return renameSync(draft, path);
    } catch (error) {
      const failure = error as NodeJS.ErrnoException;
      if (!isHeld(failure, path)) throw failure;
      const wait = WAITS_MS[tries];
      if (wait === undefined) throw Object.assign(failure, { code: 'EBUSY' });
      sleep(wait);
    }
  }
}
