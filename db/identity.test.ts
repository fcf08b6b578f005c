import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, linkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { sniff } from './file.ts';
import { distinctFiles, isSameFile } from './identity.ts';
import { readSession } from './reader.ts';
import { sampleFile, sampleLog } from './testing/sample.ts';

function beside(path: string, name: string, make: (from: string, to: string) => void) {
  const other = join(dirname(path), name);
  make(path, other);
  return other;
}

/** Locks are a process's own, so it takes another to see them. */
function isLocked(path: string) {
  const script = "new (require('better-sqlite3'))(process.argv[1], { timeout: 0 }).exec('BEGIN IMMEDIATE')";
  return String(spawnSync(process.execPath, ['-e', script, path]).stderr).includes('database is locked');
}

test('a file is the same under each of its names, and a copy is not', () => {
  const path = sampleFile();
  const [link, copy] = [beside(path, 'link', linkSync), beside(path, 'copy', copyFileSync)];
  const [shouted, gone] = [join(dirname(path), 'SAMPLE.BELLPOST'), join(dirname(path), 'gone')];
  expect([link, copy, gone].map((other) => isSameFile(path, other))).toEqual([true, false, false]);
  expect(isSameFile(path, shouted)).toBe(existsSync(shouted));
  expect(isSameFile(gone, gone)).toBe(false);
  expect(distinctFiles([link, gone, copy, path, gone])).toEqual([link, gone, copy]);
});

test('reading an open session under another name keeps its write lock', () => {
  const log = sampleLog();
  const link = beside(log.path, 'link.bellpost', linkSync);
  expect(sniff(link)).toBe('session');
  expect(readSession(link, (reader) => [...reader.entries()])).toHaveLength(3);
  expect(isLocked(log.path)).toBe(true);
  log.close();
  expect(isLocked(log.path)).toBe(false);
});
