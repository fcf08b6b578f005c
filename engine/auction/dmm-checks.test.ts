import { expect } from 'vitest';
import { PRE_OPEN, rule } from '../testing/desk.ts';

/** Buyers want 1,000. Sellers offer 300 at the reference, and the rest at $10.04. */
const HEAVY = 'M buy 1000 moc; S sell 300 @10 loc; T sell 900 @10.04';

rule('7.35B(a): no auction comes before the bell, by itself, or twice', (desk) => {
  desk.play('15:59:59.999');
  expect(desk.refusal('auction')).toBe('7.35B(a)');
  expect(desk.auction('16:04')).toBeUndefined();
  desk.play('auction');
  expect(desk.refusal('auction')).toBe('7.35B(a)');
});

rule('7.35B(a)(2): the DMM may only offset the Unpaired Quantity', (desk) => {
  desk.play(`${HEAVY}; A buy 200 @10.02 loc; 16:00`);
  expect(desk.refusal('auction @10.02 sell 901')).toBe('7.35B(a)(2)');
  expect(desk.refusal('auction @10.04 sell 1')).toBe('7.35B(a)(2)');
  expect(desk.refusal('auction @10.02 buy 1')).toBe('7.35B(a)(2)');
  expect(desk.auction('auction @10.02 sell 900')).toMatchObject({ volume: 1200, dmmSold: 900 });
  expect(desk.state.dmmPosition).toBe(-900);
});

rule('7.35B(a)(2): it may buy where sellers are left unpaired', (desk) => {
  expect(desk.auction(`${HEAVY}; 16:00; auction @10.04 buy 200`)).toMatchObject({ volume: 1200, dmmBought: 200 });
});

rule('7.35B(a)(2): at-priced Yielding Orders do not lessen it, but better-priced ones and Closing IO do', (desk) => {
  desk.play(`${HEAVY}; X sell 100 @10.01 yielding broker:X; Y sell 200 @10.02 yielding broker:X`);
  desk.play('I sell 50 @10 closing-io; 16:00');
  expect(desk.refusal('auction @10.02 sell 551')).toBe('7.35B(a)(2)');
  expect(desk.allotted('sell', 'auction @10.02 sell 550')).toEqual({ S: 300, X: 100, I: 50, DMM: 550 });
});

rule('7.35B(a)(2): DMM Auction Liquidity is free of price protection', (desk) => {
  desk.play('away bid=12; M buy 100 moc; 16:00');
  expect(desk.auction('auction @10 sell 100')).toMatchObject({ volume: 100 });
});

rule('7.35B(a)(2): DMM Orders end at the bell, and the figures are published without them', (desk) => {
  expect(desk.figures('B buy 100 @10.03 dmm; M sell 100 moc; 15:50')).toMatchObject({
    reference: 10.03,
    clearing: null,
  });
  expect(desk.cancels('16:00')).toEqual(['B 100 7.35B(a)(2)']);
  expect(desk.state).toMatchObject({ bid: null, imbalance: { reference: 10 } });
});

rule("7.35(a)(9)(B): a DMM's Closing D Order is no DMM Order, and outlives the bell", (desk) => {
  expect(desk.figures('D buy 100 @9.99 closing-d discretion=10.01 dmm; 16:00')).toMatchObject({ total: 100 });
});

rule('7.35(a)(9): an order in a symbol not assigned to the DMM is no DMM Interest', { assigned: false }, (desk) => {
  expect(desk.allotted('buy', 'B buy 100 @10 dmm; S sell 100 moc; 16:00; auction @10')).toEqual({ B: 100 });
});

rule('7.35B(g)(1): every better-priced order must fill, and no at-priced one need', (desk) => {
  desk.play(`${HEAVY}; A buy 200 @10.02 loc; 16:00`);
  expect(desk.refusal('auction @10.01 sell 899')).toBe('7.35B(g)(1)');
  expect(desk.refusal('auction @10.02 sell 699')).toBe('7.35B(g)(1)');
  expect(desk.allotted('buy', 'auction @10.02 sell 700')).toEqual({ M: 1000 });
});

rule('7.35B(g)(2): the price lies from the reference to the clearing price', (desk) => {
  desk.play(`${HEAVY}; 16:00`);
  expect(desk.state.band).toEqual({ low: 10, high: 10.04 });
  const steps = ['auction @9.99 sell 9999', 'auction @10 sell 700', 'auction @10.04', 'auction @10.05 buy 200'];
  expect(steps.map((step) => desk.check(step).refusal)).toEqual(['7.35B(g)(2)', null, null, '7.35B(g)(2)']);
});

for (const [what, script, band] of [
  ['an Imbalance of one share sets a band', 'M buy 1 moc; T sell 100 @10.04', [10, 10.04]],
  ['it keeps the last clearing price that was not zero', `${HEAVY}; 15:55; cancel T`, [10, 10.04]],
  ['with none ever published it has no far end', 'M buy 1000 moc', [10, null]],
  ['with no Imbalance it is the reference alone', 'A buy 1000 @10 loc; S sell 300 moc', [10, 10]],
  ['its side is that of all eligible orders', 'M buy 100 moc; away bid=10; N sell 900 @9.97 non-routable', [9.97, 10]],
  [
    'a clearing price on the wrong side leaves the reference alone',
    'M buy 500 moc; D sell 900 @10.09 closing-d discretion=9.97 broker:X; 15:56; cancel D',
    [10, 10],
  ],
] as const) {
  rule(`7.35B(g)(2): ${what}`, (desk) => {
    desk.play(`${script}; 16:00`);
    expect(desk.state.band).toEqual({ low: band[0], high: band[1] });
  });
}

rule('7.35B(g): the DMM closes with no price only where there is nothing to do', (desk) => {
  desk.play('B buy 100 @9.99; away last=10.07; 16:00; O sell 100 @9.99 oral broker:X; accept O');
  expect(desk.refusal('auction')).toBe('7.35B(g)(1)');
  expect(desk.cancels('cancel O error; auction')).toContain('B 100 7.34(a)');
  expect(desk.state).toMatchObject({ officialClose: 10.07, auctions: [{ price: null, volume: 0 }] });
});

for (const [qty, officialClose] of [
  [99, 10.07],
  [100, 10],
]) {
  rule(`1.1(s): after a close of ${qty} shares the Official Closing Price is $${officialClose}`, (desk) => {
    desk.play(`away last=10.07; B buy ${qty} moc; S sell ${qty} moc; 16:00; auction @10`);
    expect(desk.state.officialClose).toBe(officialClose);
  });
}

rule('7.35B(c): the algorithm closes only within 10% of the last sale', (desk) => {
  desk.play('M buy 100 moc; 16:00');
  expect(desk.check('auction @11 sell 100 electronic').refusal).toBeNull();
  expect(desk.refusal('auction @11.01 sell 100 electronic')).toBe('7.35B(c)');
  expect(desk.auction('auction @11.01 sell 100')).toMatchObject({ electronic: false });
});

rule('7.35A(c): and opens only up to its largest size', { ...PRE_OPEN, maxElectronicQty: 500 }, (desk) => {
  desk.play('M buy 501 moo');
  expect(desk.refusal('auction @10 sell 501 electronic')).toBe('7.35A(c)');
  expect(desk.auction('reduce M 1; auction @10 sell 500 electronic')).toMatchObject({ electronic: true });
});
