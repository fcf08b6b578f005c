import type { Database } from 'better-sqlite3';
import { remembered } from '../engine/remembered.ts';
import { putHash, type Row, type Table } from './chain.ts';

const COLUMNS: Record<Table, number> = { meta: 4, commands: 10, events: 8, reviews: 9 };
/** A call into SQLite costs about as much as the row that it carries. */
const ROWS_PER_INSERT = 20;
const HASH_LENGTH = 64;

/** Hands one table's rows to SQLite. */
export interface Inserter {
  rows(rows: Row[]): void;
  /** As a `Batch` has them. This costs less than binding each value. */
  json(rows: string, hashes: string): void;
}

export function inserter(db: Database, table: Table): Inserter {
  // A failure rolls the whole transaction back, so SQLite need keep no journal for the one statement.
  const statement = remembered((source: string) => db.prepare(`INSERT OR FAIL INTO ${table} ${source}`));
  const values = `(${Array(COLUMNS[table]).fill('?').join()})`;
  const binding = remembered((count: number) => statement(`VALUES ${Array(count).fill(values).join()}`));
  const cells = Array.from({ length: COLUMNS[table] - 1 }, (_, index) => `json_extract(value, '$[${index}]')`);
  putHash(table, cells, `CAST(substr(?, 1 + key * ${HASH_LENGTH}, ${HASH_LENGTH}) AS TEXT)`);
  const reading = `SELECT ${cells.join()} FROM jsonb_each(?)`;
  return {
    rows(rows) {
      for (let done = 0; done < rows.length; done += ROWS_PER_INSERT) {
        const some = rows.slice(done, done + ROWS_PER_INSERT);
        binding(some.length).run(...([] as unknown[]).concat(...some));
      }
    },
    // In text, SQLite would count its way to each hash from the start.
    json: (rows, hashes) => void statement(reading).run(Buffer.from(hashes, 'latin1'), rows),
  };
}
