import { expect } from 'vitest';
import { PRE_OPEN, rule } from '../testing/desk.ts';

const CLOSING_D = 'buy 100 @10 closing-d discretion=10.02';
const UTP = { listing: 'utp' } as const;
const ORAL = 'O buy 300 @10 oral broker:X';

rule('7.31(c)(2)(C)(ii): before the close a Closing D Order trades and routes as a Limit Order', (desk) => {
  desk.play('away ask=10 askQty=40; S sell 60 @10');
  expect(desk.fills(`D ${CLOSING_D} dmm; +0.001`)).toBe('S 60, D 40');
});

rule("7.31(c)(2)(C)(ii): before the open a DMM's is rejected, and a broker's opens at its limit", PRE_OPEN, (desk) => {
  expect(desk.refusal(`D ${CLOSING_D} dmm`)).toBe('7.31(c)(2)(C)(ii)');
  expect(desk.allotted('buy', `X ${CLOSING_D} broker:X; S sell 100 moo; auction @10`)).toEqual({ X: 100 });
});

for (const [what, setup, script] of [
  ['halted', {}, 'halt news'],
  ['paused', {}, 'halt luld'],
  ['never opened', { phase: 'pre-open' }, ''],
  ['halted, and not its own', { assigned: false }, 'halt news'],
] as const) {
  rule(`7.31(c)(2)(C)(ii): a DMM's is taken from T-10 min in a symbol that is ${what}`, setup, (desk) => {
    desk.play(`${script}; 15:49:59.999`);
    expect(desk.refusal(`D ${CLOSING_D} dmm`)).toBe('7.31(c)(2)(C)(ii)');
    desk.play('15:50');
    expect(desk.refusal(`D ${CLOSING_D} dmm`)).toBeNull();
  });
}

for (const [at, cancels] of [
  ['15:49:59.999', ['D 100 7.31(c)(2)(C)(ii)']],
  ['15:50', []],
] as const) {
  rule(`7.31(c)(2)(C)(ii): a halt at ${at} cancels ${cancels.length} of the DMM's, and no broker's`, (desk) => {
    expect(desk.cancels(`D ${CLOSING_D} dmm; X ${CLOSING_D} broker:X; ${at}; halt news`)).toEqual(cancels);
  });
}

rule('7.31(c)(2)(C)(iv): in a UTP symbol what is left goes to the listing market at T-10 min', UTP, (desk) => {
  desk.play(`D ${CLOSING_D} dmm routeAs=moc; X ${CLOSING_D} broker:X routeAs=loc; S sell 30 @10; 15:49:59`);
  expect(desk.events('routed', '15:50')).toMatchObject([
    { id: 'D', qty: 70, to: 'moc', price: null },
    { id: 'X', qty: 100, to: 'loc', price: 10.02 },
  ]);
  expect(desk.events('routed', `15:59:55; Y ${CLOSING_D} broker:X`)).toMatchObject([{ id: 'Y', to: 'loc' }]);
  expect(desk.order('Y').status).toBe('routed');
});

rule('7.34: in a UTP symbol the listing market takes auction-only orders, and runs the close', UTP, (desk) => {
  expect(desk.events('routed', 'M buy 100 moc; O buy 100 @10 loo').map(({ to }) => to)).toEqual(['moc', 'away']);
  expect(desk.refusal('I buy 100 @10 closing-io')).toBe('7.34');
  expect(desk.events('imbalance', 'L buy 100 @10; away last=10.03; 16:00')).toEqual([]);
  expect(desk.state).toMatchObject({ phase: 'closed', auctions: [], officialClose: 10.03 });
});

for (const [close, before, freeze] of [
  ['16:00', '15:49:59.999', '15:50'],
  ['13:00', '12:49:59.999', '12:50'],
]) {
  rule(
    `7.35(a)(8): with a close at ${close}, MOC and LOC entry ends at ${freeze}`,
    { start: '12:00', close },
    (desk) => {
      desk.play(`${before}; A buy 100 moc; ${freeze}`);
      expect([desk.refusal('B sell 100 moc'), desk.refusal('C buy 100 @10 loc')]).toEqual(['7.35B(f)', '7.35B(f)']);
      expect(desk.auction(`I sell 100 @10 closing-io; ${close}; auction @10`)).toMatchObject({ volume: 100 });
    },
  );
}

rule('7.35B(f): against a Regulatory Imbalance they are taken in any size, even once it has flipped', (desk) => {
  desk.play('A buy 50000 moc; 15:50; B sell 90000 moc; 15:59:59; C sell 1 @10 loc');
  expect(desk.refusal('D buy 100 moc')).toBe('7.35B(f)');
});

rule('7.35(a)(13): from T-10 min only a Legitimate Error cancels or reduces, until T-2 min', (desk) => {
  desk.play('M buy 300 moc; L buy 300 @10 loc; I buy 300 @10 closing-io; 15:50');
  for (const step of ['cancel M', 'reduce L 100', 'cancel I', 'replace L @10.01 error', 'replace M 400 error']) {
    expect(desk.refusal(step), step).toBe('7.35B(f)');
  }
  expect(desk.cancels('15:57:59.999; cancel M error; reduce L 100 error; 15:58')).toHaveLength(2);
  expect(desk.refusal('cancel I error')).toBe('7.35B(f)');
});

rule('7.35(a)(13): under nyse-2026 error cancels end at T-10 min', { rulebook: 'nyse-2026' }, (desk) => {
  desk.play('M buy 300 moc; 15:50');
  expect(desk.refusal('cancel M error')).toBe('7.35B(f)');
});

rule('7.35B(f): Closing D Orders are fixed from T-10 s, and other orders at the bell', (desk) => {
  desk.play(`15:59:59; L buy 100 @9.99; I sell 100 @10 closing-io; reduce L 10`);
  expect(desk.refusal(`D ${CLOSING_D} dmm`)).toBe('7.35B(f)');
  desk.play('16:00');
  for (const step of ['cancel L', 'B buy 100 @10', 'J sell 100 @10 closing-io']) {
    expect(desk.refusal(step), step).toBe('7.35B(f)');
  }
});

rule('7.35B(f): a Closing D Order may be changed until T-10 s', (desk) => {
  desk.play(`15:59:49.999; D ${CLOSING_D} dmm; replace D discretion=10.03; 15:59:50`);
  for (const step of ['cancel D error', 'reduce D 10', 'replace D discretion=10.04']) {
    expect(desk.refusal(step), step).toBe('7.35B(f)');
  }
});

rule('7.35(a)(10): oral interest is keyed in after the bell, and counts once the DMM accepts it', (desk) => {
  expect(desk.refusal(ORAL)).toBe('7.35B(a)(1)');
  desk.play(`S sell 300 moc; 16:00; ${ORAL}`);
  expect(desk.check('auction @10').refusal).toBe('7.35B(g)(1)');
  desk.play('accept O');
  expect(desk.state.bid).toBeNull();
  expect(desk.events('fill', 'auction @10')).toContainEqual(expect.objectContaining({ id: 'O', reason: 'displayed' }));
});

rule('7.35B(a)(1)(C): once accepted it may only be cancelled whole, for a Legitimate Error', (desk) => {
  desk.play(`16:00; ${ORAL}; accept O`);
  for (const step of ['cancel O', 'reduce O 100 error', 'replace O @10.01 error']) {
    expect(desk.refusal(step), step).toBe('7.35B(a)(1)(C)');
  }
  expect(desk.refusal('cancel O error')).toBeNull();
});

for (const rulebook of ['nyse-2026', 'nyse-american'] as const) {
  rule(`7.35(a)(10): ${rulebook} has no oral interest`, { rulebook }, (desk) => {
    desk.play('16:00');
    expect(desk.refusal(ORAL)).toBe('7.35B(a)(1)');
  });
}

rule('7.35B(a)(1)(C): the same holds before it is accepted', (desk) => {
  desk.play(`16:00; ${ORAL}`);
  expect([desk.refusal('cancel O'), desk.refusal('cancel O error')]).toEqual(['7.35B(a)(1)(C)', null]);
});

rule(
  '7.35B(f): changes to Closing D Orders may end before entry does',
  { settings: { closingDChangeBeforeClose: 60_000 } },
  (desk) => {
    desk.play(`15:59; D ${CLOSING_D} dmm`);
    expect(desk.refusal('cancel D')).toBe('7.35B(f)');
  },
);

rule('7.31(c)(2)(C)(iii): in a UTP symbol a Closing D Order may not be Yielding', { listing: 'utp' }, (desk) => {
  expect(desk.refusal(`D ${CLOSING_D} broker:X yielding`)).toBe('7.31(c)(2)(C)(iii)');
  expect(desk.refusal('L buy 100 @10 broker:X yielding')).toBeNull();
});
