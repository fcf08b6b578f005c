import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import Sqlite, { type Database, type Statement } from 'better-sqlite3';
import { remembered } from '../engine/remembered.ts';
import type { Batched } from './batch.ts';
import { link, linkLong, putHash, TABLES, type Head, type Row, type Table } from './chain.ts';
import { eachRow, type NewEntry } from './entry.ts';
import { explain, SessionError } from './errors.ts';
import { openToWrite } from './file.ts';
import { inserter } from './inserter.ts';
import { type Meta, type MetaRows, metaRows } from './meta.ts';
import { migrate } from './migrations.ts';
import { putInPlace } from './rename.ts';

export const ROWS_PER_COMMIT = 10_000;

/** Rows outside the chain that must be saved with it, or not at all. */
export interface Rider {
  /** It has rows to save, even if the chain has none. */
  readonly isWaiting: boolean;
  /** Called in each transaction just before its commit, which may still fail. */
  write(head: Head): void;
  saved(): void;
}

/** The writing end of a session file. Rows wait in memory until `flush` commits them all, or none. */
export class SessionLog {
  readonly path: string;
  readonly db: Database;
  rider: Rider | null = null;
  private readonly insert = remembered((table: Table) => inserter(this.db, table));
  private readonly readHead: Statement<[], Head>;
  private readonly moveHead: Statement<[number, string, string]>;
  private waiting: Record<Table, Row[]> = { meta: [], commands: [], events: [], reviews: [] };
  private batches: Batched[] = [];
  private saved: Head;
  /** The last row in the open transaction. */
  private staged: Head;
  private seq: number;
  private hash: string;

  private constructor(path: string, db: Database) {
    this.path = path;
    // Lets `commit` keep a cursor open.
    this.db = db.unsafeMode();
    this.readHead = db.prepare('SELECT seq, hash FROM head');
    this.moveHead = db.prepare('UPDATE head SET seq = ?, hash = ? WHERE hash = ?');
    this.saved = this.readHead.get() ?? { seq: 0, hash: '' };
    this.staged = this.saved;
    this.seq = this.saved.seq;
    this.hash = this.saved.hash;
  }

  /** The file appears whole or not at all, and never in place of another. */
  static create(path: string, meta: Meta | MetaRows): SessionLog {
    const draft = `${path}.${process.pid}.new`;
    try {
      if (existsSync(path) && statSync(path).size > 0) {
        throw new SessionError(`${basename(path)} already exists, and a session never replaces a file.`);
      }
      writeFileSync(draft, '');
      const db = new Sqlite(draft);
      try {
        migrate(db);
        const log = new SessionLog(path, db);
        log.note(meta);
        log.flush();
      } finally {
        db.close();
      }
      putInPlace(draft, path);
    } catch (error) {
      if (existsSync(draft)) rmSync(draft);
      throw explain(error, path, 'saved');
    }
    return SessionLog.open(path);
  }

  /** Carries on from the file's head. Check the chain with a `SessionReader` before adding to it. */
  static open(path: string): SessionLog {
    const db = openToWrite(path);
    try {
      return new SessionLog(path, db);
    } catch (error) {
      db.close();
      throw explain(error, path, 'opened');
    }
  }

  /** The last row on disk. */
  get head(): Head {
    return this.saved;
  }

  get unsavedRows(): number {
    return this.seq - this.saved.seq;
  }

  note(changes: Partial<Meta> | MetaRows): void {
    for (const [key, json] of Array.isArray(changes) ? changes : metaRows(changes)) {
      const row: Row = [this.seq + 1, key, json];
      this.add('meta', row, linkLong(this.hash, 'meta', row));
    }
  }

  append(entry: NewEntry): void {
    eachRow(entry, this.seq + 1, (table, row) => this.add(table, row));
  }

  /** The rows after this log's last. */
  addBatch(batch: Batched): void {
    this.batches.push(batch);
    ({ seq: this.seq, hash: this.hash } = batch.head);
  }

  /** `sign` is given the link that the row will follow, and returns the row's columns after `seq`. */
  review(sign: (head: Head) => (string | null)[]): void {
    this.add('reviews', [this.seq + 1, ...sign({ seq: this.seq, hash: this.hash })]);
  }

  /** For a run that nobody is watching: commits, between commands, whenever enough rows wait. */
  appendInBulk(entry: NewEntry): void {
    this.append(entry);
    if (this.unsavedRows >= ROWS_PER_COMMIT) this.flush();
  }

  /** Returns once the rows are on disk. If it throws they go on waiting, and it may be called again. */
  flush(): void {
    if (this.unsavedRows === 0 && !this.rider?.isWaiting) return;
    this.stage();
    this.orRollBack(() => {
      if (this.unsavedRows === 0) this.advanceHead(this.staged);
      this.rider?.write(this.staged);
      this.commit();
    });
    this.rider?.saved();
  }

  /** Hands the waiting rows to SQLite, so that the next `flush` is brief. They are not on disk until then. */
  stage(): void {
    const from = this.staged;
    if (from.seq === this.seq) return;
    this.orRollBack(() => {
      this.advanceHead(from);
      for (const table of TABLES) {
        const rows = this.waiting[table];
        this.insert(table).rows(rows.slice(rows.findLastIndex(([seq]) => seq <= from.seq) + 1));
      }
      for (const { tables } of this.batches.filter(({ head }) => head.seq > from.seq)) {
        for (const [table, rows, hashes] of tables) this.insert(table).json(rows, hashes);
      }
      this.staged = { seq: this.seq, hash: this.hash };
    });
  }

  /** Rows that were not flushed are dropped. */
  close(): void {
    this.db.close();
  }

  private add(table: Table, row: Row, hash = link(this.hash, table, row)): void {
    this.seq = row[0];
    this.hash = hash;
    putHash(table, row, hash);
    this.waiting[table].push(row);
  }

  private advanceHead(from: Head): void {
    if (!this.db.inTransaction) this.db.exec('BEGIN IMMEDIATE');
    // With the first row that is added, so that a file that is only opened stays as it was.
    if (from === this.saved) migrate(this.db);
    if (this.moveHead.run(this.seq, this.hash, from.hash).changes !== 1) {
      throw new SessionError(`${basename(this.path)} cannot be saved: another program changed it. Open it again.`);
    }
  }

  private orRollBack(write: () => void): void {
    try {
      write();
    } catch (error) {
      this.staged = this.saved;
      if (this.db.inTransaction) this.db.exec('ROLLBACK');
      this.lock();
      throw explain(error, this.path, 'saved');
    }
  }

  private commit(): void {
    // An open cursor holds a shared lock from this transaction to the next, so no other writer can commit between.
    const cursor = this.readHead.iterate();
    try {
      cursor.next();
      this.db.exec('COMMIT');
      this.saved = this.staged;
      this.waiting = { meta: [], commands: [], events: [], reviews: [] };
      this.batches = [];
      this.lock();
    } finally {
      cursor.return?.();
    }
  }

  private lock(): void {
    try {
      this.db.exec('BEGIN IMMEDIATE');
    } catch {
      // The next commit tries again, and says why if it cannot.
    }
  }
}
