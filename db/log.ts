import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import Sqlite, { type Database, type Statement } from 'better-sqlite3';
import type { Command } from '../engine/commands.ts';
import type { EngineEvent } from '../engine/events.ts';
import { link, TABLES, type Head, type Row, type Table } from './chain.ts';
import { explain, SessionError } from './errors.ts';
import { openToWrite } from './file.ts';
import { type Meta, type MetaRows, metaRows } from './meta.ts';
import { migrate } from './migrations.ts';
import { putInPlace } from './rename.ts';
import { toCells, type Sender } from './rows.ts';

export const ROWS_PER_COMMIT = 10_000;
/** A call into SQLite costs about as much as the row that it carries. */
const ROWS_PER_INSERT = 20;

const COLUMNS: Record<Table, number> = { meta: 4, commands: 10, events: 8, reviews: 9 };

function inserter(db: Database, table: Table): (rows: Row[]) => void {
  const values = `(${Array(COLUMNS[table]).fill('?').join()})`;
  const one = db.prepare(`INSERT INTO ${table} VALUES ${values}`);
  const many = db.prepare(`INSERT INTO ${table} VALUES ${Array(ROWS_PER_INSERT).fill(values).join()}`);
  return (rows) => {
    let done = 0;
    for (; done + ROWS_PER_INSERT <= rows.length; done += ROWS_PER_INSERT) {
      many.run(...([] as unknown[]).concat(...rows.slice(done, done + ROWS_PER_INSERT)));
    }
    for (const row of rows.slice(done)) one.run(...row);
  };
}

export interface NewEntry {
  command: Command;
  source: string;
  sender?: Sender;
  risks?: Meta['risk'];
  events: EngineEvent[];
}

/** Rows that are linked into the chain, and its head after them. */
export interface Batch extends Head {
  rows: Record<Table, Row[]>;
}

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
  private readonly inserts: Partial<Record<Table, (rows: Row[]) => void>> = {};
  private readonly readHead: Statement<[], Head>;
  private readonly moveHead: Statement<[number, string, string]>;
  private waiting: Record<Table, Row[]> = { meta: [], commands: [], events: [], reviews: [] };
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
    for (const row of Array.isArray(changes) ? changes : metaRows(changes)) this.add('meta', [this.seq + 1, ...row]);
  }

  append({ command, source, sender, events, risks }: NewEntry): void {
    const seq = this.seq + 1;
    const row: Row = [seq, source, ...toCells(command)];
    this.add('commands', row, sender && [...row, sender.seat, sender.person]);
    row.push(sender?.seat ?? null, sender?.person ?? null);
    for (const event of events) this.add('events', [this.seq + 1, seq, ...toCells(event)]);
    if (risks) this.note({ risk: risks });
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

  /** Gives up the waiting rows, for another log on the same file to `commitBatch`. */
  takeBatch(): Batch {
    const { seq, hash, waiting: rows } = this;
    this.waiting = { meta: [], commands: [], events: [], reviews: [] };
    this.saved = this.staged = { seq, hash };
    return { seq, hash, rows };
  }

  commitBatch(batch: Batch): void {
    ({ seq: this.seq, hash: this.hash, rows: this.waiting } = batch);
    this.flush();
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
        const insert = (this.inserts[table] ??= inserter(this.db, table));
        insert(this.waiting[table].filter((row) => row[0] > from.seq));
      }
      this.staged = { seq: this.seq, hash: this.hash };
    });
  }

  /** Rows that were not flushed are dropped. */
  close(): void {
    this.db.close();
  }

  private add(table: Table, row: Row, hashed = row): void {
    this.hash = link(this.hash, table, hashed);
    this.seq = row[0];
    row.push(this.hash);
    this.waiting[table].push(row);
  }

  private advanceHead(from: Head): void {
    if (!this.db.inTransaction) this.db.exec('BEGIN IMMEDIATE');
    // With the first row that is added, so that a file that is only opened stays as it was.
    migrate(this.db);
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
