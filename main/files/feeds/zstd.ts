import { Decompress } from 'fzstd';
import { errorAt } from '../input-error.ts';
import { MEGABYTE } from '../limits.ts';
import { Damage } from './feed.ts';
import { Xxh64 } from './xxh64.ts';

// The layout is that of RFC 8878.
const FRAME = 0xfd2fb528;
const SKIPPABLE_FRAME = 0x184d2a5;
const FLAGS = { dictionary: 3, checksum: 4, singleSegment: 32 };
const RUN_BLOCK = 1;
/** The most that the zstd command unpacks unasked. */
const LARGEST_WINDOW = 128 * MEGABYTE;
const DAMAGED = 'is damaged; copy or download it again';

export function isZstd(head: Buffer): boolean {
  return head.length >= 4 && (head.readUInt32LE() === FRAME || head.readUInt32LE() >>> 4 === SKIPPABLE_FRAME);
}

/** Hands out a stream's bytes by the count. */
class Tap {
  readonly #chunks: AsyncIterator<Buffer>;
  #pending: Buffer = Buffer.alloc(0);

  constructor(chunks: AsyncIterator<Buffer>) {
    this.#chunks = chunks;
  }

  async has(count: number): Promise<boolean> {
    while (this.#pending.length < count) {
      const { done, value } = await this.#chunks.next();
      if (done) return false;
      this.#pending = Buffer.concat([this.#pending, value]);
    }
    return true;
  }

  async take(count: number): Promise<Buffer> {
    if (!(await this.has(count))) throw new Damage('is cut short; copy or download it again');
    const taken = this.#pending.subarray(0, count);
    this.#pending = this.#pending.subarray(count);
    return taken;
  }
}

/** What follows a frame's magic number, up to its first block. */
async function frameHeader(tap: Tap): Promise<Buffer> {
  const flags = (await tap.take(1)).readUInt8();
  if (flags & FLAGS.dictionary) throw new Damage('needs a dictionary; unpack it first');
  const isSingle = (flags & FLAGS.singleSegment) !== 0;
  const fields = await tap.take((flags >> 6 ? 1 << (flags >> 6) : Number(isSingle)) + Number(!isSingle));
  const window = isSingle
    ? fields.reduceRight((sum, byte) => sum * 256 + byte, 0)
    : 1024 * 2 ** (fields.readUInt8() >> 3);
  if (window > LARGEST_WINDOW)
    throw new Damage(`has a window of over ${LARGEST_WINDOW / MEGABYTE} MB; unpack it first`);
  return Buffer.from([flags, ...fields]);
}

/** The decoder is fed a block at a time, since a few bytes of them can stand for gigabytes. */
async function* frame(tap: Tap, magic: Buffer): AsyncGenerator<Buffer> {
  const header = await frameHeader(tap);
  const hash = header.readUInt8() & FLAGS.checksum ? new Xxh64() : null;
  const blocks: Buffer[] = [];
  const decoder = new Decompress((block) => blocks.push(Buffer.from(block)));
  for (let lead = [magic, header], isLast = false; !isLast; lead = []) {
    const head = await tap.take(3);
    const fields = head.readUIntLE(0, 3);
    isLast = (fields & 1) === 1;
    const body = await tap.take(((fields >> 1) & 3) === RUN_BLOCK ? 1 : fields >> 3);
    const checksum = await tap.take(isLast && hash ? 4 : 0);
    try {
      decoder.push(Buffer.concat([...lead, head, body, checksum]), isLast);
    } catch {
      throw new Damage(DAMAGED);
    }
    for (const block of blocks) hash?.update(block);
    if (isLast && hash && hash.digest() !== checksum.readUInt32LE()) throw new Damage(DAMAGED);
    yield* blocks.splice(0);
  }
}

/** Electron's Node 18 has no zstd of its own. */
export async function* unzstd(packed: AsyncIterable<Buffer>, fileName: string): AsyncGenerator<Buffer> {
  const chunks = packed[Symbol.asyncIterator]();
  const tap = new Tap(chunks);
  try {
    while (await tap.has(1)) {
      const magic = await tap.take(4);
      if (!isZstd(magic)) throw new Damage(DAMAGED);
      if (magic.readUInt32LE() === FRAME) yield* frame(tap, magic);
      else
        for (let left = (await tap.take(4)).readUInt32LE(); left > 0; left -= MEGABYTE)
          await tap.take(Math.min(left, MEGABYTE));
    }
  } catch (error) {
    throw error instanceof Damage ? errorAt(fileName, null, `the zstd file ${error.message}`) : error;
  } finally {
    await chunks.return?.();
  }
}
