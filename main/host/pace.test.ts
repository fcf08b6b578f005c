import { expect, test } from 'vitest';
import { Pace } from './pace.ts';

/** The steps taken by a tick every 10 ms. */
function steps(pace, from, to, atEachTick = (_now) => {}) {
  const taken = [];
  for (let now = from; now <= to; now += 10) {
    atEachTick(now);
    if (!pace.isGivingWay(now)) taken.push(pace.take(now));
  }
  return taken;
}

const total = (taken) => taken.reduce((sum, step) => sum + step, 0);

test('the market gives way to a call, then makes up all the time in short steps', () => {
  const pace = new Pace(0);
  pace.giveWay(0);
  expect(steps(pace, 0, 30)).toEqual([]);
  const taken = steps(pace, 40, 200);
  expect([total(taken), Math.max(...taken)]).toEqual([200, 20]);
});

test('unbroken calls cannot stop the clock', () => {
  const pace = new Pace(0);
  expect(total(steps(pace, 0, 10_000, (now) => pace.giveWay(now)))).toBeGreaterThan(9800);
});

test("after a laptop's sleep, the market makes up a second at most", () => {
  expect(total(steps(new Pace(0), 60_000, 62_000))).toBeLessThanOrEqual(3000);
});
