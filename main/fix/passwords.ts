import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explain } from '../../db/errors.ts';
import { putInPlace } from '../../db/rename.ts';
import { InputError } from '../files/input-error.ts';

const PASSWORD = /^[!-~]{8,32}$/;

function read(path: string): string | null {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch (error) {
    if ((error as { code?: string }).code === 'ENOENT') return null;
    throw explain(error, path, 'read');
  }
}

/** A SenderCompID's password, made the first time. It is a file in the data folder that only its owner can read. */
export function passwordOf(home: string, senderCompId: string): string {
  const folder = join(home, 'fix');
  const path = join(folder, `${senderCompId}.password`);
  const kept = read(path);
  if (kept !== null) {
    if (PASSWORD.test(kept)) return kept;
    throw new InputError(`${path} must hold a password of 8 to 32 characters. Delete it to be given a new one.`);
  }
  const password = randomBytes(12).toString('hex');
  const draft = `${path}.${process.pid}.new`;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(draft, `${password}\n`, { mode: 0o600, flush: true });
    putInPlace(draft, path);
  } catch (error) {
    throw explain(error, path, 'saved');
  }
  return password;
}
