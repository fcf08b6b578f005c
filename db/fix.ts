import type { Statement } from 'better-sqlite3';
import type { EngineEvent } from '../engine/events.ts';
import type { Head } from './chain.ts';
import type { Rider, SessionLog } from './log.ts';
import { toEvent, type Cells } from './rows.ts';

export interface StoredReport {
  number: number;
  message: string;
}

/** The row of `fix_state` that says how far into the chain the rest has followed. */
const FOLLOWED = ['', 'followed'] as const;

/** The FIX gateway's rows in a session file. They are committed with the commands that caused them. */
export class FixStore implements Rider {
  private readonly log: SessionLog;
  private readonly onSaved: (hadNews: boolean) => void;
  private readonly statements = new Map<string, Statement>();
  private reports: [session: string, number: number, message: string][] = [];
  /** By session and key. A value is turned into JSON only once, as it is saved. */
  private readonly changed = new Map<string, Map<string, object | null>>();

  constructor(log: SessionLog, onSaved: (hadNews: boolean) => void) {
    this.log = log;
    this.onSaved = onSaved;
    log.rider = this;
  }

  get isWaiting(): boolean {
    return this.reports.length > 0 || this.changed.size > 0;
  }

  addReport(session: string, number: number, message: string): void {
    this.reports.push([session, number, message]);
  }

  /** Saves `value` as it stands at the next commit. Null removes it. */
  keep(session: string, key: string, value: object | null): void {
    let values = this.changed.get(session);
    if (!values) this.changed.set(session, (values = new Map<string, object | null>()));
    values.set(key, value);
  }

  /** What is saved for a session, by key. */
  kept(session: string): Map<string, unknown> {
    // An older file gains the tables with its next row.
    if (!this.sql("SELECT 1 FROM sqlite_schema WHERE name = 'fix_state'").get()) return new Map();
    const rows = this.sql('SELECT key, value FROM fix_state WHERE session = ?').raw().all(session);
    return new Map((rows as [string, string][]).map(([key, value]) => [key, JSON.parse(value)]));
  }

  /** The first `most` saved reports with numbers in this range. */
  reportsBetween(session: string, first: number, last: number, most: number): StoredReport[] {
    const sql = `SELECT number, message FROM fix_reports WHERE session = ? AND number BETWEEN ? AND ?
                 ORDER BY number LIMIT ?`;
    return this.sql(sql).all(session, first, last, most) as StoredReport[];
  }

  /** The events of each command that was saved while no gateway was there, as when the console ran the session on. */
  missed(): EngineEvent[][] {
    const followed = this.kept(FOLLOWED[0]).get(FOLLOWED[1]);
    if (typeof followed !== 'number') return [];
    const sql = 'SELECT command, at, event, symbol, order_id, detail FROM events WHERE seq > ? ORDER BY seq';
    const commands = new Map<number, EngineEvent[]>();
    for (const [command, ...cells] of this.sql(sql).raw().all(followed) as [number, ...Cells][]) {
      const events = commands.get(command) ?? [];
      commands.set(command, events);
      events.push(toEvent(cells));
    }
    return [...commands.values()];
  }

  write(head: Head): void {
    const add = this.sql('INSERT INTO fix_reports VALUES (?, ?, ?)');
    const put = this.sql('INSERT OR REPLACE INTO fix_state VALUES (?, ?, ?)');
    const remove = this.sql('DELETE FROM fix_state WHERE session = ? AND key = ?');
    for (const report of this.reports) add.run(...report);
    for (const [session, values] of this.changed) {
      for (const [key, value] of values) {
        if (value) put.run(session, key, JSON.stringify(value));
        else remove.run(session, key);
      }
    }
    put.run(...FOLLOWED, String(head.seq));
  }

  saved(): void {
    const { isWaiting } = this;
    this.reports = [];
    this.changed.clear();
    this.onSaved(isWaiting);
  }

  private sql(text: string): Statement {
    let statement = this.statements.get(text);
    if (!statement) this.statements.set(text, (statement = this.log.db.prepare(text)));
    return statement;
  }
}
