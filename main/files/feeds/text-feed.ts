import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { errorAt } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { utf16Kind } from '../text.ts';
import type { RowReader } from './cells.ts';
import { databentoReader } from './databento-csv.ts';
import { Damage, Feed } from './feed.ts';
import { lobsterReader } from './lobster.ts';
import { taqReader } from './taq.ts';

export interface TextLayout {
  encoding: string;
  delimiter: string;
  reader(feed: Feed): RowReader;
}

/** A line that gives each layout away, once its quotes and spaces are gone. The group is its separator. */
const SIGNS = [
  { reader: databentoReader, sign: /^(?=.*\bts_event\b)\w*([,;\t|])/im },
  { reader: lobsterReader, sign: /^\d+(?:[.,]\d+)?([,;\t|])[1-7]\1-?\d+\1\d+\1-?\d+\1-?1(?:\1\w*)?$/m },
  { reader: taqReader, sign: /^(?:105|34|3)([,;\t|])\d+\1(?:\d?\d:\d\d:\d\d|[A-Z][A-Z.]*\1\d+\1\d+\1)/m },
];

const LOBSTER_NAME = /_\d{4}-\d\d-\d\d_(.*_)?message_\d+\./i;

function commonestSeparator(text: string): string {
  const uses = (mark: string): number => text.split(mark).length;
  return [',', ';', '\t', '|'].reduce((most, mark) => (uses(mark) > uses(most) ? mark : most));
}

/** Known by its content, or by LOBSTER's own name for it, so that a row that is spelled oddly is told its fault. */
export function textLayout(head: Buffer, fileName = ''): TextLayout | null {
  const encoding = utf16Kind(head) ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(head).replace(/[" ]/g, '');
  // An order file's header names its side and quantity; none of these layouts has both words.
  const isOrders = /^(?=.*\bside\b)(?=.*\b(qty|quantity)\b)/im.test(text);
  for (const { reader, sign } of isOrders ? [] : SIGNS) {
    const delimiter = sign.exec(text)?.[1];
    if (delimiter) return { encoding, delimiter, reader };
  }
  const isLobster = LOBSTER_NAME.test(fileName) && !text.includes('\0');
  return isLobster ? { encoding, delimiter: commonestSeparator(text), reader: lobsterReader } : null;
}

async function* decoded(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
}

export async function readTextFeed(chunks: AsyncIterable<Buffer>, fileName: string, layout: TextLayout): Promise<Feed> {
  const feed = new Feed(fileName);
  const read = layout.reader(feed);
  const parser = parse({
    delimiter: layout.delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: LIMITS.lineBytes,
  });
  let line = 0;
  parser.on('data', (record: string[]) => {
    const cells = record.map((cell) => cell.trim());
    line++;
    try {
      if (!parser.destroyed && cells.some(Boolean)) read(cells);
    } catch (error) {
      parser.destroy(error instanceof Damage ? errorAt(fileName, line, error.message) : (error as Error));
    }
  });
  try {
    await pipeline(decoded(chunks, layout.encoding), parser);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw errorAt(fileName, parser.info.lines, 'a line is too long, or a quotation mark is never closed');
  }
  return feed;
}
