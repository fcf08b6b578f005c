import { deepStrictEqual, ok } from 'node:assert';
import { expect, test } from 'vitest';
import { Engine } from '../../engine.ts';
import { Day } from '../../testing/model/day.ts';
import { forSeeds, PATIENCE } from '../../testing/model/seeds.ts';
import { limitsOf } from '../limits.ts';
import { addsUp, recorded } from '../recorded.ts';
import { Follower } from './follower.ts';

/** All that the record settles. It leaves some working prices and displayed sizes to be worked out. */
function stateOf(engine) {
  const { symbols, orders, findings } = engine.snapshot();
  const open = orders.filter(({ status }) => status === 'open').sort((a, b) => a.id.localeCompare(b.id));
  return {
    findings,
    symbols: symbols.map(({ bid, bidQty, ask, askQty, band, ...symbol }) => symbol),
    orders: open.map(({ displayed, workingPrice, displayPrice, setter, ...order }) => order),
  };
}

test("from a day's events alone come its orders, positions and each auction's limits", PATIENCE, () => {
  const kinds = ['auction', 'held', 'replaced', 'repriced', 'replenished', 'routed', 'returned', 'halted'];
  const unmet = forSeeds(12, kinds, (dice, met) => {
    const { scenario } = new Day(dice).play();
    const engine = new Engine(scenario);
    const follower = new Follower(new Engine(scenario));
    for (const command of scenario.script) {
      const early = engine.apply({ do: 'clock', at: command.at });
      const isAuction = command.do === 'auction' && command.by === 'dmm' && !engine.check(command).refusal;
      const limits = (each) => isAuction && limitsOf(each.security(command.symbol), command, new Set());
      const wanted = limits(engine);
      const events = [...early, ...engine.apply(command)];
      ok(addsUp(events));
      follower.take(recorded(0, command, events), () => deepStrictEqual(limits(follower.engine), wanted));
      deepStrictEqual(stateOf(follower.engine), stateOf(engine));
      for (const { event } of events) met.add(event);
    }
  });
  expect(unmet).toEqual([]);
});

test('a day goes on from any point to which it was followed, and breaks no invariant', PATIENCE, () => {
  const unmet = forSeeds(12, ['trade', 'auction', 'imbalance'], (dice, met) => {
    const { scenario } = new Day(dice).play();
    const engine = new Engine(scenario);
    const follower = new Follower(new Engine(scenario));
    const seam = dice.int(1, scenario.script.length);
    for (const command of scenario.script.slice(0, seam)) follower.take(recorded(0, command, engine.apply(command)));
    follower.handOver();
    for (const command of scenario.script.slice(seam)) {
      const events = follower.engine.apply(command);
      ok(addsUp(events));
      for (const { event } of events) met.add(event);
    }
  });
  expect(unmet).toEqual([]);
});
