import { finished } from 'node:stream/promises';
import { expect, test } from 'vitest';
import { raggedParser } from './delimited.ts';
import { column, faultsOf } from './testing/read.ts';

test('rows of another width cost the parser no errors, and empty lines no rows', async () => {
  const numbers: number[] = [];
  const parser = raggedParser(',', (_, number) => numbers.push(number));
  await finished(parser.end('Title\n\n\r\nside,qty\nb,1,\n').resume());
  expect(numbers).toEqual([1, 4, 5]);
  expect(parser.info.invalid_field_length).toBe(0);
});

test('an open quotation mark is placed by counting empty lines too', () =>
  expect(faultsOf('side,qty', '', '', '"b,1')).rejects.toThrow('row 4: a quotation mark is never closed'));

test.each([
  ['C (Remark)', 'Side,Qty,Remark', 'b,100,fund', 'b,200,"', 's,300,"'],
  ['A (Ticker)', 'Ticker;Side;Qty', 'KO;b;100', '";b;200', '";s;300'],
  ['B (Firm)', 'Qty,Firm,Side,Remark', '100,MS,b', '200,",b', '300,",s'],
  ['C (Remark)', 'Side,Qty,Remark', 'b,100,', 'b,200,"as agreed', 's,300,by phone"'],
])('stray quotation marks in column %s are refused', async (place, ...lines) =>
  expect(await faultsOf(...lines)).toEqual([expect.stringContaining(`row 3, column ${place}: a quotation mark here`)]),
);

test('a remark may have several lines', async () =>
  expect(await column('qty', 'Side,Qty,Remark', 'b,100,"call Ann, Bo,\nor Cy, then buy"', 's,200,')).toEqual([
    '100',
    '200',
  ]));
