import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Simulation } from '../../engine/drill/simulation.ts';
import { ladderRow } from '../../engine/seats/post.ts';
import { clock } from '../../engine/time.ts';
import { readScenario } from '../../main/files/scenario.ts';
import { runs as seeds } from '../testing/seeds.ts';

const FOLDER = join(import.meta.dirname, '..', '..', 'resources', 'drills');
const NAMES = readdirSync(FOLDER)
  .filter((file) => !readFileSync(join(FOLDER, file), 'utf8').includes('seat: broker'))
  .map((file) => parse(file).name);
const SEEDS = Array.from({ length: seeds(4, 1) }, (_, index) => index + 1);
const TICK = 100;

async function play(name, seed, dmm) {
  const { scenario } = await readScenario(join(FOLDER, `${name}.yaml`), { seed });
  const events = [];
  const simulation = new Simulation(scenario, { dmm, record: (entry) => events.push(...entry.events) });
  simulation.runToEnd();
  const { engine, drillRecord } = simulation;
  const first = scenario.symbols[0].symbol;
  const state = engine.symbolState(first);
  return {
    scenario,
    state,
    grade: simulation.grade(),
    duties: drillRecord.duties,
    decision: drillRecord.duties[0].decision,
    all: (name) => events.filter(({ event }) => event === name),
    /** The ladder at the reference price, where the symbol has not closed. */
    atReference: () => ladderRow(engine.security(first), 'close', null, state.imbalance.reference),
  };
}

function mustMoveThePrice({ decision: { best, anchor, all } }) {
  expect(best.price).not.toBe(anchor);
  expect(all.length).toBeGreaterThanOrEqual(4);
}

function flips({ idle }) {
  const sideAt = (time) => idle.all('imbalance').findLast(({ at }) => at <= time).side;
  expect([sideAt(clock(15, 59, 49)), sideAt(clock(16))].sort()).toEqual(['buy', 'sell']);
  expect(sideAt(clock(15, 50))).toBe(sideAt(clock(15, 59, 49)));
}

/** What each drill is there to teach, as it must appear on every seed. */
const DIFFICULTIES = {
  'first-close': ({ idle: { state } }) => {
    expect(state.imbalance.side).toBe('buy');
    expect(state.band.high - state.band.low).toBeGreaterThanOrEqual(2 * TICK);
  },
  'the-band': ({ model, idle }) => {
    mustMoveThePrice(model);
    const { low, high } = idle.state.band;
    expect(Math.min(model.decision.best.price - low, high - model.decision.best.price)).toBeGreaterThan(0);
  },
  'least-and-most': ({ idle }) => {
    const { least, most } = idle.atReference();
    expect(least.qty).toBeLessThan(9000);
    expect(most.qty).toBeGreaterThan(11_000);
  },
  'yielding-and-io': ({ model, idle }) => {
    const { unpaired, most } = idle.atReference();
    expect(unpaired.qty).toBeLessThan(11_000);
    expect(most.qty).toBeGreaterThanOrEqual(12_000);
    const steps = model.all('fill').map(({ reason }) => reason);
    expect(steps).toEqual(expect.arrayContaining(['closing-io', 'dmm-liquidity']));
  },
  'late-flip': (runs) => {
    flips(runs);
    mustMoveThePrice(runs.model);
  },
  'closing-d': (runs) => {
    flips(runs);
    expect(runs.model.all('cancelled').map(({ rule }) => rule)).toContain('7.35B(h)(3)(A)');
  },
  'regulatory-imbalance': ({ idle }) => {
    const [{ qty, side }] = idle.all('regulatory');
    const late = idle.all('accepted').filter(({ at, type }) => at >= clock(15, 50) && type === 'loc');
    expect(new Set(late.map((order) => order.side))).toEqual(new Set([side === 'buy' ? 'sell' : 'buy']));
    expect(idle.state.imbalance.total).toBeLessThan(qty / 3);
  },
  solicitation: ({ model, idle }) => {
    expect(idle.all('imbalance').filter(({ clearing }) => clearing !== null)).toEqual([]);
    expect(Object.values(idle.state.band)).toContain(null);
    expect(Object.values(model.decision.band)).not.toContain(null);
  },
  'halt-into-close': ({ model }) => {
    expect(model.state.auctions.map(({ kind }) => kind)).toEqual(['close']);
    expect(Math.abs(model.decision.best.price / model.decision.anchor - 1)).toBeGreaterThan(0.015);
  },
  'gap-open': ({ model }) => {
    expect(Math.abs(model.state.auctions[0].price / model.scenario.symbols[0].priorClose - 1)).toBeGreaterThan(0.1);
  },
  'market-wide-halt': ({ model }) => {
    expect(model.duties.map(({ run }) => [run.by, run.at])).toEqual(
      ['dmm', 'exchange', 'exchange'].map((by) => [by, clock(15, 30)]),
    );
    for (const { run } of model.duties) expect(run.price / run.reference).toBeLessThan(0.99);
  },
  'keep-a-quote': ({ model, idle }) => {
    expect(idle.all('finding').map(({ rule }) => rule)).toContain('104(a)(1)(B)');
    expect(
      new Set(model.all('fill').flatMap(({ by, side, auction }) => (by === 'dmm' && !auction ? side : []))).size,
    ).toBe(2);
  },
  're-entry': ({ model }) => expect(model.all('reentry-owed').length).toBeGreaterThanOrEqual(2),
  'the-wheel': ({ model }) => {
    const pegs = new Set(model.all('accepted').flatMap(({ type, id }) => (type === 'peg' ? id : [])));
    const own = new Set(model.all('fill').flatMap(({ by, at, price }) => (by === 'dmm' ? `${at} ${price}` : [])));
    expect(model.all('fill').some(({ id, at, price }) => pegs.has(id) && own.has(`${at} ${price}`))).toBe(true);
  },
  'alo-american': ({ model }) => {
    expect(model.all('cancelled').map(({ rule }) => rule)).toContain('7.31E(e)(2)(B)(ii)');
    expect(model.state.auctions).toMatchObject([{ by: 'exchange' }]);
  },
  'whole-day': ({ model }) => {
    const kinds = model.duties.toSorted((a, b) => a.due - b.due).map(({ run }) => run.kind);
    expect(kinds).toEqual(['open', 'open', 'open', 'reopen', 'close', 'close', 'close']);
    expect(
      model.duties.some(({ kind, decision }) => kind === 'close' && decision?.best.price !== decision?.anchor),
    ).toBe(true);
  },
  'rebalance-day': ({ model }) => {
    expect(model.duties.map(({ run }) => run.electronic)).toEqual([...Array(4).fill(false), ...Array(8).fill(true)]);
  },
};

test('every drill has its difficulty checked here', () => {
  expect(Object.keys(DIFFICULTIES).sort()).toEqual([...NAMES].sort());
});

describe.each(NAMES)('%s', (name) => {
  test.each(SEEDS)(
    'seed %i: the model scores 80 or more, no action under 50, and the difficulty appears',
    async (seed) => {
      const [model, idle] = [await play(name, seed, 'auto'), await play(name, seed, 'none')];
      expect(model.grade.score).toBeGreaterThanOrEqual(80);
      expect(model.grade.objectives.filter(({ met }) => !met)).toEqual([]);
      expect(model.all('refused')).toEqual([]);
      expect(idle.grade.score).toBeLessThan(50);
      DIFFICULTIES[name]({ model, idle });
    },
  );
});
