import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { Engine } from '../../../engine/engine.ts';
import { formatPrice, parsePrice } from '../../../engine/format.ts';
import { SIDES } from '../../../engine/price.ts';
import { clock, HOUR } from '../../../engine/time.ts';
import { readCapture, rebuildScenario } from '../capture.ts';
import { lobster, mbo, replay } from '../testing/replay.ts';
import { marketData, scratch } from '../testing/scratch.ts';

const LOBSTER = `34200.1,1,11,300,1000000,1
34200.2,1,12,500,1000200,-1
34200.3,3,5,100,999900,1
34201,2,11,100,1000000,1
34202,4,12,200,1000200,-1
34203,5,0,50,1000100,1
34204,1,13,100,1000300,-1
34205,3,13,100,1000300,-1
`;

const MBO = `ts_event,action,side,price,size,order_id,symbol
2025-07-17T11:00:00Z,R,N,,0,0,ABC
2025-07-17T12:00:00Z,A,B,99.99,300,11,ABC
2025-07-17T13:30:01Z,A,A,100.02,500,12,ABC
2025-07-17T13:30:02Z,M,B,100.00,200,11,ABC
2025-07-17T13:30:03Z,T,B,100.02,200,0,ABC
2025-07-17T13:30:03Z,F,A,100.02,200,12,ABC
2025-07-17T13:30:03Z,C,A,100.02,200,12,ABC
2025-07-17T20:30:00Z,C,B,100.00,200,11,ABC
`;

test.each([
  ['ABC_2012-06-21_34200000_57600000_message_10.csv', LOBSTER],
  ['mbo.csv', MBO],
])('%s becomes orders, trades and cancellations up to the bell', async (name, text) => {
  expect(await replay(scratch(name, text))).toMatchObject({
    tape: ['200 at 100.02'],
    book: ['buy 200 at 100.00', 'sell 300 at 100.02'],
  });
});

const ROWS = LOBSTER.trim().split('\n');

test.each([
  ['a title and a header', ['ABC, 21 June', 'Time,Type,OrderId,Size,Price,Direction', ...ROWS]],
  [
    'its columns in another order',
    ['time,event_type,id,qty,price,side', ...ROWS].map((row) => row.split(',').reverse().join()),
  ],
  ['an index column', [',Time,Type,Order ID,Size,Price,Direction', ...ROWS.map((row, index) => `${index},${row}`)]],
  ['numbers for a header', ['0,1,2,3,4,5', ...ROWS]],
])('a LOBSTER file with %s is the same day', async (_, rows) => {
  expect(await replay(lobster(rows))).toEqual(await replay(lobster(ROWS)));
});

test.each([
  ['line 1: the time is "n/a"', 'n/a,1,11,300,1000000,1'],
  ['line 1: the time is ""', ',1,11,300,1000000,1'],
  ['line 1: the price is "100.05"', '34200,1,11,300,100.05,1'],
  ['line 1: a halt\'s price is "2"', '34200,7,0,0,2,-1'],
])('a bad first row is no header: %s', async (cause, row) => {
  await expect(readCapture(lobster([row, ...ROWS]))).rejects.toThrow(cause);
});

test('a LOBSTER file that was renamed is told how to be named', async () => {
  await expect(readCapture(scratch('messages.csv', LOBSTER))).rejects.toThrow('must start with its symbol and date');
});

test.each([
  [
    'an add proves gone what it crosses',
    ['1,1,100,400000,1', '1,3,100,399500,-1', '4,3,100,399500,-1'],
    ['100 at 39.95'],
    [],
  ],
  [
    'an execution proves gone the better prices, and what it crosses',
    ['1,1,100,400000,-1', '1,2,100,400300,-1', '4,2,50,400300,-1', '1,3,70,400200,1', '4,9,20,400100,-1'],
    ['50 at 40.03', '20 at 40.01'],
    ['sell 50 at 40.03'],
  ],
  [
    'no execution is lost where parity fills another order',
    ['1,1,30,400000,-1', '1,2,100,400000,-1', '4,1,30,400000,-1', '4,2,100,400000,-1'],
    ['30 at 40.00', '100 at 40.00'],
    [],
  ],
  [
    'a deletion takes its shares from the order that parity spared',
    ['1,1,100,400000,-1', '1,2,100,400000,-1', '4,2,100,400000,-1', '3,1,100,400000,-1'],
    ['100 at 40.00'],
    [],
  ],
  ['a resting order that was never added is made up', ['4,7,40,400000,1'], ['40 at 40.00'], []],
  ['a deletion takes all that is left', ['1,1,300,400000,1', '3,1,100,400000,1'], [], []],
])('in LOBSTER, %s', async (_, rows, tape, book) => {
  const path = lobster(rows.map((row, index) => `${36_000 + index},${row}`));
  expect(await replay(path)).toMatchObject({ tape, book, volume: { differs: [] } });
});

test.each([
  [
    "one venue's ids and clears leave another's orders alone",
    ['A B 40.00 300 1 on 39', 'A A 40.05 200 1 on 40', 'A A 40.06 100 1 on 41', 'R N - 0 0 on 41'],
    [],
    ['buy 300 at 40.00', 'sell 200 at 40.05'],
  ],
  [
    'venues that lock do not trade',
    ['A B 40.00 300 1 on 39', 'A A 40.00 200 1 on 40', 'C A 40.00 200 1 on 40'],
    [],
    ['buy 300 at 40.00'],
  ],
  [
    "a trade may pass another venue's better price",
    ['A A 40.01 300 1 on 39', 'A A 40.02 200 1', 'T B 40.02 50 0', 'F A 40.02 50 1', 'C A 40.02 50 1'],
    ['50 at 40.02'],
    ['sell 300 at 40.01', 'sell 150 at 40.02'],
  ],
  [
    'a modify may follow a fill, and refill an iceberg',
    ['A A 40.02 100 1', 'T B 40.02 250 0', 'F A 40.02 250 1', 'M A 40.02 50 1'],
    ['250 at 40.02'],
    ['sell 50 at 40.02'],
  ],
  [
    'a fill takes a side and a price that it lacks from its order',
    ['A B 40.02 100 1', 'F N - 60 1', 'C B 40.02 60 1'],
    ['60 at 40.02'],
    ['buy 40 at 40.02'],
  ],
  [
    "an aggressor's own fill is no second trade",
    ['A A 40.02 300 1', 'A B 40.02 100 2', 'T B 40.02 100 2', 'F A 40.02 100 1', 'F B 40.02 100 2'],
    ['100 at 40.02'],
    ['sell 200 at 40.02'],
  ],
])('in MBO, %s', async (_, rows, tape, book) => {
  const path = mbo(rows.map((row, index) => `10:00:0${index} ${row}`));
  expect(await replay(path)).toMatchObject({ tape, book, volume: { differs: [], hidden: 0 } });
});

test('a snapshot from the evening before is the book at the start, however old its orders', async () => {
  const rows = [
    'ts_recv,ts_event,action,side,price,size,order_id,flags,symbol',
    '2025-07-17T00:00:00Z,2025-07-11T15:00:00Z,R,N,,0,0,40,ABC',
    '2025-07-17T00:00:00Z,2025-07-14T15:00:00Z,A,B,9.00,100,1,40,ABC',
    '2025-07-17T14:30:00Z,2025-07-17T14:30:00Z,A,A,10.00,100,2,130,ABC',
  ];
  const { book } = await replay(scratch('mbo.csv', rows.join('\n')));
  expect(book).toEqual(['buy 100 at 9.00', 'sell 100 at 10.00']);
});

test('what is left out or moved is counted', async () => {
  const rows = [
    '34000,4,1,7,400000,1',
    '36000,5,0,20,400050,1',
    '36001,4,2,300,400050,1',
    '57599.9,6,-2,5000,400000,-1',
  ];
  expect(await replay(lobster(rows))).toMatchObject({
    tape: ['300 at 40.00'],
    volume: { source: 300, replayed: 300, atSourcePrices: 0, differs: ['QRS'], hidden: 20, outsideHours: 5007 },
  });
});

test("AMZN's real day trades what its rows do, one for one", { timeout: 60_000 }, async (context) => {
  const path = marketData('AMZN_2012-06-21_34200000_57600000_message_1.csv.gz', context);
  const fills = parse(gunzipSync(readFileSync(path))).filter(([, type]) => type === '4');
  const { tape, volume } = await replay(path);
  expect(tape).toEqual(fills.map(([, , , qty, price]) => `${qty} at ${formatPrice(Number(price))}`));
  expect(volume).toMatchObject({ source: 613_248, replayed: 613_248, differs: [] });
});

function publishedLevels(snapshot: Record<string, string>, side: 'bid' | 'ask') {
  return Array.from({ length: 10 }, (_, level) => ({
    price: parsePrice(snapshot[`${side}_px_0${level}`]),
    shares: Number(snapshot[`${side}_sz_0${level}`]),
  })).filter(({ price }) => price !== null);
}

test("ARL's real day shows its published ten levels at every instant of trading hours", async (context) => {
  const feed = await readCapture(marketData('ARL-2025-07-17-mbo.csv', context));
  const { scenario } = await rebuildScenario(feed, { symbols: [], rulebook: 'nyse-filed' });
  const rows = parse(readFileSync(marketData('ARL-2025-07-17-mbp10.csv', context)), { columns: true });
  const midnight = Date.parse('2025-07-17') + 4 * HOUR;
  const snapshots = [...new Map(rows.map((row) => [Date.parse(row.ts_event) - midnight, row]))];
  const inHours = snapshots.filter(([at]) => at >= clock(9, 30) && at < clock(16));
  const engine = new Engine(scenario);
  let next = 0;
  for (const [at, snapshot] of inHours) {
    while (scenario.script[next]?.at <= at) engine.apply(scenario.script[next++]);
    const published = [publishedLevels(snapshot, 'bid'), publishedLevels(snapshot, 'ask')];
    expect(
      SIDES.map((side) => engine.depth('ARL', side, 10)),
      snapshot.ts_event,
    ).toEqual(published);
  }
  expect(inHours.length).toBeGreaterThan(1000);
});
