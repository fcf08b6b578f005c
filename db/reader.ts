import { isDeepStrictEqual } from 'node:util';
import type { Database } from 'better-sqlite3';
import type { Command } from '../engine/commands.ts';
import type { EngineEvent, EventOf } from '../engine/events.ts';
import { link, linkInPieces, TABLES, takeHash, type Head, type Row, type Table } from './chain.ts';
import { BrokenChain, explain } from './errors.ts';
import { openToRead } from './file.ts';
import type { Meta } from './meta.ts';
import { MILESTONES } from './migrations.ts';
import { toCells, toCommand, toEvent, type Cells, type Sender } from './rows.ts';

/** Rows are read a page at a time, so that a reader never holds up the session's writer for long. */
const PAGE = 2000;

export interface Link {
  table: Table;
  /** Without its hash. A command's ends with its seat and person, if it has them. */
  row: Row;
  hash: string;
}

/** A logged command. Its events are the rows that follow `seq`; `toEvent` decodes them. */
export interface LoggedEntry {
  seq: number;
  source: string;
  /** Only for a person's command, and not in format 1. */
  sender?: Sender;
  command: Command;
  events: Cells[];
}

/** The reading end of a session file, as it stood when opened. It never alters the file. */
export class SessionReader {
  readonly path: string;
  readonly db: Database;
  readonly head: Head;
  private readonly lastSeq: number;

  constructor(path: string) {
    this.path = path;
    this.db = openToRead(path);
    const last = TABLES.map((table) => `(SELECT coalesce(max(seq), 0) FROM ${table})`).join(', ');
    try {
      const [found, ...more] = this.all<Head & { last: number }>(`SELECT seq, hash, max(${last}) AS last FROM head`);
      if (!found || more.length > 0) throw new BrokenChain(path, 0, 'its head table does not hold one row');
      this.head = { seq: found.seq, hash: found.hash };
      this.lastSeq = found.last;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Not checked against the chain: `links` does that. */
  meta<Key extends keyof Meta>(key: Key): Meta[Key] {
    const [row] = this.all<{ seq: number; value: string }>(
      'SELECT seq, value FROM meta WHERE key = ? ORDER BY seq DESC LIMIT 1',
      key,
    );
    try {
      return JSON.parse(row?.value ?? '') as Meta[Key];
    } catch {
      throw new BrokenChain(this.path, row?.seq ?? 0, `its ${key} is missing or unreadable`);
    }
  }

  /** As JSON, for a value that is too long to parse on this thread. */
  metaText(key: keyof Meta): string {
    return this.raw<[string]>('SELECT value FROM meta WHERE key = ? ORDER BY seq DESC LIMIT 1', key)[0]?.[0] ?? '';
  }

  has(key: keyof Meta): boolean {
    return this.all('SELECT 1 FROM meta WHERE key = ? LIMIT 1', key).length > 0;
  }

  /** Found by an index, so the cost does not grow with the session. Not checked against the chain. */
  milestones<Name extends 'auction' | 'closed' | 'finding'>(name: Name): (EventOf<Name> & { seq: number })[] {
    const sql = `SELECT seq, at, event, symbol, order_id, detail FROM events WHERE ${MILESTONES} AND event = ? ORDER BY seq`;
    const rows = this.raw<[seq: number, ...Cells]>(sql, name);
    return rows.map(([seq, ...cells]) => Object.assign(toEvent(cells) as EventOf<Name>, { seq }));
  }

  /** Every row in order. Throws `BrokenChain` at the first that is not as it was written. */
  *links(): Generator<Link> {
    for (const step of this.checked()) if (step) yield step;
  }

  /** Every command with its events, checking the chain on the way. */
  *entries(): Generator<LoggedEntry> {
    for (const step of this.steps()) if (step) yield step;
  }

  /** As `links`, with nulls in the course of a long row. */
  private *checked(): Generator<Link | null> {
    const cursors = TABLES.map((table) => this.rowsOf(table)).map((rows) => ({ rows, next: rows.next().value }));
    let previous = '';
    for (let seq = 1; seq <= Math.max(this.lastSeq, this.head.seq); seq++) {
      const cursor = cursors.find(({ next }) => next?.row[0] === seq);
      if (!cursor?.next) throw new BrokenChain(this.path, seq, `row ${seq} is missing or out of place`);
      const { table, row, hash } = cursor.next;
      const due = table === 'meta' ? yield* linkInPieces(previous, table, row) : link(previous, table, row);
      if (hash !== due) throw new BrokenChain(this.path, seq, `row ${seq} (${table}) differs`);
      if (seq > this.head.seq) throw new BrokenChain(this.path, seq, `row ${seq} (${table}) was added`);
      yield cursor.next;
      previous = hash;
      cursor.next = cursor.rows.next().value;
    }
    const stray = cursors.find(({ next }) => next)?.next;
    if (stray) throw new BrokenChain(this.path, stray.row[0], `row ${stray.row[0]} (${stray.table}) was added`);
    if (previous !== this.head.hash) throw new BrokenChain(this.path, this.head.seq, 'its head table differs');
  }

  /** As `entries`, with nulls in the course of a long row or entry, at which the caller may give way. */
  *steps(): Generator<LoggedEntry | null> {
    let entry: LoggedEntry | null = null;
    for (const step of this.checked()) {
      if (!step || step.row[0] % PAGE === 0) yield null;
      if (!step) continue;
      const { table, row } = step;
      if (table === 'events') entry?.events.push(row.slice(2) as Cells);
      if (table !== 'commands') continue;
      if (entry) yield entry;
      entry = { seq: row[0], source: String(row[1]), command: toCommand(row.slice(2) as Cells), events: [] };
      if (row.length > 7) entry.sender = { seat: String(row[7]), person: String(row[8]) };
    }
    if (entry) yield entry;
  }

  close(): void {
    this.db.close();
  }

  private *rowsOf(table: Table): Generator<Link, undefined> {
    const sql = `SELECT * FROM ${table} WHERE seq > ? AND seq <= ${this.lastSeq} ORDER BY seq LIMIT ${PAGE}`;
    for (let after = -Infinity; ;) {
      const page = this.reading(() => this.db.prepare<[number], Row>(sql).raw().all(after));
      for (const row of page) {
        after = row[0];
        yield { table, hash: takeHash(table, row), row };
      }
      if (page.length < PAGE) return;
    }
  }

  all<Result>(sql: string, ...values: unknown[]): Result[] {
    return this.reading(() => this.db.prepare<unknown[], Result>(sql).all(...values));
  }

  /** Each row as an array of its columns. */
  raw<Columns>(sql: string, ...values: unknown[]): Columns[] {
    return this.reading(() =>
      this.db
        .prepare<unknown[], Columns>(sql)
        .raw()
        .all(...values),
    );
  }

  private reading<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw explain(error, this.path, 'read');
    }
  }
}

/** Opens a session for the length of one synchronous call. */
export function readSession<Result>(path: string, read: (reader: SessionReader) => Result): Result {
  const reader = new SessionReader(path);
  try {
    return read(reader);
  } finally {
    reader.close();
  }
}

/** The `seq` of the first event that a replay of the entry does not give again, or null if it gives them all. */
export function firstDifference(entry: LoggedEntry, replayed: EngineEvent[]): number | null {
  for (let index = 0; index < Math.max(entry.events.length, replayed.length); index++) {
    const [logged, event] = [entry.events[index], replayed[index]];
    if (!logged || !event || !alike(logged, toCells(event))) return entry.seq + 1 + index;
  }
  return null;
}

function alike(a: Cells, b: Cells): boolean {
  return a.every((cell, index) => cell === b[index]) || isDeepStrictEqual(toEvent(a), toEvent(b));
}
