import type { EngineEvent, EventOf } from '../engine/events.ts';
import type { Meta } from './meta.ts';
import { MILESTONES } from './migrations.ts';
import type { SessionReader } from './reader.ts';
import type { Remark } from './reviews.ts';
import { toEvent, type Cells } from './rows.ts';

type StoredEvent = Record<'at' | 'event' | 'detail', string> & Record<'symbol' | 'order_id', string | null>;

export type NumberedEvent = EngineEvent & { seq: number };

function events(reader: SessionReader, where: string, ...values: unknown[]): NumberedEvent[] {
  return reader
    .all<StoredEvent & { seq: number }>(`SELECT * FROM events WHERE ${where} ORDER BY seq`, ...values)
    .map(({ seq, at, event, symbol, order_id, detail }) => {
      const cells: Cells = [at, event, symbol, order_id, detail];
      return { ...toEvent(cells), seq };
    });
}

export function auctions(reader: SessionReader): (EventOf<'auction'> & { seq: number })[] {
  return events(reader, `${MILESTONES} AND event = 'auction'`).filter((event) => event.event === 'auction');
}

export function eventsAt(reader: SessionReader, seqs: number[]): NumberedEvent[] {
  return events(reader, 'seq IN (SELECT value FROM json_each(?))', JSON.stringify(seqs));
}

export function eventsOfOrder(reader: SessionReader, id: string, first: number, last: number): NumberedEvent[] {
  return events(reader, 'seq BETWEEN ? AND ? AND order_id = ?', first, last, id);
}

const LISTED = [
  'title',
  'symbols',
  'rulebook',
  'operator',
  'createdAt',
  'mode',
  'dmm',
  'engineVersion',
  'result',
  'interrupted',
  'parent',
] as const;

export type Listing = Pick<Meta, (typeof LISTED)[number]>;

/** Not checked against the chain, nor for its shape. */
export function listing(reader: SessionReader): Record<string, unknown> {
  const sql = `SELECT key, value FROM meta WHERE key IN ('${LISTED.join("', '")}') ORDER BY seq`;
  const rows = reader.all<{ key: string; value: string }>(sql);
  return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)]));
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

/** By symbol: the findings, and the refusals that `isDmmAttempt` would pick. It reads only the index's rows. */
export function flags(reader: SessionReader): Flags[] {
  return reader.all<Flags>(
    `SELECT symbol, sum(event = 'finding') AS findings,
       sum(event = 'refused' AND CASE WHEN order_id IS NULL THEN detail ->> 'action' NOT IN ('away', 'halt')
         ELSE detail ->> 'by' IS 'dmm' END) AS refused
     FROM events INDEXED BY milestones WHERE ${MILESTONES} GROUP BY symbol`,
  );
}
