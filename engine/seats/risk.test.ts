import { expect, test } from 'vitest';
import { cents } from '../price.ts';
import { Desk, PRE_OPEN } from '../testing/desk.ts';
import { Seat } from './seat.ts';

const LIMITS = { positionLimit: 1000, orderShares: 5000, orderValue: 100_000, pricePercent: 3 };

function seated(script, { name = 'dmm', limits = {}, ...setup } = {}) {
  const desk = new Desk('buy', setup);
  desk.engine.market.desk = { ...LIMITS, ...limits };
  desk.play(script);
  const seat = new Seat(desk.engine, name);
  seat.observe(desk.log);
  const risks = (action) => seat.check(action).risks.map(({ check, figure }) => `${check} ${figure}`);
  const order = (side, qty, price) =>
    risks({ do: 'order', symbol: 'XYZ', type: 'limit', side, qty, price: cents(price) });
  return { desk, seat, risks, order };
}

test.each([
  ['buy', 'sell', 'long'],
  ['sell', 'buy', 'short'],
])('a %s counts with the position and the open orders on its own side', (side, other, held) => {
  const script = `A ${side} 300 @10 dmm; X ${other} 300 @10; B ${side} 200 @10 dmm; C ${other} 900 @${side === 'buy' ? 10.1 : 9.9} dmm`;
  const { order, risks } = seated(script);
  expect(order(side, 500, 1000)).toEqual([]);
  expect(order(side, 501, 1000)).toEqual([`position ${held} 1,001`]);
  expect(risks({ do: 'replace', id: 'B', qty: 700 })).toEqual([]);
  expect(risks({ do: 'replace', id: 'B', qty: 800 })).toEqual([`position ${held} 1,100`]);
});

test('working a position down, or moving an order that was already too large, is no new risk', () => {
  const { order, risks } = seated('A buy 9000 @10 dmm; X sell 3000 @10');
  expect(order('sell', 100, 1001)).toEqual([]);
  expect(order('sell', 4100, 1001)).toEqual(['position short 1,100']);
  expect(risks({ do: 'replace', id: 'A', price: cents(999) })).toEqual([]);
});

test('size is checked in shares and in dollars, and a Floor broker has no position limit', () => {
  expect(seated('', { name: 'broker:X' }).order('buy', 5000, 1000)).toEqual([]);
  expect(seated('', { name: 'broker:X' }).order('buy', 5001, 1000)).toEqual(['size 5,001']);
  expect(seated('', { priorClose: 200 }).order('buy', 501, 20_000)).toEqual(['size $100,200']);
});

test("a price is measured from the nearer side of other markets' quote", () => {
  const { desk, order } = seated('');
  desk.engine.apply({ do: 'away', symbol: 'XYZ', bid: cents(900), ask: cents(1000), at: desk.engine.now });
  expect([873, 950, 1030].flatMap((price) => order('buy', 100, price))).toEqual([]);
  expect(order('buy', 100, 1031)).toEqual(['price 3.1% above']);
  expect(order('sell', 100, 872)).toEqual(['price 3.2% below']);
});

test('a stray bid does not become the market', () => {
  expect(seated('B buy 100 @9 dmm').order('buy', 100, 900)).toEqual(['price 10% below']);
});

test('an auction is warned of alike in its preview, its check and its receipt, and still runs', () => {
  const { desk, seat, risks } = seated('B buy 9000 moc; S sell 3000 @10.40 loc; T sell 6000 @10.50 loc; 16:00');
  const action = { do: 'auction', by: 'dmm', symbol: 'XYZ', price: cents(1040), side: 'sell', qty: 6000 };
  expect(risks(action)).toEqual(['position short 6,000', 'size 6,000', 'price 4% above']);
  expect(risks({ ...action, qty: 5999 })).toEqual([]);
  const preview = seat.preview(action);
  expect(preview).toMatchObject({ refusal: null, warnings: [] });
  const receipt = seat.act(action, (admitted) => desk.engine.apply({ ...admitted, at: desk.engine.now }));
  expect(receipt).toEqual({ refusal: null, id: null, risks: preview.risks });
  expect([desk.state.officialClose, desk.findings()]).toEqual([10.4, []]);
});

test('an open inside its published indication is not far from the market', () => {
  const script = 'B buy 500 moo; S sell 500 @12';
  const action = { do: 'auction', by: 'dmm', symbol: 'XYZ', price: cents(1200) };
  expect(seated(script, PRE_OPEN).risks(action)).toEqual(['price 20% above']);
  const { desk, risks } = seated(script, PRE_OPEN);
  desk.engine.apply({
    do: 'indicate',
    symbol: 'XYZ',
    low: cents(1150),
    high: cents(1250),
    reason: 'News',
    at: desk.engine.now,
  });
  expect(risks(action)).toEqual([]);
});

test('the reason that a close takes a person speaks of the shares that the preview would trade', () => {
  const { seat } = seated('B buy 5000 @10.05 loc; C buy 4000 @10.02 loc; S sell 3000 moc; 16:00', {
    maxElectronicQty: 1000,
  });
  const { outcome, manualBecause } = seat.preview({ symbol: 'XYZ', price: cents(1000), side: 'sell', qty: 6000 });
  expect([outcome.volume, manualBecause]).toEqual([9000, expect.stringMatching(/^9,000 shares is over/)]);
});
