import { expect, test } from 'vitest';
import { workbook } from '../../testing/workbook.ts';
import { column, faultsOf, read } from '../testing/read.ts';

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
  ['Date (London)', '6/13/24 20:52', 'at', '15:52:00'],
  ['Time (Chicago)', '14:52', 'at', '15:52:00'],
  ['Security,Ticker', 'Coca-Cola Co,KO', 'symbol', 'KO'],
  ['Symbol,Ticker', 'KO,ko', 'symbol', 'KO'],
  ['Price,Limit', '60,61.5', 'price', '61.5'],
  ['Order Type,Type', 'MOC,Margin', 'type', 'moc'],
  ['Ticker/Symbol', 'ko', 'symbol', 'KO'],
])('%s over %s', async (header, value, field, meant) =>
  expect(await column(field, ...under(header, value))).toEqual([meant]),
);

test.each([
  ['Time (Tokyo)', '15:52', 'in another zone'],
  ['Time [Hong Kong]', '15:52', 'in another zone'],
  ['Time GMT', '19:52', 'in another zone'],
  ['Time (IST)', '2024-06-03 20:52', 'in another zone'],
  ['Price in cents', '6150', 'its header names another unit'],
  ['Time EST', '1552', 'is not a time of day'],
  ['Tmie', '15:52', 'did you mean "time"'],
  ['Fill Time', '15:52', 'did you mean "time"'],
  ['Price EUR', '61.5', 'did you mean "price"'],
  ['Exec Type', 'MOC', 'did you mean "type"'],
  ['Result', 'Cancelled', 'did you mean "status"'],
  ['Cancelled?', 'Y', 'did you mean "status"'],
  ['Kind', 'Option', 'did you mean "instrument"'],
  ['Lifetime', 'IOC', 'did you mean "tif"'],
  ['Stop Loss', '39.50', 'did you mean "stop"'],
  ['Clock', 'UTC', 'did you mean "zone"'],
  ['Order Type,Type', 'LMT,MOC', 'with other values'],
  ['Dtae', '6/3/24', 'did you mean "date"'],
])('%s over %s is refused', async (header, value, cause) =>
  expect(await faultsOf(...under(header, value))).toEqual([expect.stringContaining(cause)]),
);

test.each([
  ['Rate', '0.35'],
  ['Item', '4'],
  ['Tape', 'A'],
  ['Last', 'C40.02'],
  ['State', 'NY'],
  ['Spread', '0.02'],
  ['Benchmark', 'Close'],
  ['Amount', '28000'],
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

test('an order above the first header is no title', async () =>
  expect(await faultsOf('b,100', 'Side,Qty', 's,300')).toEqual([
    expect.stringContaining('row 1: this order is above'),
  ]));

test('each header holds for the rows under it', async () => {
  expect(await column('qty', 'Desk,B', 'Qty,Action', '100,Buy', 'Side,Qty,Price', 's,300,9')).toEqual(['100', '300']);
  const first = [['Side', 'Qty'], ...Array.from({ length: 60 }, () => ['b', 100])];
  const prices = await column('price', workbook({ A: [...first, ['Side', 'Qty', 'Price'], ['s', 100, 9]] }));
  expect(prices.slice(-2)).toEqual([undefined, '9']);
});

test('orders are not passed over for a slip in their own header', async () =>
  expect(await faultsOf('Side,Qty', 'b,100', 'Way,Qty,Price', 's,300,9')).toEqual([
    expect.stringContaining('row 3: the header has no column for "side"'),
  ]));

test.each([
  ['All times are in UTC', 'Time,Side,Qty', '2026-03-10 19:40,b,1'],
  ['Time,Side,Qty', '12:40,b,1', 'Time zone: Pacific'],
  ['Date,Time,Zone,Side,Qty', '2026-03-10,20:40,Europe/Paris,b,1'],
  ['Date,Time (UTC+8),Side,Qty', '2026-03-11,03:40,b,1'],
])('a zone may be given beside the time: %s', async (...lines) =>
  expect(await column('at', ...lines)).toEqual(['15:40:00']),
);

test("the header's faults and the rows' come at once", async () =>
  expect(await faultsOf('Tiem,Side,Qty (lots),Outcome', '15:40,hold,5,Rejected')).toEqual([
    expect.stringContaining('column A (Tiem)'),
    expect.stringContaining('column C (Qty (lots))'),
    expect.stringContaining('--column Outcome=status'),
    expect.stringContaining('row 2, column B (Side)'),
  ]));

test('a quote and a last sale beside orders are left out, and so is a column that repeats their type', async () =>
  expect(await read('Side,Qty,Type,Last,Bid,Ask,Algo Name', 'b,700,MOC,40.01,40,40.02,MOC')).toMatchObject({
    faults: [],
    steps: [{ side: 'buy', qty: '700', type: 'moc' }],
  }));

test.each([
  ['Notes', ['for Ann', 'cancelled', 'see mail'], 'status'],
  ['Result', ['Done', 'Failed'], 'status'],
  ['Active', ['Y', 'N'], 'status'],
  ['Reject Reason', ['', 'No buying power'], 'status'],
  ['Cancel Time', ['', '15:45'], 'status'],
  ['Instructions', ['by phone', 'MOC'], 'tif'],
  ['Session', ['Regular', 'Closing Auction'], 'tif'],
  ['Handling', ['', 'All or None'], 'condition'],
  ['On Close', ['N', 'Y'], 'condition'],
  ['Description', ['QRS Corp', 'QRS 3/20/2026 Call $42.00'], 'contract'],
  ['Category', ['Equity', 'Bond'], 'instrument'],
  ['Offset', ['-05:00'], 'zone'],
])('%s over %j is not just left out', async (header, values, field) =>
  expect(await faultsOf(`Time,Side,Qty,Type,${header}`, ...values.map((value) => `15:40,b,700,MKT,${value}`))).toEqual([
    expect.stringContaining(`did you mean "${field}"`),
  ]),
);

test.each([
  ['Side,Qty,Price', 'b,100 Shares,Limit $39.90', { qty: '100', price: '39.90' }],
  ['Side,Qty,Order Type', 'b,100,Limit at $39.90', { type: 'limit', price: '39.90' }],
  ['Side,Qty,Status,Filled', 'b,500,Verified Canceled,200 / 500', { qty: '200' }],
  ['Side,Qty,Status,Exec Qty', 'b,500,Cancelled,200', { qty: '200' }],
  ['Side,Qty,Order Time', 'b,100,3:41:00 PM ET Mar-10-2026', { at: '15:41:00' }],
  ['Order Type,Qty,Price Type', 'Sell Short,100,Mkt', { side: 'short', type: 'market' }],
  ['Side,Qty,Long/Short', 's,100,Short', { side: 'short' }],
  ['Symbol,SymbolSfx,Side,Qty', 'BRK,B,b,100', { symbol: 'BRK.B' }],
  ['Fin Instrument,Side,Qty', 'NYSE:QRS,b,100', { symbol: 'QRS' }],
  ['side,qty,time_in_force,order_class', 'OrderSide.SELL,5,TimeInForce.CLS,OrderClass.SIMPLE', { type: 'moc' }],
])('%s over %s', async (header, row, step) =>
  expect(await read(header, row)).toMatchObject({ faults: [], steps: [step] }),
);

test("BasketTrader's display size of 0 shows the whole order", async () =>
  expect(await column('display', 'Action,Quantity,DisplaySize', 'BUY,500,0', 'BUY,500,100')).toEqual([
    undefined,
    '100',
  ]));

test.each([
  ['CFICode', 'ESVUFR', 'OCASPS'],
  ['Qty Type', 'Shares', 'Dollars'],
  ['Trade Currency', 'USD', 'CAD'],
  ['Strategy', '', 'VWAP'],
  ['Symbol', 'BRK.B', 'VOD.L'],
])('under %s, a row with %j runs and one with %s is refused', async (header, plain, other) =>
  expect(await faultsOf(...under(header, plain), `b,700,${other}`)).toEqual([expect.stringMatching(/^row 3/)]),
);

test('a ruled line and a copyright are no orders', async () =>
  expect(await column('qty', 'Side,Qty', '---,---', 'b,700', '2026 Acme Securities, all rights reserved')).toEqual([
    '700',
  ]));
