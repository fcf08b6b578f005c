import { link, type Head, type Row, type Table } from './chain.ts';

/** Rows that are linked already. SQLite reads them as the JSON that their hashes needed anyway. */
export interface Batched {
  /** The last of them. */
  head: Head;
  /** A table's rows as one array, and their hashes end to end. */
  tables: [table: Table, rows: string, hashes: string][];
}

/** Links rows into the chain for a log in another thread. */
export class Batch {
  seq: number;
  size = 0;
  private hash: string;
  private tables = new Map<Table, { rows: string[]; hashes: string[] }>();

  constructor({ seq, hash }: Head) {
    this.seq = seq;
    this.hash = hash;
  }

  add(table: Table, row: Row): void {
    const json = JSON.stringify(row);
    let waiting = this.tables.get(table);
    if (!waiting) this.tables.set(table, (waiting = { rows: [], hashes: [] }));
    waiting.rows.push(json);
    waiting.hashes.push((this.hash = link(this.hash, table, row, json)));
    this.seq = row[0];
    this.size++;
  }

  /** The rows since the last call. */
  take(): Batched {
    const { seq, hash, tables } = this;
    this.tables = new Map();
    this.size = 0;
    return {
      head: { seq, hash },
      tables: Array.from(tables, ([table, { rows, hashes }]) => [table, `[${rows.join()}]`, hashes.join('')]),
    };
  }
}
