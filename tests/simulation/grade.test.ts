import { describe, expect, test } from 'vitest';
import { cents } from '../../engine/price.ts';
import { clock, SECOND } from '../../engine/time.ts';
import { play, XYZ } from './play.ts';

const DRILL = {
  brief: '',
  positionLimit: 4000,
  objectives: [
    { goal: 'close', by: 'dmm', text: 'Close.' },
    { goal: 'best-price', ticks: 0, text: 'Close at the best price.' },
  ],
};

describe.each([
  ['buy', 'sell', 1],
  ['sell', 'buy', -1],
])('a %s imbalance of 10,000 that 1,000 meet at each tick', (heavy, light, direction) => {
  const priceAt = (ticks) => cents(4000 + direction * ticks);
  const script = [
    { id: 'M', side: heavy, qty: 10_000, type: 'moc' },
    ...Array.from({ length: 10 }, (_, tick) => ({
      id: `L${tick}`,
      side: light,
      qty: 1000,
      type: 'loc',
      price: priceAt(tick + 1) / 10_000,
    })),
  ];
  const close = (ticks) => ({
    do: 'auction',
    symbol: 'XYZ',
    by: 'dmm',
    price: priceAt(ticks),
    side: light,
    qty: 10_000 - 1000 * ticks,
  });

  function graded(actions, wait = 0, document = {}) {
    const { simulation } = play({ script, drill: DRILL, ...document });
    simulation.runTo(clock(16) + wait * SECOND);
    for (const action of actions) simulation.submit(action);
    simulation.runToEnd();
    const { score, parts, mistakes } = simulation.grade();
    const lost = Object.fromEntries(
      parts.flatMap(({ name, points, most }) => (points < most ? [[name, most - points]] : [])),
    );
    return { score, lost, mistakes, decision: simulation.drillRecord.duties[0].decision };
  }

  test('the nearest price inside the limit scores 100, and every legal price is weighed', () => {
    const { score, mistakes, decision } = graded([close(6)]);
    expect([score, mistakes]).toEqual([100, []]);
    const costs = decision.all.map(({ price, positionAfter }) => [price, Math.abs(positionAfter)]);
    expect(costs.sort((a, b) => b[1] - a[1])).toEqual(
      Array.from({ length: 11 }, (_, ticks) => [priceAt(ticks), 10_000 - 1000 * ticks]),
    );
  });

  test('moving the price further costs dislocation', () => {
    expect(graded([close(9)])).toMatchObject({ score: 72, lost: { objectives: 21, dislocation: 7.5 } });
  });

  test('holding it nearer costs capital', () => {
    expect(graded([close(4)])).toMatchObject({ score: 74, lost: { objectives: 21, capital: 5 } });
  });

  test('waiting costs time, and is a finding after five minutes', () => {
    expect(graded([close(6)], 30).score).toBe(100);
    expect(graded([close(6)], 130).lost).toEqual({ time: 5 });
    expect(graded([close(6)], 330, { end: '16:10' }).lost).toEqual({ time: 15, findings: 7.5 });
  });

  test('a refusal names its moment and its rule', () => {
    const { score, mistakes } = graded([close(-1), close(6)], 3);
    expect(score).toBe(98);
    expect(mistakes).toMatchObject([{ part: 'refused', at: clock(16, 0, 3), rule: '7.35B(g)(2)', cost: 2 }]);
  });

  test("the script's refusals are not the trainee's", () => {
    expect(graded([close(6)], 0, { script: [...script, { do: 'cancel', id: 'nobody' }] }).score).toBe(100);
  });

  test('handing over is judged by its price, and misses a close of your own', () => {
    expect(graded([{ do: 'auction', symbol: 'XYZ', by: 'exchange' }]).lost).toEqual({
      objectives: 30,
      dislocation: 10,
    });
  });

  test('doing nothing earns only what a clean record does', () => {
    const { score, lost, mistakes } = graded([]);
    expect(score).toBe(18);
    expect(mistakes.map(({ cost }) => cost)).toEqual([45, 15, 15, 7.5]);
    expect(Object.keys(lost)).toEqual(['objectives', 'findings', 'time', 'dislocation', 'capital', 'profit']);
  });

  test("what comes after the drill's end is not graded", () => {
    expect(graded([close(6)], 400).score).toBe(18);
  });

  test('with no clearing price, taking it all is judged against the limit, since a solicitation was open', () => {
    const { lost, mistakes } = graded([{ ...close(1) }], 0, { script: script.slice(0, 2) });
    expect(lost).toEqual({ capital: 10 });
    expect(mistakes).toMatchObject([{ rule: '7.35B(j)(2)' }]);
  });
});

test('profit is judged against the market at the fill, not by where the price went', () => {
  const gradeWith = (ask, later) => {
    const script = [
      { id: 'B', side: 'buy', qty: 100, price: 39.99 },
      { id: 'S', side: 'sell', qty: 100, price: ask },
      { at: '15:55:00', do: 'away', bid: later, ask: later + 1, last: later },
    ];
    const { simulation } = play({ script, symbols: [XYZ], drill: DRILL });
    simulation.submit({
      do: 'order',
      symbol: 'XYZ',
      id: 'T',
      by: 'dmm',
      type: 'limit',
      side: 'buy',
      qty: 100,
      price: cents(4100),
    });
    simulation.runToEnd();
    return simulation.grade().parts.find(({ name }) => name === 'profit');
  };
  expect(gradeWith(40.01, 37)).toMatchObject({ points: 5, note: '$1.00 lost against the market at the time' });
  expect(gradeWith(40.99, 43)).toMatchObject({ points: 0, note: '$50.00 lost against the market at the time' });
});
