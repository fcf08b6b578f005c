// Review as the console asks for it, over the socket of `bellpost --browser`. No time includes drawing the answer.
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type Client } from '../tests/testing/client.ts';
import { serve } from '../tests/testing/program.ts';
import { dice, median } from './measure.ts';
import { built, releasedBuild, ROOT, ROUNDS, timeCommand } from './released.ts';
import { CLOSE, COMMANDS, OPEN, writeDay } from './review/day.ts';

const SESSIONS = 1000;
const DRILLS = ['first-close', 'the-band', 'closing-d', 'late-flip'];
const SEEKS = 200;
const LOOK_EVERY_MS = 200;
const PEAK = new URL('review/peak.ts', import.meta.url).href;

type Figures = Record<string, number>;
type Work = (client: Client, peak: () => Promise<number>) => Promise<Figures>;

async function inNewHost(root: string, home: string, work: Work): Promise<Figures> {
  const { url, child, stop } = await serve(
    home,
    [],
    [process.execPath, '--import', PEAK, join(root, 'bin', 'bellpost.js')],
  );
  try {
    return await work(await connect(url), async () => {
      child.stdin.write('\n');
      return Number(String(await once(child.stdout, 'data')));
    });
  } finally {
    await stop();
  }
}

async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

function benchInbox(home: string): Promise<Figures> {
  const pathOf = (index: number): string => join(home, 'sessions', `${index}.bellpost`);
  mkdirSync(join(home, 'sessions'), { recursive: true });
  DRILLS.forEach((drill, index) => timeCommand(ROOT, 'run', drill, '--dmm', 'auto', '--log', pathOf(index)));
  for (let index = DRILLS.length; index < SESSIONS; index++) copyFileSync(pathOf(index % DRILLS.length), pathOf(index));
  return inNewHost(ROOT, home, async ({ call }) => {
    const began = performance.now();
    const inbox = await call('inbox', {});
    return { sessions: inbox?.sessions.length ?? 0, 'open, ms': performance.now() - began };
  });
}

/** The first page is the close, with its band and checks. The release shows nothing until it has verified all. */
function reviewOf(path: string): Work {
  return async ({ call }, peak) => {
    const began = performance.now();
    await call('review', { path });
    const { auctions } = await call('reviewSummary');
    const { band } = await call('auctionPage', { auction: auctions.at(-1)?.seq });
    const first = { 'first page, s': (performance.now() - began) / 1000, 'peak by then, MB': await peak() };
    if (!band) throw new Error('The first page has no band.');
    while (typeof (await call('reviewSummary')).verifying === 'number') await sleep(LOOK_EVERY_MS);
    const verified = { 'verified, s': (performance.now() - began) / 1000, 'peak in all, MB': await peak() };

    const roll = dice(2);
    const times: number[] = [];
    for (let seek = 0; seek < SEEKS; seek++) {
      const args = { symbol: 'XYZ', moment: { at: roll(OPEN, CLOSE) }, bookPage: seek % 2 ? 0 : undefined };
      times.push(await milliseconds(() => call('frame', args)));
    }
    return { ...first, ...verified, 'seek, median ms': median(times), 'seek, worst ms': Math.max(...times) };
  };
}

function byName(names: Figures, figure: (name: string) => number): Figures {
  return Object.fromEntries(Object.keys(names).map((name) => [name, figure(name)]));
}

/** Each build records the same day and reviews its own file. They take turns, and each figure is a median. */
async function benchLongSession(home: string): Promise<object> {
  const day = join(home, 'day.json');
  writeDay(day);
  const builds = [releasedBuild(), ROOT].map((root, index) => {
    const path = join(home, `day-${index}.bellpost`);
    timeCommand(root, 'run', day, '--dmm', 'auto', '--log', path);
    return { root, path, rounds: [] as Figures[] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { root, path, rounds } of builds) rounds.push(await inNewHost(root, home, reviewOf(path)));
  }
  const [released = {}, now = {}] = builds.map(({ rounds }) =>
    byName(rounds[0] ?? {}, (name) => median(rounds.map((figures) => Number(figures[name])))),
  );
  return {
    commands: COMMANDS,
    released,
    now,
    ratio: byName(now, (name) => Number(released[name]) / Number(now[name])),
  };
}

export async function benchReview(): Promise<object> {
  built(ROOT);
  const home = mkdtempSync(join(tmpdir(), 'bellpost-bench-'));
  try {
    return { 'long session': await benchLongSession(home), inbox: await benchInbox(join(home, 'inbox')) };
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
