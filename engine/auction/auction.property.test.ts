import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { RULEBOOKS } from '../rulebook.ts';
import { allocate, figuresAt, mostDmmMay, sums } from '../testing/model/auction.ts';
import { band, collars, leastDmmMust, matchPrice } from '../testing/model/auction-prices.ts';
import { toTheBell, toTheOpen } from '../testing/model/run-up.ts';
import { forSeeds, PATIENCE } from '../testing/model/seeds.ts';
import { beats, SIDES, sum } from '../testing/model/ticks.ts';
import { symbol, tally } from '../testing/model/twins.ts';

const NYSE = [RULEBOOKS['nyse-filed'], RULEBOOKS['nyse-filed'], RULEBOOKS['nyse-2026']];
const OPENING_STEPS = ['better-priced', 'displayed', 'reserve', 'yielding', 'yielding-reserve'];
const CLOSING_STEPS = [...OPENING_STEPS, 'loc', 'closing-io'];

function expectFills(events, price, { fills, volume }, seen) {
  deepStrictEqual(
    tally(events, (event) => event.event === 'fill' && event.auction && `${event.id} ${event.reason}`),
    fills,
  );
  const result = events.find(({ event }) => event === 'auction');
  deepStrictEqual([result.price, result.volume], [volume > 0 ? price : null, volume]);
  for (const key of fills.keys()) seen.add(key.split(' ').at(-1));
}

function ladderOf(twins) {
  const { ladder } = twins.seat.view({ symbol, auctionCentre: twins.priorClose, depthCentre: null }).symbol.post
    .auction;
  return ladder.filter(({ price }) => twins.grid.includes(price));
}

/** The rule that stops this close, in the order of checking. */
function ruleAgainst(claims, { low, high }, price, dmm) {
  if (price < (low ?? 0) || price > (high ?? Infinity)) return '7.35B(g)(2)';
  if (dmm && dmm.qty > mostDmmMay(claims, dmm.side, price)) return '7.35B(a)(2)';
  return allocate('close', claims, price, Infinity, dmm).unfilled.length > 0 ? '7.35B(g)(1)' : undefined;
}

test("the DMM's close follows a literal model of 7.35B", PATIENCE, () => {
  const kinds = ['7.35B(g)(2)', '7.35B(a)(2)', '7.35B(g)(1)', 'dmm-liquidity', 'self-trade', 'no far end'];
  const unmet = forSeeds(150, [...CLOSING_STEPS, ...kinds], (dice, seen) => {
    const { twins, claims, reference, lastClearing } = toTheBell(dice, dice.pick(NYSE));
    const limits = band(claims, reference, lastClearing);
    deepStrictEqual(twins.engine.symbolState(symbol).band, limits);
    if (limits.low === null || limits.high === null) seen.add('no far end');

    for (const row of ladderOf(twins)) {
      const { price } = row;
      const mosts = SIDES.map((side) => ({ side, qty: mostDmmMay(claims, side, price) })).filter(({ qty }) => qty);
      const { all: buy, against: sell } = sums(claims, 'buy', price);
      const inBand = ruleAgainst(claims, limits, price) !== '7.35B(g)(2)';
      const least = leastDmmMust('close', claims, price);
      // Yielding Orders on both sides can leave room on both; the ladder has a column for one.
      const most = mosts.find(({ side }) => side === (least ?? row.most)?.side) ?? mosts[0] ?? null;
      deepStrictEqual(row, { price, buy, sell, ...figuresAt(claims, price), inBand, least, most });
    }

    const legal = [];
    for (const price of new Set([reference, ...twins.grid])) {
      const least = leastDmmMust('close', claims, price)?.qty ?? 0;
      for (const side of SIDES) {
        const most = mostDmmMay(claims, side, price);
        for (const qty of new Set([0, Math.max(0, least - 1), least, dice.int(0, most), most, most + 1])) {
          const dmm = qty > 0 ? { side, qty } : undefined;
          const action = { do: 'auction', symbol, by: 'dmm', price, ...dmm };
          const rule = ruleAgainst(claims, limits, price, dmm);
          deepStrictEqual({ action, rule: twins.engine.check(action).refusal?.rule }, { action, rule });
          if (rule) seen.add(rule);
          else legal.push({ action, price, dmm });
        }
      }
    }

    const { action, price, dmm } = dice.pick(legal);
    const outcome = allocate('close', claims, price, twins.lot, dmm);
    const events = twins.send(action);
    expectFills(events, price, outcome, seen);
    const isPrevention = (event) => event.event === 'cancelled' && event.rule.startsWith('7.35B(h)(3)');
    deepStrictEqual(
      tally(events, (event) => isPrevention(event) && event.id),
      outcome.prevented,
    );
    if (outcome.prevented.size > 0) seen.add('self-trade');
    const official = outcome.volume >= twins.lot ? price : (twins.model.lastSale ?? twins.priorClose);
    deepStrictEqual(twins.engine.symbolState(symbol).officialClose, official);
  });
  expect(unmet).toEqual([]);
});

test("the DMM's open and reopening follow a literal model of 7.35A", PATIENCE, () => {
  const unmet = forSeeds(200, [...OPENING_STEPS, 'open', 'reopen', 'refused', 'self-trade'], (dice, seen) => {
    const { twins, claims, kind } = toTheOpen(dice, dice.pick(NYSE));
    for (const { price, least } of ladderOf(twins)) {
      deepStrictEqual({ price, least }, { price, least: leastDmmMust('open', claims, price) });
    }
    const price = dice.pick(twins.grid);
    const least = leastDmmMust('open', claims, price);
    const action = { do: 'auction', symbol, by: 'dmm', price };
    if (least) {
      const tooFew = least.qty > 1 ? { ...least, qty: least.qty - 1 } : {};
      deepStrictEqual(twins.engine.check({ ...action, ...tooFew }).refusal?.rule, '7.35A(g)');
      seen.add('refused');
    }
    const qty = (least?.qty ?? 0) + (dice.percent(50) ? twins.shares() : 0);
    const dmm = qty > 0 ? { side: least?.side ?? dice.pick(SIDES), qty } : undefined;
    const outcome = allocate('open', claims, price, twins.lot, dmm);
    if (outcome.unfilled.length > 0)
      deepStrictEqual(twins.engine.check({ ...action, ...dmm }).refusal?.rule, '7.35A(g)');
    else expectFills(twins.send({ ...action, ...dmm }), price, outcome, seen);
    if (outcome.prevented.size > 0) seen.add('self-trade');
    seen.add(kind);
  });
  expect(unmet).toEqual([]);
});

test("the Exchange's auctions follow a literal model of 7.35C", PATIENCE, () => {
  const kinds = ['open', 'reopen', 'close', 'collared', 'no trade', 'cancelled'];
  const unmet = forSeeds(300, [...CLOSING_STEPS, ...kinds], (dice, seen) => {
    const runUp = dice.pick([toTheBell, toTheOpen])(dice, dice.pick(Object.values(RULEBOOKS)));
    const { twins, kind, reference } = runUp;
    const claims = runUp.claims.filter(({ floats }) => !floats);
    const { collarLow, collarHigh } = collars(reference, kind === 'reopen' ? 5 : 10);
    const match = matchPrice(claims, reference);
    const price = Math.min(collarHigh, Math.max(collarLow, match ?? reference));
    const outcome = allocate(kind === 'close' ? kind : 'open', claims, price, twins.lot);

    const events = twins.send({ do: 'auction', symbol, by: 'exchange' });
    expect(events.find(({ event }) => event === 'auction')).toMatchObject({ kind, reference, collarLow, collarHigh });
    expectFills(events, price, outcome, seen);
    seen.add(kind).add(outcome.volume === 0 ? 'no trade' : price === match ? 'matched' : 'collared');
    if (kind === 'close' || outcome.volume === 0) return;

    // 7.35C(g)(1)
    const isBetterPriced = (claim) => claim.price === null || beats(claim.side, claim.price, price);
    const doomed = [...outcome.unfilled, ...runUp.claims.filter((claim) => claim.floats && isBetterPriced(claim))];
    const cancelled = tally(events, (event) => event.event === 'cancelled' && event.id);
    for (const { id } of doomed) {
      deepStrictEqual([id, cancelled.get(id)], [id, sum(doomed.filter((claim) => claim.id === id))]);
      seen.add('cancelled');
    }
  });
  expect(unmet).toEqual([]);
});
