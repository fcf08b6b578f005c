import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { otherKind } from './other-kinds.ts';
import { readScenario } from './scenario.ts';
import { scratch } from './testing/scratch.ts';

const zip = (...names: string[]) =>
  Buffer.from(zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array([1])]))));

test.each([
  ['a.ods', zip('mimetype', 'content.xml'), 'an OpenDocument file'],
  ['a.numbers', zip('Index/Document.iwa'), 'a Numbers spreadsheet'],
  ['a.xlsb', zip('xl/workbook.bin'), 'a binary workbook'],
  ['a.docx', zip('word/document.xml'), 'a Word or PowerPoint document'],
  ['a.zip', zip('orders.csv'), 'a zip archive, and no Excel workbook; unpack it'],
  ['a.pdf', '%PDF-1.7\n', 'a PDF; export the orders'],
  ['a.xls', '\ufeff<meta charset="utf-8">\n<table><tr><td>Side</td><td>Qty</td></tr></table>', 'a web page'],
  [
    'a.xls',
    '<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">',
    'a spreadsheet saved as XML',
  ],
  ['a.xml', '<FlexQueryResponse queryName="q">', 'a Flex report in XML'],
  ['a.xml', '<?xml version="1.0"?><orders/>', 'XML; export'],
  ['a.txt', '34200.1,1,11,100,400000,1\n34200.2,3,11,100,400000,1\n', 'market data'],
  ['a.csv', 'Symbol,Quantity,Cost Basis,Market Value\nQRS,-500,20000,20100', 'a report of positions'],
  ['a.csv', 'Symbol,Side,Qty,Avg Entry\nQRS,short,500,40', 'a report of positions'],
  ['a.csv', 'Time,Symbol,Side,ExecID,LastQty,LastPx\n15:40,QRS,Buy,E1,500,40', 'a report of fills'],
  ['a.csv', 'Date,Open,High,Low,Close,Volume\n2026-03-10,40,41,39,40,90000', 'a history of prices'],
])('%s is named for what it is: %#', (name, content, kind) =>
  expect(readScenario(scratch(name, content))).rejects.toThrow(`this is ${kind}`),
);

test("a broker's orders in JSON are named, and a scenario in JSON is not", () => {
  const order = '{"symbol":"QRS","side":"buy","qty":100}';
  for (const text of [`[${order}]`, `${order}\n${order}`])
    expect(otherKind(Buffer.from(text))).toContain('orders in JSON');
  expect(otherKind(Buffer.from(`{"script":[${order}]}`))).toBeNull();
});
