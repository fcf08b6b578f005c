import { link, TABLES, type Head, type Row, type Table } from './chain.ts';
import type { SessionLog } from './log.ts';

const HASH_LENGTH = 64;

/** Rows as the JSON that their hashes needed anyway, with each one's place in `TABLES`, and the hashes end to end. */
export type Batched = [rows: string, tables: number[], hashes: string];

/** Links rows into the chain for a log in another thread. */
export class Batch {
  seq: number;
  private hash: string;
  private readonly rows: string[] = [];
  private readonly tables: number[] = [];
  private readonly hashes: string[] = [];

  constructor({ seq, hash }: Head) {
    this.seq = seq;
    this.hash = hash;
  }

  get size(): number {
    return this.rows.length;
  }

  add(table: Table, row: Row): void {
    const json = JSON.stringify(row);
    this.seq = row[0];
    this.rows.push(json);
    this.tables.push(TABLES.indexOf(table));
    this.hashes.push((this.hash = link(this.hash, table, row, json)));
  }

  /** The rows since the last call. */
  take(): Batched {
    return [`[${this.rows.splice(0).join()}]`, this.tables.splice(0), this.hashes.splice(0).join('')];
  }
}

export function addBatch(log: SessionLog, [rows, tables, hashes]: Batched): void {
  (JSON.parse(rows) as Row[]).forEach((row, at) =>
    log.add(TABLES[tables[at] as number] as Table, row, hashes.slice(at * HASH_LENGTH, (at + 1) * HASH_LENGTH)),
  );
}
