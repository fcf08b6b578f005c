import type { Command } from '../engine/commands.ts';
import type { EngineEvent } from '../engine/events.ts';
import type { Row, Table } from './chain.ts';
import type { Meta } from './meta.ts';
import { toCells, type Sender } from './rows.ts';

export interface NewEntry {
  command: Command;
  source: string;
  sender?: Sender;
  risks?: Meta['risk'];
  events: EngineEvent[];
}

function rowOf(seq: number, cause: string | number, item: Command | EngineEvent): Row {
  const cells = toCells(item);
  return [seq, cause, cells[0], cells[1], cells[2], cells[3], cells[4]];
}

/** An entry's rows, numbered from `first`, and without their hashes. */
export function eachRow(entry: NewEntry, first: number, take: (table: Table, row: Row) => void): void {
  const { command, source, sender, events, risks } = entry;
  const row = rowOf(first, source, command);
  if (sender) row.push(sender.seat, sender.person);
  take('commands', row);
  let seq = first;
  for (const event of events) take('events', rowOf(++seq, first, event));
  if (risks) take('meta', [seq + 1, 'risk', JSON.stringify(risks)]);
}
