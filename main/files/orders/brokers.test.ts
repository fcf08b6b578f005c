import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readScenario } from '../scenario.ts';
import { scratch } from '../testing/scratch.ts';
import { faultsOf, read, script } from './testing/read.ts';

/** Made-up orders, laid out as each broker does. */
const sample = (name: string) => readFileSync(new URL(`testing/samples/${name}.csv`, import.meta.url));

test.each([
  ['basket-trader', ['QRS #1 buy 500 moc', 'QRS #2 short 300 loc 39.95']],
  ['flex', ['15:40:00 QRS 901 buy 500 moc', '15:41:00 QRS 902 sell 300 limit 39.95']],
  ['activity-statement', ['15:40:00 QRS #1 buy 1500 40.02', '15:41:00 QRS #2 sell 300 39.95']],
  [
    'webull',
    ['15:40:00 QRS #1 buy 500 market', '15:43:00 QRS #2 sell 200 40.10', '15:44:00 QRS #3 short 100 41.0000000000'],
  ],
  ['alpaca', ['15:40:00 QRS a1 buy 500 moc', '15:42:00.250 QRS a3 sell 300 loc 39.95']],
  ['thinkorswim', ['15:40:00 QRS #1 buy 500 moc', '15:41:00 QRS #2 short 1300 loc 39.95']],
  ['emsx', ['15:40:00 QRS 4101 buy 500 moc', '15:41:00 QRS 4102 short 300 limit 39.95']],
  [
    'fix-tags',
    [
      '15:40:00 QRS A1 buy 500 moc',
      '15:41:00 QRS B1 short 300 limit 40.10',
      '15:42:00 replace QRS B1 short 200 40.05',
      '15:43:00 cancel QRS B1',
    ],
  ],
])('%s', async (name, steps) => expect(await script(sample(name))).toEqual(steps));

test('all that is not taken as it stands is noted', async () =>
  expect((await read(sample('webull'))).notes).toEqual([
    'Left out: column "Name", "Avg Price", "Filled Time".',
    'The newest row is first, so the file is read from the bottom.',
    'Read as a day order, since one day is played: 1 row (2).',
    'Only the shares that filled are run, as the rest was cancelled: 1 row (3).',
    'Left out as cancelled: 1 row (4).',
    'Left out as rejected: 1 row (5).',
    'Read as at the market, having no price: 1 row (6).',
  ]));

test.each([
  ['SecType', 'OPT', 'is not a share'],
  ['Type', 'Future', 'is not a share'],
  ['Strike', '42', 'an option or a future'],
  ['Multiplier', '100', 'an option or a future'],
  ['Symbol', 'QRS260320C00042000', 'is not an American share'],
  ['Symbol', 'QRS 20MAR26 42 C', 'is not an American share'],
  ['Ticker', 'QRS LN Equity', 'is not an American share'],
  ['Currency', 'EUR', 'is not US dollars'],
  ['AuxPrice', '39.50', 'a stop order'],
  ['Order Type', 'STP LMT', 'a stop order'],
  ['TIF', 'FOK', 'fill or kill'],
  ['TIF', 'GAT', 'is not a time in force'],
  ['Type,TIF', 'MOC,OPG', 'cannot be for the open alone'],
  ['AllOrNone', 'TRUE', 'a condition'],
  ['Good Til Date', '20260310 15:45:00', 'lasts the day'],
  ['Status', 'Parked', 'is not a status'],
])('%s of %s is refused', async (header, value, cause) =>
  expect(await faultsOf(`Side,Qty,${header}`, `b,100,${value}`)).toEqual([expect.stringMatching(`^row 2, .*${cause}`)]),
);

test("a live order's stop price is refused, though it is on the row below", async () => {
  const live = sample('thinkorswim').toString().replace('GTC,CANCELED', 'GTC,WORKING');
  expect(await faultsOf(live)).toContainEqual(expect.stringMatching(/^row 12, .*a stop order/));
});

test.each([
  ['market,,cls', 'moc'],
  ['limit,9,CLS', 'loc 9'],
  ['MKT,,OPG', 'moo'],
  [',9,OPG', 'loo 9'],
  ['limit,9,GTC', 'limit 9'],
  ['MOC,40.00,DAY', 'moc'],
])('a type, price and time in force of %s', async (terms, meant) =>
  expect(await script('Side,Qty,Type,Price,TIF', `b,500,${terms}`)).toEqual([`#1 buy 500 ${meant}`]),
);

test('a symbol with an order for the open starts before it', async () => {
  const path = scratch('open.csv', 'Time,Symbol,Side,Qty,Type,TIF\n09:20,A,b,1,MKT,OPG\n09:40,B,b,1,MKT,DAY');
  const { symbols } = (await readScenario(path, { priorClose: '10' })).scenario;
  expect(symbols.map(({ phase }) => phase)).toEqual(['pre-open', undefined]);
});

describe("FIX's times", () => {
  test.each([
    ['TransactTime', '20260310-19:40:00.000', '15:40:00'],
    ['TransactTime', '20260112-14:40:00', '09:40:00'],
    ['Tag 60', '2026-03-10 19:40:00', '15:40:00'],
    ['TransactTime', '2026-03-10T15:40:00-04:00', '15:40:00'],
    ['TransactTime', '15:40:00', '15:40:00'],
    ['Time', '20260310-19:40:00', '15:40:00'],
    ['Time', '20260310-15:40:00', '15:40:00'],
  ])('%s of %s is %s', async (header, time, at) =>
    expect(await script(`${header},Side,Qty`, `${time},b,1`)).toEqual([`${at} #1 buy 1`]),
  );

  test('need their date in UTC', async () =>
    expect(await faultsOf('TransactTime,Side,Qty', '19:40:00,1,5')).toEqual([expect.stringContaining('another zone')]));
});

describe('the rows of one order', () => {
  const HEADER = 'Time,Do,ID,Side,Qty,Price,Status';

  test.each([
    ['a cancel of its own', ['15:40,New,A,b,5,9,Cancelled', '15:41,Cancel,A,b,5,9,Cancelled'], ['15:41:00 cancel A']],
    ['a cancel that was rejected', ['15:40,New,A,b,5,9,Filled', '15:41,Cancel,A,,,,Rejected'], []],
    ['reports of its fills', ['15:40,,A,b,5,9,New', '15:41,,A,b,2,9,Partial', '15:42,,A,b,3,9,Filled'], []],
    ['a report of its end', ['15:41,,A,b,5,9,Cancelled', '15:40,,A,b,5,9,New'], ['15:41:00 cancel A']],
    ['a report of its new terms', ['15:40,,A,b,5,9,New', '15:41,,A,b,5,8,Replaced'], ['15:41:00 replace A 5 8']],
  ])('%s', async (_, rows, later) => expect(await script(HEADER, ...rows)).toEqual(['15:40:00 A buy 5 9', ...later]));

  test('may not differ for no reason', async () =>
    expect(await faultsOf(HEADER, '15:40,,A,b,5,9,Filled', '15:41,,A,b,7,9,Filled')).toEqual([
      expect.stringContaining('row 2 has this id too'),
    ]));
});

test('rows of one instant keep their turn, whichever way up the file is', async () => {
  const rows = ['15:40,b,1', '15:40,b,2', '15:41,b,3'];
  const steps = await script('Time,Side,Qty', ...rows);
  expect(await script('Time,Side,Qty', ...rows.toReversed())).toEqual(steps);
  expect(await script('Time,Side,Qty', rows[0], rows[2], rows[1])).toEqual(steps);
});

describe('under the orders', () => {
  const ORDERS = ['Time,Symbol,Side,Qty,Type', '15:40,QRS,b,500,MOC'];

  test.each([
    'Disclaimer',
    'Prices are indicative, may be delayed, and are not advice, nor an offer, to anyone, anywhere.',
    '"This is not an offer to buy or sell, and is subject to Rule 7.35 of the Exchange."',
    'Generated on March 10, 2026',
    'Exported:,2026-03-10 16:05',
  ])('%s is a remark', async (footer) =>
    expect(await read(...ORDERS, footer)).toMatchObject({ faults: [], notes: ['Passed over as a remark: 1 row (3).'] }),
  );

  test.each(['15:41,QRS', '15:41;QRS;Sell;500;MOC', 'Sell 500 QRS at the close', ',QRS,,500,MOC'])(
    '%s is a broken order',
    async (row) => expect(await faultsOf(...ORDERS, row)).toContainEqual(expect.stringMatching(/^row 3/)),
  );
});

describe("a person's word", () => {
  const run = (text: string, columns: Record<string, string>) =>
    readScenario(scratch('orders.csv', text), { priorClose: '10', columns });

  test('explains a header that has no name of ours', async () => {
    const text = 'Seite;Menge;Kurs;Stand;\nb;100;9,5;Filled;LOC\ns;200;9,5;Rejected;LOC';
    await expect(run(text, {})).rejects.toThrow('no column for "side" or "qty"');
    const { scenario } = await run(text, { seite: 'side', Menge: 'Quantity', 'column C': 'price', Stand: 'status' });
    expect(scenario.script).toMatchObject([{ side: 'buy', qty: 100, price: 95_000, type: 'loc' }]);
  });

  test('comes before a name', async () => {
    const { scenario } = await run('Side,Qty,Slice,Stop,Price\nb,900,100,8,9', { Slice: 'qty', Stop: 'ignore' });
    expect(scenario.script).toMatchObject([{ qty: 100 }]);
  });

  test.each([
    [{ Qty: 'pirce' }, 'cannot mean "pirce" (did you mean "price"?)'],
    [{ Amount: 'qty' }, 'it has no column "Amount"; its columns are "Side", "Qty"'],
  ])('may be mistaken: %j', (columns, cause) => expect(run('Side,Qty\nb,1', columns)).rejects.toThrow(cause));
});
