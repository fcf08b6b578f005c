import crypto from 'node:crypto';

/** The tables whose rows are links of the one chain, in the order of `seq`. */
export const TABLES = ['meta', 'commands', 'events', 'reviews'] as const;
export type Table = (typeof TABLES)[number];

/** A row's columns in the table's order, `seq` first. */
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

/** In `commands`, the sender's seat and person follow the hash. */
const COMMANDS_HASH_AT = 7;

/** Takes a stored row's hash out of it, and a sender that it lacks, which leaves what the hash covers. */
export function takeHash(table: Table, row: Row): string {
  if (table !== 'commands') return String(row.pop());
  const [hash, seat = null, person = null] = row.splice(COMMANDS_HASH_AT);
  if (seat !== null || person !== null) row.push(seat, person);
  return String(hash);
}

/** The reverse of `takeHash`. */
export function putHash(table: Table, row: Row[number][], hash: string): void {
  if (table !== 'commands') row.push(hash);
  else if (row.length === COMMANDS_HASH_AT) row.push(hash, null, null);
  else row.splice(COMMANDS_HASH_AT, 0, hash);
}

/** The hash of a row, given without its hash column. As JSON, no two rows read alike. */
export function link(previous: string, table: Table, row: Row, json = JSON.stringify(row)): string {
  return sha256(previous + table + json);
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

/** The same, without pausing. */
export function linkLong(previous: string, table: Table, row: Row): string {
  const pieces = linkInPieces(previous, table, row);
  for (;;) {
    const { done, value } = pieces.next();
    if (done) return value;
  }
}
