import { expect } from 'vitest';
import { formatTime } from '../format.ts';
import { oneWayRule, PRE_OPEN, rule } from '../testing/desk.ts';

const D = 'D buy 500 @9.99 closing-d discretion=10.03 broker:X';

rule('7.35(a)(4): Paired, Total Imbalance and Unpaired count closing interest only', (desk) => {
  desk.play('M buy 500 moc; A buy 200 @10.01 loc; B buy 300 @10 loc; S sell 100 @10 loc; L sell 1000 @10.02');
  const figures = { paired: 100, total: 600, side: 'buy', unpaired: 900, unpairedSide: 'buy' };
  expect(desk.figures('15:50')).toMatchObject({ reference: 10, ...figures, clearing: 10.02, closingOnly: null });
});

rule('7.35(a)(4): Closing IO Orders only ever offset', (desk) => {
  desk.play('I sell 300 @9.90 closing-io; J buy 900 @10.10 closing-io');
  expect(desk.figures('15:50')).toMatchObject({ paired: 0, total: 0, unpaired: 0 });
  expect(desk.figures(`D buy 500 @9.99 closing-d discretion=10.03 dmm; 15:55`)).toMatchObject({
    paired: 300,
    total: 200,
  });
});

rule('7.35(a)(4): the clearing price counts reserves, and no hidden, MPL or DMM Order', (desk) => {
  desk.play('M buy 500 moc; away bid=9.99 ask=10.05; H sell 500 @10.01 hidden; P sell 500 @10.01 mpl');
  expect(desk.figures('O sell 500 @10.02 dmm; 15:50')?.clearing).toBeNull();
  expect(desk.figures('R sell 500 @10.04 display=100')?.clearing).toBe(10.04);
});

rule('7.35(a)(4): DMM Auction Liquidity is never published', (desk) => {
  desk.play('M buy 500 moc; 16:00');
  expect(desk.events('imbalance', 'auction @10 sell 500; +5')).toEqual([]);
  expect(desk.state.imbalance).toMatchObject({ paired: 0, total: 500 });
});

rule('7.35(a)(4)(D): better-priced MOC and LOC meet better- and at-priced MOC, LOC and Closing IO', (desk) => {
  desk.play(
    'M buy 500 moc; A buy 400 @10.04 loc; L sell 900 @10.01; S sell 200 @10.02 loc; I sell 300 @10.03 closing-io',
  );
  expect(desk.figures('15:50')).toMatchObject({ clearing: 10.01, closingOnly: 10.04 });
});

rule('7.35(a)(4)(D): with no Total Imbalance it is the reference price', (desk) => {
  desk.play('M buy 500 moc; S sell 100 @10.05 loc; D sell 500 @10.09 closing-d discretion=10 broker:X');
  expect(desk.figures('15:55')).toMatchObject({ total: 0, closingOnly: 10 });
});

rule('7.35(a)(4)(D): and with no MOC or LOC Orders', (desk) => {
  expect(desk.figures(`${D}; 15:55`)).toMatchObject({ total: 500, closingOnly: 10, clearing: 10.03 });
});

rule('7.35(a)(11): the closing reference is the last sale, held inside the Exchange quote', (desk) => {
  expect(desk.figures('away bid=10.01 ask=10.09; 15:50')?.reference).toBe(10);
  expect(desk.figures('B buy 100 @10.02')?.reference).toBe(10.02);
});

oneWayRule('7.35(a)(11): a sale between ticks is rounded, a half upward', (desk) => {
  expect(desk.figures('away bid=10 ask=10.01; B buy 100 @10.01 mpl; S sell 100 @10; 15:50')?.reference).toBe(10.01);
});

rule('7.35(a)(12): the opening reference is the Consolidated Last Sale, inside an indication', PRE_OPEN, (desk) => {
  expect(desk.figures('away last=10.20')).toMatchObject({ auction: 'open', reference: 10.2 });
  expect(desk.figures('indicate low=10.50 high=10.70')?.reference).toBe(10.5);
});

rule('7.35(b)(1)(A): a repriced Limit Order ranks at its limit, and a peg at its working price', (desk) => {
  desk.play(
    'away bid=9.98 ask=10; N buy 100 @10.05 non-routable; P buy 200 @10.09 peg broker:X; S sell 300 @10.02 loc',
  );
  expect(desk.figures('16:00')?.clearing).toBe(10.02);
  expect(desk.allotted('buy', 'auction @10.02')).toEqual({ N: 100 });
});

rule('7.35(b)(1)(B): an Opening D Order ranks at its discretion', PRE_OPEN, (desk) => {
  desk.play('D buy 500 @9.90 opening-d discretion=10.03 broker:X');
  expect(desk.figures()).toMatchObject({ total: 500, side: 'buy', clearing: 10.03 });
});

for (const [rulebook, before, from] of [
  ['nyse-filed', '15:54:59.999', '15:55'],
  ['nyse-2026', '15:49:59.999', '15:50'],
] as const) {
  rule(
    `7.35(b)(1)(C): under ${rulebook} a Closing D Order counts at its discretion from ${from}`,
    { rulebook },
    (desk) => {
      desk.play(`${D}; S sell 200 moc; ${before}`);
      expect(desk.state.imbalance?.side).not.toBe('buy');
      expect(desk.events('imbalance', from)).toMatchObject([{ paired: 200, total: 300, side: 'buy', clearing: 10.03 }]);
    },
  );
}

rule('7.35(b)(1)(C): until then it counts in the clearing price alone, at its limit', (desk) => {
  expect(desk.figures(`${D}; S sell 200 moc; 15:50`)).toMatchObject({ paired: 0, side: 'sell', clearing: 9.99 });
});

rule('7.35(b)(1)(D): in the opening figures DMM Orders only offset', PRE_OPEN, (desk) => {
  expect(desk.figures('B buy 900 @10.50 dmm')).toMatchObject({ total: 0, unpaired: 0, clearing: 10 });
  expect(desk.figures('cancel B; M buy 500 moo; S sell 900 @9.50 dmm')).toMatchObject({ paired: 500, total: 0 });
});

rule('7.35B(e)(1): figures come from T-10 min, on each whole second on which one has changed', (desk) => {
  expect(desk.events('imbalance', 'M buy 500 moc; 15:49:59.999')).toEqual([]);
  const script = '15:51:00.200; I sell 100 @10 closing-io; +0.2; J sell 100 @10 closing-io; 15:52; L buy 100 @9; 15:59';
  const published = desk.events('imbalance', script).map(({ at, paired }) => `${formatTime(at)} ${paired}`);
  expect(published).toEqual(['15:50:00 0', '15:51:01 200']);
});

rule(
  '7.35A(e)(1): opening figures come from 08:00, or the start of a halt',
  { ...PRE_OPEN, start: '07:00' },
  (desk) => {
    expect(desk.figures('L buy 100 @9.99; 07:59:58')).toBeNull();
    expect(desk.figures()?.auction).toBe('open');
    expect(desk.figures('09:30; auction; 11:00; halt news')?.auction).toBe('reopen');
  },
);
