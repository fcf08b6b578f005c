import { expect } from 'vitest';
import { oneWayRule, PRE_OPEN, rule } from '../testing/desk.ts';

const TODAY = { rulebook: 'nyse-2026' } as const;
const HELD_BACK = 'away ask=10.01; L buy 100 @10';

rule('7.36(h): a round lot that sets a new BBO and a new NBBO earns it', (desk) => {
  expect(desk.setters('away bid=9.99; A buy 100 @10')).toEqual(['A']);
});

rule('7.36(h): so does one that sets a new BBO and joins the away NBBO', (desk) => {
  expect(desk.setters('away bid=10; A buy 100 @10')).toEqual(['A']);
});

rule('7.36(h): not behind the NBBO, not on joining the BBO, and not as an odd lot', (desk) => {
  expect(desk.setters('away bid=10.01; A buy 100 @10; away; B buy 100 @10; C buy 99 @10.02')).toEqual([]);
});

rule('7.36(h): an odd lot at the price is no bar, unless it holds Setter Priority', (desk) => {
  expect(desk.setters('O buy 50 @10; A buy 100 @10')).toEqual(['A']);
  expect(desk.setters('cancel O; reduce A 60; B buy 100 @10')).toEqual(['A']);
});

rule('7.36(h): a Yielding Order is not Priority 2, and earns none', (desk) => {
  expect(desk.setters('Y buy 100 @10 yielding broker:X')).toEqual([]);
});

rule('7.36(h): under nyse-2026 joining the NBBO is not enough', TODAY, (desk) => {
  expect(desk.setters('away bid=10; A buy 100 @10; B buy 100 @10.01')).toEqual(['B']);
});

rule('7.36(h): nyse-american has none', { rulebook: 'nyse-american' }, (desk) => {
  expect(desk.setters('A buy 100 @10')).toEqual([]);
});

rule('7.36(h)(1): an order is not evaluated because better prices went away', (desk) => {
  expect(desk.setters('A buy 100 @10.01; B buy 100 @10; cancel A')).toEqual([]);
});

rule('7.36(h)(1)(A): shares that return unexecuted are evaluated', (desk) => {
  expect(desk.setters('away ask=10; A buy 200 @10; away ask=10.05')).toEqual([]);
  expect(desk.setters('+0.001')).toEqual(['A']);
});

rule('7.36(h)(1)(B): an order is evaluated when it first may trade', PRE_OPEN, (desk) => {
  expect(desk.setters('A buy 100 @9.98; B buy 100 @9.99; C buy 100 @9.99')).toEqual([]);
  expect(desk.setters('auction')).toEqual(['B']);
});

rule('7.36(h)(1)(C): a resting order is evaluated at a new display price', (desk) => {
  expect(desk.setters(`${HELD_BACK}; A buy 100 @10.02 non-routable`)).toEqual(['L']);
  expect(desk.setters('away ask=10.05')).toEqual(['L', 'A']);
});

for (const [first, second, setters] of [
  [100, 100, ['L']],
  [99, 100, ['L', 'B']],
  [100, 99, ['L', 'A']],
  [60, 60, ['L']],
] as const) {
  rule(`7.36(h)(1)(C): ${first} and ${second} shares reprice together`, (desk) => {
    desk.play(`${HELD_BACK}; A buy ${first} @10.02 non-routable; B buy ${second} @10.02 non-routable`);
    expect(desk.setters('away ask=10.05')).toEqual(setters);
  });
}

rule('7.36(h)(1)(D): each new child is evaluated afresh', (desk) => {
  expect(desk.setters('R buy 500 @10 display=100; S1 sell 100 @10')).toEqual(['R']);
  expect(desk.setters('L buy 100 @10; S2 sell 100 @10')).toEqual([]);
});

oneWayRule('7.36(h)(1)(D): a short sale replenished at a new Permitted Price earns none', (desk) => {
  expect(desk.setters('R short 500 @9 display=100; away bid=9')).toEqual(['R']);
  // This trade starts the Short Sale Period, and leaves an odd lot with Setter Priority.
  expect(desk.prices('R', 'B buy 60 @9')).toEqual([9.01, 9.01]);
  expect(desk.order('R').displayed).toBe(140);
  expect(desk.setters('C buy 40 @9')).toEqual([]);
});

rule('7.36(h)(2)(A): it is kept at any size, after a trade or a partial cancel', (desk) => {
  expect(desk.setters('A buy 300 @10; S sell 250 @10; reduce A 49')).toEqual(['A']);
});

rule('7.36(h)(2)(B): it is kept when a repriced order joins it', (desk) => {
  expect(desk.setters('away bid=9.98; L buy 100 @9.98; P buy 100 @10 peg broker:X; A buy 100 @10')).toEqual(['L', 'A']);
  expect(desk.prices('P')).toEqual([10, 10]);
});

rule('7.36(h)(2)(C): it is kept when the BBO or the NBBO changes', (desk) => {
  expect(desk.setters('A buy 100 @10; B buy 100 @10.01; away bid=10.02')).toEqual(['A', 'B']);
});

oneWayRule('7.36(h)(2)(D): it is kept through all six changes of marking', (desk) => {
  desk.play('A sell 100 @10; B sell 100 @10');
  for (const side of ['short', 'short-exempt', 'sell', 'short-exempt', 'short', 'sell']) {
    expect(desk.setters(`replace A ${side}`), side).toEqual(['A']);
    expect(desk.order('A').side).toBe(side);
  }
});

rule('7.36(h)(2)(E): it is kept when the session ends', (desk) => {
  expect(desk.setters('A buy 100 @10; 16:00')).toEqual(['A']);
});

for (const reason of ['news', 'luld', 'mwcb1']) {
  rule(`7.36(h)(3)(A): it is lost in a ${reason} halt, and the reopening does not bring it back`, (desk) => {
    expect(desk.setters(`A buy 100 @10; halt ${reason}`)).toEqual([]);
    expect(desk.setters('15:20; auction')).toEqual([]);
  });
}

rule('7.36(h)(3)(B): it is lost with a new display price', (desk) => {
  expect(desk.setters('away bid=10; P buy 100 @10.05 peg broker:X')).toEqual(['P']);
  expect(desk.setters('L buy 100 @9.99; away')).toEqual([]);
});

rule('7.36(h)(3)(B): a new limit that leaves the display price alone does not cost it', (desk) => {
  expect(desk.setters('away bid=10; P buy 100 @10.05 peg broker:X; L buy 100 @10; replace P @10.03')).toEqual(['P']);
});

rule('7.36(h)(3): an order that is made larger arrives afresh', (desk) => {
  expect(desk.setters('A buy 100 @10; replace A 200')).toEqual(['A']);
  expect(desk.setters('B buy 100 @10; replace A 300')).toEqual([]);
});

rule('7.36(h): it is held at the display price, and bars no setter at the working price', (desk) => {
  desk.play('away ask=10.05; S sell 100 @10.05; A buy 100 @10.05 alo; cancel S');
  expect(desk.prices('A')).toEqual([10.05, 10.04]);
  expect(desk.setters('I buy 1000 @10.05 iso; K buy 600 @10.05 iso broker:X')).toEqual(['A', 'I']);
  expect(desk.fills('X sell 400 @10.05')).toBe('I 100, I 200, K 100');
});

rule('7.36(h)(3)(C): an odd-lot child loses it on rejoining the reserve', (desk) => {
  expect(desk.setters('away bid=10.01; R buy 1000 @10 display=100; away; S1 sell 50 @10')).toEqual(['R']);
  expect(desk.setters('L buy 100 @10; S2 sell 70 @10')).toEqual([]);
});

rule('7.36(h)(4): no Priority 3 shares have it', (desk) => {
  expect(desk.setters('H buy 100 @10.01 hidden; away ask=10.03; N buy 100 @10.04 non-routable')).toEqual([]);
  desk.play('cancel H; cancel N; R buy 2000 @10 display=100');
  expect(desk.events('fill', 'S sell 2000 @10')[0]).toMatchObject({ id: 'R', qty: 100, reason: 'setter' });
});

rule('7.37(b)(1): the setter takes 15%, rounded up to a round lot, without turning the wheel', (desk) => {
  desk.play('A buy 1000 @10; D buy 1000 @10 dmm');
  expect(desk.fills('S sell 700 @10')).toBe('A 200, A 300, D 200');
});

rule('7.37(b)(1): it has no share at a price that was not the BBO on arrival', (desk) => {
  desk.play('A buy 1000 @10; D buy 1000 @10 dmm; B buy 100 @10.01');
  expect(desk.fills('S sell 300 @10')).toBe('B 100, A 100, D 100');
});

rule('7.37(b)(1): under nyse-2026 it takes its whole displayed size', TODAY, (desk) => {
  expect(desk.fills('A buy 600 @10; D buy 1000 @10 dmm; S sell 700 @10')).toBe('A 600, D 100');
});

rule('7.37(b)(1): its share is a setting', { settings: { setterPercent: 50 } }, (desk) => {
  expect(desk.fills('A buy 1000 @10; D buy 1000 @10 dmm; S sell 800 @10')).toBe('A 400, A 200, D 200');
});

rule('7.37(b)(1): auctions ignore it', (desk) => {
  desk.play('A buy 1000 @10; B buy 1000 @10 broker:X; S sell 400 moc; 16:00');
  expect(desk.allotted('buy', 'auction @10')).toEqual({ A: 200, B: 200 });
});
