import { closeSync, copyFileSync, mkdtempSync, openSync, readSync, rmSync, chmodSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { explain, SessionError } from './errors.ts';
import { identity } from './identity.ts';
import { APPLICATION_ID, formatVersion, MIGRATIONS } from './migrations.ts';

const MAGIC = 'SQLite format 3\0';
const APPLICATION_ID_AT = 68;
const WAIT_FOR_LOCK_MS = 1000;

/** Closing any handle on a file drops all of this process's POSIX locks on it, so these are left to SQLite. */
const writers = new Map<string, Database>();

/** Judges by content, not by name. */
export function sniff(path: string): 'session' | 'database' | 'other' {
  if (writers.get(identity(path) ?? path)?.open) return 'session';
  const header = Buffer.alloc(APPLICATION_ID_AT + 4);
  const handle = openSync(path, 'r');
  try {
    readSync(handle, header);
  } finally {
    closeSync(handle);
  }
  if (header.toString('latin1', 0, MAGIC.length) !== MAGIC) return 'other';
  return header.readUInt32BE(APPLICATION_ID_AT) === APPLICATION_ID ? 'session' : 'database';
}

/** Opens a session, and lets `prepare` ready it. Nothing else is ever handed to SQLite. */
function open(path: string, readonly: boolean, prepare: (db: Database) => Database): Database {
  let db: Database | undefined;
  try {
    if (sniff(path) !== 'session') throw new SessionError(`${basename(path)} is not a Bellpost session.`);
    db = new Sqlite(path, { readonly, fileMustExist: true, timeout: WAIT_FOR_LOCK_MS });
    return prepare(db);
  } catch (error) {
    db?.close();
    throw explain(error, path, 'opened');
  }
}

function refuseNewer(db: Database, path: string): void {
  const version = formatVersion(db);
  if (version <= MIGRATIONS.length) return;
  throw new SessionError(
    `${basename(path)} was written by a newer Bellpost (format ${version}; this one reads up to ` +
      `${MIGRATIONS.length}). Update Bellpost to open it.`,
  );
}

/** Returns inside a write transaction, which keeps other writers out and lets readers in. */
export function openToWrite(path: string): Database {
  return open(path, false, (db) => {
    refuseNewer(db, path);
    // A commit is the deletion of its journal, which FULL does not sync.
    db.pragma('synchronous = EXTRA');
    db.pragma('fullfsync = ON');
    db.exec('BEGIN IMMEDIATE');
    for (const [file, writer] of writers) if (!writer.open) writers.delete(file);
    writers.set(identity(path) ?? path, db);
    return db;
  });
}

function inMemory(db: Database): Database {
  const copy = new Sqlite(db.serialize());
  db.close();
  return copy;
}

/** A writer that died while committing leaves a journal to roll back. That is done to a copy. */
function recovered(path: string): Database {
  const folder = mkdtempSync(join(tmpdir(), 'bellpost-'));
  const copy = join(folder, 'session');
  try {
    for (const suffix of ['-journal', '']) {
      copyFileSync(path + suffix, copy + suffix);
      chmodSync(copy + suffix, 0o600);
    }
    const db = new Sqlite(copy);
    formatVersion(db);
    return inMemory(db);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function needsRecovery(db: Database): boolean {
  try {
    formatVersion(db);
    return false;
  } catch (error) {
    if ((error as { code?: string }).code === 'SQLITE_READONLY_ROLLBACK') return true;
    throw error;
  }
}

/** Never alters the file: an older format is shown as the latest. */
export function openToRead(path: string): Database {
  return open(path, true, (db) => {
    if (needsRecovery(db)) {
      db.close();
      db = recovered(path);
    }
    refuseNewer(db, path);
    for (const { asIf = '' } of MIGRATIONS.slice(formatVersion(db))) db.exec(asIf);
    return db;
  });
}
