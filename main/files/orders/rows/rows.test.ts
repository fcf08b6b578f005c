import { describe, expect, test } from 'vitest';
import { column, faultsOf, read } from '../testing/read.ts';

describe('a number split at its comma', () => {
  test.each([
    ['B (Qty): "12,000"', 'Side,Qty,Price', 'b,12,000'],
    ['B (Qty): "250,000"', 'Side,Qty,Account', 'b,250,000'],
    ['C (Qty): "2,500"', 'Side,Type,Qty,Price', 'b,MOC,2,500,'],
    ['B (Qty): "2,500"', 'Side,Qty,Price,Comment', 'b,2,500,61.50'],
    ['B (Qty): "2,500"', 'Side,Qty,Price,Prior Close', 'b,2,500,61.50'],
    ['B (Qty): "2,500"', 'Side,Qty,Desk', 'b,2,500', 's,300,Cash'],
    ['C (Price): "1,210.50"', 'Side,Qty,Price,Memo', 'b,4000,1,210.50'],
  ])('is refused: %s under %s', async (place, ...lines) =>
    expect(await faultsOf(...lines)).toEqual([expect.stringContaining(`row 2, column ${place} looks like one number`)]),
  );

  test.each([
    ['Side,Qty,Price', 'b,10,250'],
    ['Side,Qty,Price', 'b,10,250,'],
    ['Side,Qty,Price,Fee', 'b,10,250,1.50'],
    ['Side,Qty,Price,Prior Close', 'b,10,250,249.10'],
    ['Side,Qty,ID', 'b,10,001'],
    ['Side,Price,Qty', 'b,250,10'],
  ])('is not seen in %s over %s', async (...lines) => expect(await column('qty', ...lines)).toEqual(['10']));
});

describe('totals', () => {
  const ORDERS = ['Ticker,Side,Qty,Type', 'KO,b,100,MOC', 'KO,b,200,MOC', 'KO,ss,400,MOC'];

  test.each([
    ['Total,Buy,300,MOC'],
    ['Subtotal:,Buy,300,', 'Subtotal:,Sell,400,'],
    ['KO,Buy,300,Total'],
    ['KO Total,,700,', 'Grand Total,,700,'],
    ['Sum,,700,'],
    [',,700,'],
  ])('%s is passed over', async (...totals) => {
    const { steps, faults, notes } = await read(...ORDERS, ...totals);
    expect([steps.length, faults, notes]).toEqual([3, [], [expect.stringContaining('Passed over as a total')]]);
  });

  test('a subtotal counts from the one before', async () =>
    expect(await column('qty', ...ORDERS, ',,700,', 'KO,s,1,MOC', 'KO,s,2,MOC', ',,3,', ',,703,')).toHaveLength(5));

  test.each([
    ['Total,Buy,999,MOC', 'row 5, column A (Ticker): this looks like a total'],
    [',,999,', 'row 5, column B (Side)'],
    ['KO,,700,MOC', 'row 5, column B (Side)'],
    ['SUM,,50,MOC', 'row 5, column B (Side)'],
  ])('%s is refused', async (row, cause) =>
    expect(await faultsOf(...ORDERS, row)).toEqual([expect.stringContaining(cause)]),
  );

  test.each([
    [...ORDERS.slice(0, 2), 'SUM,b,100,MOC'],
    ['Desk,Side,Qty', 'Cash,b,100', 'Total Return,b,100'],
    ['Client,ID,Side,Qty', 'Shell,A,b,100', 'Total,B,b,100'],
  ])('a name is no label: %s', async (...lines) => expect(await column('qty', ...lines)).toEqual(['100', '100']));
});

test("an accountant's zero is no price", async () =>
  expect(await column('price', 'Side,Qty,Type,Price', 'b,1,MOC, $ -  ', 'b,1,MKT,$-')).toEqual([undefined, undefined]));

test('MKT as the price gives the type', async () =>
  expect((await read('Side,Qty,Price', 'b,1,Mkt', 's,2,9')).steps).toEqual([
    { id: '#1', side: 'buy', qty: '1', type: 'market' },
    { id: '#2', side: 'sell', qty: '2', price: '9' },
  ]));

test('an Action column may mix sides with kinds of step', async () => {
  const rows = ['Action,ID,Qty,Price', 'Sell,K1,300,41.10', 'Replace,K1,200,41.20', 'Cancel,K1,,'];
  expect(await column('do', ...rows)).toEqual([undefined, 'replace', 'cancel']);
  expect(await column('side', ...rows)).toEqual(['sell', undefined, undefined]);
});
