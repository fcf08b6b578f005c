import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { Engine } from '../engine.ts';
import { perform } from '../perform.ts';
import { Day } from '../testing/model/day.ts';
import { RandomActions } from '../testing/model/random-actions.ts';
import { randomMarket } from '../testing/model/random-market.ts';
import { forSeeds, PATIENCE } from '../testing/model/seeds.ts';
import { clock } from '../time.ts';
import { goesByExpress } from './express.ts';

const FOLLOWERS = ['hidden', 'mpl', 'peg', 'non-routable', 'alo', 'iso', 'iso-alo'];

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

function expectBothWaysAlike(scenario, seen) {
  const withExpress = play(scenario, (exchange, command) => {
    if (!goesByExpress(exchange, command)) return perform(exchange, command);
    const kind = command.tif ?? command.do;
    seen.add(kind);
    for (const { event, reason } of exchange.events) seen.add(`${kind} ${reason ?? event}`);
  });
  deepStrictEqual(withExpress, play(scenario, perform));
}

/** Mid-morning with no bands, and most orders made plain, so that the express lane meets what the others leave. */
function calmMorning(dice) {
  const market = randomMarket(dice);
  const symbols = market.symbols.map((listed) => ({ ...listed, listing: 'nyse', phase: 'trading', tier: undefined }));
  const scenario = { ...market, start: clock(10), symbols };
  const engine = new Engine(scenario);
  const actions = new RandomActions(dice, engine);
  while (scenario.script.length < 300) {
    let action = actions.next();
    const endsCalm = action.do === 'halt' || action.side === 'short' || FOLLOWERS.includes(action.type);
    if (endsCalm && dice.percent(97)) continue;
    if (action.do === 'order' && dice.percent(60)) {
      const { symbol, id, side, qty, price } = action;
      const tif = dice.percent(25) ? 'ioc' : undefined;
      action = { do: 'order', type: 'limit', by: 'book', symbol, id, side, qty, price, tif };
    }
    const command = { ...action, at: engine.now + dice.pick([0, 1, 300]) };
    scenario.script.push(command);
    engine.apply(command);
  }
  return scenario;
}

test('the express lane gives the same events and state as the general way, on any day', PATIENCE, () => {
  const trial = (dice, seen) => expectBothWaysAlike(new Day(dice).play().scenario, seen);
  expect(forSeeds(40, ['order', 'cancel'], trial)).toEqual([]);
});

test('and on a morning of plain orders', PATIENCE, () => {
  const fills = ['taker', 'setter', 'displayed', 'undisplayed', 'replenished', 'cancelled'].map(
    (kind) => `ioc ${kind}`,
  );
  const trial = (dice, seen) => expectBothWaysAlike(calmMorning(dice), seen);
  expect(forSeeds(80, ['order setter', 'cancel cancelled', ...fills], trial)).toEqual([]);
});
