import type { Database } from 'better-sqlite3';

/** "BELL". */
export const APPLICATION_ID = 0x42454c4c;

/** The events that a list of sessions asks for. A query must repeat this term to use their index. */
export const MILESTONES = "event IN ('auction', 'closed', 'finding', 'refused')";

/** A file's format version is the number of these that it has had. Never edit one that is released: add another. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE meta (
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
];

export function formatVersion(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** All or nothing. */
export function migrate(db: Database, migrations: readonly string[] = MIGRATIONS): void {
  const owed = migrations.slice(formatVersion(db));
  if (owed.length === 0) return;
  db.transaction(() => {
    for (const sql of owed) db.exec(sql);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}
