import type { Command } from '../engine/commands.ts';
import type { EngineEvent } from '../engine/events.ts';
import type { Meta } from './meta.ts';
import { MILESTONES } from './migrations.ts';
import { readSession, type SessionReader } from './reader.ts';
import type { Remark } from './reviews.ts';
import { toCommand, toEvent, type Cells } from './rows.ts';

export const CELLS = 'at, event, symbol, order_id, detail';
const COMMAND_CELLS = 'at, action, symbol, order_id, detail';

export type NumberedEvent = EngineEvent & { seq: number };

function events(reader: SessionReader, where: string, ...values: unknown[]): NumberedEvent[] {
  return reader
    .raw<[...Cells, seq: number]>(`SELECT ${CELLS}, seq FROM events WHERE ${where} ORDER BY seq`, ...values)
    .map((row) => Object.assign(toEvent(row as unknown as Cells), { seq: row[5] }));
}

const IN_LIST = 'seq IN (SELECT value FROM json_each(?))';

export function eventsAt(reader: SessionReader, seqs: number[]): NumberedEvent[] {
  return events(reader, IN_LIST, JSON.stringify(seqs));
}

/** As `eventsAt`, without their rows. */
export function bareEventsAt(reader: SessionReader, seqs: number[]): EngineEvent[] {
  return reader
    .raw<Cells>(`SELECT ${CELLS} FROM events WHERE ${IN_LIST} ORDER BY seq`, JSON.stringify(seqs))
    .map(toEvent);
}

export function commandsAt(reader: SessionReader, seqs: number[]): Command[] {
  const sql = `SELECT ${COMMAND_CELLS} FROM commands WHERE ${IN_LIST} ORDER BY seq`;
  return reader.raw<Cells>(sql, JSON.stringify(seqs)).map(toCommand);
}

/** Up to row `last`. */
export function eventsOfOrder(reader: SessionReader, id: string, last: number): NumberedEvent[] {
  return events(reader, 'seq <= ? AND order_id = ?', last, id);
}

/** The commands that brought these events, each once. */
export function causesOf(reader: SessionReader, seqs: number[]): Command[] {
  const causes = reader.raw<[number]>(`SELECT command FROM events WHERE ${IN_LIST}`, JSON.stringify(seqs));
  return commandsAt(reader, causes.flat());
}

/** The scenario with only the first step of its script, which may be millions long. Null if it is no JSON object. */
export function scenarioHead(reader: SessionReader): object | null {
  const sql = `SELECT json_remove(value, '$.script'), value -> '$.script[0]' FROM meta
    WHERE seq = (SELECT max(seq) FROM meta WHERE key = 'scenario')`;
  // SQLite keeps what it has parsed until its statement or connection goes.
  const [[rest, first] = []] = readSession(reader.path, (own) => own.raw<[string, string | null]>(sql));
  return rest ? { ...(JSON.parse(rest) as object), ...(first && { script: [JSON.parse(first)] }) } : null;
}

/** The latest value of each of these keys that the session has. Not checked against the chain, nor for its shape. */
export function metaValues(reader: SessionReader, keys: string[]): Record<string, unknown> {
  const sql = `SELECT key, value FROM meta WHERE key IN ('${keys.join("', '")}') ORDER BY seq`;
  const rows = reader.all<{ key: string; value: string }>(sql);
  return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)]));
}

/** The parent that a session began with. One that it was carried on from is named in a later row. */
export function rewoundFrom(reader: SessionReader): Meta['parent'] {
  const [[value] = ['null']] = reader.raw<[string]>("SELECT value FROM meta WHERE key = 'parent' ORDER BY seq LIMIT 1");
  return JSON.parse(value) as Meta['parent'];
}

/** How far a session has come. The first four figures are rows, or 0 for none. */
export interface Standing {
  /** The last row that is not a supervisor's. */
  traded: number;
  ended: number;
  commanded: number;
  signed: number;
  outcome: Remark['outcome'] | null;
  notes: number;
  closed: number;
}

export function standing(reader: SessionReader): Standing {
  const last = (from: string): string => `(SELECT coalesce(max(seq), 0) FROM ${from})`;
  const [found] = reader.all<Standing>(
    `SELECT max(${last('meta')}, ${last('commands')}, ${last('events')}) AS traded,
       ${last("meta WHERE key = 'ended'")} AS ended,
       ${last('commands')} AS commanded,
       ${last('reviews WHERE finding IS NULL')} AS signed,
       (SELECT outcome FROM reviews WHERE finding IS NULL ORDER BY seq DESC LIMIT 1) AS outcome,
       (SELECT count(*) FROM reviews WHERE finding IS NOT NULL) AS notes,
       (SELECT count(*) FROM events WHERE ${MILESTONES} AND event = 'closed') AS closed`,
  );
  return found as Standing;
}

export interface Flags {
  symbol: string;
  findings: number;
  refused: number;
}

/** By symbol: the findings, and the refusals that the DMM's `Wall` lets by. It reads only the index's rows. */
export function flags(reader: SessionReader): Flags[] {
  return reader.all<Flags>(
    `SELECT symbol, sum(event = 'finding') AS findings,
       sum(event = 'refused' AND CASE WHEN order_id IS NULL THEN detail ->> 'action' NOT IN ('away', 'halt')
         ELSE detail ->> 'by' IS 'dmm' END) AS refused
     FROM events INDEXED BY milestones WHERE ${MILESTONES} GROUP BY symbol`,
  );
}
