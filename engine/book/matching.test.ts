import { expect } from 'vitest';
import { PRE_OPEN, rule } from '../testing/desk.ts';

/** A better away bid keeps Setter Priority out of these tests, so their sells are sweeps. */
const NO_SETTER = 'away bid=10.05';
const THREE = `${NO_SETTER}; A buy 500 @10; D buy 500 @10 dmm; X buy 500 @10 broker:X`;

rule('7.37(a): best price first, at the resting price', (desk) => {
  expect(desk.prints('A buy 100 @10; B buy 100 @10.02; S sell 300 @9.99')).toBe('100 @10.02, 100 @10');
});

rule('7.36(e): displayed, undisplayed, displayed Yielding, undisplayed Yielding', (desk) => {
  desk.play(`${NO_SETTER}; Z buy 100 @10 hidden yielding broker:X; Y buy 100 @10 yielding broker:X`);
  desk.play('H buy 100 @10 hidden; L buy 100 @10');
  expect(desk.fills('S sell 400 @10 iso')).toBe('L 100, H 100, Y 100, Z 100');
});

rule('7.36(e): Yielding Orders go by time, not on parity', (desk) => {
  desk.play('X buy 300 @10 yielding broker:X; Y buy 300 @10 yielding broker:Y');
  expect(desk.fills('S sell 400 @10')).toBe('X 300, Y 100');
});

rule('7.36(e): an order that works away from its display price ranks as undisplayed', (desk) => {
  desk.play('away ask=10.02; H buy 100 @10.02 hidden; N buy 100 @10.03 non-routable; I buy 100 @10.02 iso');
  expect(desk.fills('S sell 300 @10.02')).toBe('I 100, H 100, N 100');
});

rule('7.37(b)(2): Participants take round lots in turn, and the wheel stays where it stopped', (desk) => {
  expect(desk.fills(`${THREE}; S1 sell 400 @10 iso`)).toBe('A 200, D 100, X 100');
  expect(desk.fills('S2 sell 200 @10 iso')).toBe('D 100, X 100');
});

rule('7.37(b)(2): after an odd lot the Participant stays in front, and takes a whole lot', (desk) => {
  expect(desk.fills(`${THREE}; S1 sell 130 @10 iso`)).toBe('A 100, D 30');
  expect(desk.fills('S2 sell 200 @10 iso')).toBe('D 100, X 100');
});

rule('7.37(b)(2): a Participant that left joins again at the back', (desk) => {
  desk.play(`${THREE}; cancel A; B buy 500 @10`);
  expect(desk.fills('S sell 300 @10 iso')).toBe('D 100, X 100, B 100');
});

rule('7.37(b)(2): Priority 3 has a wheel of its own', (desk) => {
  desk.play(`${NO_SETTER}; G buy 300 @10 hidden dmm; H buy 300 @10 hidden; A buy 100 @10; D buy 100 @10 dmm`);
  expect(desk.fills('S sell 500 @10 iso')).toBe('A 100, D 100, G 200, H 100');
});

rule('7.37(b)(2): an incoming odd lot goes whole to the first Participant with an order large enough', (desk) => {
  desk.play('A buy 30 @10; D buy 40 @10 dmm; X buy 60 @10 broker:X');
  expect(desk.fills('S1 sell 50 @10')).toBe('X 50');
  expect(desk.fills('S2 sell 50 @10')).toBe('A 30, D 20');
});

rule('7.37(b)(2): the Book and the DMM go by time inside, and a Floor broker by a wheel', (desk) => {
  desk.play(`${NO_SETTER}; A buy 200 @10; B buy 200 @10; D buy 200 @10 dmm; E buy 200 @10 dmm`);
  desk.play('X buy 200 @10 broker:X; Y buy 200 @10 broker:X');
  expect(desk.allotted('buy', 'S sell 600 @10 iso')).toEqual({ A: 200, D: 200, X: 100, Y: 100 });
});

rule('7.37(b)(2): each Floor broker is a Participant, and a turn is the round lot', { roundLot: 10 }, (desk) => {
  desk.play(`${NO_SETTER}; X buy 50 @10 broker:X; Y buy 50 @10 broker:Y`);
  expect(desk.events('fill', 'S sell 30 @10 iso').slice(0, 2)).toMatchObject([
    { id: 'X', qty: 20, turns: [1, 3] },
    { id: 'Y', qty: 10, turns: [2] },
  ]);
});

rule('7.37(b)(2): in a symbol not assigned to it the DMM is part of the Book', { assigned: false }, (desk) => {
  expect(desk.allotted('buy', `${THREE}; S sell 400 @10 iso`)).toEqual({ A: 200, X: 200 });
});

rule('7.37(b)(2): nyse-american goes by price, category and time', { rulebook: 'nyse-american' }, (desk) => {
  expect(desk.fills(`H buy 100 @10 hidden; ${THREE}; S sell 1600 @10 iso`)).toBe('A 500, D 500, X 500, H 100');
});

for (const [change, fills] of [
  ['reduce A 100', 'A 100'],
  ['replace A 100', 'A 100'],
  ['replace A 300', 'B 100'],
  ['replace A @9.99; replace A @10', 'B 100'],
]) {
  rule(`7.36(f): after "${change}" the next fill is ${fills}`, (desk) => {
    expect(desk.fills(`${NO_SETTER}; A buy 200 @10; B buy 200 @10; ${change}; S sell 100 @10 iso`)).toBe(fills);
  });
}

for (const [mode, cancels, left] of [
  ['newest', ['S 300'], 0],
  ['oldest', ['A 200'], 300],
  ['both', ['A 200', 'S 300'], 0],
  ['decrement', ['A 200', 'S 200'], 100],
] as const) {
  rule(`7.31(i)(2): the incoming order's mode "${mode}" decides, when allocation reaches the order`, (desk) => {
    desk.play('B buy 100 @10; A buy 200 @10 stp=oldest firm=F');
    expect(desk.cancels(`S sell 400 @10 stp=${mode} firm=F`)).toEqual(cancels.map((what) => `${what} 7.31(i)(2)`));
    expect(desk.order('S')).toMatchObject({ filled: 100, open: left });
  });
}

rule('7.31(i)(2): it needs a mode and the same firm on both orders', (desk) => {
  desk.play(
    'A buy 100 @10 firm=F; B buy 100 @10 stp=both firm=G; C buy 100 @10 stp=both; D buy 100 @10 stp=both firm=F',
  );
  expect(desk.fills('S sell 300 @10 stp=both firm=F; T sell 100 @10 firm=F')).toBe('A 100, B 100, C 100, D 100');
});

rule('7.31(i)(2): auctions ignore it', PRE_OPEN, (desk) => {
  desk.play('B buy 100 @10 stp=both firm=F; S sell 100 @10 stp=both firm=F');
  expect(desk.auction('auction @10')).toMatchObject({ volume: 100 });
});

rule('104(b)(2): DMM Orders may trade with each other, as the old bar is deleted', (desk) => {
  expect(desk.prints('B buy 100 @10 dmm; S sell 100 @10 dmm')).toBe('100 @10');
  expect(desk.state.dmmPosition).toBe(0);
});

rule('7.37(b)(2): the wheel does not turn while it has one Participant', (desk) => {
  expect(desk.fills(`${NO_SETTER}; A buy 500 @10; S sell 100 @10 iso; D buy 500 @10 dmm; T sell 100 @10 iso`)).toBe(
    'A 100, A 100',
  );
});
