import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { HALT_REASONS, ORDER_TYPES } from '../commands.ts';
import { Simulation } from '../drill/simulation.ts';
import { Engine } from '../engine.ts';
import { ALLOCATION_STEPS } from '../events.ts';
import { Day } from '../testing/model/day.ts';
import { forSeeds, PATIENCE } from '../testing/model/seeds.ts';

const ORDER_EVENTS = ['replaced', 'repriced', 'replenished', 'setter', 'routed', 'returned', 'held', 'oral-accepted'];
const SYMBOL_EVENTS = ['regulatory', 'extended', 'indication', 'freeze', 'solicitation', 'short-sale-period'];
const EVERYTHING = [
  ...ORDER_EVENTS,
  ...SYMBOL_EVENTS,
  ...['refused', 'finding', 'reentry-owed', 'a pause at a band', 'a trade under a dollar', 'a trade that was judged'],
  ...['a Solicitation Period with an order', 'cancelled 7.31(i)(2)', 'cancelled 7.35C(g)(1)', 'cancelled 7.35C(g)(3)'],
  ...['open', 'reopen', 'close'].map((step) => `the model's ${step}`),
  ...ORDER_TYPES.map((type) => `a filled ${type}`),
  ...HALT_REASONS.map((reason) => `halted ${reason}`),
  ...[...ALLOCATION_STEPS, 'away', 'market', 'setter', 'undisplayed'].map((reason) => `fill ${reason}`),
  ...['open', 'reopen', 'close'].flatMap((kind) =>
    ['dmm', 'exchange'].flatMap((by) => [`${kind} by ${by} on a trade`, `${kind} by ${by} on a quote`]),
  ),
];

function noteWhatOccurred({ events, engine, scenario, tradesJudged }, seen) {
  const halts = scenario.script.filter((step) => step.do === 'halt').map(({ at }) => at);
  if (tradesJudged > 0) seen.add('a trade that was judged');
  for (const { event, ...about } of events) {
    seen.add(event).add(`${event} ${about.reason ?? about.rule}`);
    if (event === 'auction') seen.add(`${about.kind} by ${about.by} on a ${about.price ? 'trade' : 'quote'}`);
    if (event === 'fill') seen.add(`a filled ${engine.orderState(about.id)?.type}`);
    if (event === 'halted' && !halts.includes(about.at)) seen.add('a pause at a band');
    if (event === 'trade' && about.price < 10_000) seen.add('a trade under a dollar');
    if (event === 'accepted' && about.type === 'limit' && about.at >= scenario.close) {
      seen.add('a Solicitation Period with an order');
    }
  }
}

function replay(scenario, commands) {
  const engine = new Engine(scenario);
  const events = [...commands, { do: 'clock', at: scenario.end }].flatMap((command) => engine.apply(command));
  return { events, snapshot: engine.snapshot() };
}

function simulate(scenario, stops) {
  const entries = [];
  const simulation = new Simulation(scenario, { dmm: 'auto', record: (entry) => entries.push(entry) });
  for (const time of stops) simulation.runTo(time);
  simulation.runToEnd();
  const own = entries.filter(({ source }) => source === 'algorithm').flatMap(({ events }) => events);
  return { events: entries.flatMap(({ events }) => events), own, snapshot: simulation.engine.snapshot() };
}

/** The day stopped at every timer and was looked at all along. A replay leaps from one command to the next. */
function expectSameOnReplay({ engine, scenario, events }) {
  // The state's hash is a function of the snapshot alone.
  deepStrictEqual(replay(scenario, scenario.script), { events, snapshot: engine.snapshot() });
}

function expectSameWithoutRefusals({ engine, scenario, events, refused }) {
  const allowed = scenario.script.filter(({ step }) => !refused.has(step));
  const apartFromRefusals = ({ events, snapshot }) => ({
    ...snapshot,
    orders: new Map(snapshot.orders.filter(({ status }) => status !== 'rejected').map((order) => [order.id, order])),
    events: events.filter(({ event }) => event !== 'refused'),
  });
  deepStrictEqual(
    apartFromRefusals(replay(scenario, allowed)),
    apartFromRefusals({ events, snapshot: engine.snapshot() }),
  );
}

function expectModelDmmToCloseAll({ scenario: played }, dice, seen) {
  const leftToIt = dice.pick([['auction'], ['auction', 'indicate', 'freeze', 'solicit'], []]);
  const scenario = { ...played, script: played.script.filter((step) => !leftToIt.includes(step.do)) };
  const run = simulate(scenario, []);
  deepStrictEqual(
    run.own.filter(({ event, step }) => event === 'refused' && step === null),
    [],
  );
  deepStrictEqual(
    run.snapshot.symbols.filter(({ phase }) => phase !== 'closed'),
    [],
  );
  for (const { event, kind } of run.own) seen.add(`the model's ${kind ?? event}`);

  const stops = Array.from({ length: 40 }, () => dice.int(scenario.start, scenario.end)).sort((a, b) => a - b);
  deepStrictEqual(simulate(scenario, stops), run);
}

test('random days keep every invariant, replay alike, and close under the model DMM', PATIENCE, () => {
  const unmet = forSeeds(80, EVERYTHING, (dice, seen) => {
    const day = new Day(dice).play();
    noteWhatOccurred(day, seen);
    expectSameOnReplay(day);
    expectSameWithoutRefusals(day);
    if (dice.percent(40)) expectModelDmmToCloseAll(day, dice, seen);
  });
  expect(unmet).toEqual([]);
});
