import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Simulation } from '../../engine/drill/simulation.ts';
import { clock } from '../../engine/time.ts';
import { readScenario } from '../../main/files/scenario.ts';
import { runs } from '../testing/seeds.ts';

const FOLDER = join(import.meta.dirname, '..', '..', 'resources', 'drills');
const NAMES = readdirSync(FOLDER)
  .filter((file) => readFileSync(join(FOLDER, file), 'utf8').includes('seat: broker'))
  .map((file) => parse(file).name);
const SEEDS = Array.from({ length: runs(2, 1) }, (_, index) => index + 1);

async function play(name, seed, options) {
  const { scenario } = await readScenario(join(FOLDER, `${name}.yaml`), { seed });
  const entries = [];
  const simulation = new Simulation(scenario, { ...options, record: (entry) => entries.push(entry) });
  simulation.runToEnd();
  return { scenario, simulation, entries, grade: simulation.grade() };
}

const typesOf = ({ orders }) => [...new Set(orders.map(({ type }) => type))].join();

/** What each drill is there to teach, as it must appear in the model's tickets on every seed. */
const DIFFICULTIES = {
  'first-tickets': (tickets) => expect(tickets.map(typesOf)).toEqual(['moc', 'loc']),
  'second-thoughts': (tickets) => {
    expect(typesOf(tickets[0])).toBe('closing-d');
    expect(tickets[0].qty).toBeLessThan(tickets[0].versions[0].qty);
    expect(tickets[1].qty).toBeGreaterThan(tickets[1].versions[0].qty);
  },
  'against-the-imbalance': ([, lightAtFirst, , heavyAtFirst]) => {
    expect([typesOf(lightAtFirst), lightAtFirst.filled]).toEqual(['closing-io', 0]);
    expect(heavyAtFirst.owed).toBe(heavyAtFirst.qty);
  },
  'work-it-quietly': ([worked]) => expect(worked.orders[0].filled).toBeGreaterThan(worked.display),
  'busy-booth': (tickets) => {
    expect(tickets.map((ticket) => ticket.orders[0].type)).toEqual([
      'moc',
      'peg',
      'closing-d',
      'loc',
      'closing-io',
      'closing-d',
      'closing-d',
    ]);
  },
};

test("every broker's drill has its difficulty checked here", () => {
  expect(Object.keys(DIFFICULTIES).sort()).toEqual([...NAMES].sort());
});

describe.each(NAMES)('%s', (name) => {
  test.each(SEEDS)('seed %i: the model scores 80 or more, no action under 50, and the DMM closes', async (seed) => {
    const [model, idle] = [await play(name, seed, { broker: 'auto' }), await play(name, seed, {})];
    expect(model.grade.score).toBeGreaterThanOrEqual(80);
    expect(model.entries.flatMap(({ events }) => events).filter(({ event }) => event === 'refused')).toEqual([]);
    expect(idle.grade.score).toBeLessThan(50);
    expect(idle.simulation.engine.finished).toBe(true);
    DIFFICULTIES[name](model.grade.tickets);
  });
});

test('many seats share one market, each with its own tickets and grade, which the commands alone rebuild', async () => {
  const seats = [
    { name: 'dmm:ann', symbols: ['TURN'] },
    { name: 'dmm:bob', symbols: ['STAY'], model: true },
    { name: 'broker:cat', model: true },
    { name: 'broker:dan', model: true },
    { name: 'broker:eve' },
  ];
  const { scenario, simulation, entries } = await play('against-the-imbalance', 5, { seats });
  const grades = seats.map(({ name }) => simulation.grade(name));
  expect(simulation.engine.snapshot().symbols.map(({ phase }) => phase)).toEqual(['closing', 'closed']);
  expect(grades[0].mistakes.map(({ symbol }) => symbol)).not.toContain('STAY');
  expect([grades[0].score < 50, grades[1].score, grades[4].score < 50]).toEqual([true, 100, true]);
  expect(grades[2].tickets[0].filled).toBe(grades[2].tickets[0].qty);
  expect(grades[2].tickets.map(({ versions }) => versions)).not.toEqual(
    grades[3].tickets.map(({ versions }) => versions),
  );

  const rebuilt = new Simulation(scenario, { seats: [...seats].reverse().map((seat) => ({ ...seat, model: false })) });
  for (const { command, source } of entries) rebuilt.replay(command, source);
  expect(seats.map(({ name }) => rebuilt.grade(name))).toEqual(grades);
});

test.each(['late-flip', 'gap-open', 'alo-american'])(
  "a broker has the usual tickets in the DMM's drill %s",
  async (name) => {
    const seats = [{ name: 'dmm', model: true }, { name: 'broker:model', model: true }, { name: 'broker:idle' }];
    const { simulation } = await play(name, 1, { seats });
    expect(simulation.grade('broker:model').score).toBeGreaterThanOrEqual(80);
    expect(simulation.grade('broker:idle').score).toBeLessThan(50);
  },
);

test('nothing is owed on a ticket that no order of the rulebook could serve', async () => {
  const { scenario } = await readScenario(join(FOLDER, 'second-thoughts.yaml'), { rulebook: 'nyse-american' });
  const simulation = new Simulation(scenario, { broker: 'auto' });
  simulation.runToEnd();
  expect(
    simulation
      .grade()
      .tickets.slice(1)
      .map(({ qty, owed }) => [qty > 0, owed]),
  ).toEqual([
    [true, 0],
    [true, 0],
  ]);
});

test('the model broker carries on from a record as it would have without the break', async () => {
  const { scenario, entries, simulation } = await play('work-it-quietly', 2, { broker: 'auto' });
  const resumed = new Simulation(scenario, { broker: 'auto' });
  for (const { command, source } of entries.filter(({ command }) => command.at <= clock(15, 59, 30)))
    resumed.replay(command, source);
  resumed.runToEnd();
  expect([resumed.engine.snapshot(), resumed.grade()]).toEqual([simulation.engine.snapshot(), simulation.grade()]);
});
