import { type Cell, type Format, NO_RESULT, tidy } from '../table.ts';
import type { Parts } from './xlsx-parts.ts';

/** A cell as it stands in a sheet's XML. */
export interface StoredCell {
  type: string;
  value: string | null;
  /** The runs of an inline string. */
  runs: string[] | null;
  formula: boolean;
  format?: Format;
}

/** The formats of dates and 12-hour times that a workbook may use without defining them. */
const BUILT_IN_FORMATS = { 14: 'm/d/yy', 18: 'h:mm AM/PM', 19: 'h:mm:ss AM/PM', 22: 'm/d/yy h:mm' };

export async function sharedStrings(parts: Parts, part: string): Promise<string[]> {
  const strings: string[] = [];
  let runs: string[] = [];
  await parts.visit(part, {
    close(tag, text) {
      if (tag === 't') runs.push(text);
      // A phonetic reading is no part of the text.
      if (tag === 'rPh') runs.pop();
      if (tag !== 'si') return;
      strings.push(runs.join(''));
      runs = [];
    },
  });
  return strings;
}

function formatOf(code: string): Format | undefined {
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
  const format = { date: /[dy]/i.test(symbols), amPm: /AM\/PM|A\/P/i.test(symbols) };
  return format.date || format.amPm ? format : undefined;
}

/** By the number of a cell's style. */
export async function cellFormats(parts: Parts, part: string): Promise<(Format | undefined)[]> {
  const codes = new Map(Object.entries(BUILT_IN_FORMATS));
  const formats: (Format | undefined)[] = [];
  let isCellStyle = false;
  await parts.visit(part, {
    open(tag, { numFmtId = '', formatCode = '' }) {
      if (tag === 'numFmt') codes.set(numFmtId, formatCode);
      if (tag === 'cellXfs') isCellStyle = true;
      if (tag === 'xf' && isCellStyle) formats.push(formatOf(codes.get(numFmtId) ?? ''));
    },
    close(tag) {
      if (tag === 'cellXfs') isCellStyle = false;
    },
  });
  return formats;
}

/** A character that XML cannot hold is written as _x000D_. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** A workbook that asks to be calculated when opened is `uncalculated`, and may hold 0 for each formula till then. */
export function valueOf(cell: StoredCell, strings: string[], uncalculated: boolean): Cell {
  const { value, runs, formula, format } = cell;
  // A cell may carry both a value and an inline string. Its type says which one counts.
  const isInline = runs !== null && (cell.type === 'inlineStr' || !value);
  const [type, text] = isInline ? ['inlineStr', runs.join('')] : [cell.type, value];
  if (!text) return formula && (text === null || type !== 'str') ? NO_RESULT : '';
  if (formula && uncalculated && type === 'n' && text === '0') return NO_RESULT;
  if (type === 'b') return text === '1' || text === 'true' ? 'true' : 'false';
  if (type === 'n' && Number.isFinite(Number(text))) return Number(text);
  // An ISO time always has its leading zero, so that is no sign of the 24-hour clock.
  if (type === 'd' && !format?.amPm) return tidy(text).replace(/(?<=^|T)0(?=[1-9]:)/, '');
  return tidy(unescaped(type === 's' ? (strings[Number(text)] ?? '') : text));
}
