import { readFileSync } from 'node:fs';
import { gzipSync, zstdCompressSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseTime } from '../../engine/format.ts';
import { runs } from '../../tests/testing/seeds.ts';
import { isMarketData, readCapture, rebuildScenario } from './capture.ts';
import { readXdp } from './feeds/xdp.ts';
import { InputError } from './input-error.ts';
import { dbn, imbalanceRecord } from './testing/dbn.ts';
import { frame, imbalanceMessage, pcap, pcapng, sampleFrames, SERIES, symbolMessage } from './testing/packets.ts';
import { marketData, scratch } from './testing/scratch.ts';

const MESSAGES = SERIES.map(({ at, reference, paired, total, side, clearing }) => ({
  at: parseTime(at),
  reference: Math.round(reference * 10_000),
  paired,
  total,
  side: side === 'B' ? 'buy' : 'sell',
  clearing: Math.round(clearing * 10_000),
}));

const TAQ = [
  '3,1,ABC PRA,1,1,N,C,100,24.90,,,Y,1,100',
  '105,2,09:29:00.000000000,ABC PRA,1,24.9,100,,,0930,M, ,,,,,,,0,0,',
  ...SERIES.map(
    (m) =>
      `105,3,${m.at}.000000123,ABC PRA,2,${m.reference},${m.paired},${m.total},` +
      `,1600,C,${m.side},${m.clearing},,,,,,0,0,`,
  ),
].join('\n');

function databento(time: (iso: string) => string, price: (dollars: number) => number) {
  const row = (m) => [
    time(`2025-07-17T${m.at}-04:00`),
    price(m.reference),
    price(m.clearing),
    m.paired,
    m.total,
    'C',
    m.side === 'B' ? 'B' : 'A',
    'ABC PRA',
  ];
  const header = 'ts_event,ref_price,cont_book_clr_price,paired_qty,total_imbalance_qty,auction_type,side,symbol';
  return [header, ...SERIES.map(row)].join('\r\n');
}

const read = (content, name = 'feed') => readCapture(scratch(name, content));

test.each([
  ['pcap', pcap(sampleFrames())],
  ['big-endian nanosecond pcap', pcap(sampleFrames(), { little: false, magic: 0xa1b23c4d })],
  ['pcap with VLAN tags and other traffic', pcap([Buffer.alloc(60), ...sampleFrames({ vlan: true })])],
  ['pcap of both lines', pcap([...sampleFrames(), ...sampleFrames()])],
  ['pcap with the symbol last', pcap(sampleFrames().reverse())],
  ['pcapng', pcapng(sampleFrames())],
  ['big-endian pcapng', pcapng(sampleFrames(), { little: false })],
  ['gzipped pcapng', gzipSync(pcapng(sampleFrames()))],
  ['pcap in zstd', zstdCompressSync(pcap(sampleFrames()))],
  ...[1, 2, 3].map((version) => [
    `DBN ${version}`,
    dbn(SERIES.map(imbalanceRecord), { version, schema: 12, symbols: ['ABC PRA'] }),
  ]),
  ['TAQ in zstd', zstdCompressSync(TAQ)],
  ['TAQ', TAQ],
  ['gzipped TAQ', gzipSync(TAQ)],
  [
    'Databento, readable',
    databento(
      (iso) => new Date(iso).toISOString().replace('Z', '000000Z'),
      (dollars) => dollars,
    ),
  ],
  [
    'Databento, raw',
    databento(
      (iso) => `${Date.parse(iso)}000000`,
      (dollars) => Math.round(dollars * 1e9),
    ),
  ],
])('%s gives the same messages', async (_, content) => {
  expect(await isMarketData(scratch('feed', content))).toBe(true);
  expect((await read(content)).of('ABC PRA').closing).toEqual(MESSAGES);
});

test('reads every length of message, and only the close', async () => {
  const messages = [{ size: 67 }, { size: 90 }, { auction: 'M' }].map((terms, n) =>
    imbalanceMessage(1, SERIES[n], terms),
  );
  const feed = await read(pcap([frame([symbolMessage(1, 'A', 5), Buffer.from([4, 0, 99, 0]), ...messages])]));
  expect(feed.of('A')).toMatchObject({ priorClose: 50_000, roundLot: 100, closing: MESSAGES.slice(0, 2) });
});

test("another feed's packets are skipped and counted", async () => {
  // Cboe's PITCH, whose packets also start with their own length.
  const pitch = frame([Buffer.alloc(12)]);
  Buffer.from('1c000201010000000620988500000e29010000000500000000000000', 'hex').copy(pitch, 42);
  const feed = await read(pcap([pitch, ...sampleFrames(), pitch, Buffer.alloc(60)]));
  expect([feed.skippedPackets, feed.of('ABC PRA').closing]).toEqual([3, MESSAGES]);
});

test("TAQ's symbol row gives the round lot and the prior close", async () => {
  const feed = await read(TAQ.replace('100,24.90', '10,23.50'));
  const { scenario } = await rebuildScenario(feed, { symbols: [], rulebook: 'nyse-filed' });
  expect(scenario.symbols).toMatchObject([{ symbol: 'ABC PRA', roundLot: 10, priorClose: 235_000 }]);
});

test('a record may be split anywhere between chunks', async () => {
  const feed = await readXdp(
    [...pcapng(sampleFrames())].map((byte) => Buffer.from([byte])),
    'feed',
  );
  expect(feed.of('ABC PRA').closing).toEqual(MESSAGES);
});

test('a long read reports progress, and can be cancelled', async () => {
  const path = scratch('feed', pcap(Array(2000).fill(sampleFrames()).flat()));
  const seen: number[] = [];
  await readCapture(path, { onProgress: (done) => seen.push(done) });
  expect([seen[0] < 1, seen.at(-1)]).toEqual([true, 1]);
  const control = new AbortController();
  await expect(readCapture(path, { signal: control.signal, onProgress: () => control.abort() })).rejects.toThrow(
    'abort',
  );
});

test.each([
  ['the capture is truncated in the record at byte', pcap(sampleFrames()).subarray(0, -5)],
  ['the capture is truncated', pcapng(sampleFrames()).subarray(0, -5)],
  ['the gzip file is cut short', gzipSync(TAQ).subarray(0, -20)],
  ['no symbol messages to name and scale them', pcap(sampleFrames().slice(1))],
  ["no packets of NYSE's feed", pcap([Buffer.alloc(60)])],
  ['line 3: the paired quantity is "many"', TAQ.replace('40000', 'many')],
  ['line 6: the row is truncated', TAQ.slice(0, -30)],
  [
    '2025-07-18 follows 2025-07-17',
    databento(
      (iso) => iso.replace('17T15:59', '18T15:59'),
      (dollars) => dollars,
    ),
  ],
  ['the zstd file is cut short', zstdCompressSync(TAQ).subarray(0, -20)],
  ['the messages do not fit their packet', pcap([frame([symbolMessage(1, 'A', 5).subarray(0, 40)])])],
  ["this is Databento's mbp-10 schema", 'ts_event,action,side,price,size,order_id,bid_px_00,bid_px_09'],
  ['it lacks order_id for mbo', 'ts_event,action,side,price,size'],
  ["this is Databento's JSON", '{"ts_recv":"1","hd":{"ts_event":"1"}}'],
  ["this is LOBSTER's orderbook file", '400500,100,400000,200\n400500,100,400100,300\n'],
  ['archive; unpack it first', 'PK\x03\x04'],
  ['only imbalances of other auctions (1)', TAQ.split('\n').slice(0, 2).join('\n')],
  ['this is not a pcap', 'hello'],
  ['the file is empty', ''],
])('one sentence says that %s', async (cause, content) => {
  const { message } = await read(content).catch((error) => error);
  expect(message).toMatch(/feed[:,] [^\n]+\.$/);
  expect(message).toContain(cause);
});

test('a UTC day in winter is read without the evening before', async () => {
  const rows = [
    'ts_event,action,side,price,size,order_id,symbol',
    '2025-01-15T00:30:00Z,A,B,9.00,100,1,ABC',
    '2025-01-15T14:30:00Z,A,B,10.00,100,2,ABC',
    '2025-01-15T23:30:00Z,C,B,10.00,100,2,ABC',
  ];
  const feed = await read(rows.join('\n'));
  expect([feed.date, ...feed.of('ABC').book.map(({ id }) => id)]).toEqual(['2025-01-15', '0:2', '0:2']);
});

describe.each([pcap, pcapng])('mutated %o', (container) => {
  const clean = container(sampleFrames());
  const edits = fc.array(fc.tuple(fc.nat(clean.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), {
    minLength: 1,
    maxLength: 6,
  });

  test('is rebuilt, or refused in a sentence', async () => {
    const outcomes = { rebuilt: 0, refused: 0 };
    const attempt = async (changes: [number, number][], cut: number | null) => {
      const bytes = Buffer.from(clean.subarray(0, cut ?? undefined));
      for (const [at, value] of changes) bytes[at] = value;
      try {
        await rebuildScenario(await readXdp([bytes], 'feed'), { symbols: [], rulebook: 'nyse-filed' });
        outcomes.rebuilt++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.refused++;
      }
    };
    const cuts = fc.oneof({ arbitrary: fc.constant(null), weight: 4 }, { arbitrary: fc.nat(clean.length), weight: 1 });
    await fc.assert(fc.asyncProperty(edits, cuts, attempt), { seed: 105, numRuns: runs(300) });
    expect(Math.min(outcomes.rebuilt, outcomes.refused)).toBeGreaterThan(20);
  });
});

test("NYSE's capture has 7,113 closing messages for 217 symbols", async (context) => {
  const path = marketData('nyse-imbalances-2017-09-07.pcap', context);
  const { symbols, date } = await readCapture(path);
  expect([date, symbols.size, [...symbols.values()].flatMap(({ closing }) => closing).length]).toEqual([
    '2017-09-07',
    217,
    7113,
  ]);
  await expect(read(readFileSync(path).subarray(0, 1_000_000))).rejects.toThrow('truncated');
});

test.for(['xdp-2.1', 'pillar-2.5'])('a real %s message is read once its symbol is known', async (version, context) => {
  const capture = readFileSync(marketData(`single-packets/${version}-imbalance.pcap`, context));
  // The file's header, its record's, and those of Ethernet, IP, UDP and the feed.
  const message = capture.subarray(24 + 16 + 14 + 20 + 8 + 16);
  const feed = await read(pcap([frame([symbolMessage(message.readUInt32LE(12), 'A', 1), message])]));
  expect(feed.of('A').closing).toHaveLength(1);
  await expect(read(capture)).rejects.toThrow('no symbol messages');
});
