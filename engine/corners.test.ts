import { expect } from 'vitest';
import { PRE_OPEN, rule } from './testing/desk.ts';

rule('7.35(a)(7): the check of an order that the freeze would hold warns, and does not refuse', PRE_OPEN, (desk) => {
  desk.play('freeze');
  expect(desk.check('B buy 100 @10 ioc')).toEqual({ refusal: null, warnings: ['7.18'] });
  expect(desk.events('held', 'B buy 100 @10 ioc')).toHaveLength(1);
  expect(desk.check('accept B').refusal).toBe(desk.refusal('accept B'));
});

rule('7.37(c): an order that a replace sends away whole keeps no working price', (desk) => {
  expect(desk.prices('B', 'away ask=10.02; B buy 100 @10; replace B @10.02')).toEqual([null, null]);
});
