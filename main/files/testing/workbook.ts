import { strToU8, zipSync } from 'fflate';
import { columnLetters } from '../orders/table.ts';

/** `xml` is a cell's attributes and content, as they stand in the file. */
export type SheetCell = string | number | null | { xml: string };

/** An xlsx file as Excel lays it out: shared strings, and no trace of empty cells. */
export function workbook(sheets: Record<string, SheetCell[][]>) {
  const strings: string[] = [];
  const content = (value: NonNullable<SheetCell>) => {
    if (typeof value === 'object') return value.xml;
    return typeof value === 'number' ? `><v>${value}</v>` : `t="s"><v>${strings.push(value) - 1}</v>`;
  };
  const row = (cells: SheetCell[], index: number) => {
    const xml = cells.map((value, at) =>
      value === null ? '' : `<c r="${columnLetters(at)}${index + 1}" ${content(value)}</c>`,
    );
    return cells.length > 0 ? `<row r="${index + 1}">${xml.join('')}</row>` : '';
  };
  const names = Object.keys(sheets);
  const tabs = names.map((name, n) => `<sheet name="${name}" r:id="r${n}"/>`);
  const links = names.map((_, n) => `<Relationship Id="r${n}" Target="worksheets/${n}.xml"/>`);
  const parts: Record<string, string> = {
    'xl/workbook.xml': `<workbook><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
  };
  names.forEach((name, n) => {
    parts[`xl/worksheets/${n}.xml`] = `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`;
  });
  parts['xl/sharedStrings.xml'] = `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`;
  const files = Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
  return Buffer.from(zipSync(files));
}
