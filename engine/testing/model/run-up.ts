import { deepStrictEqual } from 'node:assert';
import type { OrderType } from '../../commands.ts';
import type { Rulebook } from '../../rulebook.ts';
import { clock, MINUTE, SECOND } from '../../time.ts';
import { claimsOn } from './auction.ts';
import { closingPublication, publication } from './auction-prices.ts';
import type { Dice } from './seeds.ts';
import { nearestTick, ticksBetween } from './ticks.ts';
import { CLOSE, symbol, Twins } from './twins.ts';

const GRIDS = [
  ticksBetween(99_700, 100_300),
  ticksBetween(99_900, 100_100),
  ticksBetween(9997, 10_300),
  ticksBetween(1, 5),
  // Gaps between the orders, and prices beyond the collars.
  [17_000, 18_000, 19_300, 20_000, 20_700, 22_000, 23_000],
];

function enter(twins: Twins, dice: Dice, types: OrderType[]): void {
  const { floorOrders } = twins.model.settings.rules;
  twins.play(twins.order(dice.pick(types.filter((type) => floorOrders || !type.endsWith('-d')))));
}

function expectPublished(twins: Twins, figures: object): void {
  const { imbalance } = twins.engine.symbolState(symbol);
  deepStrictEqual(imbalance, { ...imbalance, ...figures });
}

/** A random last quarter of an hour. Everything that the engine publishes on the way must be what the model would. */
export function toTheBell(dice: Dice, rules: Rulebook) {
  const twins = new Twins(dice, { rules, start: clock(15, 45), grid: dice.pick(GRIDS) });
  const { model } = twins;
  for (let count = dice.int(0, 25); count > 0; count--) twins.play(twins.continuousAction());
  for (let count = dice.int(1, 12); count > 0; count--)
    enter(twins, dice, ['moc', 'loc', 'loc', 'closing-io', 'closing-d']);

  for (let count = dice.pick([0, 0, 8]); count > 0; count--) enter(twins, dice, ['closing-d', 'loc']);

  let lastClearing: number | null = null;
  const publishAt = (at: number) => {
    twins.send({ do: 'clock' }, at);
    const atDiscretion = at >= CLOSE - rules.discretionBeforeClose;
    const claims = claimsOn('close', model.pieces, atDiscretion);
    const lastSale = model.lastSale ?? twins.priorClose;
    const reference = nearestTick(
      Math.min(model.quote('sell') ?? Infinity, Math.max(model.quote('buy') ?? 0, lastSale)),
    );
    const figures = closingPublication(claims, reference, atDiscretion);
    expectPublished(twins, figures);
    lastClearing = figures.clearing ?? lastClearing;
    return { twins, kind: 'close', claims, reference, lastClearing };
  };

  for (const from of [CLOSE - 10 * MINUTE, CLOSE - 5 * MINUTE]) {
    publishAt(from);
    for (let count = dice.int(0, 5); count > 0; count--) {
      if (dice.percent(50)) twins.play(twins.continuousAction());
      else enter(twins, dice, ['closing-io', 'closing-d', 'closing-d']);
      publishAt(twins.engine.now + SECOND);
    }
  }
  for (const { id, order } of model.pieces) {
    if (order.by === 'dmm' && order.type !== 'closing-d') model.apply({ do: 'cancel', id });
  }
  return publishAt(CLOSE);
}

/** Random orders before the open, or in a halt. `reference` is the Exchange's, 7.35C(b)(1). */
export function toTheOpen(dice: Dice, rules: Rulebook) {
  const kind = dice.pick(['open', 'reopen']);
  const grid = dice.pick(GRIDS);
  const isQuoted = kind === 'open' && dice.percent(50);
  const away = { buy: isQuoted ? dice.pick(grid) : null, sell: isQuoted ? dice.pick(grid) : null };
  const phase = kind === 'open' ? 'pre-open' : 'trading';
  const twins = new Twins(dice, { rules, start: clock(9, 31), grid, away, settings: { phase } });
  if (kind === 'reopen') twins.send({ do: 'halt', symbol, reason: 'news' });
  twins.model.trading = false;
  for (let count = dice.int(1, 24); count > 0; count--) {
    enter(twins, dice, ['limit', 'limit', 'limit', 'limit', 'moo', 'loo', 'loo', 'opening-d', 'closing-d', 'moc']);
  }
  twins.send({ do: 'clock' }, twins.engine.now + SECOND);
  const claims = claimsOn('open', twins.model.pieces, false);
  if (claims.length > 0) expectPublished(twins, publication(claims, claims, twins.priorClose));

  const midpoint = (away.buy! + away.sell!) / 2;
  const spread = away.sell! - away.buy!;
  const isAuctionNbbo = isQuoted && spread >= 0 && spread * 100 <= midpoint * rules.auctionNbboPercent;
  return { twins, kind, claims, reference: isAuctionNbbo ? Math.ceil(midpoint) : twins.priorClose };
}
