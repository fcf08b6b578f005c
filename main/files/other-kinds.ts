import { utf16Kind } from './text.ts';

const SAVE_AS = 'open it in a spreadsheet, and save it as .xlsx or CSV';
const EXPORT = 'export the orders as CSV or .xlsx instead';
const UNPACK = 'unpack it, and open the file that is in it';

/** By how a file starts, each byte being a character. */
const BY_START: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'an .xls workbook, or has a password; save it as plain .xlsx or CSV'],
  [/^%PDF-/, `a PDF; ${EXPORT}`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP)/s, `a picture; ${EXPORT}`],
  [/^(7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|.{257}ustar)/s, `an archive; ${UNPACK}`],
  [/^(PAR1|ARROW1)/, `a Parquet or Arrow table; ${EXPORT}`],
  [/^SQLite format 3/, 'a database. If it is a session, open it in the console, or use "bellpost verify" or "export"'],
];

/** By a file's first lines of text. */
const BY_TEXT: [RegExp, string][] = [
  [/^\{\\rtf/, `a word processor's document; ${EXPORT}`],
  [/^<.*<FlexQueryResponse|^<FlexQueryResponse/s, 'a Flex report in XML; run the query again with CSV as its format'],
  [/^<.*(schemas-microsoft-com:office:spreadsheet|opendocument)/s, `a spreadsheet saved as XML; ${SAVE_AS}`],
  [/^(MIME-Version:|(<.*)?<(!doctype html|html|table)\b)/is, `a web page, whatever its name; ${SAVE_AS}`],
  [/^(\[\s*)?\{(?![^]*"(symbols|script|format)"\s*:)[^{}]*"side"\s*:/i, `a list of orders in JSON; ${EXPORT}`],
  [/^(OFXHEADER|<\?OFX|<OFX>)/, `an OFX statement; ${EXPORT}`],
  [/^<[?!a-z][^,;\t]*>/i, `XML; ${EXPORT}`],
];

/** By the name of a part of a zip. */
const BY_PART: [RegExp, string][] = [
  [/^xl\/workbook\.bin$/m, `a binary workbook (.xlsb); ${SAVE_AS}`],
  [/^content\.xml$/m, `an OpenDocument file, such as .ods; ${SAVE_AS}`],
  [/\.iwa$|^index\.zip$/m, 'a Numbers spreadsheet; in Numbers, export it to Excel or CSV'],
  [/^(word|ppt)\//m, `a Word or PowerPoint document; ${EXPORT}`],
];

function kindIn(text: string, kinds: [RegExp, string][]): string | undefined {
  return kinds.find(([sign]) => sign.test(text))?.[1];
}

/** What a file is and what to do with it, if it is of a kind that we know but do not read. */
export function otherKind(bytes: Buffer): string | null {
  const head = bytes.subarray(0, 4096);
  const text = new TextDecoder(utf16Kind(head) ?? 'utf-8').decode(head).trimStart();
  const kind = kindIn(head.toString('latin1'), BY_START) ?? kindIn(text, BY_TEXT);
  return kind ? `this is ${kind}` : null;
}

/** The same, for a zip that is no workbook. The names of its parts are in lower case. */
export function otherZip(parts: string[]): string {
  return `this is ${kindIn(parts.join('\n'), BY_PART) ?? `a zip archive, and no Excel workbook; ${UNPACK}`}`;
}
