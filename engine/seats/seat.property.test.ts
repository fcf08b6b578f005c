import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { Day } from '../testing/model/day.ts';
import { markOf } from '../testing/model/random-actions.ts';
import { forSeeds, PATIENCE } from '../testing/model/seeds.ts';
import { Seat } from './seat.ts';

const SEATS = ['dmm', 'broker:Ash', 'broker:Elm'];
const asText = (sent) => JSON.stringify(sent, (_, value) => (typeof value === 'bigint' ? String(value) : value));

test("104(e)(ii): nothing sent to a seat holds another's order id, firm or name", PATIENCE, () => {
  const kinds = [...SEATS.map((name) => `${name} saw its own`), 'oral interest', 'an allocation', 'a finding'];
  const unmet = forSeeds(10, [...kinds, 'a preview'], (dice, seen) => {
    const day = new Day(dice);
    const seats = SEATS.map((name) => new Seat(day.engine, name));

    function look(seat, symbol) {
      const view = seat.view({ symbol, auctionCentre: null, depthCentre: null });
      const { post, lastSale } = view.symbol;
      const { price, liquidity } = post?.auction?.suggestion ?? { price: lastSale };
      const preview = seat.preview({ symbol, price: price ?? undefined, ...liquidity });
      const named = new Set(asText([view, preview]).match(/<\w+>|broker:\w+/g));
      if (named.delete(markOf(view.seat))) seen.add(`${view.seat} saw its own`);
      named.delete(view.seat);
      deepStrictEqual({ seat: view.seat, named }, { seat: view.seat, named: new Set() });

      const isAtPost = view.seat === 'dmm' && day.engine.security(symbol).assigned;
      deepStrictEqual(post !== null, isAtPost);
      if (post?.oral.length) seen.add('oral interest');
      if (post?.lastAllocation) seen.add('an allocation');
      if (view.findings.length > 0) seen.add('a finding');
      if (preview.outcome?.volume) seen.add('a preview');
    }

    day.play((events) => {
      for (const seat of seats) seat.observe(events);
      // A tape keeps its lines for a while, so a look now and then misses none.
      if (!dice.percent(events.some(({ event }) => event === 'auction') ? 100 : 12)) return;
      for (const seat of seats) for (const { symbol } of day.scenario.symbols) look(seat, symbol);
    });
  });
  expect(unmet).toEqual([]);
});
