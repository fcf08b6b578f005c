import { expect, test } from 'vitest';
import { RULEBOOKS } from '../rulebook.ts';
import { forSeeds, PATIENCE } from '../testing/model/seeds.ts';
import { ticksBetween } from '../testing/model/ticks.ts';
import { Twins } from '../testing/model/twins.ts';
import { clock } from '../time.ts';

const GRIDS = [ticksBetween(99_800, 100_200), ticksBetween(9998, 10_200), ticksBetween(4999, 5001)];
const EVERYWHERE = ['taker', 'displayed', 'undisplayed', 'cancelled', 'replenished'];
const ON_NYSE = ['sets', 'setter', 'yielding', 'yielding-reserve'];

test.for(Object.entries(RULEBOOKS))('the book does what a slow, obvious one does: %s', PATIENCE, ([, rules]) => {
  const expected = rules.floorOrders ? [...EVERYWHERE, ...ON_NYSE] : EVERYWHERE;
  const unmet = forSeeds(30, expected, (dice, seen) => {
    const grid = dice.pick(GRIDS);
    const away = dice.percent(50) ? { buy: grid[dice.int(0, 1)], sell: grid.at(-1) } : undefined;
    const twins = new Twins(dice, { rules, start: clock(11), grid, away, settings: { assigned: dice.percent(85) } });
    for (let count = 0; count < 200; count++) {
      twins.play(twins.continuousAction());
      for (const key of twins.model.happened.keys()) seen.add(key.split(' ')[1]);
    }
  });
  expect(unmet).toEqual([]);
});
