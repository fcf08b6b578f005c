import { expect } from 'vitest';
import { PRE_OPEN, rule } from '../testing/desk.ts';

rule('1.1: the quote is the price at which displayed shares reach a round lot', (desk) => {
  desk.play('A buy 60 @10.02; H buy 500 @10.02 hidden');
  expect(desk.state.bid).toBeNull();
  desk.play('B buy 30 @10.01; C buy 30 @10');
  expect(desk.state).toMatchObject({ bid: 10, bidQty: 120 });
});

rule('1.1: before the open the NBBO is the away quote alone', PRE_OPEN, (desk) => {
  expect(desk.prices('P', 'away bid=9.98; L buy 100 @10; P buy 100 @10.05 peg broker:X')).toEqual([9.98, 9.98]);
  expect(desk.state.bid).toBeNull();
});

rule('7.35(a)(12): the Exchange Last Sale Price needs a round lot, traded here', { lastSale: 10.05 }, (desk) => {
  desk.play('away last=10.20; A buy 99 @10.01; B sell 99 @10.01');
  expect(desk.state.lastSale).toBe(10.05);
  desk.play('C buy 100 @10.02; D sell 100 @10.02');
  expect(desk.state.lastSale).toBe(10.02);
});
