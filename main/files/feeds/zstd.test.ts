import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { constants, zstdCompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { unzstd } from './zstd.ts';

const pack = (bytes) => zstdCompressSync(bytes, { params: { [constants.ZSTD_c_checksumFlag]: 1 } });
const unpack = (...chunks) => buffer(unzstd(Readable.from(chunks), 'feed.zst'));
const TEXT = Buffer.from(Array.from({ length: 30_000 }, (_, row) => (row * 7919) % 100_003).join('\n'));

test('every length passes its checksum', async () => {
  for (const length of [...Array(70).keys(), TEXT.length]) {
    const bytes = TEXT.subarray(0, length);
    expect((await unpack(pack(bytes))).equals(bytes)).toBe(true);
  }
});

test('frames follow one another, split anywhere, and a skippable one is passed over', async () => {
  const packed = Buffer.concat([Buffer.from('502a4d1802000000ffff', 'hex'), pack('one '), zstdCompressSync('two')]);
  expect(String(await unpack(...[...packed].map((byte) => Buffer.from([byte]))))).toBe('one two');
});

test('a few bytes that stand for megabytes come a block at a time', async () => {
  const sizes = await Readable.from(unzstd(Readable.from([pack(Buffer.alloc(2 ** 20))]), 'feed.zst'))
    .map(({ length }) => length)
    .toArray();
  expect(sizes.filter(Boolean)).toEqual(Array(8).fill(2 ** 17));
});

test('no cut and no changed byte goes unnoticed', async () => {
  const clean = TEXT.subarray(0, 300);
  const packed = pack(clean);
  for (let at = 1; at < packed.length; at++) {
    await expect(unpack(packed.subarray(0, at))).rejects.toThrow('feed.zst: the zstd file is cut short');
    const result = await unpack(Buffer.from(packed).fill(packed[at] ^ 1, at, at + 1)).catch(({ name }) => name);
    expect([clean, 'InputError']).toContainEqual(result);
  }
});
