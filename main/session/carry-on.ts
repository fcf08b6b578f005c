import { rmSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { explain, SessionError } from '../../db/errors.ts';
import { SessionLog } from '../../db/log.ts';
import { readSession, type SessionReader } from '../../db/reader.ts';
import { putInPlace } from '../../db/rename.ts';
import manifest from '../../package.json' with { type: 'json' };
import type { Progress } from '../host/jobs.ts';
import type { Library } from '../host/library.ts';
import { Examination } from '../review/examination.ts';
import { unlessUnreadable } from '../unless-unreadable.ts';

function carriesOn(path: string, hash: string): boolean {
  const parent = unlessUnreadable(() => readSession(path, (reader) => reader.meta('parent')));
  return parent?.recordedBy !== undefined && parent.hash === hash;
}

/** The parent's rows as they are, so that its chain and signatures hold, and then two that say who goes on. */
async function writeChild(reader: SessionReader, path: string, progress: Progress): Promise<void> {
  const draft = `${path}.${process.pid}.new`;
  const parent = { name: basename(reader.path), ...reader.head, recordedBy: reader.meta('engineVersion') };
  try {
    await reader.db.backup(draft);
    progress.signal.throwIfAborted();
    const log = SessionLog.open(draft);
    try {
      if (log.head.hash !== parent.hash)
        throw new SessionError(`${parent.name} changed as it was read. Open it again.`);
      log.note({ parent, engineVersion: manifest.version });
      log.flush();
    } finally {
      log.close();
    }
    putInPlace(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw explain(error, path, 'saved');
  }
}

/**
 * The file in which a session goes on. That is its own, unless another version recorded it and this engine would have
 * given other results. Then it is a new one in the library, made the first time, and the parent is left as it is.
 */
export async function fileToCarryOn(path: string, library: Library, progress: Progress): Promise<string> {
  const [version, { hash }] = readSession(path, (reader) => [reader.meta('engineVersion'), reader.head] as const);
  if (version === manifest.version) return path;
  const earlier = library.paths().find((each) => carriesOn(each, hash));
  if (earlier) return earlier;

  const examination = new Examination(path);
  const { reader, replayer } = examination;
  try {
    await examination.run(progress);
    if (examination.broken) throw examination.broken;
    if (replayer.differsAt === null) return path;
    if (replayer.bookEndsAt !== Infinity) {
      throw new SessionError(
        `${basename(path)} cannot be carried on: its record does not add up at row ${replayer.bookEndsAt}. ` +
          'It can still be read under Review.',
      );
    }
    const child = library.freePath(`${parse(path).name} carried on`);
    await writeChild(reader, child, progress);
    return child;
  } finally {
    reader.close();
  }
}
