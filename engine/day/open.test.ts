import { expect } from 'vitest';
import { PRE_OPEN, rule } from '../testing/desk.ts';

const EARLY = { ...PRE_OPEN, start: '09:00' };

rule('7.35A(a): the DMM opens from 09:30, on a quote if nothing would trade', EARLY, (desk) => {
  desk.play('B buy 100 @9.99; S sell 100 @9.99; 09:29:59.999');
  expect(desk.refusal('auction @9.99')).toBe('7.35A(a)');
  desk.play('09:30');
  expect(desk.refusal('auction')).toBe('7.35A(g)');
  desk.play('replace S @10.01; auction');
  expect(desk.state).toMatchObject({ phase: 'trading', bid: 9.99, ask: 10.01, auctions: [{ price: null }] });
});

rule('7.35A(g): any price serves at which better-priced orders fill, with no cap on liquidity', PRE_OPEN, (desk) => {
  desk.play('M buy 500 moo; S sell 500 @10.02');
  expect(desk.refusal('auction @9.50 sell 499')).toBe('7.35A(g)');
  expect(desk.auction('auction @9.50 sell 9000')).toMatchObject({ price: 9.5, volume: 500, dmmSold: 500 });
});

rule('7.35(a)(9)(A): at an open DMM Auction Liquidity ranks Priority 2, last on the wheel', PRE_OPEN, (desk) => {
  desk.play('R sell 900 @10 display=200; Y sell 500 @10 yielding broker:X; M buy 350 moo');
  expect(desk.allotted('sell', 'auction @10 sell 500')).toEqual({ R: 200, DMM: 150 });
});

rule('7.35(a)(9)(A): and at a reopening', (desk) => {
  desk.play('halt news; A sell 500 @10; M buy 300 moo');
  expect(desk.allotted('sell', 'auction @10 sell 500')).toEqual({ A: 200, DMM: 100 });
});

rule(
  '7.35(b)(1)(D): a better-priced DMM Order ranks as at-priced, and one short of the price not at all',
  PRE_OPEN,
  (desk) => {
    desk.play('N sell 500 @10.01 dmm; D sell 500 @9.90 dmm; A sell 500 @10; M buy 300 moo');
    expect(desk.allotted('sell', 'auction @10')).toEqual({ A: 200, D: 100 });
  },
);

rule('7.35A(h)(2): LOO, Opening D and DMM Orders share a wheel; reserve and Yielding follow', PRE_OPEN, (desk) => {
  desk.play('Y sell 100 @10 yielding broker:Y; R sell 300 @10 display=100 broker:R; D sell 200 @10 dmm');
  desk.play('L sell 200 @10 loo; X sell 200 @10.05 opening-d discretion=10 broker:X; M buy 550 moo');
  expect(desk.allotted('sell', 'auction @10')).toEqual({ R: 100, D: 200, L: 150, X: 100 });
});

rule('7.35A(h)(2): inside the DMM, shares go by price, then time', PRE_OPEN, (desk) => {
  desk.play('D sell 200 @10 dmm; E sell 200 @9.99 dmm; M buy 300 moo');
  expect(desk.allotted('sell', 'auction @10')).toEqual({ E: 200, D: 100 });
});

rule('7.31(c)(1): orders for the open end with it, and so do DMM Orders left marketable', PRE_OPEN, (desk) => {
  desk.play('L buy 100 @9.90 loo; A buy 100 @10; D sell 500 @9.99 dmm; E sell 100 @10.01 dmm; B buy 100 @9.99');
  expect(desk.cancels('auction @10')).toEqual(['L 100 7.31(c)(1)', 'D 400 7.35C(g)(3)']);
});

rule('7.31(c)(1): entered while trading, they wait for a reopening and not for the close', (desk) => {
  expect(desk.allotted('buy', 'A buy 100 moo; S sell 200 @10; halt news; auction @10')).toEqual({ A: 100 });
  expect(desk.allotted('buy', 'B buy 100 moo; 16:00; auction @10')).toEqual({});
});

rule('7.35(a)(9)(C): an After-Auction Order sits the auction out, and enters right after it', PRE_OPEN, (desk) => {
  expect(desk.figures('D sell 300 @10 dmm afterAuction; B buy 200 @10; S sell 100 @10')?.paired).toBe(100);
  expect(desk.auction('auction @10')?.volume).toBe(100);
  expect(desk.order('D')).toMatchObject({ filled: 100, displayed: 200 });
});

rule('7.35(a)(9)(C): it is for the DMM, before an open or a reopening', (desk) => {
  expect(desk.refusal('D buy 100 @10 dmm afterAuction')).toBe('7.35(a)(9)(C)');
  desk.play('halt news; D buy 100 @10 dmm afterAuction');
  expect(desk.refusal('B buy 100 @10 afterAuction')).toBe('7.35(a)(9)(C)');
});

rule('7.35(a)(7): the Pre-Auction Freeze holds orders and cancels until the auction has run', PRE_OPEN, (desk) => {
  desk.play('B buy 200 @10; S sell 100 @10; freeze; T sell 50 @10; cancel B; U sell 50 @10');
  expect(desk.figures()?.paired).toBe(100);
  expect(desk.auction('auction @10')?.volume).toBe(100);
  expect(desk.order('B')).toMatchObject({ filled: 150, status: 'cancelled' });
  expect(desk.order('U').open).toBe(50);
});

rule('7.35(a)(7): lifting it applies them, and it is not for continuous trading', PRE_OPEN, (desk) => {
  expect(desk.figures('freeze; B buy 200 moo; reduce B 50; freeze lift')?.total).toBe(150);
  desk.play('auction @10 sell 150');
  expect(desk.refusal('freeze')).toBe('7.35(a)(7)');
});

rule('7.35(a)(7): it lifts itself at T-10 min, when no reopening can come', (desk) => {
  expect(desk.events('accepted', 'halt news; freeze; B buy 100 @10; 15:50')).toMatchObject([{ id: 'B' }]);
});

for (const [what, setup, script, price, count] of [
  ['10% away needs none', {}, '', 11, 0],
  ['further needs one', {}, '', 11.01, 1],
  ['$0.30 away from a low price needs none', { priorClose: 2 }, '', 2.3, 0],
  ['further from a low price needs one', { priorClose: 2 }, '', 2.31, 1],
  ['after 10:00 needs one', {}, '10:00:01', 10, 1],
  ['a minute after one is in order', {}, 'indicate low=11 high=12; +60', 11.5, 0],
  ['sooner is not', {}, 'indicate low=11 high=12; +59', 11.5, 1],
  ['outside it is not', {}, 'indicate low=11 high=12; +60', 12.01, 1],
] as const) {
  rule(`7.35A(d): as to an indication, an open ${what}`, { ...PRE_OPEN, ...setup }, (desk) => {
    const findings = desk.findings(`${script}; M buy 100 moo; auction @${price} sell 100`);
    expect(findings).toEqual(Array(count).fill('7.35A(d)'));
  });
}

rule('7.35A(d): an indication is logged with its approval, and only before an open or a reopening', (desk) => {
  expect(desk.refusal('indicate low=10 high=11')).toBe('7.35A(d)');
  expect(desk.events('approval', 'halt news; indicate low=10 high=11 reason=Gap')).toMatchObject([{ reason: 'Gap' }]);
  expect(desk.refusal('indicate low=11 high=10')).toBe('7.35A(d)');
});

rule('7.35(d): a symbol not trading at T-10 min goes to the Closing Auction', (desk) => {
  desk.play('halt news; B buy 100 market; S sell 100 moc; 15:50');
  expect(desk.refusal('auction @10 sell 100')).toBe('7.35B(a)');
  expect(desk.auction('16:00; auction @10')).toMatchObject({ kind: 'close', volume: 100 });
});

for (const type of ['non-routable', 'alo', 'iso']) {
  rule(`7.31(e): after the open a ${type} order neither crosses the PBO nor trades through it`, PRE_OPEN, (desk) => {
    expect(desk.prices('N', `away ask=10.02; N buy 100 @10.05 ${type}; auction`)).toEqual([10.02, 10.01]);
    expect(desk.prints('S sell 100 @10.04')).toBe('');
  });
}

rule('7.35(a)(7): a held order is checked when it is applied', PRE_OPEN, (desk) => {
  desk.play('freeze; I buy 100 @10 ioc; A buy 100 @10.001');
  expect(desk.refusal('auction')).toBe('7.6');
  expect([desk.order('I').status, desk.order('A').status]).toEqual(['cancelled', 'rejected']);
});

rule("7.35(a)(7): a DMM's Closing D Order is refused as it is sent, and not held", PRE_OPEN, (desk) => {
  const order = 'D buy 100 @10 closing-d discretion=10 dmm';
  desk.play('freeze');
  expect([desk.check(order).refusal, desk.refusal(order)]).toEqual(['7.31(c)(2)(C)(ii)', '7.31(c)(2)(C)(ii)']);
});

rule("7.35A(h)(3): the DMM's own buy and sell make no trade", PRE_OPEN, (desk) => {
  expect(desk.figures('D buy 500 @10.60 dmm; E sell 500 @10.40 dmm')).toMatchObject({ paired: 0 });
  expect(desk.cancels('auction @10.50').sort()).toEqual(['D 500 7.35A(h)(3)', 'E 500 7.35A(h)(3)']);
  expect(desk.state).toMatchObject({ lastSale: 10, auctions: [{ volume: 0 }] });
});

rule('7.35A(h)(3): they shrink each other best price first, and what is left trades', PRE_OPEN, (desk) => {
  desk.play('D buy 300 @10 dmm; E buy 200 @10.01 dmm; F sell 300 @10 dmm; S sell 400 @10');
  expect(desk.figures()).toMatchObject({ paired: 200 });
  expect(desk.allotted('buy', 'auction @10')).toEqual({ D: 200 });
  expect(desk.state.dmmPosition).toBe(200);
});

rule('7.35A(h)(3): its own buys use its liquidity up, so it must supply more', PRE_OPEN, (desk) => {
  desk.play('M buy 500 moo; D buy 200 @10 dmm');
  expect(desk.refusal('auction @10 sell 699')).toBe('7.35A(g)');
  expect(desk.auction('auction @10 sell 700')).toMatchObject({ volume: 500, dmmSold: 500 });
});

rule('7.35A(h)(3): its liquidity may not cancel orders of its own that better-priced orders need', PRE_OPEN, (desk) => {
  desk.play('M buy 500 moo; D sell 600 @10 dmm');
  expect(desk.refusal('auction @10 buy 101')).toBe('7.35A(g)');
  expect(desk.auction('auction @10 buy 100')).toMatchObject({ volume: 500, dmmBought: 0 });
});
