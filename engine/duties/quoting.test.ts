import { expect } from 'vitest';
import { cents } from '../price.ts';
import { rule } from '../testing/desk.ts';

const ON_DUTY = { quotingDuty: true };
const AWAY = 'away bid=10 ask=10.02';
const OFFER = 'S sell 100 @10.05 dmm';

for (const [tier, bid, count] of [
  [1, '100 @9.20', 0],
  [1, '100 @9.19', 1],
  [2, '100 @7.20', 0],
  [undefined, '100 @7.19', 1],
  [1, '99 @10', 1],
  [1, '100 @10 hidden', 1],
] as const) {
  rule(
    `104(a)(1)(B): in tier ${tier ?? 'none'} a bid of ${bid} brings ${count} findings`,
    { ...ON_DUTY, tier },
    (desk) => {
      expect(desk.findings(`${AWAY}; ${OFFER}; B buy ${bid} dmm; 15:30`)).toEqual(Array(count).fill('104(a)(1)(B)'));
    },
  );
}

rule('104(a)(1)(B): each gap of 30 s in trading is one finding', ON_DUTY, (desk) => {
  expect(desk.findings(`${OFFER}; +29; A buy 100 @10 dmm; +5; cancel A; +29.999`)).toEqual([]);
  expect(desk.findings('+600')).toHaveLength(1);
  expect(desk.findings('B buy 100 @10 dmm; halt news; cancel B; +600')).toHaveLength(1);
});

for (const [setup, enough, tooLittle] of [
  [{}, '15:12', '15:11:59'],
  [{ lessActive: true }, '15:18', '15:17:59'],
  [{ etp: true }, '15:30', '15:29:59'],
] as const) {
  for (const until of [enough, tooLittle]) {
    rule(
      `104(a)(1)(A): ${Object.keys(setup)[0] ?? 'active'} symbol, one side at the NBBO until ${until}`,
      { ...ON_DUTY, ...setup },
      (desk) => {
        const findings = desk.findings(`${AWAY}; ${OFFER}; B buy 100 @10 dmm; ${until}; replace B @9.99; 16:00`);
        expect(findings).toEqual(until === enough ? [] : ['104(a)(1)(A)']);
      },
    );
  }
}

const GUIDED = { depthGuideline: { shares: 500, move: cents(5) } };
const trade = (id: string, qty: number, price: number) => `S${id} sell ${qty} @${price}; B${id} buy ${qty} @${price}`;

rule('104(c)(3): a move beyond the Depth Guideline within its shares is one finding', GUIDED, (desk) => {
  expect(desk.findings(`${trade('1', 200, 10.03)}; ${trade('2', 200, 10.05)}`)).toEqual([]);
  expect(desk.findings(`${trade('3', 100, 10.06)}; ${trade('4', 100, 10.07)}`)).toEqual(['104(c)(3)']);
});

rule('104(c)(3): the same move over more shares is none', GUIDED, (desk) => {
  expect(desk.findings(`${trade('1', 500, 10.03)}; ${trade('2', 100, 10.06)}`)).toEqual([]);
});

rule('104(c)(5): Depth Guidelines apply to ETPs too', { ...GUIDED, etp: true }, (desk) => {
  expect(desk.findings(trade('1', 100, 10.06))).toEqual(['104(c)(3)']);
});

rule('7.35B(a): a symbol still open five minutes after the bell is one finding', (desk) => {
  expect(desk.findings('16:04:59.999')).toEqual([]);
  expect(desk.findings('16:05; 16:40; auction')).toEqual(['7.35B(a)']);
});

rule('7.35B(a): not where the Exchange runs the close', { rulebook: 'nyse-american' }, (desk) => {
  expect(desk.findings('16:10')).toEqual([]);
});
