import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Command } from '../../engine/commands.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { cents } from '../../engine/price.ts';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import { clock } from '../../engine/time.ts';
import { SessionLog } from '../log.ts';
import type { Meta } from '../meta.ts';

export const META: Meta = {
  title: 'Sample',
  symbols: ['XYZ'],
  rulebook: 'nyse-filed',
  rules: RULEBOOKS['nyse-filed'],
  engineVersion: '0.0.0',
  operator: 'trainee',
  createdAt: '2026-01-02T20:00:00.000Z',
  seed: null,
  mode: 'practice',
  parent: null,
  seat: 'dmm',
  dmm: 'none',
  scenario: { format: 1 },
};

/** A folder that goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bellpost-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function orderEntry(n: number, id = `B${n}`) {
  const order = { at: clock(15, 45) + n, symbol: 'XYZ', id, by: 'book', side: 'buy', qty: 100, type: 'loc' } as const;
  const command: Command = { ...order, do: 'order', price: cents(1004) };
  const events: EngineEvent[] = [{ ...order, event: 'accepted', price: cents(1004) }];
  return { command, source: 'script', events };
}

/** An open log of three orders, all on disk. */
export function sampleLog() {
  const log = SessionLog.create(join(scratchFolder(), 'sample.bellpost'), META);
  onTestFinished(() => log.close());
  for (const n of [1, 2, 3]) log.append(orderEntry(n));
  log.flush();
  return log;
}

export function sampleFile() {
  const log = sampleLog();
  log.close();
  return log.path;
}
