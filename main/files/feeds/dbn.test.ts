import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../tests/testing/seeds.ts';
import { readCapture } from '../capture.ts';
import { InputError } from '../input-error.ts';
import { dbn, mappingRecord, mboRecord, statusRecord } from '../testing/dbn.ts';
import { replay } from '../testing/replay.ts';
import { marketData, scratch } from '../testing/scratch.ts';
import { readDbn } from './dbn.ts';

const RECORDS = [
  '04:00:00 R N - 0 0',
  '10:00:00 A A 40.02 300 18446744073709551001',
  '10:00:00 A A 40.03 100 18446744073709551002',
  '10:00:01 A B 7.50 100 1 2',
  '10:00:02 T B 40.02 100 0',
  '10:00:02 F A 40.02 100 18446744073709551001',
  '10:00:02 C A 40.02 100 18446744073709551001',
].map(mboRecord);
const symbols = ['QRS', 'TUV'];

test.each([1, 2, 3])('version %i names its symbols by the day, and replays', async (version) => {
  const path = scratch('day.dbn', dbn(RECORDS, { version, symbols }));
  expect([...(await readCapture(path)).symbols.keys()]).toEqual(symbols);
  expect(await replay(path)).toMatchObject({
    tape: ['100 at 40.02'],
    book: ['sell 200 at 40.02', 'sell 100 at 40.03'],
  });
});

test('a recording of the live feed gives its symbols and halts as it goes', async () => {
  const halt = [statusRecord('11:00:00', 9), mboRecord('11:05:00 T N 41 900 0'), statusRecord('11:05:00', 7)];
  const path = scratch('live.dbn', dbn([mappingRecord('QRS'), RECORDS[1], ...halt], { schema: 0xffff, symbols: [] }));
  expect((await replay(path, { symbols: ['QRS'] })).tape).toEqual(['11:00:00 halt', '11:05:00 reopen 900 at 41.00']);
});

test.each([
  ["this is Databento's ohlcv-1m schema; download the mbo schema", dbn([], { schema: 6 })],
  ['its version is 4', dbn([], { version: 4 })],
  ['the DBN file is truncated in the record at byte 0', dbn([]).subarray(0, 200)],
  ['the DBN file is truncated', dbn(RECORDS).subarray(0, -1)],
  ['a record claims to be 0 bytes long', dbn([Buffer.alloc(56)])],
  ['a record of type 14 is not mbo', dbn([Buffer.alloc(56, 14)])],
])('one sentence says that %s', async (cause, bytes) => {
  await expect(readDbn([bytes], 'feed')).rejects.toThrow(cause);
});

test('a mutated file is read, or refused in a sentence', async () => {
  const clean = dbn(RECORDS, { symbols });
  const edits = fc.array(fc.tuple(fc.nat(clean.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
  let refused = 0;
  const attempt = async (changes: [number, number][]) => {
    const bytes = Buffer.from(clean);
    for (const [at, value] of changes) bytes[at] = value;
    await readDbn([bytes], 'feed').catch((error) => {
      expect(error).toBeInstanceOf(InputError);
      refused++;
    });
  };
  await fc.assert(fc.asyncProperty(edits, attempt), { seed: 160, numRuns: runs(200) });
  expect(refused).toBeGreaterThan(20);
});

test("Databento's own samples are read", async (context) => {
  const read = (name: string) => readCapture(marketData(`dbn/${name}`, context));
  const { date, symbols: found } = await read('py.XNAS.mbo.dbn.zst');
  expect([date, found.get('NVDA').book.length]).toEqual(['2020-12-28', 4]);
  for (const name of ['test_data.mbo.dbn', 'test_data.mbo.v3.dbn.zst'])
    await expect(read(name)).rejects.toThrow('only cancels and the like (2)');
  for (const name of ['test_data.imbalance.dbn', 'test_data.imbalance.v3.dbn.zst'])
    await expect(read(name)).rejects.toThrow('only imbalances of other auctions (2)');
});
