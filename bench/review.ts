import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SessionLog } from '../db/log.ts';
import type { Action } from '../engine/commands.ts';
import { Simulation } from '../engine/drill/simulation.ts';
import { cents } from '../engine/price.ts';
import { clock } from '../engine/time.ts';
import { parseScenario, readScenario, type LoadedScenario } from '../main/files/scenario.ts';
import { Operator } from '../main/host/operator.ts';
import { connectWindow } from '../main/host/window.ts';
import type { Inbox } from '../main/review/api.ts';
import { describeSession } from '../main/session/describe.ts';
import { starterPath } from '../main/starters.ts';
import { dice, median, type Dice } from './measure.ts';

const SESSIONS = 1000;
const DRILLS = ['first-close', 'the-band', 'closing-d', 'late-flip'];
const COMMANDS = 1_000_000;
/** Each is cancelled when this many more have been entered, if it has not traded. */
const RESTING = 2000;
const SEEKS = 200;
const [OPEN, CLOSE] = [clock(9, 30), clock(16)];

function record(path: string, loaded: LoadedScenario): void {
  const log = SessionLog.create(path, describeSession(loaded, { operator: 'bench', dmm: 'auto' }));
  const simulation = new Simulation(loaded.scenario, { dmm: 'auto', record: (entry) => log.appendInBulk(entry) });
  simulation.runToEnd();
  log.flush();
  log.close();
}

/** A call as the console makes it, up to the text that is sent back. */
async function timed(operator: Operator, name: string, args: object): Promise<{ ms: number; result: unknown }> {
  const window = connectWindow(operator, () => null);
  const began = performance.now();
  const answered = await window.answer({ name, args });
  window.close();
  JSON.stringify(answered);
  if ('error' in answered) throw new Error(answered.error);
  return { ms: performance.now() - began, result: answered.result };
}

async function benchInbox(operator: Operator): Promise<object> {
  const pathOf = (index: number): string => join(operator.library.folder, `${index}.bellpost`);
  mkdirSync(operator.library.folder);
  for (let index = 0; index < SESSIONS; index++) {
    const drill = starterPath(DRILLS[index] ?? '');
    if (drill) record(pathOf(index), await readScenario(drill));
    else copyFileSync(pathOf(index % DRILLS.length), pathOf(index));
  }
  const { ms, result } = await timed(operator, 'inbox', {});
  rmSync(operator.library.folder, { recursive: true });
  return { sessions: (result as Inbox).sessions.length, 'open, ms': ms };
}

/** Limit Orders, by turns with cancellations and a few IOC Orders. One order in ten is marketable. */
function actionAt(index: number, roll: Dice): Action {
  if (index % 2 === 1 && index > 2 * RESTING && roll(1, 100) <= 99) {
    return { do: 'cancel', id: `O${index - 1 - 2 * RESTING}` };
  }
  const side = roll(0, 1) ? 'buy' : 'sell';
  const away = (roll(1, 10) === 1 ? -3 : roll(1, 20)) * (side === 'buy' ? -1 : 1);
  const order = { do: 'order', symbol: 'XYZ', id: `O${index}`, side, qty: 100 * roll(1, 5) } as const;
  if (index % 2 === 1) return { ...order, by: 'book', type: 'limit', tif: 'ioc', price: cents(5000 + away) };
  const by = away * (side === 'buy' ? -1 : 1) > 10 && roll(1, 50) === 1 ? 'dmm' : 'book';
  return { ...order, by, type: 'limit', price: cents(5000 + away) };
}

/** One symbol, which is the hard case: a replay rebuilds only the symbol that it shows. */
function recordDay(path: string): void {
  const document = { format: 1, start: '09:30:00', symbols: [{ symbol: 'XYZ', priorClose: 50, quotingDuty: false }] };
  const loaded = parseScenario(JSON.stringify(document), 'day.json');
  const roll = dice(1);
  loaded.scenario.end = CLOSE;
  loaded.scenario.script = Array.from({ length: COMMANDS }, (_, index) => ({
    ...actionAt(index, roll),
    at: OPEN + Math.floor((index * (CLOSE - OPEN)) / COMMANDS),
  }));
  record(path, loaded);
}

async function benchSeeking(operator: Operator): Promise<object> {
  const path = join(operator.home, 'day.bellpost');
  recordDay(path);
  const opening = await timed(operator, 'review', { path });
  const { review, projector } = operator.supervisor.opened;
  const roll = dice(2);
  const times: number[] = [];
  for (let seek = 0; seek < SEEKS; seek++) {
    const args = { symbol: 'XYZ', moment: { at: roll(OPEN, CLOSE) }, bookPage: seek % 2 ? 0 : undefined };
    times.push((await timed(operator, 'frame', args)).ms);
  }
  const { book } = projector.frame('XYZ', { at: clock(15) }, 0);
  return {
    commands: review.examination.replayer.commands,
    'open orders at 15:00': (book?.buy.total ?? 0) + (book?.sell.total ?? 0),
    'verify and index, s': opening.ms / 1000,
    'seek, median ms': median(times),
    'seek, 99th percentile ms': times.toSorted((a, b) => a - b)[Math.floor(0.99 * SEEKS) - 1],
    'seek, worst ms': Math.max(...times),
    'heap, MB': process.memoryUsage().heapUsed / 2 ** 20,
  };
}

export async function benchReview(): Promise<object> {
  const home = mkdtempSync(join(tmpdir(), 'bellpost-'));
  const operator = new Operator(home);
  try {
    return { inbox: await benchInbox(operator), replay: await benchSeeking(operator) };
  } finally {
    operator.close();
    rmSync(home, { recursive: true, force: true });
  }
}
