import { expect } from 'vitest';
import { cents } from '../price.ts';
import { oneWayRule, PRE_OPEN, rule } from '../testing/desk.ts';

const RUN = 'auction exchange';

rule('7.35C(a): the Exchange runs no Direct Listing Auction', { ...PRE_OPEN, listing: 'direct' }, (desk) => {
  expect(desk.refusal(RUN)).toBe('7.35C(a)');
  expect(desk.auction('B buy 100 moo; auction @10 sell 100')).toMatchObject({ by: 'dmm', volume: 100 });
});

rule('7.35C(a): under nyse-american only the Exchange runs auctions', { rulebook: 'nyse-american' }, (desk) => {
  desk.play('16:00');
  expect(desk.refusal('auction')).toBe('7.35C(a)');
  expect(desk.auction(RUN)).toMatchObject({ kind: 'close', by: 'exchange' });
});

rule('7.35C(a)(1): DMM Orders take no part in a trade', PRE_OPEN, (desk) => {
  desk.play('D sell 500 @10 dmm; S sell 100 @10; B buy 300 moo');
  expect(desk.allotted('sell', RUN)).toEqual({ S: 100 });
});

rule('7.35C(a)(1): they take part in a quote', PRE_OPEN, (desk) => {
  desk.play(`D buy 500 @9.99 dmm; S sell 100 @10.02; ${RUN}`);
  expect(desk.state).toMatchObject({ bid: 9.99, bidQty: 500, ask: 10.02 });
});

rule("7.35C(a)(1): a DMM's Closing D Order takes part in the close", (desk) => {
  desk.play('D buy 300 @9.90 closing-d discretion=10 dmm; O buy 300 @10 dmm; S sell 600 @10 loc; 16:00');
  expect(desk.allotted('buy', RUN)).toEqual({ D: 300 });
});

rule('7.35C(a)(2): so does oral interest that was accepted, and not cancelled', (desk) => {
  desk.play('S sell 900 moc; 16:00; A buy 100 @10 oral broker:X; B buy 100 @10 oral broker:X');
  desk.play('C buy 100 @10 oral broker:X; accept A; accept C; cancel C error');
  expect(desk.allotted('buy', RUN)).toEqual({ A: 100 });
});

rule('7.35C(a)(3): a symbol opens or reopens on a trade or on a quote', PRE_OPEN, (desk) => {
  desk.play(`${RUN}; halt news; B buy 100 @10; S sell 100 @10; ${RUN}`);
  const auctions = [
    { kind: 'open', price: null },
    { kind: 'reopen', price: 10 },
  ];
  expect(desk.state).toMatchObject({ phase: 'trading', auctions });
});

rule('7.35C(a)(4): from 15:30 it may take every symbol still in a market-wide halt', { others: ['B', 'C'] }, (desk) => {
  desk.play('halt mwcb2 symbol=*; 15:29:59.999; auction symbol=B; halt news symbol=B');
  expect(desk.refusal(`${RUN} symbol=*`)).toBe('7.35C(a)(4)');
  expect(desk.events('auction', `15:30; ${RUN} symbol=*`).map(({ symbol }) => symbol)).toEqual(['XYZ', 'C']);
});

for (const [what, away, reference] of [
  ['its midpoint', 'bid=10.20 ask=10.25', 10.225],
  ['its locked price', 'bid=10.20 ask=10.20', 10.2],
  ['the prior close, if it is crossed', 'bid=10.21 ask=10.20', 10],
  ['the prior close, if it is one-sided', 'bid=10.20', 10],
] as const) {
  rule(`7.35C(b)(1): with an NBBO of ${away} the Core Open takes ${what}`, { ...PRE_OPEN, lastSale: 10.4 }, (desk) => {
    expect(desk.auction(`away ${away}; ${RUN}`)?.reference).toBe(reference);
  });
}

for (const [ask, reference] of [
  [21, 20],
  [21.01, 10],
]) {
  oneWayRule(`7.35(a)(5): the spread of $19 to $${ask} is held to 10% of its midpoint`, PRE_OPEN, (desk) => {
    expect(desk.auction(`away bid=19 ask=${ask}; ${RUN}`)?.reference).toBe(reference);
  });
}

rule('7.35C(b)(1): a reopening and the close take their Imbalance Reference Prices', (desk) => {
  expect(desk.auction(`away bid=10.30 ask=10.32 last=10.20; halt news; ${RUN}`)?.reference).toBe(10.2);
  expect(desk.auction(`B buy 100 @10.05; 16:00; ${RUN}`)?.reference).toBe(10.05);
});

rule(
  '7.35C(b)(3): an IPO has its offering price and no collars',
  { ...PRE_OPEN, listing: 'ipo', offering: 11 },
  (desk) => {
    const result = { reference: 11, collarLow: null, collarHigh: null, price: 15 };
    expect(desk.auction(`B buy 100 moo; S sell 100 @15; ${RUN}`)).toMatchObject(result);
  },
);

for (const [paragraph, what, setup, script, collarLow, collarHigh] of [
  ['(i)', 'the open', PRE_OPEN, '', 9, 11],
  ['(i)', 'the close', {}, '16:00', 9, 11],
  ['(i)', 'a cheap close', { priorClose: 1.2 }, '16:00', 1.05, 1.35],
  ['(ii)', 'a reopening', {}, 'halt news', 9.5, 10.5],
  ['(ii)', 'a cheap reopening', { priorClose: 2 }, 'halt news', 1.85, 2.15],
  ['(ii)', 'a market-wide reopening', {}, 'halt mwcb1; 15:15', 9, 11],
  ['', 'a close, to the nearest tick', { priorClose: 10.07 }, '16:00', 9.06, 11.08],
  [
    '',
    'a close, by its settings',
    { settings: { closeCollarPercent: 1, collarMinimum: cents(20) } },
    '16:00',
    9.8,
    10.2,
  ],
] as const) {
  rule(`7.35C(b)(3)(A)${paragraph}: the collars of ${what}`, setup, (desk) => {
    expect(desk.auction(`${script}; ${RUN}`)).toMatchObject({ collarLow, collarHigh });
  });
}

oneWayRule('7.35C(b)(3)(A): the lowest collar is one tick above zero', { priorClose: 0.1 }, (desk) => {
  expect(desk.auction(`16:00; ${RUN}`)).toMatchObject({ collarLow: 0.0001, collarHigh: 0.25 });
});

const TEMPORARY = { ...PRE_OPEN, priorClose: 5, lastSale: 5.1, settings: { commentary04: true } };
rule('7.35C Commentary .04: the Core Open has the old reference, and a collar of at least $1.00', TEMPORARY, (desk) => {
  const result = { reference: 5.1, collarLow: 4.1, collarHigh: 6.1 };
  expect(desk.auction(`away bid=5.20 ask=5.22; ${RUN}`)).toMatchObject(result);
});

for (const [what, orders, price, volume] of [
  ['trades the most shares', 'B buy 500 @10.20; S sell 100 @10; T sell 400 @10.10', 10.1, 500],
  ['is otherwise nearest the reference', 'B buy 500 @10.20; S sell 500 @9.90', 10, 500],
  ['is not below a limit buy that it leaves unfilled', 'B buy 500 @10.20; S sell 300 @9.90', 10.2, 300],
  ['is not moved by a Market Order left unfilled', 'B buy 500 moo; S sell 300 @9.90', 10, 300],
] as const) {
  rule(`7.35C(b)(2): the Indicative Match Price ${what}`, PRE_OPEN, (desk) => {
    expect(desk.auction(`${orders}; ${RUN}`)).toMatchObject({ price, volume });
  });
}

rule('7.35C(b)(3)(B): a price beyond the collar is brought back, and fills by price, then time', (desk) => {
  desk.play('A buy 200 @11.50 loc; B buy 200 @12 loc; C buy 200 @12 loc; M buy 100 moc');
  desk.play('S sell 400 @10.50; T sell 300 @11.50; 16:00');
  expect(desk.allotted('buy', RUN)).toEqual({ M: 100, B: 200, C: 100 });
  expect(desk.state.officialClose).toBe(11);
});

rule('7.35C(g)(1): after a trade, Market Orders and better-priced limits are cancelled', PRE_OPEN, (desk) => {
  desk.play('M buy 300 market; A buy 100 @11.50; D buy 100 @11.01 dmm; K buy 100 @11; S sell 100 @10');
  expect(desk.cancels(RUN)).toEqual(['M 200 7.35C(g)(1)', 'A 100 7.35C(g)(1)', 'D 100 7.35C(g)(1)']);
  expect(desk.state).toMatchObject({ lastSale: 11, bid: 11 });
});

oneWayRule('7.35C(g)(1): so is a short Market Order in a Short Sale Period', { shortSalePeriod: true }, (desk) => {
  desk.play('away bid=10.05; halt news; M short 100 market; B buy 100 @10; S sell 100 @10');
  expect(desk.cancels(RUN)).toEqual(['M 100 7.35C(g)(1)']);
});

for (const terms of ['hidden', 'mpl', 'dmm afterAuction', 'peg broker:X']) {
  rule(`7.35C(g)(1): it goes by the limit price, and reaches a ${terms} order`, PRE_OPEN, (desk) => {
    desk.play(`away bid=9.98 ask=10.02; H buy 100 @10.50 ${terms}; K buy 100 @10 ${terms}`);
    expect(desk.cancels(`M buy 100 moc; B buy 100 @10; S sell 100 @10; ${RUN}`)).toEqual(['H 100 7.35C(g)(1)']);
  });
}

rule('7.35C(g)(2): a quote beyond the collar takes undisplayed orders with it', PRE_OPEN, (desk) => {
  desk.play('H buy 100 @11.50 hidden; P buy 100 @11.50 mpl; A buy 100 @11.01 dmm afterAuction');
  expect(desk.cancels(RUN)).toEqual(['H 100 7.35C(g)(2)', 'P 100 7.35C(g)(2)', 'A 100 7.35C(g)(2)']);
});

rule('7.35C(g)(2): with the quote inside the collars, nothing is cancelled', PRE_OPEN, (desk) => {
  expect(desk.cancels(`H buy 100 @11.50 hidden; O buy 40 @11.50; B buy 100 @10; ${RUN}`)).toEqual([]);
});

for (const orders of ['H buy 40 @11.50 hidden; S sell 100 @11.20', 'H buy 40 @11.50; S sell 40 @11.20']) {
  rule(`7.35C(g)(2): ${orders} are not left to trade beyond the collar`, PRE_OPEN, (desk) => {
    expect(desk.cancels(`${orders}; ${RUN}`)).toEqual(['H 40 7.35C(g)(2)']);
  });
}

for (const [others, cancelled] of [
  ['B buy 200 @9.99; T short 100 @8', []],
  ['S sell 100 @9', ['M 100 7.35C(g)(2)', 'S 100 7.35C(g)(2)']],
] as const) {
  oneWayRule(
    `7.35C(g)(2): a short sale counts at its Permitted Price: ${others}`,
    { shortSalePeriod: true },
    (desk) => {
      expect(desk.cancels(`away bid=10; halt news; M short 100 market; ${others}; ${RUN}`)).toEqual(cancelled);
    },
  );
}

oneWayRule('7.35C(g)(3): a short sale is marketable only at its Permitted Price', { shortSalePeriod: true }, (desk) => {
  desk.play('away bid=10; halt news; S short 300 @9.90; D buy 100 @9.95 dmm; E buy 100 @10.01 dmm');
  expect(desk.cancels(RUN)).toEqual(['E 100 7.35C(g)(3)']);
});

for (const orders of [
  'S sell 100 @10; D buy 100 @10 dmm afterAuction',
  'S sell 100 @10 hidden; D buy 100 @10 dmm',
  'S sell 100 @10 mpl; D buy 100 @10.01 dmm hidden',
  'S sell 100 @10.01 hidden; D buy 100 @10.02 dmm mpl',
]) {
  rule(`7.35C(g)(3): the DMM gives way in ${orders}`, PRE_OPEN, (desk) => {
    expect(desk.cancels(`away bid=9.98 ask=10.04; ${orders}; ${RUN}`)).toEqual(['D 100 7.35C(g)(3)']);
  });
}

rule("7.35C(g)(3): an MPL Order is not marketable against the DMM's quote", PRE_OPEN, (desk) => {
  expect(desk.cancels(`away ask=10.04; S sell 100 @9.90 mpl; D buy 100 @10 dmm; ${RUN}`)).toEqual([]);
});

rule('7.35C(g)(2): before a quote, what is priced through the collar is cancelled', PRE_OPEN, (desk) => {
  desk.play('M buy 100 market; A buy 100 @11.01; D buy 100 @11.50 dmm; K buy 100 @11; S sell 100 @11.20');
  expect(desk.cancels(RUN)).toEqual(['M 100 7.35C(g)(2)', 'A 100 7.35C(g)(2)', 'D 100 7.35C(g)(2)']);
  expect(desk.state).toMatchObject({ bid: 11, ask: 11.2, auctions: [{ volume: 0 }] });
});

rule('7.35C(g)(3): marketable DMM Interest is cancelled', PRE_OPEN, (desk) => {
  expect(desk.cancels(`S sell 100 @10.02; D buy 100 @10.02 dmm; E buy 100 @10.01 dmm; ${RUN}`)).toEqual([
    'D 100 7.35C(g)(3)',
  ]);
});

rule('7.35C(g)(3): against other DMM Interest, the earlier goes', PRE_OPEN, (desk) => {
  expect(desk.cancels(`D buy 100 @10.02 dmm; E sell 100 @10 dmm; ${RUN}`)).toEqual(['D 100 7.35C(g)(3)']);
});

rule('7.35C(g)(3): it comes after (g)(2), so it spares what met only cancelled orders', PRE_OPEN, (desk) => {
  expect(desk.cancels(`D sell 100 @10.50 dmm; A buy 100 @11.50; ${RUN}`)).toEqual(['A 100 7.35C(g)(2)']);
});

oneWayRule('7.35C(b)(2): of two ticks equally near the reference, it is the higher', PRE_OPEN, (desk) => {
  expect(desk.auction(`away bid=10 ask=10.01; B buy 100 moo; S sell 100 moo; ${RUN}`)?.price).toBe(10.01);
});
