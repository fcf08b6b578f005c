import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatPrice, formatTime } from '../../../engine/format.ts';
import { runs } from '../../../tests/testing/seeds.ts';
import { InputError } from '../input-error.ts';
import { readScenario } from '../scenario.ts';
import { scratch } from '../testing/scratch.ts';
import { workbook } from '../testing/workbook.ts';
import { readOrders } from './order-file.ts';
import { orderScenario } from './to-scenario.ts';

const CLEAN = `at,symbol,id,side,qty,type,price,priorClose
15:45:00,XYZ,Bé,buy,12000,loc,1234.50,1230
15:45:01.250,XYZ,S1,short,300,moc,,1230
`;

const read = (content, name = 'orders.csv', overrides = {}) => readScenario(scratch(name, content), overrides);
const scenarioOf = async (content, name?) => (await read(content, name)).scenario;
const lines = (...rows: string[]) => rows.join('\n');

test('a row is a step', async () => {
  const { symbols, script } = await scenarioOf(CLEAN);
  const order = { do: 'order', symbol: 'XYZ', by: 'book' };
  expect(symbols).toEqual([{ symbol: 'XYZ', priorClose: 12_300_000 }]);
  expect(script).toEqual([
    { ...order, step: 1, at: 56_700_000, id: 'Bé', side: 'buy', qty: 12_000, type: 'loc', price: 12_345_000 },
    { ...order, step: 2, at: 56_701_250, id: 'S1', side: 'short', qty: 300, type: 'moc' },
  ]);
});

const SHEET = [
  ['Orders for the close'],
  [],
  [null, 'Time', 'Ticker', 'Order ID', 'Side', 'Quantity', 'Type', 'Price', 'Prior Close'],
  [null, 0.65625, 'XYZ', 'Bé', 'B', { xml: '><f>6000*2</f><v>12000</v>' }, 'LOC', 1234.5000000000002, 1230],
  [null, 56_701.25 / 86_400, 'XYZ', { xml: 't="inlineStr"><is><t>S1</t></is>' }, 'SS', 300, 'MOC', null, '$1,230'],
];

test.each([
  ['UTF-16 with tabs', 'orders.txt', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['Windows-1252 with CRLF', 'orders.csv', Buffer.from(CLEAN.replaceAll('\n', '\r\n'), 'latin1')],
  ['a title, empty rows and a total', 'orders.csv', `My orders, by time\n\n,,,\n${CLEAN},,,,,,,\nTotal,,,,12300,,,\n`],
  ['a workbook', 'orders.xlsx', workbook({ Notes: [['Read me']], Orders: SHEET })],
  [
    "a broker's words",
    'orders.csv',
    lines(
      'Time (ET), Ticker, Order ID, Action, Quantity, Order Type, Limit Price, Prev. Close',
      '7/17/2025 3:45 PM, xyz, Bé, B, "12,000", Limit on Close, "$1,234.50", "$1,230"',
      '7/17/2025 3:45:01.25 pm, xyz, S1, Sell Short, 300.00, MOC, MKT, 1230',
    ),
  ],
  [
    'semicolons and decimal commas',
    'orders.csv',
    lines(
      'sep=;',
      'AT;SYMBOL;ID;SIDE;QTY;TYPE;PRICE;PRIORCLOSE',
      '0,65625;XYZ;Bé;BUY;12.000;LOC;1.234,50;1 230',
      '15:45:01,25;XYZ;S1;SS;300;MOC;-;1.230',
    ),
  ],
])('reads the same as %s', async (_, name, content) => {
  expect(await scenarioOf(content, name)).toEqual(await scenarioOf(CLEAN));
});

async function oneOrder(at: string, qty: string, price: string, separator = '\t') {
  const text = lines('at,side,qty,price'.replaceAll(',', separator), [at, 'buy', qty, price].join(separator));
  const [order] = (await read(text, 'orders.csv', { priorClose: '10' })).scenario.script;
  return [formatTime(order.at), order.qty, formatPrice(order.price)];
}

test.each([
  [
    ['12:05 AM', '1,000', '10'],
    ['00:05:00', 1000, '10.00'],
  ],
  [
    ['12:05 p.m.', '1.500', '1,234'],
    ['12:05:00', 1500, '1.234'],
  ],
  [
    ['2025-01-15T20:45:00Z', '1,500', '1,234'],
    ['15:45:00', 1500, '1234.00'],
  ],
  [
    ['0.666678', '1e3', '0,5'],
    ['16:00:01', 1000, '0.50'],
  ],
  [
    ['45855.65625', "1'000", '10.005', ','],
    ['15:45:00', 1000, '10.005'],
  ],
])('%j is %j', async (cells, meant) => expect(await oneOrder(...cells)).toEqual(meant));

test.each([
  [['3:45', '1', '1'], 'column A (at): "3:45" could be morning or afternoon'],
  [['15.45', '1', '1'], 'column A (at): "15.45" is not a time of day'],
  [['0.6667', '1', '1'], 'too few digits to tell the second'],
  [['19:45:00Z', '1', '1'], 'needs its date'],
  [['15:45', '1.000', '10'], 'column C (qty): "1.000" could be 1000 or 1'],
  [['15:45', '100', '1,234'], 'column D (price): "1,234" could be 1234 or 1.234'],
  [['15:45', '1,5', '10'], '"qty" must be a whole number'],
  [['15:45', '-100', '10'], 'a negative quantity is a sale, but this row buys'],
  [['15:45', '100', '€10'], '"price" must be a price'],
])('%j is refused', (cells, cause) => expect(oneOrder(...cells)).rejects.toThrow(cause));

test('every bad row is listed at once', async () => {
  const text = lines(
    'Time,Do,ID,Side,Qty,Price',
    '15:45,,A,buy,100,10.00',
    '',
    'soon,,B,hold,100,10.00',
    '15:46,,C,buy,1,500,10.00',
    '15:44,,D,buy,100,10.00',
    '15:47,cancel,A,buy,50,',
    '15:48,,E,sell,100,#REF!',
  );
  const { message } = await read(text).catch((error) => error);
  expect(message.split('\n')).toEqual([
    'orders.csv, row 4, column A (Time): "soon" is not a time of day, such as 15:45:00 or 3:45 PM.',
    'orders.csv, row 4, column D (Side): "side" must be buy, sell, short or short-exempt, not "hold".',
    'orders.csv, row 5: it has 7 cells under a header of 6; ' +
      'put quotation marks around a value that holds the separator.',
    'orders.csv, row 7, column E (Qty): "cancel" takes no "qty"; leave the cell empty.',
    'orders.csv, row 8, column F (Price): the spreadsheet has #REF! here, not a value.',
    'orders.csv: there is no prior close for XYZ; add a priorClose column, or give --prior-close XYZ=PRICE.',
  ]);
});

test('a column that is left out is named', async () => {
  const { notes } = await read('side,qty,Account\nb,100,A-1', 'orders.csv', { priorClose: '10' });
  expect(notes).toEqual(['Left out: column "Account".']);
});

test('the command line gives the prior closes that the file lacks', async () => {
  const text = 'symbol,side,qty,priorClose\nA,b,1,5\nB,s,1,';
  await expect(read(text)).rejects.toThrow('there is no prior close for B; add a priorClose column');
  expect((await read(text, 'orders.csv', { priorClose: { a: '6', b: '7' } })).scenario.symbols).toEqual([
    { symbol: 'A', priorClose: 50_000 },
    { symbol: 'B', priorClose: 70_000 },
  ]);
});

describe('refused whole', () => {
  const sheet = workbook({ Orders: SHEET });
  const boastful = Buffer.from(sheet);
  boastful.writeUInt32LE(2 ** 30, 22);

  test.each([
    ['row 1, column C (prcie): no field has this name (did you mean "price"?)', 'side,qty,prcie\nb,1,1'],
    ['column C (Shares): "Qty" also gives "qty", with other values', 'side,Qty,Shares\nb,1,2'],
    ['column A (Time (UTC)): these times are in another zone', 'Time (UTC),side,qty\n19:45,b,1'],
    ['another unit; give these in shares', 'side,Qty (lots)\nb,5'],
    ['another unit; give these in dollars', 'side,qty,Price [cents]\nb,5,1000'],
    ['row 1: the header has no column for "qty"', 'side,price\nb,1'],
    ['row 3, column D (priorClose): an earlier row gives A 5, not 6', 'symbol,side,qty,priorClose\nA,b,1,5\nA,b,1,6'],
    ['row 3, column A (date): "1/3/25" is not the day of the first row', 'date,side,qty\n1/2/25,b,1\n1/3/25,b,1'],
    ['row 2: a quotation mark is never closed', 'side,qty\n"b,1\ns,1'],
    ['no row is a header', '1,2,3'],
    ['there are no orders under its header', 'side,qty\n'],
    ['this is an .xls workbook, or has a password', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['the workbook is damaged or cut short', sheet.subarray(0, -40)],
    ['larger than 256 MB, the limit for an unpacked workbook', boastful],
    [
      'row 2, column B (qty): this formula has no saved result',
      workbook({
        A: [
          ['side', 'qty'],
          ['b', { xml: '><f>1+1</f>' }],
        ],
      }),
    ],
  ])('%s', (cause, content) => expect(read(content)).rejects.toThrow(cause));
});

test.each([
  ['text', Buffer.from(CLEAN)],
  ['workbook', workbook({ Orders: SHEET })],
])('a mutated %s is read, or refused in words', async (_, clean) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\t\n.:-#$ ')));
  const attempt = async (changes: [number, number][]) => {
    const bytes = Buffer.from(clean);
    for (const [at, value] of changes) bytes[at] = value;
    await readOrders(bytes, 'orders')
      .then((file) => orderScenario(file, {}))
      .catch((error) => expect(error).toBeInstanceOf(InputError));
  };
  await fc.assert(fc.asyncProperty(fc.array(fc.tuple(fc.nat(clean.length - 1), byte), { maxLength: 5 }), attempt), {
    seed: 7,
    numRuns: runs(80),
  });
});
