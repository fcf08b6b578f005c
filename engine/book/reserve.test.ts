import { expect } from 'vitest';
import { PRE_OPEN, rule } from '../testing/desk.ts';

rule('7.31(d)(1): the display ranks Priority 2 and the reserve Priority 3', (desk) => {
  desk.play('R buy 500 @10 display=100; L buy 100 @10');
  expect(desk.state).toMatchObject({ bid: 10, bidQty: 200 });
  expect(desk.fills('S sell 400 @10')).toBe('R 100, L 100, R 200');
});

rule('7.31(d)(1): an arriving Reserve Order trades and routes its reserve too', (desk) => {
  desk.play('away ask=10.02 askQty=300; S sell 400 @10.01; R buy 1000 @10.02 display=100; +0.001');
  expect(desk.order('R')).toMatchObject({ filled: 700, open: 300, displayed: 100 });
});

rule('7.31(d)(1)(A): the display quantity is entered in round lots', { roundLot: 40 }, (desk) => {
  expect(desk.refusal('A buy 500 @10 display=100')).toBe('7.31(d)(1)(A)');
  expect(desk.refusal('B buy 500 @10 display=80')).toBeNull();
});

rule('7.31(d)(1)(A): it is replenished only below a round lot, by the whole display size', (desk) => {
  desk.play('R buy 1000 @10 display=300; S1 sell 200 @10');
  expect(desk.order('R').displayed).toBe(100);
  desk.play('S2 sell 1 @10');
  expect(desk.order('R').displayed).toBe(399);
});

rule('7.31(d)(1)(A): a reserve under the display size is shown whole', (desk) => {
  expect(desk.events('replenished', 'R buy 330 @10 display=200; S sell 200 @10')).toMatchObject([{ qty: 130 }]);
  expect(desk.order('R')).toMatchObject({ open: 130, displayed: 130 });
});

rule('7.31(d)(1)(B): a child gets a new working time, and the reserve keeps its own', (desk) => {
  desk.play('away bid=10.01; R buy 500 @10 display=100; L buy 100 @10; H buy 100 @10 hidden; S1 sell 60 @10 iso');
  expect(desk.fills('S2 sell 640 @10 iso')).toBe('R 40, L 100, R 100, R 300, H 100');
});

rule('7.31(d)(1)(B): a display that an auction used up comes back with a new working time', PRE_OPEN, (desk) => {
  desk.play('away bid=10.01; R buy 500 @10 display=100; L buy 100 @10; S1 sell 100 moo; auction @10');
  expect(desk.fills('S2 sell 200 @10 iso')).toBe('L 100, R 100');
});

rule('7.31(d)(1)(B): an odd lot that an auction left keeps its time, beside a new child', PRE_OPEN, (desk) => {
  desk.play('away bid=10.01; R buy 500 @10 display=100; L buy 100 @10; S1 sell 70 moo; auction @10');
  expect(desk.fills('S2 sell 230 @10 iso')).toBe('R 30, L 100, R 100');
});

rule('7.31(d)(1)(B)(i): of two children under a round lot, the later rejoins the reserve', (desk) => {
  // Only the second child earns Setter Priority, so it trades first, and 50 and 30 are left.
  desk.play('away bid=10.01; R buy 1000 @10 display=100; away; S1 sell 50 @10; L buy 100 @10; S2 sell 70 @10');
  expect(desk.order('R')).toMatchObject({ open: 880, displayed: 150 });
  expect(desk.fills('S3 sell 250 @10')).toBe('R 50, L 100, R 100');
});

rule('7.31(d)(1)(B)(ii): a non-routable child is priced by the instructions of its order', (desk) => {
  desk.play('away ask=10.05; R buy 500 @10.02 non-routable display=100; away ask=10.02');
  expect(desk.prices('R')).toEqual([10.02, 10.02]);
  expect(desk.prices('R', 'S sell 100 @10.02')).toEqual([10.02, 10.01]);
  expect(desk.state).toMatchObject({ bid: 10.01, bidQty: 100 });
});

rule('7.31(d)(1)(C): it is a Day order, and combines only with Non-Routable and Primary Pegged', (desk) => {
  desk.play('away bid=9.99; A buy 500 @10 non-routable display=100; B buy 500 @10 peg display=100 broker:X');
  for (const terms of ['ioc', 'alo', 'iso', 'iso-alo', 'hidden', 'mpl', 'loc', 'closing-d discretion=10']) {
    expect(desk.refusal(`C buy 500 @10 display=100 broker:X ${terms}`), terms).toBe('7.31(d)(1)(C)');
  }
});

rule('7.31(d)(1)(D): it is evaluated for routing at each replenishment', (desk) => {
  expect(desk.events('routed', 'R buy 1000 @10 display=100; away ask=10 askQty=300')).toEqual([]);
  expect(desk.events('routed', 'S sell 100 @10')).toMatchObject([{ id: 'R', qty: 300, price: 10 }]);
});

rule('7.31(d)(1)(D)(i): it routes from the reserve before it shows anything', (desk) => {
  desk.play('R buy 1000 @10 display=100; away ask=10 askQty=300');
  const names = desk.play('S sell 100 @10').map(({ event }) => event);
  expect(names.filter((name) => name === 'routed' || name === 'replenished')).toEqual(['routed', 'replenished']);
  expect(desk.order('R').displayed).toBe(100);
});

for (const [outcome, away, left] of [
  ['executed', '', 50],
  ['unexecuted', 'away ask=10.05', 100],
] as const) {
  rule(`7.31(d)(1)(D)(i): with under a round lot to show, it waits for shares that return ${outcome}`, (desk) => {
    desk.play('away ask=10 askQty=300; R buy 350 @10 display=100');
    expect(desk.order('R').displayed).toBe(0);
    desk.play(`${away}; +0.001`);
    expect(desk.order('R').displayed).toBe(left);
  });
}

rule('7.31(d)(1)(D)(ii): returned shares join the working time of the reserve', (desk) => {
  desk.play('away ask=10 askQty=300; R buy 600 @10 display=100; away; H buy 100 @10 hidden; +0.001');
  expect(desk.fills('S sell 700 @10')).toBe('R 100, R 500, H 100');
});

rule('7.31(d)(1)(D)(ii): with no reserve to join, they get a new working time and replenish', (desk) => {
  desk.play('away ask=10 askQty=300; R buy 300 @10 display=100; away; H buy 100 @10 hidden; +0.001');
  expect(desk.fills('S sell 400 @10')).toBe('R 100, H 100, R 200');
});

rule('7.31(d)(1)(E): a reduction takes the reserve, then the later child', (desk) => {
  desk.play('away bid=10.01; R buy 500 @10 display=100; L buy 100 @10; S1 sell 60 @10 iso; reduce R 300');
  expect(desk.order('R')).toMatchObject({ open: 140, displayed: 140 });
  expect(desk.fills('reduce R 70; S2 sell 170 @10 iso')).toBe('R 40, L 100, R 30');
});

rule('7.31(d)(1)(B): each child keeps its working time through a reopening', (desk) => {
  desk.play('away bid=10.01; R buy 500 @10 display=100; L buy 100 @10; S1 sell 60 @10 iso; halt news; auction');
  expect(desk.fills('S2 sell 240 @10 iso')).toBe('R 40, L 100, R 100');
});

rule('7.31(d)(1)(D)(i): while it waits for routed shares it routes no more', (desk) => {
  desk.play('R buy 450 @10 display=100; away ask=10 askQty=200');
  expect(desk.events('routed', 'S sell 200 @10 ioc')).toMatchObject([{ qty: 200 }]);
  expect(desk.fills('T sell 50 @10 ioc')).toBe('R 50');
});

rule('7.31(d)(1)(D)(i): a reserve that an ALO locked while it waited trades, and is not shown against it', (desk) => {
  desk.play('away ask=10 askQty=200; R buy 250 @10 display=100; A sell 100 @10 alo');
  expect(desk.prices('A')).toEqual([10, 10]);
  expect(desk.prints('+0.001')).toBe('50 @10');
});
