import { basename } from 'node:path';

/** A session file cannot be read or written. The message is a sentence to show. */
export class SessionError extends Error {}

/** The file is a session, but not as it was written. */
export class BrokenChain extends SessionError {
  /** The first row that differs. */
  readonly seq: number;

  constructor(path: string, seq: number, cause: string) {
    super(`${basename(path)} has been changed since it was written: ${cause}.`);
    this.seq = seq;
  }
}

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'the disk is full. Free some space'],
  [/^SQLITE_(BUSY|LOCKED)/, 'another program is using it. Close it there'],
  [/^EBUSY/, 'it is open in another program, such as Excel. Close it there'],
  [/^SQLITE_READONLY_DBMOVED/, 'it was moved or deleted while open. Put it back'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/, 'it or its folder is read-only. Check the permissions'],
  [/^(SQLITE_IOERR|EFBIG|EIO)/, 'the disk is full or failing. Free some space, or check the drive'],
  [/^(ENOENT|ENOTDIR)/, 'there is no such file or folder'],
  [/^EISDIR/, 'it is a folder'],
  [/^SQLITE_/, 'it is damaged. Use another copy'],
];

/** Puts a failure of SQLite or of the file system into words. Anything else is passed on as it is. */
export function explain(error: unknown, path: string, verb: 'opened' | 'read' | 'saved'): unknown {
  const { code = '' } = error as { code?: string };
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return cause ? new SessionError(`${basename(path)} cannot be ${verb}: ${cause}.`, { cause: error }) : error;
}
