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

const PIECE = 2 ** 20;

/** `link`, for a row whose last column may be a whole scenario. It pauses between pieces, and copies no more than one. */
export function* linkInPieces(previous: string, table: Table, row: Row): Generator<null, string> {
  const text = row.at(-1);
  if (typeof text !== 'string' || text.length <= PIECE) return link(previous, table, row);
  const hash = crypto
    .createHash('sha256')
    .update(`${previous}${table}${JSON.stringify(row.slice(0, -1)).slice(0, -1)},"`);
  for (let from = 0; from < text.length;) {
    // JSON would escape each half of a surrogate pair that was cut in two.
    const to = from + PIECE + ((text.codePointAt(from + PIECE - 1) ?? 0) > 0xffff ? 1 : 0);
    hash.update(JSON.stringify(text.slice(from, to)).slice(1, -1));
    from = to;
    yield null;
  }
  return hash.update('"]').digest('hex');
}
