import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { Engine } from '../../../engine/engine.ts';
import { parsePrice } from '../../../engine/format.ts';
import { SIDES } from '../../../engine/price.ts';
import { RULEBOOKS } from '../../../engine/rulebook.ts';
import { clock } from '../../../engine/time.ts';
import { readCapture, rebuildScenario } from '../capture.ts';
import { marketData, scratch } from '../testing/scratch.ts';

async function replay(path: string) {
  const { scenario } = await rebuildScenario(await readCapture(path), { symbols: [], rulebook: 'nyse-filed' });
  const engine = new Engine(scenario);
  const events = scenario.script.flatMap((command) => engine.apply(command));
  const [{ symbol }] = scenario.symbols;
  return {
    symbol,
    refused: events.filter(({ event }) => event === 'refused'),
    trades: events.filter(({ event }) => event === 'trade').map(({ qty, price }) => [qty, price]),
    book: SIDES.map((side) => engine.depth(symbol, side, 10)),
  };
}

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
  expect(await replay(scratch(name, text))).toEqual({
    symbol: 'ABC',
    refused: [],
    trades: [[200, 1_000_200]],
    book: [[{ price: 1_000_000, shares: 200 }], [{ price: 1_000_200, shares: 300 }]],
  });
});

test('a LOBSTER file that was renamed is told how to be named', async () => {
  await expect(readCapture(scratch('messages.csv', LOBSTER))).rejects.toThrow('must start with its symbol and date');
});

test('a real day, order by order, is accepted whole', async (context) => {
  const { refused, trades } = await replay(marketData('ARL-2025-07-17-mbo.csv', context));
  expect(refused).toEqual([]);
  expect(trades.length).toBeGreaterThan(0);
});

function publishedLevels(snapshot: Record<string, string>, side: 'bid' | 'ask') {
  return Array.from({ length: 10 }, (_, level) => ({
    price: parsePrice(snapshot[`${side}_px_0${level}`]),
    shares: Number(snapshot[`${side}_sz_0${level}`]),
  })).filter(({ price }) => price !== null);
}

test("replaying ARL's adds and cancels gives its 3,928 published ten-level snapshots", (context) => {
  const rowsOf = (name: string) => parse(readFileSync(marketData(name, context)), { columns: true });
  const [events, snapshots] = [rowsOf('ARL-2025-07-17-mbo.csv'), rowsOf('ARL-2025-07-17-mbp10.csv')];
  const symbols = [{ symbol: 'ARL', priorClose: parsePrice('13.50') }];
  const engine = new Engine({ rules: RULEBOOKS['nyse-filed'], start: clock(10), close: clock(16), symbols });
  let compared = 0;
  for (const [index, { action, side, price, size, order_id: id, sequence }] of events.entries()) {
    // The file's day runs past trading hours, so each event gets a millisecond of its own inside them.
    const [at, qty] = [clock(10) + index, Number(size)];
    const order = {
      symbol: 'ARL',
      side: side === 'B' ? 'buy' : 'sell',
      price: parsePrice(price),
      type: 'limit',
      by: 'book',
    };
    if (action === 'A') engine.apply({ do: 'order', at, id, qty, ...order });
    if (action === 'C')
      engine.apply(qty < engine.orderState(id).open ? { do: 'reduce', at, id, qty } : { do: 'cancel', at, id });
    // A trade's snapshot shows the book after the cancellation that goes with it.
    const next = snapshots[compared];
    if (
      next?.sequence !== sequence ||
      next.action !== (action === 'C' && events[index - 1].action === 'F' ? 'T' : action)
    )
      continue;
    if (action === 'T' && events[index + 1].action === 'F') continue;
    expect(
      SIDES.map((one) => engine.depth('ARL', one, 10)),
      `sequence ${sequence}`,
    ).toEqual([publishedLevels(next, 'bid'), publishedLevels(next, 'ask')]);
    compared++;
  }
  expect([compared, snapshots.length]).toEqual([3928, 3928]);
});
