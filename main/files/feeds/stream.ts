import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { readFailure } from '../input-error.ts';
import { breathe, type Job } from '../job.ts';
import { checkSize, LIMITS } from '../limits.ts';

const CHUNK_BYTES = 256 * 1024;

async function inspect(path: string): Promise<{ size: number; gzipped: boolean }> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0);
    return { size: (await file.stat()).size, gzipped: buffer.readUInt16BE() === 0x1f8b };
  } finally {
    await file.close();
  }
}

/** A file's bytes, unpacked if it is gzipped, with progress reported between chunks. */
export async function* chunksOf(path: string, job: Job): AsyncGenerator<Buffer> {
  try {
    const { size, gzipped } = await inspect(path);
    const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
    // A failure of either stream reaches the loop below, so the callback has nothing to do.
    const source = gzipped ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : file;
    let bytes = 0;
    for await (const chunk of source as AsyncIterable<Buffer>) {
      checkSize(basename(path), (bytes += chunk.length), LIMITS.unpackedFeedBytes, 'market data');
      yield chunk;
      await breathe(job, file.bytesRead / size);
    }
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** Enough of the start of a file to tell what it is. */
export async function headOf(path: string): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of chunksOf(path, {})) {
    head = Buffer.concat([head, chunk.subarray(0, 4096)]);
    if (head.length >= 4096) break;
  }
  return head;
}
