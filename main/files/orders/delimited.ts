import { pipeline } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseNow } from 'csv-parse/sync';
import { errorAt } from '../input-error.ts';
import { breathe, type Job } from '../job.ts';
import { LIMITS, tooManyRows } from '../limits.ts';
import { findHeader, HEADER_WITHIN } from './columns.ts';
import { type Row, type Table, tidy } from './table.ts';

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

export async function readDelimited(text: string, fileName: string, job: Job): Promise<Table> {
  const separator = findSeparator(text) ?? ',';
  const rows: Row[] = [];
  let number = 0;
  const parser = parse(options(separator));
  parser.on('data', (record: string[]) => {
    const cells = record.map(cellText);
    number++;
    if (cells.some(Boolean)) rows.push({ number, cells });
    if (rows.length > LIMITS.orderRows) parser.destroy(tooManyRows(fileName));
  });
  try {
    await pipeline(chunks(Buffer.from(text), job), parser);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_MAX_RECORD_SIZE' ? 'the row is too long, or a quotation mark' : 'a quotation mark';
    throw errorAt(`${fileName}, row ${parser.info.records + 1}`, null, `${cause} is never closed`);
  }
  return { source: `${SEPARATORS[separator]}-separated text`, separator, rows, notes: [] };
}
