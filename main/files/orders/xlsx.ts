import { posix } from 'node:path';
import { Unzip, UnzipInflate } from 'fflate';
import { SaxesParser } from 'saxes';
import { errorAt, InputError, quoted } from '../input-error.ts';
import { breathe, type Job } from '../job.ts';
import { checkSize, LIMITS, tooManyRows } from '../limits.ts';
import { findHeader } from './columns.ts';
import { type Cell, type Row, type Table, tidy } from './table.ts';

type Attributes = Record<string, string>;
interface Visitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stood since the last opening tag. */
  close?(tag: string, text: string): void;
}

const XML_CHUNK = 256 * 1024;
/** Deflate grows at most a thousandfold, so one chunk stays far under the limit. */
const ZIP_CHUNK = 16 * 1024;
const END_OF_ZIP = 'PK\x05\x06';
const LONGEST_ZIP_TAIL = 22 + 0xffff;

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** The XML parts, by name. The limit is held against what really comes out, as a part may lie about its size. */
function unpack(bytes: Buffer, fileName: string): Map<string, Buffer> {
  if (!bytes.includes(END_OF_ZIP, -LONGEST_ZIP_TAIL)) throw new Error('The zip has no end.');
  const check = (size: number): void => checkSize(fileName, size, LIMITS.unpackedSheetBytes, 'an unpacked workbook');
  const chunks = new Map<string, Uint8Array[]>();
  let size = 0;
  const zip = new Unzip((part) => {
    if (!/\.(xml|rels)$/i.test(part.name)) return;
    check(part.originalSize ?? 0);
    const own: Uint8Array[] = [];
    chunks.set(part.name.toLowerCase(), own);
    part.ondata = (error, chunk): void => {
      if (error) throw error;
      check((size += chunk.length));
      own.push(chunk);
    };
    part.start();
  });
  zip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += ZIP_CHUNK)
    zip.push(bytes.subarray(at, at + ZIP_CHUNK), at + ZIP_CHUNK >= bytes.length);
  return new Map([...chunks].map(([name, own]) => [name, Buffer.concat(own)]));
}

class Workbook {
  readonly #parts: Map<string, Buffer>;
  readonly #fileName: string;
  readonly #job: Job;

  constructor(bytes: Buffer, fileName: string, job: Job) {
    this.#fileName = fileName;
    this.#job = job;
    this.#parts = unpack(bytes, fileName);
  }

  /** Namespace prefixes are dropped, since each program picks its own. A missing part is empty. */
  async visit(part: string, visitor: Visitor): Promise<void> {
    const bytes = this.#parts.get(part.toLowerCase());
    if (!bytes) return;
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    const parser = new SaxesParser({ position: false, xmlns: false } as const);
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      visitor.open?.(local(name), attributes);
    });
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('closetag', ({ name }) => visitor.close?.(local(name), text));
    const decoder = new TextDecoder();
    for (let at = 0; at < bytes.length; at += XML_CHUNK) {
      parser.write(decoder.decode(bytes.subarray(at, at + XML_CHUNK), { stream: true }));
      await breathe(this.#job, at / bytes.length);
    }
    parser.close();
  }

  /** The visible sheets, in the order of their tabs. */
  async sheets(): Promise<{ name: string; part: string }[]> {
    const targets = new Map<string, string>();
    await this.visit('xl/_rels/workbook.xml.rels', {
      open: (_, { Id = '', Target = '' }) => targets.set(Id, posix.resolve('/xl', Target).slice(1)),
    });
    const sheets: { name: string; part: string }[] = [];
    await this.visit('xl/workbook.xml', {
      open(tag, { name = '', state = 'visible', ...others }) {
        const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
        if (tag === 'sheet' && state === 'visible') sheets.push({ name, part: targets.get(id) ?? '' });
      },
    });
    return sheets;
  }

  async sharedStrings(): Promise<string[]> {
    const strings: string[] = [];
    let runs: string[] = [];
    await this.visit('xl/sharedStrings.xml', {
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

  async rows(part: string, strings: string[]): Promise<Row[]> {
    const rows: Row[] = [];
    let row: Row = { number: 0, cells: [] };
    let cell = { index: -1, type: '', text: null as string | null, formula: false };
    await this.visit(part, {
      open(tag, { r, t = 'n' }) {
        if (tag === 'row') [row, cell.index] = [{ number: Number(r ?? row.number + 1), cells: [] }, -1];
        if (tag === 'c') cell = { index: r ? columnIndex(r) : cell.index + 1, type: t, text: null, formula: false };
      },
      close: (tag, text) => {
        if (tag === 'f') cell.formula = true;
        if (tag === 'v' || tag === 't') cell.text = (cell.text ?? '') + text;
        if (tag === 'c') this.#place(row, cell.index, valueOf(cell, strings));
        if (tag === 'row' && row.cells.length > 0) rows.push(row);
        if (rows.length > LIMITS.orderRows) throw tooManyRows(this.#fileName);
      },
    });
    return rows;
  }

  #place({ number, cells }: Row, index: number, value: Cell): void {
    if (value === '') return;
    if (index >= LIMITS.columns)
      throw errorAt(`${this.#fileName}, row ${number}`, null, `it has over ${LIMITS.columns} columns, the limit`);
    while (cells.length < index) cells.push('');
    cells[index] = value;
  }
}

function columnIndex(reference: string): number {
  return [...reference.replace(/\d/g, '')].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

/** What stands in a formula's cell if the program that wrote the file never worked it out. */
const NO_RESULT = '#UNCALCULATED!';

function valueOf(cell: { type: string; text: string | null; formula: boolean }, strings: string[]): Cell {
  const { type, text, formula } = cell;
  if (!text) return formula && (text === null || type !== 'str') ? NO_RESULT : '';
  if (type === 'b') return text === '1' ? 'true' : 'false';
  if (type === 'n' && Number.isFinite(Number(text))) return Number(text);
  return tidy(type === 's' ? (strings[Number(text)] ?? '') : text);
}

async function orderSheet(workbook: Workbook, fileName: string): Promise<Table> {
  const sheets = await workbook.sheets();
  if (sheets.length === 0) throw errorAt(fileName, null, 'this is no Excel workbook; save it as .xlsx or CSV');
  const strings = await workbook.sharedStrings();
  const found: { name: string; rows: Row[]; fields: number }[] = [];
  for (const { name, part } of sheets) {
    const rows = await workbook.rows(part, strings);
    found.push({ name, rows, fields: findHeader(rows)?.fields ?? 0 });
  }
  const { name, rows } = found.reduce((best, sheet) => (sheet.fields > best.fields ? sheet : best));
  const notes = found
    .filter((sheet) => sheet.name !== name && sheet.fields > 0)
    .map((sheet) => `Only the sheet ${quoted(name)} is read, not ${quoted(sheet.name)}.`);
  return { source: `Sheet ${quoted(name)}`, separator: null, rows, notes };
}

/** The first visible sheet with the fullest header. Cells come as they are stored, whatever format shows them. */
export async function readWorkbook(bytes: Buffer, fileName: string, job: Job): Promise<Table> {
  try {
    return await orderSheet(new Workbook(bytes, fileName, job), fileName);
  } catch (error) {
    if (error instanceof InputError || job.signal?.aborted) throw error;
    throw errorAt(fileName, null, 'the workbook is damaged or cut short; save or copy it again');
  }
}
