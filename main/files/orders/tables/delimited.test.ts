import { stringify } from 'csv-stringify/sync';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../tests/testing/seeds.ts';
import { column, faultsOf } from '../testing/read.ts';
import { Records } from './records.ts';

test('whatever a CSV writer writes is read back', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;"\n\r'), maxLength: 6 });
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { maxLength: 4 });
  const property = fc.property(
    rows,
    fc.constantFrom(',', ';', '\t', '|'),
    fc.constantFrom('\n', '\r\n', '\r'),
    (written, delimiter, end) => {
      const records = new Records(
        stringify(written, { delimiter, record_delimiter: end, quoted_match: /[\r\n]/ }),
        delimiter,
      );
      expect([...written.map(() => records.next()), records.next()]).toEqual([...written, null]);
    },
  );
  fc.assert(property, { seed: 7, numRuns: runs(200) });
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
