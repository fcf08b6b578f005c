import type { Command } from '../engine/commands.ts';
import { formatTime } from '../engine/format.ts';
import type { Time } from '../engine/time.ts';
import { MILESTONES } from './migrations.ts';
import { CELLS, commandsAt, type NumberedEvent } from './queries.ts';
import type { SessionReader } from './reader.ts';
import { toEvent, type Cells } from './rows.ts';

/** JSON escapes the quotes in a text, so this is found only as a field. It is far quicker than parsing the row. */
const BY_THE_DMM = `instr(detail, '"by":"dmm"')`;

export interface ExcerptRow {
  event: NumberedEvent;
  /** The row of its command. */
  cause: number;
  /** Given for an event that cannot be understood without it. */
  command: Command | undefined;
}

type Selected = [...Cells, seq: number, cause: number, qty: number | null];

const NEED_THEIR_COMMANDS = new Set(['accepted', 'held', 'replaced', 'refused', 'auction']);

function select(reader: SessionReader, sql: string, values: object): ExcerptRow[] {
  const rows = reader.raw<Selected>(sql, values);
  const causes = [...new Set(rows.flatMap((row) => (NEED_THEIR_COMMANDS.has(row[1]) ? [row[6]] : [])))];
  const commands = commandsAt(
    reader,
    causes.sort((a, b) => a - b),
  );
  const byRow = new Map(causes.map((cause, index) => [cause, commands[index]]));
  return rows.map((row) => {
    const [, , , , , seq, cause, qty] = row;
    const event = Object.assign(toEvent(row as unknown as Cells), { seq }, qty !== null && { qty });
    return { event, cause, command: byRow.get(cause) };
  });
}

/** The last row before `time`, searched for backwards from row `from`. */
export function lastRowBefore(reader: SessionReader, time: Time, from: number): number {
  const sql = 'SELECT seq FROM events WHERE seq < ? AND at < ? ORDER BY seq DESC LIMIT 1';
  return reader.raw<[number]>(sql, from, formatTime(time))[0]?.[0] ?? 0;
}

/** The orders that a symbol's events name after row `after`. Null if there are more than `most`. */
export function ordersNamed(reader: SessionReader, symbol: string, after: number, most: number): string[] | null {
  const sql = `SELECT DISTINCT order_id FROM events
    WHERE seq > ? AND symbol = ? AND order_id IS NOT NULL AND event <> 'refused' LIMIT ?`;
  const ids = reader.raw<[string]>(sql, after, symbol, most + 1).flat();
  return ids.length > most ? null : ids;
}

/** The last before `time`, searched for backwards from row `from`. */
export function lastAwayQuote(reader: SessionReader, symbol: string, time: Time, from: number): Command | undefined {
  const sql = `SELECT seq FROM commands WHERE seq < ? AND action = 'away' AND symbol = ? AND at < ?
    ORDER BY seq DESC LIMIT 1`;
  return commandsAt(reader, reader.raw<[number]>(sql, from, symbol, formatTime(time)).flat())[0];
}

interface Bounds {
  symbol: string;
  /** The rows of the symbol's auction before, of this one, and of the last that belongs to it. */
  previous: number;
  auction: number;
  last: number;
  /** Orders whose every event is wanted. */
  ids: string[];
  /** How many refusals of others' orders are wanted. */
  refusals: number;
}

/**
 * What one auction's page is made from, in one scan, however long the session. The fills of the auction, and the DMM's
 * before it, come added up by Participant, side, price and step. Nothing in it is checked against the chain.
 */
export function excerpt(reader: SessionReader, bounds: Bounds): ExcerptRow[] {
  const values = { ...bounds, ids: JSON.stringify(bounds.ids) };
  const cause = '(SELECT command FROM events WHERE seq = :auction)';
  const isWanted = 'order_id IN (SELECT value FROM json_each(:ids))';
  const isSummed = `event = 'fill' AND (command = ${cause} AND seq < :auction OR NOT ${isWanted})`;
  const main = `SELECT ${CELLS}, min(seq), command, sum(iif(event = 'fill', detail ->> 'qty', NULL)) FROM events
    WHERE seq <= :last AND symbol = :symbol AND CASE
      WHEN event = 'refused' THEN seq > :previous AND (order_id IS NULL OR ${BY_THE_DMM})
      WHEN seq > :auction THEN event = 'closed'
      WHEN order_id IS NULL THEN event <> 'trade'
      ELSE ${isWanted} OR event = 'oral-accepted' OR event = 'fill' AND (command = ${cause} OR ${BY_THE_DMM}) END
    GROUP BY CASE WHEN ${isSummed}
      THEN (seq > :previous) || json_extract(detail, '$.by', '$.side', '$.price', '$.reason', '$.auction') ELSE seq END`;
  const lastTrade = `SELECT ${CELLS}, seq, command, NULL FROM events
    WHERE seq < :auction AND symbol = :symbol AND event = 'trade' ORDER BY seq DESC LIMIT 1`;
  const refusals = `SELECT ${CELLS}, seq, command, NULL FROM events INDEXED BY milestones
    WHERE ${MILESTONES} AND event = 'refused' AND seq > :previous AND seq <= :last AND symbol = :symbol
      AND order_id IS NOT NULL AND NOT ${BY_THE_DMM} ORDER BY seq LIMIT :refusals`;
  return [main, lastTrade, refusals]
    .flatMap((sql) => select(reader, sql, values))
    .sort((a, b) => a.event.seq - b.event.seq);
}
