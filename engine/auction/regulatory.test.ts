import { expect } from 'vitest';
import { rule } from '../testing/desk.ts';

const TODAY = { rulebook: 'nyse-2026' } as const;

for (const [roundLot, qty, published] of [
  [100, 49_999, false],
  [100, 50_000, true],
  [10, 5_000, true],
] as const) {
  rule(
    `7.35B(d): ${qty} shares in lots of ${roundLot} are a Regulatory Imbalance: ${published}`,
    { roundLot },
    (desk) => {
      desk.play(`M buy ${qty} moc; 15:50`);
      expect(desk.state.regulatory).toEqual(published ? { side: 'buy', qty } : null);
    },
  );
}

rule('7.35B(d): it counts MOC and LOC alone, at the last sale, and once', (desk) => {
  desk.play('B buy 100 @10.02; A buy 60000 @10.01 loc; S sell 5000 moc; I sell 60000 @10 closing-io; 15:50');
  desk.play('T sell 70000 moc; 15:55');
  expect(desk.state.regulatory).toEqual({ side: 'buy', qty: 55_000 });
});

for (const [index, least] of [
  ['sp500', 30_000],
  ['sp400', 50_000],
  ['sp600', 50_000],
  [undefined, 70_000],
] as const) {
  for (const qty of [least - 1, least]) {
    const setup = { ...TODAY, index, averageClosingSize: 100_000 };
    rule(`7.35B(d): ${qty} shares of an average 100000 in ${index ?? 'no index'}`, setup, (desk) => {
      expect(desk.events('regulatory', `M buy ${qty} moc; 15:50`)).toHaveLength(qty === least ? 1 : 0);
    });
  }
}

for (const [what, setup, script, count] of [
  ['is worth under $200,000', { averageClosingSize: 1000 }, 'M buy 19999 moc', 0],
  ['is worth $200,000', { averageClosingSize: 1000 }, 'M buy 20000 moc', 1],
  ['has no average, and is under 500 lots', {}, 'M buy 49999 moc', 0],
  ['has no average, and is 500 lots', {}, 'M buy 50000 moc', 1],
  ['exists at the last sale, but not at the reference', {}, 'B buy 100 @10.02; M buy 90000 @10.01 loc', 0],
] as const) {
  rule(`7.35B(d): a Significant Imbalance that ${what}`, { ...TODAY, ...setup }, (desk) => {
    expect(desk.events('regulatory', `${script}; 15:50`)).toHaveLength(count);
  });
}

rule('7.35B(d)(2): a Manual Closing Imbalance is from T-60 min to T-10 min', { start: '14:00' }, (desk) => {
  desk.play('M buy 300 moc; 14:59:59.999');
  expect(desk.refusal('publish')).toBe('7.35B(d)(2)');
  expect(desk.play('15:00; publish')).toMatchObject([{ event: 'approval' }, { test: 'manual', qty: 300 }]);
  expect(desk.events('regulatory', 'S sell 400 moc; 15:50')).toMatchObject([{ side: 'sell', qty: 100 }]);
  expect(desk.refusal('publish')).toBe('7.35B(d)(2)');
});

rule('7.35B(d)(2): it needs an Imbalance', (desk) => {
  expect(desk.refusal('publish')).toBe('7.35B(d)(2)');
});
