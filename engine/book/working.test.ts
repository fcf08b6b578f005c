import { expect } from 'vitest';
import { rule } from '../testing/desk.ts';

const AMERICAN = { rulebook: 'nyse-american' } as const;
const AWAY = 'away bid=9.95 ask=10.05';

rule('7.31E(e)(2): an ALO displays at least a round lot, and never routes', AMERICAN, (desk) => {
  expect(desk.refusal('A buy 99 @10 alo')).toBe('7.31E(e)(2)');
  expect(desk.events('routed', `${AWAY}; B buy 100 @10.06 alo`)).toEqual([]);
});

rule('7.31E(e)(2)(B)(i): locking or crossing the PBO, it works there and shows a tick below', AMERICAN, (desk) => {
  expect(desk.prices('A', `${AWAY}; A buy 100 @10.05 alo`)).toEqual([10.05, 10.04]);
  expect(desk.prices('B', 'S sell 100 @10.06; B buy 100 @10.07 alo')).toEqual([10.05, 10.04]);
});

rule('7.31E(e)(2)(B)(ii): it takes what its limit crosses, up to the PBO, and rests the rest', AMERICAN, (desk) => {
  desk.play(`${AWAY}; H sell 100 @10.01 hidden; S sell 100 @10.05; T sell 100 @10.06`);
  expect(desk.prints('A buy 500 @10.07 alo')).toBe('100 @10.01, 100 @10.05');
  expect(desk.prices('A')).toEqual([10.05, 10.04]);
});

for (const [cited, type] of [
  ['7.31E(e)(2)(B)(ii)', 'alo'],
  ['7.31E(e)(3)(D)(i)', 'iso-alo'],
]) {
  rule(`${cited}: what is left is cancelled if it locks a displayed order of any size`, AMERICAN, (desk) => {
    desk.play(`${AWAY}; S sell 100 @10.01; T sell 1 @10.02`);
    expect(desk.cancels(`A buy 300 @10.02 ${type}`)).toEqual([`A 200 ${cited}`]);
    expect(desk.order('T').filled).toBe(0);
  });

  rule(`${cited}: the NYSE rulebooks reprice it a tick away, until that order goes`, (desk) => {
    expect(desk.prices('A', `${AWAY}; S sell 100 @10.02; A buy 300 @10.02 ${type}`)).toEqual([10.01, 10.01]);
    expect(desk.prices('A', 'cancel S')).toEqual([10.02, 10.02]);
  });
}

for (const [cited, type] of [
  ['7.31E(e)(2)(B)(iii)', 'alo'],
  ['7.31E(e)(3)(D)(ii)', 'iso-alo'],
]) {
  const order = `A buy 300 @10.02 ${type}`;

  rule(`${cited}: it locks an undisplayed order without trading, and meets arriving ones`, AMERICAN, (desk) => {
    expect(desk.prices('A', `${AWAY}; H sell 100 @10.02 hidden; ${order}`)).toEqual([10.02, 10.02]);
    expect(desk.fills('away bid=9.96 ask=10.06; +1')).toBe('');
    expect(desk.fills('S sell 100 @10.02')).toBe('A 100');
  });

  rule(`${cited}(a): a displayed order at that price cancels it, Non-Display Remove or not`, AMERICAN, (desk) => {
    desk.play(`${AWAY}; H sell 100 @10.02 hidden ndRemove; S sell 100 @10.02; ${order}`);
    expect(desk.order('A')).toMatchObject({ status: 'cancelled', filled: 0 });
  });

  rule(`${cited}(b): it provides liquidity to a Non-Displayed Order with Non-Display Remove`, AMERICAN, (desk) => {
    desk.play(`${AWAY}; G sell 100 @10.02 hidden; H sell 100 @10.02 hidden ndRemove`);
    expect(desk.fills(order)).toBe('A 100');
    expect([desk.order('G').filled, desk.order('H').filled]).toEqual([0, 100]);
  });

  rule(`${cited}(b): and to a Non-Routable Order with it, at its undisplayed working price`, AMERICAN, (desk) => {
    desk.play('away bid=10.02 ask=10.05; N sell 100 @10 non-routable ndRemove');
    expect(desk.events('trade', order)).toMatchObject([{ qty: 100, price: 10.02, side: 'sell' }]);
  });
}

rule('7.31E(e)(2)(B)(iii): locking an undisplayed order at the PBO, it shows a tick below', AMERICAN, (desk) => {
  expect(desk.prices('A', `${AWAY}; H sell 100 @10.05 hidden; A buy 100 @10.05 alo`)).toEqual([10.05, 10.04]);
});

rule('7.31E(e)(2)(B)(iv): it is never priced beyond its limit', AMERICAN, (desk) => {
  desk.play(`${AWAY}; S sell 100 @10`);
  expect(desk.prices('A', 'A buy 300 @10.02 alo')).toEqual([10.02, 10.02]);
});

rule('7.31E(e)(2)(C)(i): when the PBO rises it is priced again, and takes what it crosses', AMERICAN, (desk) => {
  desk.play(`${AWAY}; S sell 100 @10.06; A buy 300 @10.09 alo`);
  expect(desk.prints('away ask=10.07')).toBe('100 @10.06');
  expect(desk.prices('A')).toEqual([10.07, 10.06]);
});

rule('7.31E(e)(2)(C)(i): it is cancelled if it then locks a displayed order', AMERICAN, (desk) => {
  desk.play(`${AWAY}; S sell 100 @10.06; A buy 300 @10.06 alo`);
  expect(desk.cancels('away ask=10.07')).toEqual(['A 300 7.31E(e)(2)(B)(ii)']);
});

rule('7.31E(e)(2)(C)(ii): when the PBO falls to its display price, it works there', AMERICAN, (desk) => {
  expect(desk.prices('A', `${AWAY}; A buy 100 @10.09 alo; away ask=10.04`)).toEqual([10.04, 10.04]);
  expect(desk.prices('A', 'away ask=10.02')).toEqual([10.04, 10.04]);
});

rule('7.31E(e)(2)(C)(ii): once its limit no longer locks the PBO, it stays at its limit', AMERICAN, (desk) => {
  expect(desk.prices('A', `${AWAY}; A buy 100 @10.06 alo; away ask=10.07`)).toEqual([10.06, 10.06]);
  expect(desk.prices('A', 'away ask=10.03')).toEqual([10.06, 10.06]);
});

rule('7.31E(e)(3): an ISO never routes, trades through, and rests at its limit', AMERICAN, (desk) => {
  expect(desk.fills(`${AWAY}; S sell 100 @10.06; I buy 300 @10.07 iso; +1`)).toBe('S 100');
  expect(desk.prices('I')).toEqual([10.07, 10.07]);
});

rule('7.31E(e)(3)(D): a Day ISO ALO displays at least a round lot, and is a Day order', AMERICAN, (desk) => {
  expect(desk.refusal('A buy 99 @10 iso-alo')).toBe('7.31E(e)(3)(D)');
  expect(desk.refusal('B buy 100 @10 iso-alo ioc')).toBe('7.31E(e)(3)(D)');
});

rule('7.31E(e)(3)(D)(i): it takes through the PBO, and rests at its limit across it', AMERICAN, (desk) => {
  expect(desk.prints(`${AWAY}; S sell 100 @10.06; A buy 300 @10.07 iso-alo`)).toBe('100 @10.06');
  expect(desk.prices('A')).toEqual([10.07, 10.07]);
});

rule('7.31E(e)(3)(D)(iv), deleted: once displayed it is not priced again', AMERICAN, (desk) => {
  desk.play(`${AWAY}; A buy 300 @10.07 iso-alo`);
  expect(desk.events('repriced', 'away ask=10.02; away ask=10.06; away ask=10.09')).toEqual([]);
});

rule('7.31E(e)(2)(B)(ii): a new limit takes what it crosses, though the PBO holds its prices', AMERICAN, (desk) => {
  expect(desk.fills(`${AWAY}; H sell 100 @10.05 hidden; A buy 300 @10.05 alo; replace A @10.07`)).toBe('H 100');
});

rule('7.31E(e)(2)(B)(iii)(b): an order that is repriced into it counts as arriving', AMERICAN, (desk) => {
  desk.play('away bid=10.02 ask=10.05; H sell 100 @10 hidden; A buy 300 @10.02 alo');
  expect(desk.fills('away bid=10.01 ask=10.05')).toBe('A 100');
});

for (const type of ['iso', 'iso-alo']) {
  rule(`7.31E(e)(3): an ${type} that locks the away quote sweeps again at a new limit`, (desk) => {
    desk.play(`away ask=10.05; S sell 100 @10.07; I buy 300 @10.05 ${type}`);
    expect(desk.prints('replace I @10.08')).toBe('100 @10.07');
    expect(desk.prices('I')).toEqual([10.08, 10.08]);
  });
}

rule('7.31E(e)(2)(B)(iii)(b): orders with Non-Display Remove take in rank, a Yielding Order last', (desk) => {
  desk.play('Y sell 100 @10.02 hidden ndRemove yielding broker:X');
  desk.play('G sell 100 @10.02 hidden ndRemove; H sell 100 @10.02 hidden ndRemove');
  const takers = desk.events('fill', 'A buy 300 @10.02 alo').filter(({ reason }) => reason === 'taker');
  expect(takers.map(({ id }) => id)).toEqual(['G', 'H', 'Y']);
});

for (const type of ['alo', 'iso-alo']) {
  rule(
    `7.31E(e)(2): under nyse-2026 an ${type} may be an odd lot or a Reserve Order`,
    { rulebook: 'nyse-2026' },
    (desk) => {
      expect(desk.prices('O', `O buy 40 @9.98 ${type}`)).toEqual([9.98, 9.98]);
      desk.play(`R buy 900 @10 ${type} display=100; away ask=10; S sell 100 @10`);
      expect(desk.order('R')).toMatchObject({ open: 800, displayed: 100, workingPrice: 10, displayPrice: 9.99 });
    },
  );

  rule(`7.31(d)(1)(C): as filed, an ${type} takes no reserve`, (desk) => {
    expect(desk.refusal(`R buy 900 @10 ${type} display=100`)).toBe('7.31(d)(1)(C)');
  });
}
