import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { explain } from '../../db/errors.ts';
import type { ClassRecord } from './record.ts';

const EXTENSION = '.class';

function folderIn(home: string): string {
  return join(home, 'classes');
}

/** A class's own file, which only its owner can read. It stays locked, so that two hosts never run one class. */
export class ClassStore {
  readonly path: string;
  private readonly db: Database;

  private constructor(path: string) {
    this.path = path;
    this.db = new Sqlite(path, { fileMustExist: true, timeout: 0 });
    try {
      this.db.pragma('locking_mode = EXCLUSIVE');
      this.db.exec('BEGIN EXCLUSIVE; CREATE TABLE IF NOT EXISTS class (key TEXT PRIMARY KEY, json TEXT); COMMIT');
    } catch (error) {
      this.db.close();
      throw error;
    }
  }

  static create(home: string, id: string): ClassStore {
    const path = join(folderIn(home), id + EXTENSION);
    try {
      mkdirSync(folderIn(home), { recursive: true, mode: 0o700 });
      writeFileSync(path, '', { mode: 0o600, flag: 'wx' });
      return new ClassStore(path);
    } catch (error) {
      throw explain(error, path, 'saved');
    }
  }

  /** The latest that is wanted. One that another host is running, or that cannot be read, is passed over. */
  static find(home: string, isWanted: (record: ClassRecord) => boolean): ClassStore | null {
    const folder = folderIn(home);
    const paths = (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => name.endsWith(EXTENSION))
      .map((name) => join(folder, name))
      .map((path) => ({ path, savedAt: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
      .sort((a, b) => b.savedAt - a.savedAt);
    for (const { path } of paths) {
      let store: ClassStore | undefined;
      try {
        store = new ClassStore(path);
        if (isWanted(store.record())) return store;
      } catch (error) {
        if (!(error instanceof Sqlite.SqliteError || error instanceof SyntaxError)) throw error;
      }
      store?.close();
    }
    return null;
  }

  record(): ClassRecord {
    return JSON.parse(this.read('record')) as ClassRecord;
  }

  /** This round's, as JSON. */
  scenario(): string {
    return this.read('scenario');
  }

  /** Returns once it is on disk. */
  save(record: ClassRecord, scenario?: unknown): void {
    try {
      const put = this.db.prepare('INSERT OR REPLACE INTO class VALUES (?, ?)');
      this.db.transaction(() => {
        put.run('record', JSON.stringify(record));
        if (scenario) put.run('scenario', JSON.stringify(scenario));
      })();
    } catch (error) {
      throw explain(error, this.path, 'saved');
    }
  }

  close(): void {
    this.db.close();
  }

  /** For a class that never opened its doors. */
  discard(): void {
    this.close();
    rmSync(this.path, { force: true });
  }

  private read(key: string): string {
    return String(this.db.prepare('SELECT json FROM class WHERE key = ?').pluck().get(key) ?? '');
  }
}
