import { link, TABLES, type Head, type Row, type Table } from './chain.ts';
import type { SessionLog } from './log.ts';

/** Links rows into the chain for a log in another thread. They cross as the JSON that their hashes needed anyway. */
export class Batch {
  seq: number;
  private hash: string;
  private items: string[] = [];

  constructor({ seq, hash }: Head) {
    this.seq = seq;
    this.hash = hash;
  }

  get size(): number {
    return this.items.length;
  }

  add(table: Table, row: Row): void {
    const json = JSON.stringify(row);
    this.seq = row[0];
    this.hash = link(this.hash, table, row, json);
    this.items.push(`${TABLES.indexOf(table)},${json},"${this.hash}"`);
  }

  /** The rows since the last call. */
  take(): string {
    const text = `[${this.items.join()}]`;
    this.items = [];
    return text;
  }
}

export function addBatch(log: SessionLog, text: string): void {
  const items = JSON.parse(text) as unknown[];
  for (let at = 0; at < items.length; at += 3)
    log.add(TABLES[items[at] as number] as Table, items[at + 1] as Row, items[at + 2] as string);
}
