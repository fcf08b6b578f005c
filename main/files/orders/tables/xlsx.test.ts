import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { type SheetCell, workbook } from '../../testing/workbook.ts';
import { column, faultsOf, read, withPart } from '../testing/read.ts';

const sheet = (header: string, value: SheetCell) => [
  ['Side', 'Qty', header],
  ['b', 100, value],
];

describe('a time cell', () => {
  const STYLES = String.raw`<styleSheet>
    <numFmts><numFmt numFmtId="170" formatCode="[$-409]h:mm\ AM/PM"/><numFmt numFmtId="171" formatCode="yyyy-mm-dd hh:mm"/></numFmts>
    <cellStyleXfs><xf numFmtId="18"/></cellStyleXfs>
    <cellXfs><xf numFmtId="20"/><xf numFmtId="18"/><xf numFmtId="170"/><xf numFmtId="171"/></cellXfs>
  </styleSheet>`;
  const timed = (style: number, value: number | string, header = 'Time') => {
    const xml = `s="${style}" t="${typeof value === 'number' ? 'n' : 'd'}"><v>${value}</v>`;
    return withPart(workbook({ A: sheet(header, { xml }) }), 'xl/styles.xml', () => STYLES);
  };

  test.each([
    [0, 2.25 / 24],
    [0, '02:15:00'],
    [3, 45_446 + 2.25 / 24],
  ])('with an early hour and no AM is refused: style %s, %s', async (style, value) =>
    expect(await faultsOf(timed(style, value))).toEqual([
      expect.stringContaining('row 2, column C (Time): "2:15:00" could be morning or afternoon'),
    ]),
  );

  test.each([1, 2])('that shows AM is the morning, with a note: style %s', async (style) =>
    expect(await read(timed(style, 2.25 / 24))).toMatchObject({
      steps: [{ at: '02:15:00' }],
      notes: ['Read as early morning, since the cell shows AM: 1 row (2).'],
    }),
  );

  test('may be dated 1 January 1900', async () => expect(await column('at', timed(3, 1.65625))).toEqual(['15:45:00']));

  test('may stand under Date', async () =>
    expect(await column('at', timed(3, 45_446.65625, 'Date'))).toEqual(['15:45:00']));
});

test('a formula of 0 is no result in a workbook that waits to be calculated', async () => {
  const saved = workbook({ A: sheet('ID', { xml: '><f>ROW()-2</f><v>0</v>' }) });
  const waiting = withPart(saved, 'xl/workbook.xml', (xml) =>
    xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'),
  );
  expect(await column('id', saved)).toEqual(['0']);
  expect(await faultsOf(waiting)).toEqual([expect.stringContaining('column C (ID): this formula has no saved result')]);
});

test('escaped characters are decoded, once', async () => {
  const inline = { xml: 't="inlineStr"><is><t>K_x005F_x0031__x000d_</t></is>' };
  expect(await column('id', workbook({ A: sheet('Order_x000D_\nID', inline) }))).toEqual(['K_x0031_']);
});

test('the first sheet of orders is read, and the others are named', async () => {
  const Closes = [['Ticker', 'Prior Close', 'Last Sale', 'Round Lot', 'Date']];
  const Sample = [['Side', 'Qty', 'ID', 'Price']];
  expect(await read(workbook({ Closes, Today: sheet('ID', 'K'), Sample }))).toMatchObject({
    steps: [{ id: 'K' }],
    notes: ['Only the sheet "Today" is read, not "Closes".', 'Only the sheet "Today" is read, not "Sample".'],
  });
});

test('a slip in the first sheet does not bring on the second', async () => {
  const Today = [
    ['Side', 'Qtty', 'ID'],
    ['s', 5, 'K'],
  ];
  expect(await faultsOf(workbook({ Today, Sample: sheet('ID', 'E') }))).toEqual([expect.stringContaining('"qty"')]);
});

test.each([
  't="inlineStr"><v>500</v><is><t>500</t></is>',
  't="inlineStr"><is><r><t>5</t></r><r><t>00</t></r><rPh><t>go</t></rPh></is><v>0</v>',
  't="inlineStr"><v>500</v>',
  't="n"><v>500</v><is><t>five hundred</t></is>',
  '><is><t>500</t></is>',
])('a cell has one value: %s', async (xml) =>
  expect(
    await column(
      'qty',
      workbook({
        A: [
          ['Side', 'Qty'],
          ['b', { xml }],
        ],
      }),
    ),
  ).toEqual(['500']),
);

test('parts are found by their relationships, under any name and encoding', async () => {
  const parts = unzipSync(workbook({ A: sheet('ID', 'Ké') }));
  const links = (...all: string[][]) =>
    strToU8(
      `<Relationships>${all.map(([id, kind, to]) => `<Relationship Id="${id}" Type="x/${kind}" Target="${to}"/>`).join('')}</Relationships>`,
    );
  const moved = zipSync({
    '_rels/.rels': links(['r', 'officeDocument', '/Book/main']),
    'book/main': parts['xl/workbook.xml'],
    'book/_rels/main.rels': links(['r0', 'worksheet', '../My%20Sheet.dat'], ['r9', 'sharedStrings', 'words.xml']),
    'My Sheet.dat': parts['xl/worksheets/0.xml'],
    'book/words.xml': Buffer.from(`\ufeff${strFromU8(parts['xl/sharedStrings.xml'])}`, 'utf16le'),
  });
  expect(await column('id', Buffer.from(moved))).toEqual(['Ké']);
});
