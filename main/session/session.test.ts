import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../db/testing/sample.ts';
import { Simulation } from '../../engine/drill/simulation.ts';
import { clock } from '../../engine/time.ts';
import { parseScenario } from '../files/scenario.ts';
import { Progress } from '../host/jobs.ts';
import { createSession } from './describe.ts';
import { resumeSession } from './resume.ts';
import { startSession } from './start.ts';

const CROWDED = clock(15, 45);

// Each look at the clock takes 5 ms, so a slice holds only a few steps.
beforeEach(() => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 5));
});
afterEach(() => void vi.restoreAllMocks());

/** A living market whose script is all at one instant. */
function created(start: string) {
  const script = Array.from({ length: 30 }, (_, n) => ({
    at: '15:45:00',
    id: `M${n}`,
    side: 'buy',
    qty: 100,
    price: 9.9,
  }));
  const document = { start, end: '15:46:00', symbols: [{ symbol: 'XYZ', priorClose: 10 }], flow: {}, script };
  const loaded = parseScenario(JSON.stringify(document), 'crowded.json');
  const path = join(scratchFolder(), 'crowded.bellpost');
  createSession(path, loaded, { operator: 'Trainee', dmm: 'none' });
  return { path, loaded };
}

function expectSameAsOneRun(session) {
  const straight = new Simulation(session.loaded.scenario);
  straight.runTo(CROWDED);
  expect(session.simulation.engine.snapshot()).toEqual(straight.engine.snapshot());
}

async function stoppedMidInstant() {
  const { path, loaded } = created('15:44:59');
  const session = await startSession(path, loaded, new Progress());
  onTestFinished(() => session.close());
  session.control({ paused: false });
  session.tick(1000);
  session.control({ paused: true });
  expect(['M0', 'M29'].map((id) => session.simulation.engine.orderState(id) !== null)).toEqual([true, false]);
  return session;
}

test('a crowded first instant gives way between slices, and comes out as in one run', async () => {
  const { path, loaded } = created('15:45:00');
  const progress = new Progress();
  const turns = vi.spyOn(progress, 'report');
  const session = await startSession(path, loaded, progress);
  session.close();
  expect(turns.mock.calls.length).toBeGreaterThan(3);
  expectSameAsOneRun(session);
});

test('a start that is cancelled part-way leaves no file', async () => {
  const { path, loaded } = created('15:45:00');
  const control = new AbortController();
  const starting = startSession(path, loaded, new Progress(control.signal));
  control.abort();
  await expect(starting).rejects.toThrow('aborted');
  expect(existsSync(path)).toBe(false);
});

test('a pause in the middle of an instant lets it end, and goes no further', async () => {
  const session = await stoppedMidInstant();
  while (session.tick(1000));
  expectSameAsOneRun(session);
});

test('a session that was left in the middle of an instant resumes to the same market', async () => {
  const left = await stoppedMidInstant();
  left.close();
  const session = await resumeSession(left.log.path, new Progress());
  await session.runTo(CROWDED, new Progress());
  session.close();
  expectSameAsOneRun(session);
});
