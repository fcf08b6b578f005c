import { expect } from 'vitest';
import { oneWayRule, rule } from '../testing/desk.ts';

const TIER_1 = { tier: 1 } as const;
const PAUSED = 'B buy 100 @10.50; +15';

for (const [tier, priorClose, start, band] of [
  [1, 10, '15:00', 10.5],
  [2, 10, '15:00', 11],
  [1, 3, '15:00', 3.6],
  [2, 0.75, '15:00', 0.9],
  [1, 0.5, '15:00', 0.65],
  [1, 0.1, '15:00', 0.175],
  [1, 10, '15:35', 11],
  [2, 10, '15:35', 11],
  [2, 3, '15:35', 4.2],
] as const) {
  rule(
    `7.11(a): tier ${tier} at $${priorClose} and ${start} holds a buy at $${band}`,
    { tier, priorClose, start },
    (desk) => {
      expect(desk.prices('B', `B buy 100 @${(priorClose * 1.9).toFixed(2)}`)).toEqual([band, band]);
    },
  );
}

rule('7.11(a): the bands double at T-25 min by the clock alone', TIER_1, (desk) => {
  expect(desk.prices('B', 'B buy 100 @10.80 hidden; 15:34:59')).toEqual([10.5, null]);
  expect(desk.prices('B', '15:35')).toEqual([10.8, null]);
});

rule('7.11(a): a symbol with no tier has no bands', (desk) => {
  expect(desk.prints('S sell 100 @15; B buy 100 @15')).toBe('100 @15');
});

oneWayRule('7.11(a): they lie around the mean trade price of the last five minutes', TIER_1, (desk) => {
  desk.play('away last=10; 15:02; away last=10.40; 15:04:59');
  expect(desk.prices('B', 'B buy 100 @11 hidden')).toEqual([10.71, null]);
  expect(desk.prices('B', '15:05')).toEqual([10.92, null]);
});

rule('7.11(a)(5): nothing trades outside them', TIER_1, (desk) => {
  expect(desk.prints('S sell 100 @10.50; T sell 100 @10.51; B buy 200 @10.60 ioc')).toBe('100 @10.5');
});

rule('7.11(a)(5): nothing routes to an away price outside them', TIER_1, (desk) => {
  expect(desk.fills('away ask=10.51; B buy 100 @10.60; +1')).toBe('');
});

rule('7.11(a)(5): an away quote through the far band is neither routed to nor protected', TIER_1, (desk) => {
  expect(desk.fills('away ask=9.40; S sell 100 @9.55; B buy 200 @9.60; +1')).toBe('S 100');
});

rule('7.11(a)(5): routed shares do not fill at an away price that has left the bands', TIER_1, (desk) => {
  expect(desk.fills('away ask=9.55; B buy 100 @9.60; away ask=9.40; +1')).toBe('');
});

oneWayRule('7.11(a): the prior close picks the percentage', { tier: 2, priorClose: 2.9, lastSale: 4 }, (desk) => {
  expect(desk.prices('B', 'B buy 100 @6 hidden')).toEqual([4.8, null]);
  expect(desk.prices('B', '15:35')).toEqual([5.6, null]);
});

oneWayRule('7.11(a): the reference moves only by 1% or more', { tier: 1, priorClose: 100 }, (desk) => {
  expect(desk.prices('B', 'away last=100.99; B buy 100 @110 hidden')).toEqual([105, null]);
  expect(desk.prices('B', 'away last=101.01')).toEqual([106.05, null]);
});

rule('7.11(b): fifteen seconds at a band bring a five-minute pause', TIER_1, (desk) => {
  expect(desk.events('halted', 'B buy 100 @10.50; +14.999')).toEqual([]);
  expect(desk.events('halted', '+0.001')).toMatchObject([{ reason: 'luld' }]);
  desk.play('15:05:14.999');
  expect(desk.refusal('auction')).toBe('7.11(b)');
  expect(desk.auction('15:05:15; auction')?.kind).toBe('reopen');
});

rule('7.11(b): leaving the band starts the count again', TIER_1, (desk) => {
  expect(desk.events('halted', 'A buy 100 @10.50; +10; cancel A; B buy 100 @10.50; +14')).toEqual([]);
  expect(desk.events('halted', '+1')).toHaveLength(1);
});

oneWayRule('7.35C(e): the band is the reference, with a collar 5% beyond it', TIER_1, (desk) => {
  const result = { reference: 10.5, collarLow: 9.5, collarHigh: 11.03 };
  expect(desk.auction(`${PAUSED}; +300; auction exchange`)).toMatchObject(result);
});

const CHEAP = { tier: 1, priorClose: 2 } as const;
const CHEAP_PAUSED = 'B buy 100 @2.40; +315';

rule('7.35C(e): a price outside the collar brings five more minutes, and a wider collar', CHEAP, (desk) => {
  desk.play(`${CHEAP_PAUSED}; A buy 100 @2.80; S sell 100 @2.75`);
  expect(desk.events('extended', 'auction exchange')).toMatchObject([{ collarLow: 1.6, collarHigh: 2.7 }]);
  desk.play('+299');
  expect([desk.refusal('auction exchange'), desk.refusal('auction @2.75')]).toEqual(['7.11(b)', '7.11(b)']);
  expect(desk.events('extended', '+1; auction exchange')).toMatchObject([{ collarHigh: 2.85 }]);
  expect(desk.auction('+300; auction exchange')).toMatchObject({ reference: 2.4, price: 2.75 });
});

rule('7.35C(e): so do Market Orders that would be left, on their side', CHEAP, (desk) => {
  desk.play(`${CHEAP_PAUSED}; S sell 300 market`);
  expect(desk.events('extended', 'auction exchange')).toMatchObject([{ collarLow: 1.45, collarHigh: 2.55 }]);
});

rule('7.35C(e): a scripted pause at no band has the collars of any halt', TIER_1, (desk) => {
  expect(desk.auction('halt luld; +300; auction exchange')).toMatchObject({ collarLow: 9.5, collarHigh: 10.5 });
});

rule('7.11(a)(5): an auction ignores the bands, which start again from its price', TIER_1, (desk) => {
  expect(desk.auction('halt news; A buy 100 moo; auction @12 sell 100')?.price).toBe(12);
  expect(desk.prices('B', 'B buy 100 @12.10')).toEqual([12.1, 12.1]);
});
