import { copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openToRead, openToWrite } from './file.ts';
import { SessionLog } from './log.ts';
import { APPLICATION_ID, formatVersion, migrate, MIGRATIONS, MILESTONES } from './migrations.ts';
import { readSession } from './reader.ts';
import { sampleFile, scratchFolder } from './testing/sample.ts';

const NEXT_RELEASE = [...MIGRATIONS, 'CREATE TABLE later (note TEXT)'];

/** Every file in the folder, byte for byte. */
function folderOf(path: string) {
  return readdirSync(dirname(path)).map((name) => [name, readFileSync(join(dirname(path), name), 'base64')]);
}

test('migration 1 makes the tables, and indexes the milestones', () => {
  const db = new Sqlite(':memory:');
  migrate(db, MIGRATIONS.slice(0, 1));
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  expect(tables).toEqual(['meta', 'commands', 'events', 'reviews', 'head']);
  expect([formatVersion(db), db.pragma('application_id', { simple: true })]).toEqual([1, APPLICATION_ID]);
  const plan = db.prepare(`EXPLAIN QUERY PLAN SELECT * FROM events WHERE ${MILESTONES} AND event = ?`).get('closed');
  expect(plan.detail).toContain('USING INDEX milestones');
});

test('a migration that fails changes nothing', () => {
  const path = sampleFile();
  const before = folderOf(path);
  expect(() => openToWrite(path, [...NEXT_RELEASE, 'not SQL'])).toThrow();
  expect(folderOf(path)).toEqual(before);
});

test('an older file is migrated in memory to read, and on disk to write', () => {
  const path = sampleFile();
  const before = folderOf(path);
  expect(openToRead(path, NEXT_RELEASE).prepare('SELECT * FROM later').all()).toEqual([]);
  expect(folderOf(path)).toEqual(before);
  openToWrite(path, NEXT_RELEASE).close();
  expect(() => openToRead(path)).toThrow(`format ${NEXT_RELEASE.length}`);
});

test.each([
  [
    'newer',
    (path) => new Sqlite(path).exec('PRAGMA user_version = 99').close(),
    'sample.bellpost was written by a newer Bellpost (format 99',
  ],
  [
    'foreign',
    (path) => new Sqlite(path).exec('PRAGMA application_id = 7; PRAGMA journal_mode = WAL').close(),
    'sample.bellpost is not a Bellpost session.',
  ],
  ['text', (path) => writeFileSync(path, 'hello'), 'sample.bellpost is not a Bellpost session.'],
  ['truncated', (path) => truncateSync(path, 6000), 'it is damaged'],
])('a %s file is refused by name, and left as it was', (_, spoil, message) => {
  const path = sampleFile();
  spoil(path);
  const before = folderOf(path);
  expect(() => readSession(path, (reader) => [...reader.links()])).toThrow(message);
  expect(() => SessionLog.open(path)).toThrow(message);
  expect(folderOf(path)).toEqual(before);
});

test('a file caught in the middle of a commit reads as it was before, and is left alone', () => {
  const db = new Sqlite(sampleFile());
  // A cache this small spills the open transaction into the file.
  db.exec("PRAGMA cache_size = 1; BEGIN; DELETE FROM events; INSERT INTO meta VALUES (99, 'x', zeroblob(1e6), '')");
  const path = join(scratchFolder(), 'caught.bellpost');
  for (const suffix of ['', '-journal']) copyFileSync(db.name + suffix, path + suffix);
  db.close();
  const before = folderOf(path);
  expect(readSession(path, (reader) => [...reader.entries()].map(({ events }) => events.length))).toEqual([1, 1, 1]);
  expect(folderOf(path)).toEqual(before);
});
