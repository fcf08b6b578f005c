import { expect } from 'vitest';
import { cents } from '../price.ts';
import { oneWayRule, rule } from '../testing/desk.ts';

/** The offer has risen from $10.01 to $10.02, above the last sale of $10. */
const rising = (qty = 1000) => `O sell 100 @10.01; S sell ${qty} @10.02; cancel O`;
const TAKE = 'D buy 300 @10.02 dmm';
const TODAY = { rulebook: 'nyse-2026' } as const;

rule('104(d)(1)(A): a purchase at the offer, above the last other trade and offer, is aggressing', (desk) => {
  const owed = { side: 'sell', qty: 300, price: 10.12, rule: '104(d)(2)(A)' };
  expect(desk.events('reentry-owed', `${rising()}; ${TAKE}`)).toMatchObject([owed]);
});

for (const [what, setup, script] of [
  ['the offer has fallen to it', {}, `O sell 100 @10.03; S sell 900 @10.02; ${TAKE}`],
  ['there was no other offer', {}, `S sell 900 @10.02; ${TAKE}`],
  ['the last other trade was higher', { lastSale: 10.05 }, `${rising()}; ${TAKE}`],
  [
    'it meets hidden interest inside the offer',
    {},
    `${rising()}; replace S @10.05; H sell 900 @10.03 hidden; D buy 300 @10.03 dmm`,
  ],
  ['the DMM was resting', {}, `O sell 100 @10.01; cancel O; ${TAKE}; S sell 300 @10.02`],
  ["the symbol is not the DMM's", { assigned: false }, `${rising()}; ${TAKE}`],
] as const) {
  rule(`104(d)(1)(A): it is not, where ${what}`, setup, (desk) => {
    expect(desk.events('reentry-owed', script)).toEqual([]);
    expect(desk.order('D').filled).toBe(300);
  });
}

rule('104(d)(1)(A): trades at the same price do not hide the last differently-priced one', (desk) => {
  expect(desk.events('reentry-owed', `${rising()}; B buy 100 @10.02; ${TAKE}`)).toHaveLength(1);
});

rule('104(d)(1)(A): all the fills of one order are one transaction, at the furthest price', (desk) => {
  const owed = desk.events('reentry-owed', 'S sell 100 @10.01; T sell 100 @10.03; D buy 200 @10.03 dmm');
  expect(owed).toMatchObject([{ qty: 200, price: 10.13 }]);
});

rule('104(d)(1)(A): a check warns of it, for a new order or a new price, and changes nothing', (desk) => {
  desk.play(`${rising()}; R buy 100 @10 dmm`);
  const before = desk.engine.snapshot();
  const steps = [TAKE, 'replace R @10.02', 'D buy 300 @10.01 dmm', 'B buy 300 @10.02', `${TAKE} alo`];
  expect(steps.map((step) => desk.check(step).warnings)).toEqual([['104(d)(2)(A)'], ['104(d)(2)(A)'], [], [], []]);
  expect(desk.engine.snapshot()).toEqual(before);
});

rule('104(d)(1)(B): as filed, Prohibited Transactions are deleted', (desk) => {
  expect(desk.findings(`${rising()}; 15:55; ${TAKE}`)).toEqual([]);
});

rule('104(d)(1)(B): under nyse-2026 a new high in the last ten minutes is warned of, and found', TODAY, (desk) => {
  desk.play(`${rising()}; 15:49:59.999`);
  expect(desk.check(TAKE).warnings).toEqual(['104(d)(2)(A)']);
  desk.play('15:50');
  expect(desk.check(TAKE).warnings).toEqual(['104(d)(1)(B)', '104(d)(2)(A)']);
  expect(desk.findings(TAKE)).toEqual(['104(d)(1)(B)']);
});

for (const [what, before, after] of [
  ['is no new high', 'A sell 100 @10.02 hidden; B buy 100 @10.02; C sell 100 @10 hidden; E buy 100 @10', ''],
  ['lessens the position', 'A sell 300 @10 hidden dmm; B buy 300 @10', ''],
  ["matches another market's better bid", '', 'away bid=10.02'],
]) {
  rule(`104(d)(1)(B): it is allowed if it ${what}`, TODAY, (desk) => {
    expect(desk.events('reentry-owed', `${before}; ${rising()}; 15:55; ${after}; ${TAKE}`)).toHaveLength(1);
    expect(desk.findings()).toEqual([]);
  });
}

rule('104(d)(2)(A): showing the size at the PPP within 30 s meets the duty', (desk) => {
  desk.play(`${rising()}; ${TAKE}; E sell 100 @10.05 dmm; +30`);
  expect(desk.events('reentry-met', 'F sell 200 @10.12 dmm')).toHaveLength(1);
  expect(desk.findings('+60')).toEqual([]);
});

for (const reentry of ['299 @10.12', '300 @10.13', '300 @10.12 hidden', '300 @10.12 display=100']) {
  rule(`104(d)(2)(A): a sale of ${reentry} does not, and is one finding`, (desk) => {
    expect(desk.findings(`${rising()}; ${TAKE}; E sell ${reentry} dmm; +30`)).toEqual([]);
    expect(desk.findings('+90')).toEqual(['104(d)(2)(A)']);
  });
}

rule('104(d)(2)(A): an ETP is exempt', { etp: true }, (desk) => {
  desk.play(rising());
  expect(desk.check(TAKE).warnings).toEqual(['104(d)(1)(A)']);
  expect(desk.findings(`${TAKE}; +60`)).toEqual([]);
});

for (const end of ['halt news', '16:00']) {
  rule(`104(d)(2): the duty ends with trading, at "${end}"`, (desk) => {
    expect(desk.findings(`${rising()}; 15:59:50; ${TAKE}; ${end}; +60`)).toEqual([]);
  });
}

for (const [qty, offered, findings] of [
  [10_000, 19_999, ['104(d)(2)(B)']],
  [10_000, 20_000, []],
  [9_999, 9_999, []],
] as const) {
  rule(`104(d)(2)(B): taking ${qty} of ${offered} shares, and waiting 6 s`, (desk) => {
    expect(desk.findings(`${rising(offered)}; D buy ${qty} @10.02 dmm; +6`)).toEqual(findings);
  });
}

oneWayRule('104(d)(2)(B): $200,000 makes it immediate too', { priorClose: 99 }, (desk) => {
  desk.play('O sell 100 @99.50; S sell 2000 @100; cancel O');
  expect(desk.check('D buy 1999 @100 dmm').warnings).toEqual(['104(d)(2)(A)']);
  expect(desk.check('D buy 2000 @100 dmm').warnings).toEqual(['104(d)(2)(B)']);
});

rule('104(d)(3)(A): the PPP is a setting of the symbol', { ppp: cents(3) }, (desk) => {
  expect(desk.events('reentry-owed', `${rising()}; ${TAKE}`)).toMatchObject([{ price: 10.05 }]);
});

rule('104(d)(1)(B): a purchase that reverses the position does not lessen it', TODAY, (desk) => {
  const short = 'A sell 299 @10 hidden dmm; B buy 299 @10';
  expect(desk.findings(`${short}; ${rising()}; 15:55; ${TAKE}`)).toEqual(['104(d)(1)(B)']);
});

rule('104(d)(2): the same shares count toward every re-entry owed', (desk) => {
  desk.play(`${rising()}; ${TAKE}; E buy 300 @10.02 dmm`);
  expect(desk.events('reentry-met', 'F sell 300 @10.10 dmm')).toHaveLength(2);
});
