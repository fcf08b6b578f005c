import type { Command } from '../engine/commands.ts';
import type { SessionReader } from './reader.ts';
import { toCommand, type Cells } from './rows.ts';

/** A `risk` row of the meta table, with the command that it follows. */
export interface RiskRow {
  row: number;
  /** Not checked for its shape. */
  value: unknown;
  command: Command;
  commandRow: number;
  /** The row of the auction that the command ran, or else of its last event. */
  seq: number;
  symbol: string;
  seat: string;
  person: string;
}

type Columns = [
  row: number,
  value: string,
  commandRow: number,
  seq: number,
  symbol: string,
  seat: string,
  person: string,
  ...Cells,
];

/** Oldest first, up to row `last`. */
export function riskRows(reader: SessionReader, last: number): RiskRow[] {
  const caused = 'FROM events WHERE seq > sent.seq AND seq < meta.seq';
  const sql = `SELECT meta.seq, iif(json_valid(value), value, 'null'), sent.seq,
      coalesce((SELECT seq ${caused} AND event = 'auction'), meta.seq - 1),
      coalesce(sent.symbol, (SELECT symbol ${caused} AND order_id = sent.order_id), ''),
      seat, person, at, action, symbol, order_id, detail
    FROM meta JOIN commands AS sent ON sent.seq = (SELECT max(seq) FROM commands WHERE seq < meta.seq)
    WHERE key = 'risk' AND meta.seq <= ? ORDER BY meta.seq`;
  return reader.raw<Columns>(sql, last).map(([row, value, commandRow, seq, symbol, seat, person, ...cells]) => {
    return {
      row,
      value: JSON.parse(value) as unknown,
      command: toCommand(cells),
      commandRow,
      seq,
      symbol,
      seat,
      person,
    };
  });
}
