import { errorAt } from '../input-error.ts';
import { Damage } from './feed.ts';

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Reads the record at the start of `bytes` and gives its length, or 0 if it has not all arrived. */
export type RecordReader = (bytes: Buffer) => number;

/** Text in a field of fixed length, padded with zeros or spaces. */
export function textAt(bytes: Buffer, offset: number, length: number): string {
  const field = bytes.toString('latin1', offset, offset + length);
  return field.replace(/\0.*/s, '').trim();
}

/** Reads a binary file to its end. `subject` is what an error calls it. */
export async function readRecords(
  chunks: Chunks,
  fileName: string,
  subject: string,
  read: RecordReader,
): Promise<void> {
  let pending: Buffer = Buffer.alloc(0);
  let offset = 0;
  try {
    for await (const chunk of chunks) {
      pending = Buffer.concat([pending, chunk]);
      for (let used; (used = read(pending)) > 0; offset += used) pending = pending.subarray(used);
    }
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    throw errorAt(fileName, null, `${subject} cannot be read at byte ${offset}, where ${error.message}`);
  }
  if (pending.length > 0)
    throw errorAt(fileName, null, `${subject} is truncated in the record at byte ${offset}; copy or fetch it again`);
}
