import { pipeline } from 'node:stream/promises';
import { CsvError, type Options, parse, type Parser } from 'csv-parse';
import { parse as parseNow } from 'csv-parse/sync';
import { errorAt } from '../input-error.ts';
import { breathe, type Job } from '../job.ts';
import { LIMITS, tooManyRows } from '../limits.ts';
import { findHeader, HEADER_WITHIN } from './find-header.ts';
import { type Row, type Table, tidy } from './table.ts';
import { wordFor } from './words.ts';

const SEPARATORS = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar' };
type Separator = keyof typeof SEPARATORS;

const CHUNK_BYTES = 256 * 1024;

function options(delimiter: Separator): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    skip_empty_lines: true,
    max_record_size: LIMITS.lineBytes,
  };
}

/** Excel writes ="007" or '007 to keep a cell as text. */
function cellText(raw: string): string {
  const text = tidy(raw);
  return /^[="']/.test(text) ? tidy(text.replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')) : text;
}

/** The separator under which an early line names the most fields. Null if no line is a header. */
export function findSeparator(text: string): Separator | null {
  const lines = text
    .slice(0, LIMITS.lineBytes)
    .split(/[\r\n]+/)
    .slice(0, HEADER_WITHIN);
  let best: { separator: Separator | null; fields: number } = { separator: null, fields: 0 };
  for (const separator of Object.keys(SEPARATORS) as Separator[]) {
    const cellsOf = (line: string): string[] =>
      parseNow(line, { ...options(separator), skip_records_with_error: true })[0] ?? [];
    const fields = findHeader(lines.map((line) => ({ number: 0, cells: cellsOf(line) })))?.fields ?? 0;
    if (fields > best.fields) best = { separator, fields };
  }
  return best.separator;
}

async function* chunks(bytes: Buffer, job: Job): AsyncGenerator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield bytes.subarray(at, at + CHUNK_BYTES);
    await breathe(job, at / bytes.length);
  }
}

interface ParserInternals {
  state: { record: unknown[]; expectedRecordLength: number };
  __onRecord(push: unknown): unknown;
}

/**
 * csv-parse builds an error for each row that is not as wide as the first, even when told to allow it, at ten times the
 * cost of the row. No option stops that, so it is made to expect whatever width it finds.
 */
export function raggedParser(separator: Separator, onRow: (record: string[], number: number) => void): Parser {
  const parser = parse({
    ...options(separator),
    on_record: (record, { records, empty_lines }) => void onRow(record, records + empty_lines),
  });
  const { api } = parser as unknown as { api: ParserInternals };
  const endRecord = api.__onRecord.bind(api);
  api.__onRecord = (push): unknown => {
    api.state.expectedRecordLength = api.state.record.length;
    return endRecord(push);
  };
  return parser;
}

/** Whether a quoted cell of several lines is other rows' cells, caught between two stray quotation marks. */
function holdsRow(raw: string, separator: Separator, width: number): boolean {
  if (!/[\r\n]/.test(raw) || !raw.includes(separator)) return false;
  const pieces = raw.split(/\r\n?|\n/).flatMap((line) => line.split(separator).map(tidy));
  // Each mark stood alone in its cell, as a ditto does.
  if (pieces[0] === '' && pieces.at(-1) === '' && pieces.length > width) return true;
  const isStep = pieces.some((piece) => wordFor('side', piece) ?? wordFor('do', piece));
  return isStep && (pieces[0] === '' || pieces.some((piece) => /^\d+$/.test(piece)));
}

export async function readDelimited(text: string, fileName: string, job: Job): Promise<Table> {
  const separator = findSeparator(text) ?? ',';
  const rows: Row[] = [];
  const parser = raggedParser(separator, (record, number) => {
    const cells = record.map(cellText);
    const runOn = record.findIndex((raw) => holdsRow(raw, separator, record.length));
    if (cells.some(Boolean)) rows.push(runOn < 0 ? { number, cells } : { number, cells, runOn });
    if (rows.length > LIMITS.orderRows) throw tooManyRows(fileName);
  });
  try {
    await pipeline(chunks(Buffer.from(text), job), parser);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_MAX_RECORD_SIZE' ? 'the row is too long, or a quotation mark' : 'a quotation mark';
    const row = parser.info.records + parser.info.empty_lines + 1;
    throw errorAt(`${fileName}, row ${row}`, null, `${cause} is never closed`);
  }
  return { source: `${SEPARATORS[separator]}-separated text`, separator, rows, notes: [] };
}
