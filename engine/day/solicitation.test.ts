import { expect } from 'vitest';
import { rule } from '../testing/desk.ts';

const ENTRY = '7.35B(j)(2)(A)(iii)';
const SOLICITED = 'B buy 100 @10.02; M buy 1000 moc; 16:00; solicit';

rule('7.35B(j)(2): it takes the bell, an Imbalance and an approval', { others: ['ABC'] }, (desk) => {
  desk.play('M buy 1000 moc');
  expect(desk.refusal('solicit')).toBe('7.35B(j)(2)');
  desk.play('16:00');
  expect(desk.refusal('solicit symbol=ABC')).toBe('7.35B(j)(2)');
  expect(desk.play('solicit')).toMatchObject([{ event: 'approval' }, { event: 'solicitation', side: 'sell' }]);
});

rule(`${ENTRY}: it takes offsetting Limit Orders at the last sale or beyond, and nothing else`, (desk) => {
  desk.play(`${SOLICITED}; S sell 100 @10`);
  const others = ['sell @9.99', 'buy @10', 'sell moc', 'sell @10 loc', 'sell @10 hidden', 'sell @10 ioc'];
  for (const terms of [...others, 'sell @10 dmm', 'sell @10 oral broker:X']) {
    expect(desk.refusal(`T 100 ${terms}`), terms).toBe(ENTRY);
  }
});

rule(`${ENTRY}: no order may be cancelled, whenever it was entered`, (desk) => {
  desk.play(`${SOLICITED}; S sell 200 @10`);
  for (const step of ['cancel S error', 'reduce S 100', 'cancel B', 'replace S @10.01']) {
    expect(desk.refusal(step), step).toBe(ENTRY);
  }
});

rule(`${ENTRY}: its orders meet no price check, and do not route, trade or show`, (desk) => {
  desk.play(`${SOLICITED}; away bid=12`);
  expect(desk.play('S sell 100 @10')).toMatchObject([{ event: 'accepted' }]);
  expect(desk.state.ask).toBeNull();
});

rule(`${ENTRY}: they count in the clearing price, and so move the band`, (desk) => {
  expect(desk.figures(`${SOLICITED}; S sell 1000 @10.30`)).toMatchObject({ total: 1000, clearing: 10.3 });
  expect(desk.state.band).toEqual({ low: 10.02, high: 10.3 });
});

rule(`${ENTRY}: they fill as displayed orders`, (desk) => {
  desk.play(`L sell 900 @10.30 loc; ${SOLICITED}; S sell 700 @10.30`);
  expect(desk.allotted('sell', 'auction @10.30')).toEqual({ S: 700, L: 300 });
});

rule(`${ENTRY}: a solicited Reserve Order's display ranks by its time`, (desk) => {
  desk.play(`${SOLICITED}; R sell 900 @10.30 display=200; S sell 1000 @10.30`);
  expect(desk.allotted('sell', 'auction @10.30')).toEqual({ R: 200, S: 800 });
});

rule('7.35B(j)(2): it ends with the auction', (desk) => {
  expect(desk.events('solicitation', `${SOLICITED}; auction @10.02 sell 1000`).map(({ on }) => on)).toEqual([
    true,
    false,
  ]);
});

rule('7.35B(j)(2): or at T+30 min, and excuses a late close until then', (desk) => {
  expect(desk.findings(`${SOLICITED}; 16:29:59; S sell 100 @10`)).toEqual([]);
  expect(desk.findings('16:30')).toEqual(['7.35B(a)']);
  expect([desk.refusal('T sell 100 @10'), desk.refusal('solicit')]).toEqual(['7.35B(f)', '7.35B(j)(2)']);
});
