import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { Engine } from '../engine.ts';
import { perform } from '../perform.ts';
import { Day } from '../testing/model/day.ts';
import { forSeeds, PATIENCE } from '../testing/model/seeds.ts';
import { goesByExpress } from './express.ts';

function play(scenario, carryOut) {
  const engine = new Engine(scenario);
  const events = scenario.script.flatMap((command) => {
    const byTheClock = engine.apply({ do: 'clock', at: command.at });
    engine.exchange.events = [];
    carryOut(engine.exchange, command);
    return [...byTheClock, ...engine.exchange.events];
  });
  return { events, snapshot: engine.snapshot() };
}

test('the express lane gives the same events and state as the general way', PATIENCE, () => {
  const unmet = forSeeds(60, ['order', 'ioc', 'cancel'], (dice, seen) => {
    const { scenario } = new Day(dice).play();
    const withExpress = play(scenario, (exchange, command) => {
      if (goesByExpress(exchange, command)) seen.add(command.tif === 'ioc' ? 'ioc' : command.do);
      else perform(exchange, command);
    });
    deepStrictEqual(withExpress, play(scenario, perform));
  });
  expect(unmet).toEqual([]);
});
