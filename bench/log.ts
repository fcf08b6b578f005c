import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Row, Table } from '../db/chain.ts';
import { ROWS_PER_COMMIT, SessionLog } from '../db/log.ts';
import { migrate } from '../db/migrations.ts';
import { readSession } from '../db/reader.ts';
import { Simulation } from '../engine/drill/simulation.ts';
import { clock } from '../engine/time.ts';
import { parseScenario, type LoadedScenario } from '../main/files/scenario.ts';
import { describeSession } from '../main/session/describe.ts';
import { busyMarket } from './console/market.ts';

const ROUNDS = 5;
const COMMANDS = 100_000;

function seconds(work: () => void): number {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** On one thread: the engine runs, and every row is encoded, hashed and committed. */
function logged(path: string, loaded: LoadedScenario): number {
  const log = SessionLog.create(path, describeSession(loaded, { operator: 'bench', dmm: 'none' }));
  const simulation = new Simulation(loaded.scenario, { dmm: 'none', record: (entry) => log.appendInBulk(entry) });
  const taken = seconds(() => {
    simulation.runToEnd();
    log.flush();
  });
  log.close();
  return taken;
}

/** Finished rows go into the same tables, by prepared statements, in transactions of the same size. */
function bare(path: string, rows: [Table, Row][]): number {
  const db = new Sqlite(path);
  migrate(db);
  const commands = db.prepare('INSERT INTO commands VALUES (?, ?, ?, ?, ?, ?, ?, ?, NULL, NULL)');
  const events = db.prepare('INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
  const insert = db.transaction((batch: [Table, Row][]) => {
    for (const [table, row] of batch) (table === 'events' ? events : commands).run(...row);
  });
  const taken = seconds(() => {
    for (let from = 0; from < rows.length; from += ROWS_PER_COMMIT) insert(rows.slice(from, from + ROWS_PER_COMMIT));
  });
  db.close();
  return taken;
}

function rowsOf(path: string): [Table, Row][] {
  const links = readSession(path, (reader) => [...reader.links()]).filter(({ table }) => table !== 'meta');
  return links.map(({ table, row, hash }) => [table, [...row, hash]]);
}

/** The two sides take turns, after a first run that warms up and gives the rows. */
export function benchLog(): object {
  const folder = mkdtempSync(join(tmpdir(), 'bellpost-bench-'));
  try {
    const loaded = parseScenario(JSON.stringify(busyMarket(clock(15, 45), clock(15, 55), COMMANDS)), 'market.json');
    logged(join(folder, 'first'), loaded);
    const rows = rowsOf(join(folder, 'first'));
    const rounds = Array.from({ length: ROUNDS }, (_, round) => ({
      logged: rows.length / logged(join(folder, `logged-${round}`), loaded),
      bare: rows.length / bare(join(folder, `bare-${round}`), rows),
    }));
    return {
      rows: rows.length,
      loggedRowsPerSecond: Math.round(median(rounds.map((round) => round.logged))),
      bareRowsPerSecond: Math.round(median(rounds.map((round) => round.bare))),
      ratio: median(rounds.map((round) => round.logged / round.bare)),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
