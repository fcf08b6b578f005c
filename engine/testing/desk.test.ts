import { expect, test } from 'vitest';
import { cents } from '../price.ts';
import { Desk } from './desk.ts';

test('on the sell side the engine is given the mirror image, and the test is shown the original', () => {
  const desk = new Desk('sell');
  desk.play('B buy 100 @9.97');
  expect(desk.engine.symbolState('XYZ')).toMatchObject({ bid: null, ask: cents(1003), askQty: 100 });
  expect(desk.state).toMatchObject({ bid: 9.97, bidQty: 100, ask: null });
});

test('a refused or misspelt step fails the test that plays it', () => {
  expect(() => new Desk('buy').play('cancel B')).toThrow('was refused');
  expect(() => new Desk('buy').play('B buy 100 @10 hiden')).toThrow('"hiden" means nothing');
});
