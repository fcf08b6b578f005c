import { expect, test } from 'vitest';
import { workbook } from '../testing/workbook.ts';
import { column, faultsOf, read } from './testing/read.ts';

const under = (header: string, value: string) => [`Side,Qty,${header}`, `b,700,${value}`];

test.each([
  ['Time EDT', '15:52', 'at', '15:52:00'],
  ['Time (New York)', '15:52', 'at', '15:52:00'],
  ['Time (hh:mm)', '15:52', 'at', '15:52:00'],
  ['TimeUTC', '2024-06-03 19:52+00', 'at', '15:52:00'],
  ['Order Date & Time', '6/3/24 3:52 PM', 'at', '15:52:00'],
  ['Trade Date', '6/3/24 3:52 PM', 'at', '15:52:00'],
  ['Date', '45446.65625', 'at', '15:45:00'],
  ['Date', '2024-06-03 00:00:00', 'at', undefined],
  ['Date', '6/3/24 12:00:00 AM', 'at', undefined],
  ['Date', '03.06.24', 'at', undefined],
  ['Date,Time', '6/3/24 9:00,15:52', 'at', '15:52:00'],
  ['Time UTC,Time ET', '19:52,15:52', 'at', '15:52:00'],
  ['Limit in USD', '61.5', 'price', '61.5'],
  ['LMT_PRC', '61.5', 'price', '61.5'],
  ['Price USD,Price', '60,61.5', 'price', '61.5'],
  ['Ticker/Symbol', 'ko', 'symbol', 'KO'],
])('%s over %s', async (header, value, field, meant) =>
  expect(await column(field, ...under(header, value))).toEqual([meant]),
);

test.each([
  ['Time (Tokyo)', '15:52', 'its header names another unit'],
  ['Time [Hong Kong]', '15:52', 'its header names another unit'],
  ['Time GMT', '19:52', 'its header names another unit'],
  ['Date (London)', '6/3/24 20:52', 'its header names another unit'],
  ['Price in cents', '6150', 'its header names another unit'],
  ['Time EST', '1552', 'is not a time of day'],
  ['Tmie', '15:52', 'did you mean "time"'],
  ['Sent Time', '15:52', 'did you mean "time"'],
  ['Price EUR', '61.5', 'did you mean "price"'],
  ['Exec Type', 'MOC', 'did you mean "type"'],
  ['Dtae', '6/3/24', 'did you mean "date"'],
])('%s over %s is refused', async (header, value, cause) =>
  expect(await faultsOf(...under(header, value))).toEqual([expect.stringContaining(cause)]),
);

test.each([
  ['Rate', '0.35'],
  ['Item', '4'],
  ['Tape', 'A'],
  ['Order Reason', 'rebalance'],
  ['Security Number', '191216100'],
  ['Account Type', 'Cash'],
  ['Type,Avg Price', 'MOC,61.5'],
])('%s over %s is only left out', async (header, value) =>
  expect(await read(...under(header, value))).toMatchObject({
    faults: [],
    notes: [expect.stringMatching(/^Left out/)],
  }),
);

test('orders above a fuller header are no titles', async () => {
  const cause = 'this order is above the header in row 5; put all the orders under one header.';
  expect(await faultsOf('Desk,B', 'Qty,Action', '100,Buy', '200,Sell', 'Side,Qty,Price', 's,300,9')).toEqual([
    `row 3: ${cause}`,
    `row 4: ${cause}`,
  ]);
  expect(await faultsOf('b,100', 'Side,Qty', 's,300')).toEqual([expect.stringContaining('row 1: this order is above')]);
});

test('a later header may repeat the first, but not add to it', async () => {
  expect(await column('qty', 'Action,Qty,ID', 'b,1,A', 'Action,Shares,ID', 's,2,B')).toEqual(['1', '2']);
  const first = [['Side', 'Qty'], ...Array.from({ length: 60 }, () => ['b', 100])];
  expect(await faultsOf(workbook({ A: [...first, ['Side', 'Qty', 'Price'], ['s', 100, 9]] }))).toEqual([
    expect.stringContaining('row 62: this header differs'),
  ]);
});
