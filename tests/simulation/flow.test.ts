import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import { clock } from '../../engine/time.ts';
import { runs } from '../testing/seeds.ts';
import { play, XYZ } from './play.ts';
import { MOST_COMMANDS_A_SECOND } from '../../engine/drill/flow/turn.ts';

const total = (orders) => orders.reduce((sum, { qty }) => sum + qty, 0);

test.each(['buy', 'sell'])('a published %s imbalance draws offsetting orders', (side) => {
  const [deaf, usual] = [0, 100].map((offsetting) => {
    const { simulation } = play({ flow: { side, imbalance: 40_000, volatility: 0, offsetting } });
    simulation.runTo(clock(15, 59, 30));
    return simulation.engine.symbolState('XYZ').imbalance;
  });
  expect(deaf.side).toBe(side);
  expect(usual.total).toBeLessThan(deaf.total / 3);
});

test.each(['buy', 'sell'])('a solicitation against a %s imbalance draws more the better the price', (side) => {
  const { simulation, all } = play({ flow: { side, imbalance: 60_000, closingVolume: 20_000, offsetting: 0 } });
  simulation.runTo(clock(16, 1));
  const late = () => all('accepted').filter(({ at }) => at > clock(16));
  expect(late()).toEqual([]);
  simulation.submit({ do: 'solicit', symbol: 'XYZ', reason: 'test' });
  simulation.runTo(clock(16, 4));
  const { lastSale } = simulation.engine.symbolState('XYZ');
  const byDistance = late().sort((a, b) => Math.abs(a.price - lastSale) - Math.abs(b.price - lastSale));
  const half = Math.floor(byDistance.length / 2);
  expect(byDistance.filter((order) => order.side === side)).toEqual([]);
  expect(total(byDistance.slice(-half))).toBeGreaterThan(1.5 * total(byDistance.slice(0, half)));
});

test('a quote through the fair value is picked off', () => {
  const { simulation } = play({ flow: { volatility: 0 } });
  simulation.runTo(clock(15, 50));
  simulation.submit({
    do: 'order',
    symbol: 'XYZ',
    id: 'rich',
    by: 'dmm',
    type: 'limit',
    side: 'buy',
    qty: 9000,
    price: 400_600,
  });
  simulation.runTo(clock(15, 51));
  expect(simulation.engine.orderState('rich').status).toBe('filled');
});

test('a second holds no more than its limit, even when news reprices an hour of orders', () => {
  const flow = { news: { at: '09:25:00', percent: 5 } };
  const { simulation, commands } = play({ start: '08:30:00', symbols: [{ ...XYZ, phase: 'pre-open' }], flow });
  simulation.runTo(clock(9, 25));
  expect(commands().filter(({ at }) => at === clock(9, 25))).toHaveLength(MOST_COMMANDS_A_SECOND);
});

test('any market that a file can describe runs to its close, with no step refused', () => {
  const symbol = fc.record(
    {
      priorClose: fc.constantFrom(0.0003, 0.45, 1, 7.5, 380, 600_000),
      roundLot: fc.constantFrom(1, 40, 100),
      tier: fc.constantFrom(1, 2),
      shortSalePeriod: fc.boolean(),
      assigned: fc.boolean(),
    },
    { requiredKeys: ['priorClose'] },
  );
  const flow = fc.record(
    {
      closingVolume: fc.constantFrom(1000, 10_000_000),
      day: fc.constant('rebalance'),
      volatility: fc.constantFrom(0, 300),
      depth: fc.constantFrom(100, 100_000),
      spread: fc.constantFrom(1, 50),
      imbalance: fc.constantFrom(0, 90_000_000),
      offsetting: fc.constant(500),
      news: fc.record({ at: fc.constant('12:49:45'), percent: fc.constantFrom(8, 75) }),
      late: fc.record({ imbalance: fc.constant(5000), flip: fc.boolean() }),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(
    fc.nat(),
    fc.constantFrom(...Object.keys(RULEBOOKS)),
    symbol,
    flow,
    (seed, rulebook, listed, flow) => {
      const symbols = [{ symbol: 'XYZ', ...listed }];
      const { simulation, entries } = play(
        { start: '12:49:29.5', close: '13:00', seed, rulebook, symbols, flow },
        'auto',
      );
      simulation.runToEnd();
      const flowed = entries.filter(({ source }) => source === 'flow').flatMap(({ events }) => events);
      expect(flowed.filter(({ event }) => event === 'refused')).toEqual([]);
      expect(simulation.engine.finished).toBe(true);
    },
  );
  fc.assert(property, { seed: 3, numRuns: runs(15, 6) });
});
