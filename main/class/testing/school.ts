import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Host } from '../../host/host.ts';
import { Library } from '../../host/library.ts';
import { hostClass, type Hosted, type HostingOptions } from '../hosting.ts';
import { Client } from './client.ts';

export function scratchHome(): string {
  const home = mkdtempSync(join(tmpdir(), 'bellpost-class-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  return home;
}

export interface School {
  home: string;
  hosted: Hosted;
  library: Library;
  join: string;
  teacher: Client;
  /** Each joins in turn. */
  enrol<const Names extends string[]>(...names: Names): Promise<{ [Index in keyof Names]: Client }>;
  stop(): void;
}

/** A class on loopback, with its instructor connected. It is stopped when the test ends. */
export async function school(options: Partial<HostingOptions> = {}, home = scratchHome()): Promise<School> {
  const [host, library] = [new Host(), new Library(home)];
  const usual = { source: 'first-close', format: 'posts', mode: 'practice', lan: false } as const;
  const hosted = await hostClass({ home, host, library }, { ...usual, ...options });
  let isStopped = false;
  const stop = (): void => {
    if (!isStopped) hosted.close();
    isStopped = true;
    host.close();
  };
  onTestFinished(stop);
  const { join } = hosted.classroom.addresses;
  const enrol = async (...names: string[]): Promise<Client[]> => {
    const clients: Client[] = [];
    for (const name of names) clients.push(await Client.join(join, name));
    return clients;
  };
  const teacher = await Client.open(hosted.instructor, '', { ca: options.cert && readFileSync(options.cert) });
  return { home, hosted, library, join, teacher, enrol: enrol as School['enrol'], stop };
}

/** Skips until an auction waits for this DMM. */
export async function skipToAuction(teacher: Client, dmm: Client): Promise<void> {
  for (;;) {
    await dmm.call('focus', {});
    if (dmm.session.panel.some(({ due }) => due)) return;
    await teacher.call('classSkip');
  }
}

/** Runs the auction in focus where its price starts, with the least that the DMM may supply. */
export async function runAuction(dmm: Client, ticks = 0): Promise<number> {
  const { symbol, post } = dmm.session.symbol;
  const ladder = post?.auction?.ladder ?? [];
  const row = ladder[ladder.findIndex(({ price }) => price === post?.auction?.startingPrice) - ticks];
  if (!row) throw new Error('No auction is due.');
  const { price, least } = row;
  const { refusal } = await dmm.call('act', { action: { do: 'auction', symbol, by: 'dmm', price, ...least } });
  if (refusal) throw new Error(refusal.message);
  return price;
}
