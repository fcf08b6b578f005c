import { expect } from 'vitest';
import { PRE_OPEN, rule } from '../testing/desk.ts';

const MARKET = { others: ['ABC'] };

rule('7.18: a halt cancels hidden and MPL Orders, and puts repriced orders at their limits', (desk) => {
  desk.play('away bid=9.98 ask=10.02; H buy 100 @10 hidden; M buy 100 @10 mpl; N buy 100 @10.05 non-routable');
  expect(desk.cancels('A buy 100 @10.04 alo; halt news')).toEqual(['H 100 7.18', 'M 100 7.18']);
  expect([...desk.prices('N'), ...desk.prices('A')]).toEqual([10.05, 10.05, 10.04, 10.04]);
  expect(desk.prices('N', 'auction')).toEqual([10.02, 10.01]);
});

rule('7.18: it refuses IOC, hidden and MPL Orders, and nothing trades or routes', (desk) => {
  desk.play('away ask=10; halt news');
  for (const terms of ['ioc', 'hidden', 'mpl']) expect(desk.refusal(`A buy 100 @10 ${terms}`), terms).toBe('7.18');
  expect(desk.fills('B buy 100 @10.05; M buy 100 market; S sell 100 @10; +1')).toBe('');
  expect(desk.state).toMatchObject({ phase: 'halted', bid: null, ask: null });
});

for (const level of ['mwcb1', 'mwcb2']) {
  rule(`7.12(b): after ${level} each symbol waits 15 minutes, and then for its own auction`, MARKET, (desk) => {
    desk.play(`halt ${level} symbol=*; halt news; 15:14:59.999`);
    expect([desk.refusal('auction'), desk.refusal('auction exchange')]).toEqual(['7.12(b)', '7.12(b)']);
    desk.play('15:15; auction');
    expect(desk.engine.snapshot().symbols.map(({ phase }) => phase)).toEqual(['trading', 'halted']);
  });

  rule(`7.12(b): ${level} does not start from 15:25`, (desk) => {
    desk.play('15:24:59.999');
    expect(desk.check(`halt ${level} symbol=*`).refusal).toBeNull();
    desk.play('15:25');
    expect(desk.refusal(`halt ${level} symbol=*`)).toBe('7.12(b)');
  });
}

rule('7.12(b): Level 3 ends the day at any time, with no auction', MARKET, (desk) => {
  expect(desk.cancels('M buy 100 moc; away last=10.30; 15:55; halt mwcb3 symbol=*')).toEqual(['M 100 7.34(a)']);
  expect(desk.state).toMatchObject({ auctions: [], officialClose: 10.3 });
  expect(desk.engine.finished).toBe(true);
});

rule('7.18: an IOC order is refused before the open too', PRE_OPEN, (desk) => {
  expect(desk.refusal('A buy 100 @10 ioc')).toBe('7.18');
});

rule('7.12(b): on a half day no Level 1 halt starts from 12:25', { start: '12:25', close: '13:00' }, (desk) => {
  expect(desk.refusal('halt mwcb1')).toBe('7.12(b)');
});
