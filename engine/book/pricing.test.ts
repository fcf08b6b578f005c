import { expect } from 'vitest';
import { oneWayRule, PRE_OPEN, rule } from '../testing/desk.ts';

const RESTRICTED = { shortSalePeriod: true };

rule('7.31(a)(1): a Market Order needs an opposite NBBO, and routes', (desk) => {
  desk.play('H sell 100 @10.05 hidden');
  expect(desk.refusal('A buy 100 market')).toBe('7.31(a)(1)');
  expect(desk.fills('away ask=10.01; B buy 100 market; +0.001')).toBe('B 100');
});

for (const [priorClose, inside, collar] of [
  [10, 10.99, 11],
  [1.2, 1.34, 1.35],
  [25, 27.49, 27.5],
  [50, 52.49, 52.5],
  [100, 102.99, 103],
  [10.03, 11.03, 11.04],
]) {
  rule(`7.31(a)(1)(B): from $${priorClose} a Market Order stops short of $${collar}`, { priorClose }, (desk) => {
    desk.play(`S sell 100 @${inside}; T sell 100 @${collar}`);
    expect(desk.cancels('B buy 300 market')).toEqual(['B 200 7.31(a)(1)']);
  });

  rule(`7.31(a)(2)(B): with an NBO of $${priorClose} a limit of $${collar} is refused`, { priorClose }, (desk) => {
    desk.play(`away ask=${priorClose}`);
    expect(desk.refusal(`A buy 100 @${collar}`)).toBe('7.31(a)(2)(B)');
    expect(desk.refusal(`B buy 100 @${inside}`)).toBeNull();
  });
}

rule('7.31(a)(1)(B): the collar moves with an away trade', (desk) => {
  expect(desk.prints('S sell 100 @11; away last=10.50; B buy 100 market')).toBe('100 @11');
});

rule('7.31(a)(1)(B): its own trades do not move the collar of shares that come back', (desk) => {
  desk.play('away ask=10.95 askQty=500; S sell 100 @10.90; T sell 500 @11.50; B buy 600 market; away ask=12.50');
  expect(desk.cancels('+0.001')).toEqual(['B 500 7.31(a)(1)']);
});

oneWayRule('7.31(a)(1)(B): a collar below zero bars no price', { priorClose: 0.05 }, (desk) => {
  expect(desk.prints('B buy 100 @0.0001; S sell 100 market')).toBe('100 @0.0001');
});

rule('7.31(d)(3): a midpoint that needs half of $0.0001 is rounded against the order', { priorClose: 0.5 }, (desk) => {
  expect(desk.prices('M', 'away bid=0.5 ask=0.5003; M buy 100 @0.51 mpl')).toEqual([0.5001, null]);
});

rule('7.31(a)(2)(B): it covers a new price, but not auction-only orders, a halt, or no NBO', (desk) => {
  desk.play('A buy 100 @12; cancel A; away ask=10; L buy 100 @12 loc; O buy 100 @12 loo; B buy 100 @9.99');
  expect(desk.refusal('replace B @11')).toBe('7.31(a)(2)(B)');
  desk.play('halt news');
  expect(desk.refusal('C buy 100 @12')).toBeNull();
});

rule('7.31(a)(2)(B): it does not apply before the open', PRE_OPEN, (desk) => {
  desk.play('away ask=10');
  expect(desk.refusal('A buy 100 @12')).toBeNull();
});

rule('7.31(e)(1): a Non-Routable Order follows a rising PBO, and stands when it falls', (desk) => {
  expect(desk.prices('N', 'away ask=10.02; N buy 100 @10.05 non-routable')).toEqual([10.02, 10.01]);
  expect(desk.prices('N', 'away ask=10.04')).toEqual([10.04, 10.03]);
  expect(desk.prices('N', 'away ask=10.01')).toEqual([10.03, 10.03]);
  expect(desk.prices('N', 'away ask=10.06')).toEqual([10.05, 10.05]);
  expect(desk.prices('N', 'away ask=10.02; away ask=10.04')).toEqual([10.05, 10.05]);
});

rule('7.31(e)(1): a new working price brings a new working time', (desk) => {
  desk.play('away ask=10.02; N buy 100 @10.03 non-routable; I buy 100 @10.03 iso; away ask=10.05');
  expect(desk.fills('S sell 200 @10.03')).toBe('I 100, N 100');
});

rule('7.31(d)(2): a Non-Displayed Order works at its limit or the PBO, unseen and unrouted', (desk) => {
  expect(desk.prices('H', 'away ask=10.02; H buy 100 @10.04 hidden')).toEqual([10.02, null]);
  expect(desk.prices('H', 'away ask=10.01')).toEqual([10.01, null]);
  expect(desk.prices('H', 'away ask=10.09')).toEqual([10.04, null]);
  expect(desk.state.bid).toBeNull();
});

rule('7.31(d)(3): an MPL Order works at the midpoint, up to its limit', (desk) => {
  expect(desk.prints('away bid=10 ask=10.01; M buy 200 @10.02 mpl; S sell 100 @10')).toBe('100 @10.005');
  expect(desk.prices('M', 'away bid=10.02 ask=10.06')).toEqual([10.02, null]);
});

for (const away of ['bid=10 ask=10', 'bid=10.01 ask=10', 'bid=10']) {
  rule(`7.31(d)(3): MPL Orders wait while the PBBO is ${away}`, (desk) => {
    expect(desk.prints(`away ${away}; B buy 100 @10.05 mpl; S sell 100 @9.95 mpl`)).toBe('');
    expect(desk.prints('away bid=10 ask=10.02')).toBe('100 @10.01');
  });
}

oneWayRule('7.16(f)(2): a trade 10% below the prior close starts a Short Sale Period', (desk) => {
  expect(desk.events('short-sale-period', 'away last=9.01')).toEqual([]);
  expect(desk.events('short-sale-period', 'B buy 100 @9; S sell 100 @9; away last=8')).toHaveLength(1);
});

oneWayRule('7.16(f)(5): a short sale is shown a tick above the NBB, and follows it down', RESTRICTED, (desk) => {
  expect(desk.prices('S', 'B buy 100 @10; S short 100 @9.97')).toEqual([10.01, 10.01]);
  expect(desk.prices('S', 'away bid=9.90; cancel B')).toEqual([9.97, 9.97]);
});

for (const bid of [10.02, 10.04]) {
  oneWayRule(`7.16(f)(6): once shown above the NBB, it may trade there at an NBB of ${bid}`, RESTRICTED, (desk) => {
    desk.play('away bid=10; S short 100 @10.02; H short 100 @10.02 hidden; R short 500 @10.02 display=100');
    expect(desk.fills(`away bid=${bid}; B buy 900 @10.02 ioc`)).toBe('S 100, R 100');
    expect(desk.prices('R')).toEqual([desk.prices('H')[0], Math.round(100 * bid + 1) / 100]);
  });
}

oneWayRule('7.16(f)(6): that holds from before the Short Sale Period, but not if it was shown at the NBB', (desk) => {
  desk.play('away bid=9; S short 100 @9.01; I short 100 @9 iso; away bid=9.01 last=9');
  expect([desk.prices('S')[0], desk.prices('I')[0]]).toEqual([9.01, 9.02]);
});

for (const change of [
  'S short 100 @10.02; away bid=10.02; replace S 200',
  'S sell 100 @10.02; away bid=10.02; replace S short',
]) {
  oneWayRule(`7.16(f)(6): it is tested afresh after ${change}`, RESTRICTED, (desk) => {
    expect(desk.prices('S', `away bid=10; ${change}`)).toEqual([10.03, 10.03]);
  });
}

oneWayRule('7.16(f)(5): it may trade above the NBB, and an exempt sale at it', RESTRICTED, (desk) => {
  desk.play('B buy 100 @10; H buy 100 @10.01 hidden');
  expect(desk.fills('S short 200 @10 ioc')).toBe('H 100');
  expect(desk.fills('E short-exempt 100 @10')).toBe('B 100');
});

oneWayRule('7.16(f)(5): a short Market Order waits above the NBB, first in line', RESTRICTED, (desk) => {
  expect(desk.fills('B buy 100 @10; L sell 100 @10.01; M short 100 market; C buy 200 @10.01')).toBe('M 100, L 100');
});

oneWayRule('7.16(f)(7): in an auction it ranks a tick above the last NBB', RESTRICTED, (desk) => {
  expect(desk.figures('away bid=10; S short 300 moc; B buy 300 moc; 16:00')).toMatchObject({
    paired: 0,
    clearing: 10.01,
  });
  expect(desk.allotted('sell', 'away bid=10.05; auction @10.01')).toEqual({ S: 300 });
});

oneWayRule('7.16(f)(7): before the open the away bid is the NBB', { ...RESTRICTED, ...PRE_OPEN }, (desk) => {
  desk.play('away bid=10 ask=10.02; S short 100 moo; B buy 100 @10');
  expect(desk.auction('auction exchange')).toMatchObject({ volume: 0 });
});

oneWayRule('7.16(f)(2): the order whose trade starts it finishes its sweep', (desk) => {
  expect(desk.prints('A buy 100 @9; B buy 100 @8.99; S short 200 @8.99')).toBe('100 @9, 100 @8.99');
});

oneWayRule(
  '7.31(e)(1): it goes to a limit of $0.0001 once an away bid there has gone',
  { priorClose: 0.05 },
  (desk) => {
    expect(desk.prices('N', 'away bid=0.0001; N sell 100 @0.0001 non-routable')).toEqual([0.0001, 0.0002]);
    expect(desk.prices('N', 'away')).toEqual([0.0001, 0.0001]);
  },
);
