import { expect } from 'vitest';
import { suggest } from './auction/suggestion.ts';
import { oneWayRule, PRE_OPEN, rule } from './testing/desk.ts';

rule('7.35(a)(7): the check of an order that the freeze would hold warns, and does not refuse', PRE_OPEN, (desk) => {
  desk.play('freeze');
  expect(desk.check('B buy 100 @10 ioc')).toEqual({ refusal: null, warnings: ['7.18'] });
  expect(desk.events('held', 'B buy 100 @10 ioc')).toHaveLength(1);
  expect(desk.check('accept B').refusal).toBe(desk.refusal('accept B'));
});

rule('7.37(c): an order that a replace sends away whole keeps no working price', (desk) => {
  expect(desk.prices('B', 'away ask=10.02; B buy 100 @10; replace B @10.02')).toEqual([null, null]);
});

rule('7.31(d)(3): an MPL Order whose trade moves the midpoint goes on to the new one', (desk) => {
  desk.play('away bid=9.98 ask=10.10; A sell 60 @10; B sell 60 @10.02');
  expect(desk.prints('M buy 500 @10.05 mpl')).toBe('60 @10, 60 @10.02');
});

rule('7.35(a)(7): the freeze does not hold the cancel of an order that has ended', PRE_OPEN, (desk) => {
  desk.play('B buy 100 @10; cancel B; freeze');
  expect(desk.refusal('cancel B')).toBe('7.36(f)');
});

oneWayRule(
  '7.31(d)(3): an MPL Order at the lowest price waits when the midpoint goes',
  { priorClose: 0.0002 },
  (desk) => {
    desk.play('away bid=0.0001 ask=0.0002; M buy 100 @0.0001 mpl');
    expect(desk.prices('M', 'away ask=0.0002')).toEqual([null, null]);
  },
);

oneWayRule(
  '7.31(h)(2)(B): a short peg that a lock kept high comes down after it',
  { shortSalePeriod: true },
  (desk) => {
    desk.play('away bid=10.04 ask=10.05; P short 100 @10.02 peg broker:X; away bid=10 ask=10');
    expect(desk.prices('P')).toEqual([10.05, 10.05]);
    expect(desk.prices('P', 'away bid=10 ask=10.02')).toEqual([10.02, 10.02]);
  },
);

rule('7.31(h)(2)(B): while the PBBO is crossed a peg may be reduced, but not entered anew by a replace', (desk) => {
  desk.play('away bid=10 ask=10.05; P buy 200 @10.03 peg broker:X; away bid=10.02 ask=9.99');
  expect(desk.refusal('replace P @9.99')).toBe('7.31(h)(2)(B)');
  expect(desk.refusal('replace P 100')).toBeNull();
});

rule('7.37(c): shares that come back route again, and do not trade through at the price that was shown', (desk) => {
  desk.play('R buy 300 @10.05 display=100; away ask=10.01; A sell 100 @10.05; S sell 100 @10.04');
  desk.play('away ask=10.02');
  expect(desk.prints('+0.001')).toBe('');
});

rule('7.35A(c): the volume held against the electronic limit counts DMM Orders net of each other', PRE_OPEN, (desk) => {
  desk.play('B buy 100 @10; S sell 100 @10; D buy 500 @10 dmm; E sell 200 @10 dmm; T sell 500 @10');
  expect(suggest(desk.engine.security('XYZ'), 'open').volume).toBe(400);
  expect(desk.auction('auction @10')).toMatchObject({ volume: 400 });
});
