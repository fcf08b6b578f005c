import { copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openToWrite } from './file.ts';
import { FixStore } from './fix.ts';
import { SessionLog } from './log.ts';
import { APPLICATION_ID, formatVersion, migrate, MIGRATIONS, MILESTONES } from './migrations.ts';
import { readSession } from './reader.ts';
import { orderEntry, sampleFile, sampleLog, scratchFolder } from './testing/sample.ts';

function format1File() {
  const path = join(scratchFolder(), 'old.bellpost');
  copyFileSync(join(import.meta.dirname, '../tests/fixtures/format-1.bellpost'), path);
  return path;
}

const linksOf = (path: string) => readSession(path, (reader) => [...reader.links()]);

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

test('migration 2 adds the sender with the first new row, and leaves every link before it as it was', () => {
  const path = format1File();
  const before = linksOf(path);
  const sender = { seat: 'broker:north', person: 'Trainee One' };
  const log = SessionLog.open(path);
  log.append({ ...orderEntry(1), source: 'person', sender });
  log.flush();
  log.close();
  expect(linksOf(path).slice(0, -2)).toEqual(before);
  readSession(path, (reader) => {
    expect(formatVersion(reader.db)).toBe(MIGRATIONS.length);
    expect([...reader.entries()].flatMap((entry) => entry.sender ?? [])).toEqual([sender]);
  });
});

test('a migration that fails changes nothing', () => {
  const path = format1File();
  const before = folderOf(path);
  const db = openToWrite(path).exec('COMMIT');
  expect(() => migrate(db, [...MIGRATIONS, { change: 'not SQL' }])).toThrow('syntax error');
  db.close();
  expect(folderOf(path)).toEqual(before);
});

test('an older file reads as the latest format, and opening it changes nothing', () => {
  const path = format1File();
  const before = folderOf(path);
  const senders = readSession(path, (reader) => reader.all('SELECT DISTINCT seat, person FROM commands'));
  expect(senders).toEqual([{ seat: null, person: null }]);
  SessionLog.open(path).close();
  expect(folderOf(path)).toEqual(before);
});

test.each(["seat = 'dmm'", "person = 'Another'", 'seat = NULL, person = NULL'])('the chain notices %s', (edit) => {
  const log = sampleLog();
  log.append({ ...orderEntry(4), source: 'person', sender: { seat: 'broker:north', person: 'Trainee One' } });
  log.flush();
  log.close();
  new Sqlite(log.path).exec(`UPDATE commands SET ${edit} WHERE order_id = 'B4'`).close();
  expect(() => linksOf(log.path)).toThrow('(commands) differs');
});

test('the chain notices a sender that is added to a command', () => {
  const path = sampleFile();
  new Sqlite(path).exec("UPDATE commands SET person = 'Another'").close();
  expect(() => linksOf(path)).toThrow('(commands) differs');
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

test("migration 3 adds the gateway's tables with its first row, and no link", () => {
  const path = format1File();
  const before = linksOf(path);
  const log = SessionLog.open(path);
  const store = new FixStore(log, () => {});
  expect(store.kept('FIRM1').size).toBe(0);
  store.addReport('FIRM1', 2, 'a report');
  store.keep('FIRM1', 'gone', {});
  log.flush();
  store.keep('FIRM1', 'gone', null);
  store.keep('FIRM1', 'numbers', { next: 3 });
  log.flush();
  expect([...store.kept('FIRM1')]).toEqual([['numbers', { next: 3 }]]);
  expect(store.reportsBetween('FIRM1', 1, 9, 9)).toEqual([{ number: 2, message: 'a report' }]);
  log.close();
  expect(linksOf(path)).toEqual(before);
  expect(readSession(path, ({ db }) => formatVersion(db))).toBe(3);
});
