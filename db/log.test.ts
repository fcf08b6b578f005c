import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { EngineEvent } from '../engine/events.ts';
import { HIGHEST_PRICE, type Price } from '../engine/price.ts';
import { HOUR } from '../engine/time.ts';
import { SessionLog } from './log.ts';
import { firstDifference, readSession } from './reader.ts';
import { toCells, toEvent } from './rows.ts';
import { META, orderEntry, sampleFile, sampleLog } from './testing/sample.ts';

const entriesOf = (path: string) => readSession(path, (reader) => [...reader.entries()]);

test('rows read as a person would write them', () => {
  const row = readSession(sampleFile(), ({ db }) => db.prepare('SELECT * FROM commands').get());
  expect(row).toMatchObject({
    source: 'script',
    at: '15:45:00.001',
    action: 'order',
    symbol: 'XYZ',
    order_id: 'B1',
    detail: '{"by":"book","side":"buy","qty":100,"type":"loc","price":"10.04"}',
  });
});

test('any price and time comes back exactly', async () => {
  const price = fc.integer({ min: 0, max: 2 * HIGHEST_PRICE }).map((units) => units as Price);
  const time = fc.integer({ min: 0, max: 25 * HOUR });
  const property = fc.property(time, time, price, price, (at, until, collarLow, collarHigh) => {
    const event: EngineEvent = { event: 'extended', symbol: 'XYZ', at, until, collarLow, collarHigh, rule: '7.35' };
    expect(toEvent(toCells(event))).toEqual(event);
  });
  await fc.assert(property, { seed: 1 });
});

test('a reopened log carries the chain on, across pages and with any text', () => {
  const log = SessionLog.open(sampleFile());
  const more = Array.from({ length: 4500 }, (_, n) => orderEntry(n + 4, `"'); --\n\0é𝄞${n}`));
  for (const entry of more) log.append(entry);
  log.note({ seat: 'broker:you' });
  log.flush();
  log.close();
  const read = entriesOf(log.path).map(({ seq, events, ...rest }) => ({ ...rest, events: events.map(toEvent) }));
  expect(read.slice(3)).toEqual(more);
  expect(readSession(log.path, (reader) => reader.meta('seat'))).toBe('broker:you');
});

test('staged rows are written once, and are in the file only after a flush', () => {
  const log = SessionLog.open(sampleFile());
  for (let n = 4; n < 54; n++) {
    log.append(orderEntry(n));
    if (n % 23 === 0) log.stage();
  }
  expect(entriesOf(log.path)).toHaveLength(3);
  log.flush();
  log.append(orderEntry(54));
  log.stage();
  log.close();
  expect(entriesOf(log.path)).toHaveLength(53);
});

test('an open session is one file, which holds what was flushed and no more', () => {
  const log = sampleLog();
  log.append(orderEntry(4));
  expect(entriesOf(log.path)).toHaveLength(3);
  expect(readdirSync(dirname(log.path))).toEqual(['sample.bellpost']);
});

test('a flush that fails keeps its rows for the next', () => {
  const log = sampleLog();
  const reader = new Sqlite(log.path, { readonly: true });
  reader.exec('BEGIN; SELECT * FROM head');
  log.append(orderEntry(4));
  expect(() => log.flush()).toThrow('sample.bellpost cannot be saved: another program is using it');
  reader.close();
  log.flush();
  expect(entriesOf(log.path)).toHaveLength(4);
});

test('a second writer is refused', () => {
  expect(() => SessionLog.open(sampleLog().path)).toThrow('another program is using it');
});

test('a new session never replaces a file', () => {
  const path = sampleFile();
  const before = readFileSync(path);
  expect(() => SessionLog.create(path, META)).toThrow('already exists');
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a replay is compared event by event', () => {
  const [entry] = entriesOf(sampleFile());
  const [event] = orderEntry(1).events;
  expect(firstDifference(entry, [Object.fromEntries(Object.entries(event).reverse())])).toBeNull();
  expect(firstDifference(entry, [{ ...event, qty: 101 }])).toBe(entry.seq + 1);
  expect(firstDifference(entry, [event, event])).toBe(entry.seq + 2);
  expect(firstDifference(entry, [])).toBe(entry.seq + 1);
});

test.each([
  ["UPDATE meta SET value = '\"other\"' WHERE key = 'operator'", 'row 6 (meta) differs'],
  ["UPDATE commands SET detail = replace(detail, '10.04', '10.05') WHERE seq = 16", 'row 16 (commands) differs'],
  ["UPDATE events SET order_id = 'B9' WHERE seq = 17", 'row 17 (events) differs'],
  ['DELETE FROM events WHERE seq = 15', 'row 15 is missing'],
  ['DELETE FROM events WHERE seq = 19; DELETE FROM commands WHERE seq = 18', 'row 18 is missing'],
  ['UPDATE commands SET seq = -seq; UPDATE commands SET seq = 32 + seq', 'row 14 (commands) differs'],
  ["INSERT INTO meta VALUES (15, 'mode', '\"exam\"', '')", 'row 15 (meta) differs'],
  ["INSERT INTO events SELECT 18, command, at, event, symbol, 'B9', detail, hash FROM events LIMIT 1", 'row 19'],
  ['UPDATE head SET seq = 17', 'row 18 (commands) was added'],
  ["UPDATE head SET hash = ''", 'its head table differs'],
  ['DELETE FROM head', 'its head table does not hold one row'],
])('the chain shows: %s', (sql, message) => {
  const path = sampleFile();
  new Sqlite(path).exec(sql).close();
  expect(() => entriesOf(path)).toThrow(`sample.bellpost has been changed since it was written: ${message}`);
});
