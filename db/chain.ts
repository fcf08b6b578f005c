import crypto from 'node:crypto';

/** The tables whose rows are links of the one chain, in the order of `seq`. */
export const TABLES = ['meta', 'commands', 'events', 'reviews'] as const;
export type Table = (typeof TABLES)[number];

/** A row's columns in the table's order: `seq` first, and `hash` last once it has one. */
export type Row = [seq: number, ...rest: (string | number | null)[]];

/** The chain's last link. */
export interface Head {
  seq: number;
  hash: string;
}

/** The one-shot call is twice as fast, but Node 18 lacks it. */
export const sha256: (text: string) => string =
  typeof crypto.hash === 'function'
    ? (text) => crypto.hash('sha256', text)
    : (text) => crypto.createHash('sha256').update(text).digest('hex');

/** The hash of a row, given without its hash column. As JSON, no two rows read alike. */
export function link(previous: string, table: Table, row: Row): string {
  return sha256(previous + table + JSON.stringify(row));
}
