import { createReadStream, type ReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { readFailure } from '../input-error.ts';
import { breathe, type Job } from '../job.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { isZstd, unzstd } from './zstd.ts';

const CHUNK_BYTES = 256 * 1024;
const GZIP = 0x1f8b;

async function inspect(path: string): Promise<{ size: number; magic: Buffer }> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(4), 0, 4, 0);
    return { size: (await file.stat()).size, magic: buffer };
  } finally {
    await file.close();
  }
}

function unpacked(file: ReadStream, magic: Buffer, fileName: string): AsyncIterable<Buffer> {
  if (isZstd(magic)) return unzstd(file, fileName);
  // A failure of either stream reaches the reader, so the callback has nothing to do.
  return magic.readUInt16BE() === GZIP ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : file;
}

/** A file's bytes, unpacked if it is gzip or zstd, with progress reported between chunks. */
export async function* chunksOf(path: string, job: Job): AsyncGenerator<Buffer> {
  try {
    const { size, magic } = await inspect(path);
    const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
    let bytes = 0;
    for await (const chunk of unpacked(file, magic, basename(path))) {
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
