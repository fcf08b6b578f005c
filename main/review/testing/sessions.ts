import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { link, TABLES, takeHash, type Row } from '../../../db/chain.ts';
import { SessionLog } from '../../../db/log.ts';
import type { Meta } from '../../../db/meta.ts';
import { scratchFolder } from '../../../db/testing/sample.ts';
import { Simulation } from '../../../engine/drill/simulation.ts';
import { parseScenario } from '../../files/scenario.ts';
import { newOperator } from '../../host/testing/window.ts';
import { describeSession } from '../../session/describe.ts';

export const MARKED_CLOSE = readFileSync(join(import.meta.dirname, '../../../tests/review/marked-close.yaml'), 'utf8');

interface Recording {
  scenario?: string;
  path?: string;
  /** Leaves the session unfinished at this time. */
  until?: number;
  meta?: Partial<Meta>;
}

export function record({ scenario = MARKED_CLOSE, path, until, meta }: Recording = {}) {
  const loaded = parseScenario(scenario, 'scenario.yaml');
  const described = { ...describeSession(loaded, { operator: 'Trainee One', dmm: 'none' }), ...meta };
  const log = SessionLog.create(path ?? join(scratchFolder(), 'marked.bellpost'), described);
  const simulation = new Simulation(loaded.scenario, { record: (entry) => log.append(entry) });
  simulation.runTo(until ?? loaded.scenario.end);
  if (until === undefined) log.note({ ended: true });
  log.flush();
  log.close();
  return log.path;
}

/** An operator with a data folder of its own, and the session open for review. */
export async function reviewing(path = record()) {
  const operator = newOperator();
  await operator.supervisor.open({ path });
  const { review, projector } = operator.supervisor.opened;
  const auction = (symbol: string) => review.summary().auctions.find((each) => each.symbol === symbol)!.seq;
  return { path, operator, supervisor: operator.supervisor, review, projector, auction };
}

export const SIGN_OFF = { reviewer: 'Supervisor', finding: null, outcome: 'accepted', note: '' } as const;

/** Runs SQL on the file, and gives the first value of `select` as it was before. */
export function tamper(path: string, sql: string, select = 'SELECT 0') {
  const db = new Sqlite(path);
  const value = db.prepare(select).pluck().get() as number;
  db.exec(sql.replaceAll('?', String(value)));
  db.close();
  return value;
}

/** What a forger would do after an edit: works every hash out again. */
export function rechain(path: string) {
  const db = new Sqlite(path);
  const rows = TABLES.flatMap((table) =>
    (db.prepare(`SELECT * FROM ${table}`).raw().all() as Row[]).map((row) => ({ table, row })),
  ).sort((a, b) => a.row[0] - b.row[0]);
  let hash = '';
  db.transaction(() => {
    for (const { table, row } of rows) {
      takeHash(table, row);
      hash = link(hash, table, row);
      db.prepare(`UPDATE ${table} SET hash = ? WHERE seq = ?`).run(hash, row[0]);
    }
    db.prepare('UPDATE head SET seq = ?, hash = ?').run(rows.length, hash);
  })();
  db.close();
}
