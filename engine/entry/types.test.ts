import { expect } from 'vitest';
import { oneWayRule, PRE_OPEN, rule } from '../testing/desk.ts';

const CLOSING_D = 'buy 100 @9.99 closing-d discretion=10.02';

rule('7.31(c): MOO, MOC, LOC and Closing IO Orders are not for DMMs', (desk) => {
  for (const terms of ['moo', 'moc', '@10 loc', '@10 closing-io']) {
    expect(desk.refusal(`A buy 100 ${terms} dmm`), terms).toBe('7.31(c)');
  }
});

rule('7.31(c)(2): orders for the close are taken before the open, and sit it out', PRE_OPEN, (desk) => {
  desk.play('M buy 100 moc; L buy 100 @10.05 loc; I buy 100 @10.05 closing-io; S sell 300 @10');
  expect(desk.auction('auction')).toMatchObject({ volume: 0 });
  expect(desk.allotted('buy', '16:00; auction @10')).toEqual({ M: 100, L: 100, I: 100 });
});

rule('7.31(c)(2)(A): a LOC Order has a limit, and trades only in the close', (desk) => {
  expect(desk.refusal('A buy 100 loc')).toBe('7.31(c)');
  expect(desk.prints('S sell 100 @10; L buy 100 @10.05 loc; halt news; auction')).toBe('');
  expect(desk.allotted('buy', '16:00; auction @10')).toEqual({ L: 100 });
});

rule('7.31(c)(2)(B): a MOC Order has no limit, and trades only in the close', (desk) => {
  expect(desk.refusal('A buy 100 @10 moc')).toBe('7.31(c)');
  expect(desk.prints('S sell 100 @10.50; M buy 100 moc')).toBe('');
  expect(desk.allotted('buy', '16:00; auction @10.50')).toEqual({ M: 100 });
});

rule('7.31(c)(2)(C): a Closing D Order shows its limit, and uses its discretion only in the close', (desk) => {
  expect(desk.prices('D', `D ${CLOSING_D} broker:X; 15:58; S sell 100 @10.01`)).toEqual([9.99, 9.99]);
  expect(desk.allotted('buy', '16:00; auction @10.01')).toEqual({ D: 100 });
});

rule('7.31(c)(2)(C): its discretion is required, and no worse than its limit', (desk) => {
  expect(desk.refusal('A buy 100 @10 closing-d broker:X')).toBe('7.31(c)(2)(C)');
  expect(desk.refusal('B buy 100 @10 closing-d discretion=9.99 broker:X')).toBe('7.31(c)(2)(C)');
  desk.play('C buy 100 @10 closing-d discretion=10 broker:X');
  expect(desk.refusal('replace C @10.01')).toBe('7.31(c)(2)(C)');
});

for (const [rulebook, allowed] of [
  ['nyse-filed', ['dmm', 'broker:X']],
  ['nyse-2026', ['broker:X']],
  ['nyse-american', []],
] as const) {
  rule(`7.31(c)(2)(C)(i): who may enter a Closing D Order under ${rulebook}`, { rulebook }, (desk) => {
    expect(['', 'dmm', 'broker:X'].filter((by) => !desk.check(`D ${CLOSING_D} ${by}`.trim()).refusal)).toEqual(allowed);
  });
}

rule('7.31(c)(2)(C)(iii): only a Floor broker may make it yield, and it yields before the close too', (desk) => {
  expect(desk.refusal(`D ${CLOSING_D} yielding dmm`)).toBe('7.31(c)(2)(C)(iii)');
  expect(desk.fills(`Y ${CLOSING_D} yielding broker:X; H buy 100 @9.99 hidden; S sell 200 @9.99`)).toBe('H 100, Y 100');
});

rule('7.31(a)(1): Market Orders are not for DMMs', (desk) => {
  desk.play('away ask=10.01');
  expect(desk.refusal('A buy 100 market dmm')).toBe('7.31(a)(1)');
});

rule('7.31(i)(5): Yielding and Opening D Orders are for Floor brokers', (desk) => {
  expect(desk.refusal('A buy 100 @10 yielding')).toBe('7.31(i)(5)');
  expect(desk.refusal('B buy 100 @10 opening-d discretion=10 dmm')).toBe('7.31(c)(1)(C)');
});

rule('7.31: nyse-american has no pegs, D Orders or Yielding', { rulebook: 'nyse-american' }, (desk) => {
  desk.play('away bid=10');
  const refusals = ['peg', 'opening-d discretion=10', 'yielding'].map((terms) =>
    desk.refusal(`A buy 100 @10 broker:X ${terms}`),
  );
  expect(refusals).toEqual(['7.31(h)', '7.31(c)(1)(C)', '7.31(i)(5)']);
});

rule('7.31: a modifier goes only with the types that take it', (desk) => {
  expect(desk.refusal('A buy 100 @10 ndRemove')).toBe('7.31(a)(2)');
  expect(desk.refusal('A buy 100 @10 loc ioc')).toBe('7.31(c)');
  expect(desk.refusal('A buy 100 @10 discretion=10.01')).toBe('7.31(a)(2)');
});

rule('7.31: an id is used once, unless its order was rejected, and a refusal changes nothing', (desk) => {
  expect(desk.refusal('A buy 0 @10')).toBe('7.32');
  desk.play('A buy 100 @10');
  const before = desk.engine.snapshot();
  expect([desk.refusal('A buy 200 @10'), desk.refusal('cancel B')]).toEqual(['7.31', '7.36(f)']);
  expect(desk.engine.snapshot()).toEqual(before);
});

oneWayRule('7.6: the tick is a cent from $1.00 up, and $0.0001 below', { priorClose: 1 }, (desk) => {
  expect(desk.refusal('A buy 100 @1.0001')).toBe('7.6');
  expect(desk.prices('N', 'away ask=1; N buy 100 @1.01 non-routable')).toEqual([1, 0.9999]);
  desk.play('16:00');
  expect(desk.refusal('auction @1.005')).toBe('7.6');
});
