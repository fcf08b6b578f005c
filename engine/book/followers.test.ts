import { expect } from 'vitest';
import { oneWayRule, rule } from '../testing/desk.ts';

const PEG = 'P buy 200 @10.05 peg broker:X';

rule('7.31(h): a peg works at its limit when the reference price is beyond it', (desk) => {
  expect(desk.prices('P', `away bid=10.08 ask=10.10; ${PEG}`)).toEqual([10.05, 10.05]);
  expect(desk.prices('P', 'away bid=10.01 ask=10.10')).toEqual([10.01, 10.01]);
});

rule('7.31(h): a peg does not route', (desk) => {
  expect(desk.events('routed', `away bid=10 ask=10.02; ${PEG}; away bid=10.01 ask=10.02; +1`)).toEqual([]);
  expect(desk.order('P').open).toBe(200);
});

rule('7.31(h): pegs are for Floor brokers only', (desk) => {
  desk.play('away bid=10');
  expect(desk.refusal('A buy 100 @10 peg')).toBe('7.31(h)');
  expect(desk.refusal('B buy 100 @10 peg dmm')).toBe('7.31(h)');
});

rule('7.31(h)(2): it follows the PBB, here or away, and no peg holds it up', (desk) => {
  expect(desk.prices('P', `away bid=9.98; ${PEG}; Q buy 100 @10.05 peg broker:Y`)).toEqual([9.98, 9.98]);
  expect(desk.prices('P', 'L buy 100 @10.01')).toEqual([10.01, 10.01]);
  expect(desk.prices('P', 'cancel L')).toEqual([9.98, 9.98]);
});

rule('7.31(h)(2): with no PBB it is rejected on arrival, and cancelled at rest', (desk) => {
  expect(desk.refusal(PEG)).toBe('7.31(h)(2)');
  expect(desk.cancels(`away bid=10; ${PEG}; away ask=10.02`)).toEqual(['P 200 7.31(h)(2)']);
});

rule('7.31(h)(2)(A): it displays at least a round lot', (desk) => {
  desk.play('away bid=10');
  expect(desk.refusal('P buy 99 @10 peg broker:X')).toBe('7.31(h)(2)(A)');
});

rule('7.31(h)(2)(A): its display ranks Priority 2 and its reserve Priority 3', (desk) => {
  desk.play('away bid=10; H buy 100 @10 hidden; P buy 300 @10.05 peg display=100 broker:X');
  expect(desk.fills('S sell 400 @10')).toBe('P 100, H 100, P 200');
});

for (const [market, ask] of Object.entries({ locked: 10.01, crossed: 10 })) {
  const away = `away bid=10.01 ask=${ask}`;

  rule(`7.31(h)(2)(B): it is rejected while the PBBO is ${market}`, (desk) => {
    desk.play(away);
    expect(desk.refusal(PEG)).toBe('7.31(h)(2)(B)');
  });

  rule(`7.31(h)(2)(B): it keeps its price, and may trade, until the PBBO is no longer ${market}`, (desk) => {
    expect(desk.prices('P', `away bid=9.99 ask=10.03; ${PEG}; ${away}`)).toEqual([9.99, 9.99]);
    expect(desk.prints('S sell 100 @9.99 iso')).toBe('100 @9.99');
    expect(desk.prices('P', 'away bid=10.01 ask=10.03')).toEqual([10.01, 10.01]);
  });

  rule(`7.31(h)(2)(B): a replenishment while the PBBO is ${market} cancels the whole order`, (desk) => {
    desk.play(`away bid=9.99 ask=10.03; P buy 500 @10.05 peg display=100 broker:X; ${away}`);
    expect(desk.cancels('S sell 60 @9.99 iso')).toEqual(['P 440 7.31(h)(2)(B)']);
  });
}

rule('7.31(h)(2): it follows a PBB that falls with the very trade that replenishes it', (desk) => {
  desk.play('away bid=9.98; L buy 100 @10; P buy 500 @10.05 peg display=100 broker:X');
  expect(desk.prices('P', 'S sell 200 @10')).toEqual([9.98, 9.98]);
});

oneWayRule('7.31(h)(2)(B): a peg that the Permitted Price let go of during a lock moves when it ends', (desk) => {
  desk.play('away bid=9 ask=9.01 last=8.90; P short 100 @8.97 peg broker:X');
  expect(desk.prices('P', 'away bid=9 ask=8.95; away bid=8.95 ask=8.95')).toEqual([9.01, 9.01]);
  expect(desk.prices('P', 'away bid=8.95 ask=8.96')).toEqual([8.97, 8.97]);
});
