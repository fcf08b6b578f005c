import { expect } from 'vitest';
import { rule } from '../testing/desk.ts';

const CROWD = 300;

function gather(desk, terms) {
  const ids = Array.from({ length: CROWD }, (_, index) => `C${index}`);
  ids.forEach((id, index) => desk.play(`${id} ${terms(index)}`));
  return ids.map((id) => desk.engine.exchange.orders.get(id));
}

/** How many of the objects have this field read while the script plays. */
function visited(desk, objects, field, script) {
  const seen = new Set();
  for (const object of objects) {
    let value = object[field];
    Object.defineProperty(object, field, { get: () => seen.add(object) && value, set: (next) => (value = next) });
  }
  desk.play(script);
  return seen.size;
}

rule('7.31E(e)(2)(C): an order behind the away quote does not visit the ALOs that the quote holds', (desk) => {
  desk.play('away ask=10.05');
  const alos = gather(desk, () => 'buy 100 @10.20 alo');
  expect(visited(desk, alos, 'workingPrice', 'S sell 100 @10.15; cancel S')).toBe(0);
  expect(visited(desk, alos, 'workingPrice', 'away ask=10.06')).toBe(CROWD);
});

rule('7.31(h)(2)(B): a lock does not visit pegs that rest at their limits', (desk) => {
  desk.play('away bid=9.95 ask=10.05');
  const pegs = gather(desk, () => 'buy 100 @9.50 peg broker:X');
  expect(visited(desk, pegs, 'workingPrice', 'away bid=10 ask=10; away bid=9.95 ask=10.05')).toBe(0);
});

rule('7.31(h)(2): the price to peg to is found without a walk through the pegs', (desk) => {
  desk.play('away bid=10 ask=10.05');
  const pegs = gather(desk, (index) => `buy 100 @${(9.99 - index / 100).toFixed(2)} peg broker:X`);
  const prices = pegs.map(({ child }) => child.level.shown);
  expect(visited(desk, prices, 'pegged', 'S sell 100 @10.10; cancel S')).toBe(0);
});

rule('7.36(f): an order that keeps its time finds its place without a walk through the queue', (desk) => {
  desk.play('A buy 100 @10 alo; S sell 100 @10.01');
  const queue = gather(desk, () => 'buy 100 @10').map(({ child }) => child);
  // The first return indexes the queue.
  desk.play('replace A @10.01');
  expect(visited(desk, queue, 'time', 'replace A @10; replace A @10.01')).toBeLessThan(3);
  expect(desk.fills('T sell 200 @10')).toBe('A 100, C0 100');
});
