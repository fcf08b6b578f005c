import type { Statement } from 'better-sqlite3';
import type { EngineEvent } from '../engine/events.ts';
import { remembered } from '../engine/remembered.ts';
import type { Head } from './chain.ts';
import type { Rider, SessionLog } from './log.ts';
import { toEvent, type Cells } from './rows.ts';

export interface StoredReport {
  number: number;
  message: string;
}

/** The scope of row 0 of `fix_state`, which says how far into the chain the rest has followed. */
const FOLLOWED = 'the chain';

/** The FIX gateway's rows in a session file. They are committed with the commands that caused them. */
export class FixStore implements Rider {
  private readonly log: SessionLog;
  private readonly onSaved: (hadNews: boolean) => void;
  private readonly sql = remembered((text: string): Statement => this.log.db.prepare(text));
  private reports: [session: string, number: number, message: string][] = [];
  /** By scope and key. A value is turned into JSON only once, as it is saved. */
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
  keep(scope: string, key: string, value: object | null): void {
    let values = this.changed.get(scope);
    if (!values) this.changed.set(scope, (values = new Map<string, object | null>()));
    values.set(key, value);
  }

  /** What is saved in a scope, by key. Each commit only appends its changes, since rewriting rows costs far more. */
  kept(scope: string): Map<string, unknown> {
    const values = new Map<string, unknown>();
    // An older file gains the tables with its next row.
    if (!this.sql("SELECT 1 FROM sqlite_schema WHERE name = 'fix_state'").get()) return values;
    for (const changes of this.sql('SELECT changes FROM fix_state WHERE scope = ? ORDER BY id')
      .pluck()
      .iterate(scope)) {
      for (const [key, value] of JSON.parse(changes as string) as [string, unknown][]) {
        if (value === null) values.delete(key);
        else values.set(key, value);
      }
    }
    return values;
  }

  /** The first `most` saved reports with numbers in this range. */
  reportsBetween(session: string, first: number, last: number, most: number): StoredReport[] {
    const sql = `SELECT number, message FROM fix_reports WHERE session = ? AND number BETWEEN ? AND ?
                 ORDER BY number LIMIT ?`;
    return this.sql(sql).all(session, first, last, most) as StoredReport[];
  }

  /** The events of each command that was saved while no gateway was there, as when the console ran the session on. */
  missed(): EngineEvent[][] {
    const followed = this.kept(FOLLOWED).get('seq');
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
    for (const report of this.reports) add.run(...report);
    put.run(0, FOLLOWED, JSON.stringify([['seq', head.seq]]));
    for (const [scope, values] of this.changed) put.run(null, scope, JSON.stringify([...values]));
  }

  saved(): void {
    const { isWaiting } = this;
    this.reports = [];
    this.changed.clear();
    this.onSaved(isWaiting);
  }
}
