import type { Database } from 'better-sqlite3';

/** "BELL". */
export const APPLICATION_ID = 0x42454c4c;

/** The events that a list of sessions asks for. A query must repeat this term to use their index. */
export const MILESTONES = "event IN ('auction', 'closed', 'finding', 'refused')";

export interface Migration {
  change: string;
  /** Temporary views that show a file as if it had had the change, so that reading it alters and copies nothing. */
  asIf?: string;
}

/** A file's format version is the number of these that it has had. Never edit one that is released: add another. */
export const MIGRATIONS: readonly Migration[] = [
  {
    change: `CREATE TABLE meta (
     seq INTEGER PRIMARY KEY, key TEXT NOT NULL, value TEXT NOT NULL, hash TEXT NOT NULL
   );
   CREATE TABLE commands (
     seq INTEGER PRIMARY KEY, source TEXT NOT NULL, at TEXT NOT NULL, action TEXT NOT NULL,
     symbol TEXT, order_id TEXT, detail TEXT NOT NULL, hash TEXT NOT NULL
   );
   CREATE TABLE events (
     seq INTEGER PRIMARY KEY, command INTEGER NOT NULL, at TEXT NOT NULL, event TEXT NOT NULL,
     symbol TEXT, order_id TEXT, detail TEXT NOT NULL, hash TEXT NOT NULL
   );
   CREATE TABLE reviews (
     seq INTEGER PRIMARY KEY, at TEXT NOT NULL, reviewer TEXT NOT NULL, finding TEXT, outcome TEXT NOT NULL,
     note TEXT NOT NULL, public_key TEXT NOT NULL, signature TEXT NOT NULL, hash TEXT NOT NULL
   );
   CREATE INDEX milestones ON events (event) WHERE ${MILESTONES};
   CREATE TABLE head (seq INTEGER NOT NULL, hash TEXT NOT NULL);
   INSERT INTO head VALUES (0, '');`,
  },
  {
    change: `ALTER TABLE commands ADD COLUMN seat TEXT;
             ALTER TABLE commands ADD COLUMN person TEXT;`,
    asIf: `CREATE TEMP VIEW commands AS
           SELECT seq, source, at, action, symbol, order_id, detail, hash, NULL AS seat, NULL AS person
           FROM main.commands`,
  },
  {
    change: `CREATE TABLE fix_reports (
       session TEXT NOT NULL, number INTEGER NOT NULL, message TEXT NOT NULL, PRIMARY KEY (session, number)
     );
     CREATE TABLE fix_state (id INTEGER PRIMARY KEY, scope TEXT NOT NULL, changes TEXT NOT NULL);`,
  },
];

export function formatVersion(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** All or nothing. */
export function migrate(db: Database, migrations: readonly Migration[] = MIGRATIONS): void {
  const owed = migrations.slice(formatVersion(db));
  if (owed.length === 0) return;
  db.transaction(() => {
    for (const { change } of owed) db.exec(change);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}
